import type { Plan, Radio } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { bondOn } from '../wifi';
import type { RadioChannel } from './band-analysis';

export function withOurRadios(plan: Plan, changed: (radio: Radio) => Radio): Plan {
  const accessPoints = plan.accessPoints.map((accessPoint) =>
    accessPoint.neighbour ? accessPoint : { ...accessPoint, radios: accessPoint.radios.map(changed) },
  );
  return { ...plan, accessPoints };
}

/** Our radios get the listed channels. Those that are not listed keep theirs, except in `clearedBand`. */
export function withChannels(plan: Plan, channels: RadioChannel[], clearedBand?: Band): Plan {
  const byName = new Map(channels.map(({ radio, channel }) => [radio, channel]));
  return withOurRadios(plan, (radio) => {
    const channel = byName.get(radio.name) ?? (radio.band === clearedBand ? undefined : radio.channel);
    return { ...radio, channel, bond: channel === undefined ? radio.bond : bondOn(plan, radio, channel) };
  });
}
