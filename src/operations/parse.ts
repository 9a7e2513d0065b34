import type { Spot } from '../plan/plan';
import { wallsOf } from '../plan/walls';
import type { Session } from '../runtime/session';
import { assumptions, diagnosticsJson } from './notes';
import type { Operation } from './operation';
import type { ParseResult } from './published';
import { settingsJson } from './simulate';

export const parse: Operation<object, ParseResult, ParseResult> = {
  takesErrors: true,
  run: planJson,
  answer: (json) => ({ json }),
};

function planJson(session: Session): ParseResult {
  const { site, floors, materials, accessPoints, spots, clients } = session.plan;
  const deviceJson = ({ name, line, floor, at }: Spot): ParseResult['clients'][number] => ({
    name,
    line: line + 1,
    floor: floors[floor].name,
    x: at.x,
    y: at.y,
  });
  return {
    valid: !session.hasErrors,
    diagnostics: diagnosticsJson(session, assumptions(session)),
    site: site ?? null,
    floors: floors.map((floor) => ({
      name: floor.name,
      height: floor.heightM,
      walls: wallsOf(floor, materials).map(({ material, from, to }) => ({
        material: material.name,
        from: [from.x, from.y],
        to: [to.x, to.y],
      })),
    })),
    accessPoints: accessPoints.map((each) => ({
      ...deviceJson(each),
      height: each.heightM,
      model: each.model ?? null,
      neighbour: each.neighbour,
      radios: each.radios.map((radio) => ({
        ...settingsJson(radio),
        band: radio.band,
        standard: radio.standard,
        off: !!radio.off,
      })),
    })),
    spots: spots.map((spot) => ({ ...deviceJson(spot), height: spot.heightM ?? null })),
    clients: clients.map(deviceJson),
  };
}
