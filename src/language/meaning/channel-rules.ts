import type { Radio } from '../../plan/plan';
import { BANDS, BONDS, type Band, type Region } from '../../plan/radio-terms';
import { ourRadios, radiosOf } from '../../plan/radios';
import {
  BAND_CHANNELS,
  blockCentredOn,
  blockOf,
  bondFor,
  bondTowards,
  channelChoices,
  channelFault,
  legalChannels,
  MAIN_REGIONS,
  needsDfs,
  regionBands,
  regionChannels,
  unlistedInBlock,
  widthsOf,
  type ChannelFault,
  type RadioKind,
} from '../../wifi';
import { changeTo, type QuickFix } from '../diagnostic';
import type { Statement } from '../syntax/forms';
import { fieldOf, keywordSpan, optionEdit, removeOption, valueOf, wholeOption } from '../syntax/statement';
import { inserting, replacing } from '../text';
import { cite } from '../wording';
import { report, statementAt, statementsOf, type Analysis } from './analysis';

/** Parts a list of channels where the band has one between them. */
export function channelRuns(band: Band, channels: readonly number[]): number[][] {
  const stride = band === '2.4GHz' ? 1 : 4;
  const runs: number[][] = [];
  for (const channel of channels) {
    const run = runs.at(-1);
    if (run?.at(-1) === channel - stride) run.push(channel);
    else runs.push([channel]);
  }
  return runs;
}

/** `36..48, 149`: runs of three or more become ranges. */
export function channelListText(band: Band, channels: readonly number[]): string {
  return channelRuns(band, channels)
    .map((run) => (run.length > 2 ? `${run[0]}..${run.at(-1)}` : run.join(', ')))
    .join(', ');
}

function whereLegal(region?: Region): string {
  return region ? `in ${region}` : 'everywhere, and the plan names no region';
}

/** The radio's channel, where it may have it. A neighbour's need not be legal. */
export function checkedChannel(
  analysis: Analysis,
  head: Statement,
  holder: Statement,
  radio: Radio,
): number | undefined {
  const { plan } = analysis;
  const field = holder.fields.channel;
  const ours = head.form.keyword !== 'neighbour';
  if (!field || field.value === 'auto') {
    if (!radio.off && head.form.keyword !== 'model') reportMissing(analysis, holder, radio, ours);
    return undefined;
  }
  const channel = field.value;
  const fault = channelFault(radio, channel, plan.region);
  if (!fault) {
    if (ours && plan.dfs === 'avoid' && !radio.locked && needsDfs(radio, channel, plan.region)) {
      const message = `Channel ${channel} needs radar detection, and the plan says "dfs avoid". The search will move it.`;
      report(analysis, 'warning', holder, field, message, nearestFix(analysis, holder, radio, channel));
    }
    return channel;
  }
  if (!ours && blockOf(radio, channel)) return channel;
  if (fault === 'not-in-band' && reportCentre(analysis, holder, radio, channel)) return undefined;

  const otherBand =
    fault === 'not-in-band' ? BANDS.find((band) => BAND_CHANNELS[band].includes(channel)) : undefined;
  const hasBand = radio.line !== head.line || head.fields.band || head.fields.model;
  const moved = otherBand && !hasBand ? radioLineFix(analysis, head, otherBand) : undefined;
  const message = `${channelProblem(radio, channel, plan.region)}${moved ? ` For ${otherBand}, add a "radio" line.` : ''}`;
  // A number that is no channel is a typo, so the nearest channel would only be a guess.
  const nearest = fault === 'not-in-band' ? undefined : nearestFix(analysis, holder, radio, channel);
  const fixes = [moved, otherBondFix(analysis, radio, channel), nearest];
  report(analysis, 'error', holder, field, message, ...fixes, ...regionFixes(analysis, radio, channel));
  return undefined;
}

/** Why a radio may not have a channel, and which it may have. Undefined where it may. */
export function channelProblem(radio: RadioKind, channel: number, region?: Region): string | undefined {
  const fault = channelFault(radio, channel, region);
  if (!fault) return undefined;
  const legal = legalChannels(radio, region);
  const advice =
    legal.length > 0 ? `Use ${channelListText(radio.band, legal)}.` : noChannelAdvice(radio, region);
  return `${problemOf(fault, radio, channel, region)} ${advice}`;
}

function noChannelAdvice({ band }: RadioKind, region?: Region): string {
  return regionBands(region).includes(band)
    ? 'Use a narrower width.'
    : `${band} is not open to Wi-Fi there; use another band.`;
}

