import type { Band, Bond, Region, WidthMhz } from '../plan/radio-terms';
import { BAND_CHANNELS, centreMhz, CHANNEL_STRIDE, channelRun } from './bands';
import { allowanceOf } from './regions';
import type { RadioKind } from './standards';

/** The stretch of spectrum that a radio occupies. */
export interface Block {
  /** Its 20 MHz channels, lowest first. */
  channels: number[];
  centreMhz: number;
  widthMhz: number;
}

/** The first channel of each unbroken run at 5 GHz; bonding counts from there. */
const RUN_STARTS_5GHZ = [36, 100, 149];
const LAST_TO_BOND_UPWARD = 7;

/** What decides a radio's block, beside its channel. */
type Bonding = Omit<RadioKind, 'standard'>;

/** At 2.4 GHz a channel can pair with either neighbour, and 320 MHz blocks come in two overlapping series. */
export function hasChoiceOfBlocks({ band, widthMhz }: Bonding): boolean {
  return widthMhz === (band === '2.4GHz' ? 40 : 320);
}

/**
 * The block around a primary channel; undefined where the band has none of that width. Without a `bond` it is
 * the usual one, unless that is of 320 MHz and only the other is legal in the region.
 */
export function blockOf(radio: Bonding, channel: number, region?: Region): Block | undefined {
  const { band, widthMhz, bond } = radio;
  const count = widthMhz / 20;
  const usual = lowestChannel(band, channel, count);
  let starts = [usual];
  if (hasChoiceOfBlocks(radio)) {
    const half = (count / 2) * CHANNEL_STRIDE;
    const ownHalf = lowestChannel(band, channel, count / 2);
    if (bond) starts = [bond === 'up' ? ownHalf : ownHalf - half];
    else if (widthMhz === 320) starts.push(usual - half);
  }
  const exists = (member: number): boolean =>
    BAND_CHANNELS[band].includes(member) &&
    (band !== '2.4GHz' || count === 1 || (count === 2 && member !== 14));
  const choices = starts
    .map((start) => channelRun(start, start + (count - 1) * CHANNEL_STRIDE))
    .filter((run) => run.includes(channel) && run.every(exists));
  const channels =
    choices.find((run) => run.every((member) => allowanceOf(band, member, region))) ?? choices.at(0);
  return channels && { channels, centreMhz: centreMhz(band, channels[0]) + (widthMhz - 20) / 2, widthMhz };
}

/** Where a channel cannot be bonded, as in a plan with an error, the radio counts as centred on it. */
export function occupiedBlock(radio: Bonding, channel: number, region?: Region): Block {
  const { band, widthMhz } = radio;
  return (
    blockOf(radio, channel, region) ?? { channels: [channel], centreMhz: centreMhz(band, channel), widthMhz }
  );
}

/** The channel number of a block's middle, such as 42 for 36 to 48. */
export function centreChannel({ channels }: Block): number {
  return (channels[0] + channels[channels.length - 1]) / 2;
}

/** The block of this width whose middle has this number, though no 20 MHz channel has. */
export function blockCentredOn(band: Band, centre: number, widthMhz: WidthMhz): Block | undefined {
  if (widthMhz === 20 || BAND_CHANNELS[band].includes(centre)) return undefined;
  const block = blockOf({ band, widthMhz, bond: 'up' }, centre - (widthMhz - 20) / 10);
  return block && centreChannel(block) === centre ? block : undefined;
}

/** What a radio on this channel must state to occupy the block around `centre`; nothing if that is its usual one. */
export function bondFor(radio: Bonding, channel: number, centre: number, region?: Region): Bond | undefined {
  const usual = blockOf({ ...radio, bond: undefined }, channel, region);
  if (!hasChoiceOfBlocks(radio) || (usual && centreChannel(usual) === centre)) return undefined;
  return bondTowards(channel, centre);
}

/** The way from a primary channel to the middle of its block. */
export function bondTowards(channel: number, centre: number): Bond {
  return centre > channel ? 'up' : 'down';
}

export function overlapMhz(a: Block, b: Block): number {
  const reachMhz = (a.widthMhz + b.widthMhz) / 2 - Math.abs(a.centreMhz - b.centreMhz);
  return Math.max(0, Math.min(reachMhz, a.widthMhz, b.widthMhz));
}

function lowestChannel(band: Band, channel: number, count: number): number {
  if (band === '2.4GHz')
    return channel <= LAST_TO_BOND_UPWARD ? channel : channel - (count - 1) * CHANNEL_STRIDE;
  const runStart = band === '5GHz' ? (RUN_STARTS_5GHZ.findLast((start) => start <= channel) ?? channel) : 1;
  return channel - ((channel - runStart) % (count * CHANNEL_STRIDE));
}
