import type { RadioRow } from '../../maps';
import type { Band } from '../../plan/radio-terms';
import { radiosOf } from '../../plan/radios';
import { hasUsers } from '../../plan/users';
import type { Analysis } from '../../service';

/** Ours and the neighbours', in the order of `radiosOf`. */
export function radioRows(analysis: Analysis, band: Band): RadioRow[] {
  const { radios } = analysis.band(band).figures();
  const figures = new Map(radios.map((radio) => [radio.name, radio]));
  const loadOf = (name: string): Pick<RadioRow, 'users' | 'airtime'> => {
    if (!hasUsers(analysis.plan) || !figures.has(name)) return {};
    const { users, airtime } = analysis.load().radio(name);
    return { users, airtime };
  };
  return radiosOf(analysis.plan, band).map(({ radio, accessPoint }) => ({
    name: radio.name,
    line: radio.line,
    floor: accessPoint.floor,
    at: accessPoint.at,
    neighbour: accessPoint.neighbour,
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
