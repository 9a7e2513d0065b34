// Copies of a plan with other channels, widths or powers.
import { peakGainDbi } from '../plan/antennas';
import type { Retuning } from '../plan/change';
import type { Plan, Radio } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { withWidth } from '../plan/radios';
import { bondOn, exceeds, powerLimit } from '../wifi';
import type { RadioChannel } from './results';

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

/** The radio itself, unless its power is over the limit. */
function withinLimit(plan: Plan, radio: Radio): Radio {
  const limit = powerLimit(radio, radio.channel, peakGainDbi(plan, radio.antenna), plan.region);
  return exceeds(radio.powerDbm, limit) ? { ...radio, powerDbm: limit.mostDbm } : radio;
}

export function isOverLimit(plan: Plan, radio: Radio): boolean {
  return withinLimit(plan, radio) !== radio;
}

export function atLegalPower(plan: Plan): Plan {
  const lowered = (radio: Radio): Radio => withinLimit(plan, radio);
  const models = plan.models.map((model) => ({ ...model, radios: model.radios.map(lowered) }));
  return { ...withOurRadios(plan, lowered), models };
}
