import type { Retuning } from '../plan/change';
import type { Plan, Radio } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { withWidth } from '../plan/radios';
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

/** The plan that the text has after a `retune` change. */
export function retuned(plan: Plan, retunings: Retuning[]): Plan {
  const byName = new Map(retunings.map((retuning) => [retuning.radio, retuning]));
  return withOurRadios(plan, (radio) => {
    const retuning = byName.get(radio.name);
    if (!retuning) return radio;
    const {
      channel = radio.channel,
      widthMhz = radio.widthMhz,
      powerDbm = radio.powerDbm,
      off = radio.off,
    } = retuning;
    const widened = widthMhz === radio.widthMhz ? radio : withWidth(radio, widthMhz);
    const bond = channel === undefined ? widened.bond : bondOn(plan, widened, channel);
    return { ...widened, channel, bond, powerDbm, off: off || undefined };
  });
}
