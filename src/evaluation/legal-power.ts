import { peakGainDbi } from '../plan/antennas';
import type { Plan, Radio } from '../plan/plan';
import { exceeds, powerLimit } from '../wifi';
import { withOurRadios } from './with-channels';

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