/** Controllers name a bonded block by its middle. False where the number is none. */
function reportCentre(analysis: Analysis, holder: Statement, radio: Radio, centre: number): boolean {
  const { plan, document } = analysis;
  const field = fieldOf(holder, 'channel');
  const widths = widthsOf(radio.band, radio.standard);
  const widthMhz = widths.find((each) => blockCentredOn(radio.band, centre, each));
  const block = widthMhz && blockCentredOn(radio.band, centre, widthMhz);
  const own = statementAt(document, radio.line);
  if (!widthMhz || !block || !own) return false;
  const fixes = block.channels.flatMap((channel): QuickFix[] => {
    const needed = bondFor({ ...radio, widthMhz }, channel, centre, plan.region);
    const bond = radio.bond ? bondTowards(channel, centre) : needed;
    if (channelFault({ ...radio, widthMhz, bond }, channel, plan.region)) return [];
    const edits = [replacing(holder.line, field, String(channel))];
    if (widthMhz !== radio.widthMhz) edits.push(optionEdit(own, 'width', String(widthMhz)));
    if (bond && bond !== radio.bond) edits.push(optionEdit(own, 'bond', bond));
    return [
      { title: `Change to ${channel}${widthMhz === radio.widthMhz ? '' : `, ${widthMhz} MHz wide`}`, edits },
    ];
  });
  const [first, last] = [block.channels[0], block.channels.at(-1)];
  const advice =
    fixes.length > 0
      ? 'Give the primary 20 MHz channel, one of those.'
      : `That block is not legal ${whereLegal(plan.region)}.`;
  const message = `${centre} is the centre of the ${widthMhz} MHz block from ${first} to ${last}. ${advice}`;
  report(analysis, 'error', holder, field, message, ...fixes);
  return true;
}

function problemOf(fault: ChannelFault, radio: RadioKind, channel: number, region?: Region): string {
  const { band, widthMhz, bond } = radio;
  switch (fault) {
    case 'not-in-band':
      return `There is no channel ${channel} at ${band}.`;
    case 'not-in-region':
      return `Channel ${channel} is not legal ${whereLegal(region)}.`;
    case 'only-802.11b':
      return `Channel ${channel} is only for 802.11b.`;
    case 'no-block':
      return bond
        ? `Channel ${channel} has no partner to bond ${bond} with.`
        : `Channel ${channel} is not part of any block of ${widthMhz} MHz.`;
    case 'too-wide':
      return `Channel ${channel} may not be ${widthMhz} MHz wide ${whereLegal(region)}.`;
    case 'block-not-in-region':
      return `The ${widthMhz} MHz block of channel ${channel} is not legal ${whereLegal(region)}.`;
  }
}

function reportMissing(analysis: Analysis, holder: Statement, radio: Radio, ours: boolean): void {
  const keyword = keywordSpan(holder);
  const { locked } = holder.fields;
  if (!ours) {
    const message = 'A neighbour without a channel interferes with nothing. Add "channel" and its number.';
    report(analysis, 'warning', holder, keyword, message);
  } else if (legalChannels(radio, analysis.plan.region).length === 0) {
    const message = `No channel of ${radio.widthMhz} MHz is legal ${whereLegal(analysis.plan.region)}. ${noChannelAdvice(radio, analysis.plan.region)}`;
    report(analysis, 'warning', holder, holder.fields.width ?? keyword, message);
  } else if (locked) {
    const message = 'There is no channel to keep. Add "channel" and its number, or remove "locked".';
    report(analysis, 'warning', holder, locked, message, removeOption(holder.line, locked));
  } else {
    const message =
      'This radio has no channel, so it is left out of the interference figures. Optimise the channels, or add one.';
    report(analysis, 'hint', holder, keyword, message);
  }
}

function nearestFix(
  { plan }: Analysis,
  holder: Statement,
  radio: Radio,
  channel: number,
): QuickFix | undefined {
  const field = fieldOf(holder, 'channel');
  const [nearest] = legalChannels(radio, plan.region, plan.dfs).sort(
    (a, b) => Math.abs(a - channel) - Math.abs(b - channel),
  );
  return nearest === undefined ? undefined : changeTo(holder.line, field, String(nearest));
}

