import { BONDS, type Bond, type PerBand, type Region } from '../plan/radio-terms';
import { hasChoiceOfBlocks, occupiedBlock, overlapMhz, type Block } from './blocks';
import { blockAllowance, channelFault, needsDfs } from './legality';
import { regionChannels } from './regions';
import type { RadioKind } from './standards';

/** What a plan says about the channels that may be chosen. A `Plan` is one. */
export interface ChannelRules {
  region?: Region;
  dfs: 'allow' | 'avoid';
  allowedChannels: Partial<PerBand<number[]>>;
  rangedChannels: Partial<PerBand<number[]>>;
}

/** With the channel that it has now, if any. */
export type TunedRadio = RadioKind & { channel?: number };

/** The primary channels that a radio may be given, lowest first, whatever its power. */
export function channelChoices(rules: ChannelRules, radio: TunedRadio): number[] {
  return regionChannels(radio.band, rules.region).filter((channel) =>
    isAllowed(rules, { ...radio, bond: bondOn(rules, radio, channel) }, channel),
  );
}

/** The bond that a radio takes on a channel: its own, unless it states none and only the other block is allowed. */
export function bondOn(rules: ChannelRules, radio: TunedRadio, channel: number): Bond | undefined {
  if (
    radio.bond ||
    !hasChoiceOfBlocks(radio) ||
    channel === radio.channel ||
    isAllowed(rules, radio, channel)
  )
    return radio.bond;
  return BONDS.find((bond) => isAllowed(rules, { ...radio, bond }, channel));
}

/** Those of its block that the plan's list leaves out. A channel that is listed alone stands for its block. */
export function unlistedInBlock(rules: ChannelRules, radio: RadioKind, channel: number): number[] {
  const listed = rules.allowedChannels[radio.band];
  if (!listed || !rules.rangedChannels[radio.band]?.includes(channel)) return [];
  return occupiedBlock(radio, channel, rules.region).channels.filter((member) => !listed.includes(member));
}

function isAllowed(rules: ChannelRules, radio: TunedRadio, channel: number): boolean {
  const { region } = rules;
  if (channelFault(radio, channel, region)) return false;
  if (rules.dfs === 'avoid' && needsDfs(radio, channel, region)) return false;
  const listed = rules.allowedChannels[radio.band];
  if (listed) return listed.includes(channel) && unlistedInBlock(rules, radio, channel).length === 0;
  return channel === radio.channel || !blockAllowance(radio, channel, region)?.unusual;
}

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
