import { counted } from '../../base';
import type { RequirementResult as Checked } from '../../evaluation';
import type { RequirementResult } from '../../operations/figures';
import { MOST_USERS_OF_A_RADIO } from '../../plan/defaults';
import type { Plan, Requirement } from '../../plan/plan';
import type { Problem } from '../../runtime/named-files';
import { formatMargin, formatNumber, formatShare, withoutBand } from '../format';
import { verdictOf } from '../maps/frame';
import { paragraphs, table } from '../table';

/** The solver does not follow signal that far under the noise. */
const HOPELESS_DB = 50;

const METRICS = {
  signal: ['Signal', 'dBm'],
  'second-signal': ['Second signal', 'dBm'],
  snr: ['SNR', 'dB'],
  sinr: ['SINR', 'dB'],
  rate: ['Rate', 'Mb/s'],
  throughput: ['Throughput', 'Mb/s'],
};

/** The words that the lenses, the preview, the report and the command share. */
export function requirementWords(
  checked: Checked,
  plan: Plan,
): Pick<RequirementResult, 'demand' | 'outcome' | 'onSite' | 'margin'> {
  return {
    demand: demandOf(checked.requirement),
    outcome: outcomeOf(checked, plan) + (checked.isAtLegalPower ? ' at legal power' : ''),
    onSite: onSiteOf(checked),
    margin: marginOf(checked),
  };
}

export function requirementsText(requirements: RequirementResult[]): string[] {
  return table(requirements, [
    ['', (row) => verdictOf(row).replace('fail', 'FAIL'), 'left'],
    ['Line', ({ line }) => String(line + 1)],
    ['Requirement', ({ demand }) => demand, 'left'],
    ['Band', ({ band }) => band ?? '', 'left'],
    ['Result', ({ outcome }) => outcome, 'left'],
    ['Margin', ({ margin }) => margin ?? '', 'left'],
    ['', ({ onSite }) => onSite ?? '', 'left'],
  ]);
}

export function checkText(path: string, problems: Problem[], requirements: RequirementResult[]): string[] {
  return paragraphs(requirementsText(requirements), [`${path}: ${tally(problems, requirements)}`]);
}

function tally(problems: Problem[], requirements: RequirementResult[]): string {
  const counts = ['error', 'warning'].flatMap((kind) => {
    const count = problems.filter(({ severity }) => severity === kind).length;
    return count === 0 ? [] : counted(count, kind);
  });
  const allMet = requirements.every(({ passed, isAtRisk }) => passed && !isAtRisk);
  const faults = counts.join(', ') || (allMet ? 'no problems' : 'no errors');
  if (requirements.length === 0) return faults;
  const met = requirements.filter(({ passed }) => passed).length;
  const atRisk = requirements.filter(({ isAtRisk }) => isAtRisk).length;
  return `${faults}; requirements met: ${met} of ${requirements.length}${atRisk > 0 ? `, ${atRisk} at risk` : ''}`;
}

function demandOf({ metric, threshold, share, zone }: Requirement): string {
  const where = zone === undefined ? '' : ` in ${zone}`;
  if (metric === 'jammed') return `Jammed ≤ ${exact(100 * threshold)}%${where}`;
  if (metric === 'airtime') return `Airtime ≤ ${exact(100 * threshold)}%${where}`;
  if (metric === 'users') return `Users ≤ ${threshold} a radio${where}`;
  const [name, unit] = METRICS[metric];
  return `${name} ≥ ${exact(threshold)} ${unit} over ${exact(100 * share)}%${where}`;
}

function outcomeOf(checked: Checked, { floors }: Plan): string {
  const { requirement, band, passed, achieved, areaM2, untuned, users, busiestRadio, floor } = checked;
  const where = floor === undefined ? '' : ` on ${floors[floor].name}`;
  if (!band && users === undefined) return 'the plan has no radio';
  if (users === 0) return 'no users to test';
  if (areaM2 === 0 && !users) return 'no served area to test';
  if (untuned) return `${counted(untuned, 'radio')} without a channel`;
  if (requirement.metric === 'throughput')
    return `${shareBeside(achieved, requirement.share, passed)} of the users${where}`;
  if (requirement.metric === 'airtime' || requirement.metric === 'users') {
    if (busiestRadio === undefined) return 'no radio serves there';
    if (requirement.metric === 'users') {
      const full = achieved > MOST_USERS_OF_A_RADIO ? `, which takes ${MOST_USERS_OF_A_RADIO}` : '';
      return `${counted(achieved, 'user')} at ${withoutBand(busiestRadio)}${full}`;
    }
    if (achieved === 0) return 'idle';
    return `${shareBeside(achieved, requirement.threshold, passed)} busy at ${withoutBand(busiestRadio)}`;
  }
  if (requirement.metric === 'jammed')
    return `${shareBeside(achieved, requirement.threshold, passed)} jammed${where}`;
  return `${shareBeside(achieved, requirement.share, passed)} of the area${where}`;
}

/** It is a rough figure, so it is rounded down to whole per cent, and never promises all. */
function onSiteOf({ expected }: Checked): string | undefined {
  return expected === undefined ? undefined : `expect ${Math.min(99, Math.floor(100 * expected))}% on site`;
}

function marginOf({ marginDb }: Checked): string | undefined {
  if (marginDb === undefined) return undefined;
  if (marginDb < -HOPELESS_DB) return `over ${HOPELESS_DB} dB short`;
  return `${formatMargin(marginDb).slice(1)} dB ${marginDb < 0 ? 'short' : 'to spare'}`;
}

/** With as many decimals as it takes for a near miss not to read like the target. */
function shareBeside(share: number, target: number, passed: boolean): string {
  const looksMet = (decimals: number): boolean =>
    formatNumber(100 * share, decimals) === formatNumber(100 * target, decimals);
  if (passed || !looksMet(1)) return formatShare(share);
  return `${formatNumber(100 * share, [2, 3].find((decimals) => !looksMet(decimals)) ?? 4)}%`;
}

function exact(value: number): string {
  return formatNumber(value, 3);
}