function radioLineFix({ document }: Analysis, head: Statement, band: Band): QuickFix {
  const field = fieldOf(head, 'channel');
  const radioLine = `radio ${band} channel ${field.value}`;
  const lineEnd = document.lines[head.line].length;
  return {
    title: `Make it: ${radioLine}`,
    edits: [
      replacing(head.line, wholeOption(field), ''),
      inserting(head.line, lineEnd, `${document.lineEnd}  ${radioLine}`),
    ],
  };
}

function otherBondFix({ plan, document }: Analysis, radio: Radio, channel: number): QuickFix | undefined {
  const field = statementAt(document, radio.line)?.fields.bond;
  const bond =
    radio.bond && BONDS.find((each) => !channelFault({ ...radio, bond: each }, channel, plan.region));
  return field && bond && changeTo(radio.line, field, bond);
}

/** Only for a plan without a `region` line, since a fix must not move a plan to another country. */
function regionFixes({ document }: Analysis, radio: RadioKind, channel: number): QuickFix[] {
  if (statementsOf(document, 'region').length > 0) return [];
  const [{ line, start }] = document.statements;
  return MAIN_REGIONS.filter((region) => !channelFault(radio, channel, region)).map((region) => ({
    title: `Add: region ${region}`,
    edits: [inserting(line, start, `region ${region}${document.lineEnd}`)],
  }));
}

export function addAllowedChannels(analysis: Analysis): void {
  const complete = statementsOf(analysis.document, 'channels').filter((statement) => statement.complete);
  const lastOfBand = new Map(complete.map((statement) => [valueOf(statement, 'band'), statement]));
  for (const [band, statement] of lastOfBand) {
    const channels = listedChannels(analysis, statement, band);
    if (channels.length === 0) continue;
    analysis.plan.allowedChannels[band] = channels;
    const alone = new Set(
      valueOf(statement, 'channels').flatMap(({ from, isRange }) => (isRange ? [] : from)),
    );
    const ranged = channels.filter((channel) => !alone.has(channel));
    if (ranged.length > 0) analysis.plan.rangedChannels[band] = ranged;
    checkEachRadioHasOne(analysis, statement, band);
    checkBlocksAreListed(analysis, band);
  }
}

/** A range means the legal channels within it, so `36..165` serves in every region. */
function listedChannels(analysis: Analysis, statement: Statement, band: Band): number[] {
  const { region } = analysis.plan;
  const legal = regionChannels(band, region);
  const advice = legal.length > 0 ? `Use ${channelListText(band, legal)}.` : 'Remove this line.';
  const listed = new Set<number>();
  for (const run of valueOf(statement, 'channels')) {
    const within = (channel: number): boolean => channel >= run.from && channel <= run.to;
    const found = legal.filter(within);
    for (const channel of found) listed.add(channel);
    if (found.length > 0) continue;
    const subject = run.from === run.to ? `channel ${run.from}` : `channel from ${run.from} to ${run.to}`;
    const problem = BAND_CHANNELS[band].some(within)
      ? `At ${band}, ${run.from === run.to ? `${subject} is not` : `no ${subject} is`} legal ${whereLegal(region)}.`
      : `There is no ${subject} at ${band}.`;
    report(analysis, 'error', statement, run, `${problem} ${advice}`);
  }
  return [...listed].sort((a, b) => a - b);
}

function checkEachRadioHasOne(analysis: Analysis, statement: Statement, band: Band): void {
  const { plan } = analysis;
  const stranded = radiosOf(plan, band).find(
    ({ radio, accessPoint }) =>
      !accessPoint.neighbour &&
      !radio.locked &&
      channelChoices(plan, { ...radio, channel: undefined }).length === 0,
  );
  if (!stranded) return;
  const { name, widthMhz } = stranded.radio;
  const message = `None of these suits ${cite(name)}, at ${widthMhz} MHz${plan.dfs === 'avoid' ? ' and without DFS' : ''}. Allow more channels.`;
  report(analysis, 'warning', statement, fieldOf(statement, 'channels'), message);
}

function checkBlocksAreListed(analysis: Analysis, band: Band): void {
  for (const radio of ourRadios(analysis.plan, band)) {
    const holder = analysis.radios.get(radio.name)?.channelHolder;
    if (radio.channel === undefined || radio.locked || !holder) continue;
    const unlisted = unlistedInBlock(analysis.plan, radio, radio.channel);
    if (unlisted.length === 0) continue;
    const message = `At ${radio.widthMhz} MHz this also occupies ${channelListText(band, unlisted)}, which "channels ${band}" leaves out. The search will move it.`;
    report(analysis, 'warning', holder, fieldOf(holder, 'channel'), message);
  }
}
