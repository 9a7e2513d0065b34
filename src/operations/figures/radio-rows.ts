import type { RadioRow } from '../../present/maps';
import type { Band } from '../../plan/radio-terms';
import { heardRadios, radiosOf } from '../../plan/radios';
import { hasUsers } from '../../plan/users';
import type { Analysis } from '../../evaluation';

const NOWHERE = { floor: -1, at: { x: 0, y: 0 }, neighbour: true };

/** Ours and the neighbours', in the order of `radiosOf` and then `heardRadios`. */
export function radioRows(analysis: Analysis, band: Band): RadioRow[] {
  const { radios } = analysis.band(band).figures();
  const figures = new Map(radios.map((radio) => [radio.name, radio]));
  const loadOf = (name: string): Pick<RadioRow, 'users' | 'airtime'> => {
    if (!hasUsers(analysis.plan) || !figures.has(name)) return {};
    const { users, airtime } = analysis.load().radio(name);
    return { users, airtime };
  };
  const heard = heardRadios(analysis.plan, band).map(({ radio }) => ({ radio, accessPoint: NOWHERE }));
  return [...radiosOf(analysis.plan, band), ...heard].map(({ radio, accessPoint }) => ({
    name: radio.name,
    line: radio.line,
    floor: accessPoint.floor,
    at: accessPoint.at,
    neighbour: accessPoint.neighbour,
    ...(accessPoint === NOWHERE && { isHeard: true }),
    locked: radio.locked,
    channel: radio.channel,
    widthMhz: radio.widthMhz,
    bond: radio.bond,
    powerDbm: radio.powerDbm,
    servedAreaM2: figures.get(radio.name)?.servedAreaM2 ?? 0,
    jammedAreaM2: figures.get(radio.name)?.jammedAreaM2 ?? 0,
    ...loadOf(radio.name),
  }));
}
