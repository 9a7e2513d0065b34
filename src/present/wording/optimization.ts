// A search's result in the words that the editor and the command share.
import { counted } from '../../base';
import type { BandResult, RequirementResult, Simulation } from '../../operations/figures';
import type { Optimization } from '../../operations/optimize';
import type { OptimizeInput } from '../../operations/published';
import { LEVEL_METRICS } from '../../plan/defaults';
import type { Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { ourRadios } from '../../plan/radios';
import type { BandOptimization, RadioChange, SearchOutcome } from '../../search';
import { formatBand, formatMbps, formatNumber, formatShare } from '../format';
import { paragraphs } from '../table';
import { crowdingStep, listed, radarStep, type NextStep } from './channels';
import { simulationText } from './simulation';

const MOST_NAMED = { radios: 3, channels: 4 };

/** With the plan that it leads to, and that plan's figures. */
export interface Found extends SearchOutcome {
  best: Plan;
  after: Simulation;
}

/** Lowest first. */
export function channelsIn(plan: Plan, band: Band): number[] {
  return [...new Set(ourRadios(plan, band).flatMap(({ channel }) => channel ?? []))].sort((a, b) => a - b);
}

/** What changed, what that gives, and what became of the requirements. */
export function summaryOf(found: Found, before: Simulation, options: OptimizeInput): string[] {
  const { changes, bands, after } = found;
  const isChanged = ({ before: { radios } }: BandOptimization): boolean =>
    radios.some(({ name }) => changes.some(({ radio }) => radio === name));
  const isNamed = changes.length <= MOST_NAMED.radios;
  const lines = bands.map((band, index) => {
    const facts = [
      ...(isChanged(band) && !isNamed ? settingsIn(found, band.band, options) : []),
      band.capacity
        ? isChanged(band) && !after.users && `${mbpsFromTo(capacities(band))} a user at full load`
        : criterionFacts(band, before.bands[index], after.bands[index], options),
    ].filter(Boolean);
    return facts.length > 0 && `${formatBand(band.band)}: ${facts.join('; ')}.`;
  });
  const users = [before, after].map(({ bands: each, users }) =>
    each.some(isUntuned) ? undefined : users?.typicalMbps,
  );
  return [
    changesLine(changes, options),
    ...lines,
    after.users && `Each user typically gets ${mbpsFromTo(users)}.`,
    requirementsLine(before.requirements, after.requirements),
  ].filter((line) => typeof line === 'string');
}

function changesLine(changes: RadioChange[], { tune, maxChanges }: OptimizeInput): string {
  const within = maxChanges === undefined ? '' : ` within the limit of ${counted(maxChanges, 'change')}`;
  if (changes.length === 0)
    return `Found no better ${tune?.length ? 'settings' : 'channels'}${within}, so the plan is unchanged.`;
  const off = changes.filter((change) => change.off).length;
  const tuned = `Tuned ${counted(changes.length - off, 'radio')}${off > 0 ? ` and switched off ${off}` : ''}${within}`;
  return changes.length > MOST_NAMED.radios
    ? `${tuned}.`
    : `${tuned}: ${changes.map(changeText).join(', ')}.`;
}

export function changeText(change: RadioChange): string {
  const { radio, previous, channel, widthMhz, powerDbm, off } = change;
  const settings = [
    channel !== previous && `channel ${fromTo([previous, channel], String)}`,
    widthMhz && `${change.previousWidthMhz} → ${widthMhz} MHz`,
    powerDbm !== undefined && `${change.previousPowerDbm} → ${powerDbm} dBm`,
    off && 'off',
  ];
  return `${radio} (${settings.filter(Boolean).join(', ')})`;
}

function settingsIn({ best }: Found, band: Band, { tune }: OptimizeInput): string[] {
  const [radios, channels] = [ourRadios(best, band), channelsIn(best, band)];
  const range = (key: 'widthMhz' | 'powerDbm'): string => {
    const values = radios.map((radio) => radio[key]);
    return [
      ...new Set([Math.min(...values), Math.max(...values)].map((value) => formatNumber(value, 1))),
    ].join(' to ');
  };
  const on = channels.length > MOST_NAMED.channels ? counted(channels.length, 'channel') : listed(channels);
  return [tune?.length ? `${range('widthMhz')} MHz at ${range('powerDbm')} dBm, on ${on}` : on];
}

/** The jammed area, and what the search minimised if that was something else. */
export function criterionFacts(
  { criterion, provenOptimal }: BandOptimization,
  was: BandResult,
  is: BandResult,
  { maxChanges }: OptimizeInput,
): string {
  const both = (key: 'jammed' | 'throughputLoss' | 'referenceCost'): (number | undefined)[] => [
    isUntuned(was) ? undefined : was[key],
    is[key],
  ];
  return [
    `jammed area ${fromTo(both('jammed'), formatShare)}`,
    criterion === 'throughput' && `rate lost ${fromTo(both('throughputLoss'), formatShare)}`,
    criterion === 'reference' &&
      `reference cost ${fromTo(both('referenceCost'), (cost) => formatNumber(cost, 2))}`,
    provenOptimal &&
      (maxChanges === undefined
        ? 'proven optimal'
        : `the best with at most ${counted(maxChanges, 'change')}`),
  ]
    .filter(Boolean)
    .join(', ');
}

/** A radio without a channel jams nothing, so the figures of its band would flatter. */
function isUntuned({ unassigned }: { unassigned: string[] }): boolean {
  return unassigned.length > 0;
}

function capacities({ before, capacity }: BandOptimization): (number | undefined)[] {
  return [isUntuned(before) ? undefined : capacity?.beforeMbps, capacity?.afterMbps];
}

function fromTo(values: (number | undefined)[], format: (value: number) => string): string {
  return [...new Set(values.flatMap((value) => (value === undefined ? [] : format(value))))].join(' → ');
}

function mbpsFromTo(values: (number | undefined)[]): string {
  return fromTo(values, formatMbps).replace(' Mb/s →', ' →');
}

function requirementsLine(before: RequirementResult[], after: RequirementResult[]): string | false {
  const linesOf = (results: RequirementResult[]): number[] => [...new Set(results.map(({ line }) => line))];
  const [all, failed, failing] = [
    after,
    ...[before, after].map((each) => each.filter(({ passed }) => !passed)),
  ].map(linesOf);
  if (all.length === 0) return false;
  if (failing.length === 0) {
    const atRisk = linesOf(after.filter(({ isAtRisk }) => isAtRisk)).length;
    const verb = `${failed.length > 0 ? 'now' : 'still'} ${all.length > 1 ? 'pass' : 'passes'}`;
    if (all.length === 1) return `The requirement ${verb}${atRisk > 0 ? ', but is at risk on site' : ''}.`;
    return `${all.length > 2 ? `All ${all.length}` : 'Both'} requirements ${verb}${atRisk > 0 ? `, ${atRisk} of them at risk on site` : ''}.`;
  }
  const line = failing.find((each) => !failed.includes(each)) ?? failing[0];
  const { demand, band, outcome } = after.find(
    (each) => each.line === line && !each.passed,
  ) as RequirementResult;
  const fails = `${demand} ${failed.includes(line) ? 'still' : 'now'} fails${band ? ` at ${formatBand(band)}` : ''}: ${outcome}.`;
  return all.length > 1
    ? `${all.length - failing.length} of ${all.length} requirements pass. ${fails}`
    : fails;
}

/** The one thing most worth doing now, if any. */
export function nextStepOf(
  { best, after, changes }: Found,
  written: Plan,
  { tune, maxChanges }: OptimizeInput,
  clear?: Found,
): NextStep | undefined {
  const failing = after.requirements.filter(({ passed }) => !passed);
  const widths = ourRadios(best).flatMap(({ band, widthMhz }) => (band === '2.4GHz' ? [] : widthMhz));
  const mayWiden = !tune?.length && Math.max(...widths) === 20;
  if (
    maxChanges !== undefined &&
    changes.length >= maxChanges &&
    after.bands.some(({ jammed }) => jammed > 0)
  )
    return { text: 'Next, allow more changes to see what they would gain.' };
  if (failing.length > 0 || after.users?.short) {
    return !mayWiden || failing.some(({ requirement }) => LEVEL_METRICS.includes(requirement.metric))
      ? { text: 'Next, let Design add access points.', action: 'design' }
      : { text: 'Next, choose widths and powers too.', action: 'tune' };
  }
  if (clear)
    return {
      text: 'Channels partly overlap at 2.4 GHz, which not every receiver bears well.',
      action: 'nonOverlapping',
    };
  return tune?.length ? undefined : (crowdingStep(best, after.bands) ?? radarStep(written, best));
}

/** What tuning assumed, and why the criterion was not followed. */
export function reasonsOf({ decidingLines, assumedUsers }: Found): string[] {
  return [
    assumedUsers &&
      'The plan has no "users" line, so it was tuned for three users for each access point, who may stand anywhere.',
    decidingLines.length > 0 &&
      `The channels that lose least would fail line ${decidingLines.map((line) => line + 1).join(', ')}, so these are the best found that do not.`,
  ].filter((sentence) => typeof sentence === 'string');
}

/** The plan without overlap at 2.4 GHz, beside the result. */
export function clearSummary(result: Found, clear: Found): string {
  const [mine, other] = [clear, result].map(({ after }) => after.bands[0]);
  const beside = (figure: (band: BandResult) => number): string =>
    `${formatShare(figure(mine))} against ${formatShare(figure(other))}`;
  const [gets, got] = [clear, result].map(
    ({ after, bands }) => bands[0].capacity?.afterMbps ?? after.bands[0].users?.typicalMbps,
  );
  const failing = clear.after.requirements.filter(
    ({ passed }, index) => !passed && result.after.requirements[index].passed,
  );
  const lines = [...new Set(failing.map(({ line }) => line + 1))];
  const figures = [
    `jammed ${beside(({ jammed }) => jammed)}`,
    `rate lost ${beside(({ throughputLoss }) => throughputLoss)}`,
    ...(gets && got ? [`for each user ${formatMbps(gets)} against ${formatMbps(got)}`] : []),
  ];
  return (
    `Channels partly overlap at 2.4 GHz. The best on ${channelsIn(clear.best, mine.band).join(', ')}: ` +
    `${figures.join(', ')}${lines.length > 0 ? `; it fails line ${lines.join(', ')}` : ''}.`
  );
}

const HINTS = {
  tune: 'Add --tune width,power.',
  design: 'Run `wilde design`.',
  nonOverlapping: 'Add --non-overlapping to avoid that.',
  avoidDfs: 'Write "dfs avoid" to keep off them.',
};

export function optimizationText(
  { after, retuned, summary, next, details }: Optimization,
  inDetail = false,
): string[] {
  const lines = [
    ...summary,
    ...(next ? [next.action ? `${next.text} ${HINTS[next.action]}` : next.text] : []),
  ];
  if (!inDetail) return lines;
  const previous = new Map(
    retuned.map(({ radio, previous, previousWidthMhz: widthMhz, previousPowerDbm: powerDbm }) => {
      const settings = [
        previous ?? 'none',
        widthMhz && `${widthMhz} MHz`,
        powerDbm !== undefined && `${powerDbm} dBm`,
      ];
      return [radio, settings.filter(Boolean).join(', ')];
    }),
  );
  const off = retuned.flatMap(({ radio, off }) => (off ? radio : []));
  return paragraphs(
    simulationText(after, previous),
    off.length > 0 ? [`Switched off: ${off.join(', ')}`] : [],
    details,
    lines,
  );
}
