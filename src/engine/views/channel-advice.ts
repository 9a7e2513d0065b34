// What an installer would want to know of a channel plan, in the words that the editor and the command share.
import { counted } from '../../base/counted';
import { formatBand, formatShare } from '../../maps/format';
import type { Plan, Radio } from '../../plan/plan';
import { heardRadios, ourRadios, servedBands } from '../../plan/radios';
import { allowedChannels } from '../../service/allowed-channels';
import {
  nonOverlappingChannels,
  occupiedBlock,
  overlapMhz,
  RADAR_RISKS,
  radarRisk,
  type Block,
} from '../../wifi';
import type { BandResult } from '../results';

/** With this share of the area jammed on the best channels, something else has to change. */
const MUCH_JAMMED = 0.2;

/** `hasClearPlan`: one without overlap is on offer. `isTuned`: widths and powers have been chosen, so no step is left. */
export function channelAdvice(
  plan: Plan,
  bands: BandResult[],
  { hasClearPlan = false, isTuned = false } = {},
): string[] {
  return [
    !hasClearPlan && overlapNote(plan),
    radarNote(plan),
    ...bands.map((band) => !isTuned && band.jammed >= MUCH_JAMMED && nextStep(plan, band)),
  ].filter((sentence) => sentence !== false);
}

/** A reason to retune that the figures do not show. */
export function offRadar(before: Plan, after: Plan): string[] {
  const [was, is] = [before, after].map((plan) => onRadar(plan, RADAR_RISKS.dfs).length);
  return was > is ? [`This takes ${counted(was - is, 'radio')} off DFS channels.`] : [];
}

export function mayAvoidDfs(plan: Plan): boolean {
  return plan.dfs === 'allow' && onRadar(plan, RADAR_RISKS.dfs).some(({ locked }) => !locked);
}

function onRadar(plan: Plan, leastRisk: number): Radio[] {
  return ourRadios(plan, '5GHz').filter((radio) => radarRisk(radio, radio.channel, plan.region) >= leastRisk);
}

function listed(channels: (number | undefined)[]): string {
  const sorted = [...new Set(channels.flatMap((channel) => channel ?? []))].sort((a, b) => a - b);
  return `${sorted.length > 1 ? 'channels' : 'channel'} ${sorted.join(', ')}`;
}

/** Of our radios at 2.4 GHz: the primary channels whose blocks partly overlap another's. */
export function overlappingChannels(plan: Plan): { channel: number; block: Block }[] {
  const blocks = new Map(
    ourRadios(plan, '2.4GHz').flatMap((radio) => {
      if (radio.channel === undefined) return [];
      const block = occupiedBlock(radio, radio.channel, plan.region);
      return [[`${block.centreMhz} ${block.widthMhz}`, { block, channel: radio.channel }] as const];
    }),
  );
  const all = [...blocks.values()];
  return all.filter((a) => all.some((b) => a !== b && overlapMhz(a.block, b.block) > 0));
}

function overlapNote(plan: Plan): string | false {
  const overlapping = overlappingChannels(plan);
  if (overlapping.length === 0) return false;
  const isListed = plan.allowedChannels['2.4GHz']?.join() === '1,6,11';
  const isWide = overlapping.some(({ block }) => block.widthMhz > 20);
  const remedy = isWide
    ? 'use a width of 20'
    : isListed
      ? 'unlock their radios'
      : 'write "channels 2.4GHz 1, 6, 11"';
  return `At 2.4 GHz, ${listed(overlapping.map(({ channel }) => channel))} partly overlap. To avoid that, ${remedy} and optimise again.`;
}

function radarNote(plan: Plan): string | false {
  const [dfs, weather] = [onRadar(plan, RADAR_RISKS.dfs), onRadar(plan, RADAR_RISKS.weather)];
  if (dfs.length === 0) return false;
  const ofWeather =
    weather.length > 0 ? `, and weather radar uses ${listed(weather.map(({ channel }) => channel))}` : '';
  const remedy = mayAvoidDfs(plan) ? ' "dfs avoid" rules them out.' : '';
  return `${counted(dfs.length, 'radio')} at 5 GHz ${dfs.length === 1 ? 'is' : 'are'} on DFS channels, which radar can clear${ofWeather}.${remedy}`;
}

function nextStep(plan: Plan, { band, jammed }: BandResult): string {
  const radios = ourRadios(plan, band);
  const stays = `${formatShare(jammed)} stays jammed at ${formatBand(band)}`;
  const locked = radios.filter((radio) => radio.locked).length;
  if (2 * locked > radios.length)
    return `${stays}, with ${counted(locked, 'radio')} locked. Next, unlock them.`;
  const widest = radios.reduce((a, b) => (b.widthMhz > a.widthMhz ? b : a));
  const clear = nonOverlappingChannels(widest, allowedChannels(plan, widest), plan.region).length;
  if (radios.length <= clear && heardRadios(plan, band).length > 0)
    return `${stays}, beside ${counted(heardRadios(plan, band).length, 'radio')} of other networks. Next, see who jams it: click the figures above a radio's line.`;
  if (radios.length <= clear)
    return `${stays}, although there are channels enough. Next, see who jams it: click the figures above a radio's line.`;
  return `${stays}: ${counted(radios.length, 'radio')} share ${counted(clear, 'clear channel')}. Next, ${remedyFor(plan, widest)}.`;
}

function remedyFor(plan: Plan, { band, widthMhz }: Radio): string {
  if (widthMhz > 20) return `narrow the width from ${widthMhz} to ${widthMhz / 2} MHz`;
  if (band === '2.4GHz') {
    return servedBands(plan).length > 1
      ? 'switch off some 2.4 GHz radios, as the other band serves there too, and lower the power of the rest'
      : 'add 5 GHz radios, which have more channels, and then switch off some at 2.4 GHz';
  }
  if (plan.allowedChannels[band]) return `list more in "channels ${band}"`;
  if (band === '5GHz' && plan.dfs === 'avoid') return 'remove "dfs avoid", for more channels';
  if (!plan.region) return 'state the "region", which may have more channels';
  return 'lower their power, or switch off those that serve least';
}
