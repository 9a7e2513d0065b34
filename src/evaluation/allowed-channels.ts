import { peakGainDbi } from '../plan/antennas';
import type { Plan, Radio } from '../plan/plan';
import {
  bondOn,
  channelChoices,
  channelsOfSet,
  exceeds,
  isScanned,
  powerLimit,
  type ChannelSet,
} from '../wifi';
import type { Tunings } from './tunings';

/**
 * The primary channels that a radio may be given, lowest first: legal, listed by `channels`, and clear of DFS
 * if that is to be avoided. Those where its power is over the limit go too; if it is over on all, the most generous stay.
 */
export function allowedChannels(plan: Plan, radio: Radio, set: ChannelSet = 'any'): number[] {
  const choices = channelChoices(plan, radio);
  const gainDbi = peakGainDbi(plan, radio.antenna);
  const limits = choices.map((channel) =>
    powerLimit({ ...radio, bond: bondOn(plan, radio, channel) }, channel, gainDbi, plan.region),
  );
  const powerDbm = Math.min(radio.powerDbm, Math.max(...limits.map((limit) => limit?.mostDbm ?? Infinity)));
  const lawful = choices.filter((_, at) => !exceeds(powerDbm, limits[at]));
  return channelsOfSet(set, radio, lawful, plan.region);
}

/** A key that is the same for radios that may take the same channels. */
export function kindOf(radio: Radio): string {
  return JSON.stringify({ ...radio, name: '', line: 0, bssid: '', otherBssids: '' });
}

/** One primary for each block: the present one, else at 6 GHz one that clients scan first, else the lowest. */
export function onePerBlock(tunings: Tunings, radio: Radio, channels: number[], present?: number): number[] {
  const rank = (channel: number): number =>
    channel === present ? 2 : Number(radio.band === '6GHz' && isScanned(channel));
  const byTuning = new Map<number, number>();
  for (const channel of channels) {
    const tuning = tunings.of(radio, channel);
    const chosen = byTuning.get(tuning);
    if (chosen === undefined || rank(channel) > rank(chosen)) byTuning.set(tuning, channel);
  }
  return [...byTuning.values()].sort((a, b) => a - b);
}
