import { toDb } from '../base';
import type { Region } from '../plan/radio-terms';
import { BAND_CHANNELS } from './bands';
import { blockOf, occupiedBlock } from './blocks';
import { allowanceOf, regionChannels, strictest, type Allowance } from './regions';
import type { RadioKind } from './standards';

export type ChannelFault =
  | 'not-in-band'
  | 'not-in-region'
  /** Channel 14. */
  | 'only-802.11b'
  /** The channel has no partners to bond with at this width. */
  | 'no-block'
  /** The channel is legal, but a partner in its block is not. */
  | 'block-not-in-region'
  /** Its whole block is legal, but not as one. */
  | 'too-wide';

/** Why a radio may not use a primary channel; undefined if it may. */
export function channelFault(radio: RadioKind, channel: number, region?: Region): ChannelFault | undefined {
  const { band, standard, widthMhz } = radio;
  if (!BAND_CHANNELS[band].includes(channel)) return 'not-in-band';
  if (!allowanceOf(band, channel, region)) return 'not-in-region';
  if (band === '2.4GHz' && channel === 14 && standard !== '802.11b') return 'only-802.11b';
  if (!blockOf(radio, channel, region)) return 'no-block';
  const allowance = blockAllowance(radio, channel, region);
  if (!allowance) return 'block-not-in-region';
  return widthMhz > allowance.widestMhz ? 'too-wide' : undefined;
}

/** A block has the strictest rules of its channels. */
export function blockAllowance(
  radio: RadioKind,
  channel: number,
  region?: Region,
): Required<Allowance> | undefined {
  const { channels } = occupiedBlock(radio, channel, region);
  return strictest(channels.map((member) => allowanceOf(radio.band, member, region)));
}

/** Primary channels, lowest first. */
export function legalChannels(radio: RadioKind, region?: Region, dfs: 'allow' | 'avoid' = 'allow'): number[] {
  return regionChannels(radio.band, region).filter(
    (channel) =>
      !channelFault(radio, channel, region) && (dfs === 'allow' || !needsDfs(radio, channel, region)),
  );
}

/** Whether any channel of the block needs radar detection. */
export function needsDfs(radio: RadioKind, channel: number, region?: Region): boolean {
  const { channels } = occupiedBlock(radio, channel, region);
  return channels.some((member) => allowanceOf(radio.band, member, region)?.dfs);
}

/** 5600 to 5650 MHz. In Europe a radio listens for ten minutes before it sends there, and for one elsewhere. */
const WEATHER_RADAR_CHANNELS = [120, 124, 128];

export const RADAR_RISKS = { none: 0, dfs: 1, weather: 2 } as const;

/** How likely radar is to keep a radio off a channel, as one of `RADAR_RISKS`. */
export function radarRisk(radio: RadioKind, channel: number | undefined, region?: Region): number {
  if (channel === undefined || !needsDfs(radio, channel, region)) return RADAR_RISKS.none;
  const { channels } = occupiedBlock(radio, channel, region);
  return channels.some((member) => WEATHER_RADAR_CHANNELS.includes(member))
    ? RADAR_RISKS.weather
    : RADAR_RISKS.dfs;
}

export interface PowerLimit {
  /** The most that may go into the antenna. */
  mostDbm: number;
  /** Which limit decides that, and its own value. */
  kind: 'eirp' | 'conducted';
  limitDbm: number;
}

/** 200 mW is 23.01 dBm, and is what "23 dBm" stands for. */
const SLACK_DB = 0.05;

/** With an antenna of this gain; without a channel, on the most generous one. Undefined where none is legal. */
export function powerLimit(
  radio: RadioKind,
  channel: number | undefined,
  gainDbi: number,
  region?: Region,
): PowerLimit | undefined {
  const channels = channel === undefined ? legalChannels(radio, region) : [channel];
  const limits = channels.flatMap((each): PowerLimit[] => {
    const allowance = blockAllowance(radio, each, region);
    if (!allowance) return [];
    const { conductedDbm } = allowance;
    const eirpDbm = Math.min(allowance.eirpDbm, allowance.eirpDbmPerMhz + toDb(radio.widthMhz));
    return conductedDbm < eirpDbm - gainDbi
      ? [{ kind: 'conducted', limitDbm: conductedDbm, mostDbm: conductedDbm }]
      : [{ kind: 'eirp', limitDbm: eirpDbm, mostDbm: eirpDbm - gainDbi }];
  });
  return limits.sort((a, b) => b.mostDbm - a.mostDbm).at(0);
}

export function exceeds(powerDbm: number, limit?: PowerLimit): limit is PowerLimit {
  return limit !== undefined && powerDbm > limit.mostDbm + SLACK_DB;
}

/** 47 CFR 15.407 gives a client at 6 GHz this much less than an access point in each MHz, and this in all. */
const [CLIENT_BELOW_DB, MOST_CLIENT_DBM] = [6, 24];

/** What a client of this radio may radiate. */
export function clientLimitDbm(radio: RadioKind, channel: number | undefined, region?: Region): number {
  const allowance = blockAllowance(radio, channel ?? legalChannels(radio, region)[0], region);
  if (!allowance) return Infinity;
  const { eirpDbm, eirpDbmPerMhz } = allowance;
  if (eirpDbmPerMhz === Infinity) return eirpDbm;
  return Math.min(eirpDbm, eirpDbmPerMhz + toDb(radio.widthMhz) - CLIENT_BELOW_DB, MOST_CLIENT_DBM);
}
