import type { Region } from '../plan/radio-terms';
import { occupiedBlock, overlapMhz, type Block } from './blocks';
import type { RadioKind } from './standards';

/**
 * The channels that an installer would keep to, in the order of preference. `usual`: 1, 6 and 11, or at 6 GHz those
 * that devices scan. `packed`: at 2.4 GHz as many as do not overlap, such as 1, 5, 9 and 13.
 */
export const CHANNEL_SETS = ['usual', 'packed', 'any'] as const;
export type ChannelSet = (typeof CHANNEL_SETS)[number];

const CLASSIC_CHANNELS = [1, 6, 11];

/** Those of the `allowed` channels that belong to a set; all of them if none does. */
export function channelsOfSet(
  set: ChannelSet,
  radio: RadioKind,
  allowed: number[],
  region?: Region,
): number[] {
  if (set === 'any' || radio.band === '5GHz') return allowed;
  if (radio.band === '6GHz') return allowed.some(isScanned) ? allowed.filter(isScanned) : allowed;
  if (set === 'usual' && radio.widthMhz === 20 && CLASSIC_CHANNELS.every((each) => allowed.includes(each)))
    return [...CLASSIC_CHANNELS];
  const blockAt = (channel: number): Block => occupiedBlock(radio, channel, region);
  const kept: number[] = [];
  for (const channel of allowed.toSorted((a, b) => a - b))
    if (kept.every((other) => overlapMhz(blockAt(channel), blockAt(other)) === 0)) kept.push(channel);
  return kept;
}

/** Whether a channel at 6 GHz is a preferred scanning channel. Devices find a radio on another one late, or never. */
export function isScanned(channel: number): boolean {
  return channel % 16 === 5;
}
