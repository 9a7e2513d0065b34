// What an installer would want to know of a channel plan, in the words that the editor and the command share.
import { counted } from '../../base';
import { allowedChannels } from '../../evaluation/allowed-channels';
import type { BandResult } from '../../operations/figures';
import type { Plan, Radio } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { ourRadios, servedBands } from '../../plan/radios';
import { occupiedBlock, overlapMhz, RADAR_RISKS, radarRisk, type Block } from '../../wifi';
import { formatBand } from '../format';

/** With this much lost on the best channels, something else has to change. Later standards count as jammed far sooner. */
const MUCH = { jammed: 0.2, throughputLoss: 0.4 };

/** What to do next. A host may add the button or the flag for its `action`. */
export interface NextStep {
  text: string;
  action?: 'tune' | 'design' | 'nonOverlapping' | 'avoidDfs';
}

/** `hasClearPlan`: one without overlap is on offer. */
export function channelNotes(plan: Plan, hasClearPlan = false): string[] {
  return [!hasClearPlan && overlapNote(plan), radarNote(plan)].filter((sentence) => sentence !== false);
}

/** For the band in use that loses most, if that is much. */
export function crowdingStep(plan: Plan, bands: BandResult[]): NextStep | undefined {
  const [worst] = bands
    .filter(({ criterion, jammed, throughputLoss }) =>
      criterion === 'qos' ? jammed >= MUCH.jammed : throughputLoss >= MUCH.throughputLoss,
    )
    // Without users, 2.4 GHz beside a higher band is there only for its coverage.
    .filter(({ band, users }) => (users ? users.users > 0 : band !== '2.4GHz' || bands.length === 1))
    .sort((a, b) => b.throughputLoss - a.throughputLoss);
  return worst && remedyFor(plan, worst.band);
}

/** A reason to retune that the figures do not show. */
export function offRadar(before: Plan, after: Plan): string[] {
  const [was, is] = [before, after].map((plan) => onRadar(plan, RADAR_RISKS.dfs).length);
  return was > is ? [`This takes ${counted(was - is, 'radio')} off DFS channels.`] : [];
}

/** Where a search has put more radios on DFS channels. */
export function radarStep(before: Plan, after: Plan): NextStep | undefined {
  const [was, is] = [before, after].map((plan) => onRadar(plan, RADAR_RISKS.dfs).length);
  return is > was && mayAvoidDfs(after) ? { text: `${onDfs(is)}.`, action: 'avoidDfs' } : undefined;
}

function onDfs(radios: number): string {
  return `${counted(radios, 'radio')} at 5 GHz ${radios === 1 ? 'is' : 'are'} on DFS channels, which radar can clear`;
}

function mayAvoidDfs(plan: Plan): boolean {
  return plan.dfs === 'allow' && onRadar(plan, RADAR_RISKS.dfs).some(({ locked }) => !locked);
}

function onRadar(plan: Plan, leastRisk: number): Radio[] {
  return ourRadios(plan, '5GHz').filter((radio) => radarRisk(radio, radio.channel, plan.region) >= leastRisk);
}

export function listed(channels: (number | undefined)[]): string {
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
  return `${onDfs(dfs.length)}${ofWeather}.${remedy}`;
}

/** It never advises a width or a power, since a rule of thumb could undo what tuning chose. */
function remedyFor(plan: Plan, band: Band): NextStep {
  const radios = ourRadios(plan, band);
  const locked = radios.filter((radio) => radio.locked).length;
  const clear = allowedChannels(plan, radios[0], band === '2.4GHz' ? 'packed' : 'any').length;
  const step = (remedy: string, action?: NextStep['action']): NextStep => ({
    text: `${formatBand(band)} stays crowded. Next, ${remedy}.`,
    action,
  });
  if (2 * locked > radios.length) return step(`unlock its ${counted(locked, 'locked radio')}`);
  if (radios.length <= clear && radios[0].widthMhz === 20)
    return step("see who jams it: click the figures above a radio's line");
  if (servedBands(plan).join() === '2.4GHz') return step('add 5 GHz radios, which have more channels');
  if (band !== '2.4GHz' && plan.allowedChannels[band]) return step(`list more in "channels ${band}"`);
  if (band === '5GHz' && plan.dfs === 'avoid') return step('remove "dfs avoid", for more channels');
  if (!plan.region) return step('state the "region", which may have more channels');
  return step('choose widths and powers too', 'tune');
}
