import { sum } from '../base/statistics';
import type { Coverage } from '../plan/coverage';
import { LEVEL_METRICS, LOAD_METRICS } from '../plan/defaults';
import type { Plan, Requirement } from '../plan/plan';
import { servedBands } from '../plan/radios';
import type { BandAnalysis, FieldKind } from './band-analysis';
import { asShare } from './figures';
import type { RequirementResult } from './results';
import { forEachZoneCell } from './zones';

export const SHARE_TOLERANCE = 1e-9;
/** A radio without a channel jams nothing, so these would pass for the wrong reason. */
export const INTERFERED = new Set<Requirement['metric']>(['sinr', 'rate', 'jammed', ...LOAD_METRICS]);

/** Each cell's weight in a requirement. Naming an excluded zone asks about it all the same. */
export function weightsIn(
  plan: Plan,
  coverage: Coverage,
  band: BandAnalysis,
  zoneName?: string,
): Float64Array {
  if (zoneName === undefined) return band.cellShares;
  const [weighted, plain] = [0, 0].map(() => new Float64Array(coverage.cells.count));
  const take = (cell: number): void => {
    weighted[cell] = band.cellShares[cell];
    plain[cell] = coverage.cells.areaM2[cell];
  };
  forEachZoneCell(plan, coverage, take, ({ name }) => name === zoneName);
  return weighted.some((weight) => weight > 0) ? weighted : plain;
}

/** 1 where a cell fails, 0 where it passes, NaN where the requirement does not apply. */
export function failingField(
  plan: Plan,
  coverage: Coverage,
  band: BandAnalysis,
  requirement: Requirement,
): Float32Array {
  return failures(band, requirement, weightsIn(plan, coverage, band, requirement.zone));
}

function failures(
  band: BandAnalysis,
  { metric, threshold }: Requirement,
  weights: Float64Array,
): Float32Array {
  // Fields are single precision, and a rate of 8.6 must still meet a threshold of 8.6.
  const least = Math.fround(threshold);
  return band.field(metric as FieldKind).map((value, cell) => {
    if (weights[cell] === 0) return NaN;
    return Number(metric === 'jammed' ? value === 1 : value < least);
  });
}

export function checkRequirement(
  plan: Plan,
  coverage: Coverage,
  band: BandAnalysis,
  requirement: Requirement,
): RequirementResult {
  const weights = weightsIn(plan, coverage, band, requirement.zone);
  let [total, failing, areaM2, failingAreaM2] = [0, 0, 0, 0];
  const fails = failures(band, requirement, weights);
  for (let cell = 0; cell < fails.length; cell++) {
    if (weights[cell] === 0) continue;
    total += weights[cell];
    failing += fails[cell] * weights[cell];
    areaM2 += coverage.cells.areaM2[cell];
    failingAreaM2 += fails[cell] * coverage.cells.areaM2[cell];
  }
  const isCeiling = requirement.metric === 'jammed';
  const achieved = total && asShare(isCeiling ? failing / total : 1 - failing / total);
  const slack = isCeiling ? requirement.threshold - achieved : achieved - requirement.share;
  const untuned = INTERFERED.has(requirement.metric) ? band.untunedCount : 0;
  const testable = total > 0 && untuned === 0 && servedBands(plan).includes(band.band);
  const passed = testable && slack >= -SHARE_TOLERANCE;
  return {
    requirement,
    band: band.band,
    passed,
    achieved,
    areaM2,
    failingAreaM2,
    shortfall: passed ? 0 : testable ? -slack : 1,
    ...(untuned > 0 && { untuned }),
  };
}

/** For a requirement on a level: the level that just the required share reaches, above the threshold. */
export function withMargin(
  plan: Plan,
  coverage: Coverage,
  band: BandAnalysis,
  result: RequirementResult,
): RequirementResult {
  const { metric, threshold, share, zone } = result.requirement;
  if (!LEVEL_METRICS.includes(metric) || result.areaM2 === 0) return result;
  const weights = weightsIn(plan, coverage, band, zone);
  const marginDb = levelOver(band.field(metric as FieldKind), weights, share) - Math.fround(threshold);
  return Number.isFinite(marginDb) ? { ...result, marginDb } : result;
}

/** The highest level that a share of the weight reaches; Infinity for a share of nothing. */
export function levelOver(levels: Float32Array, weights: Float64Array, share: number): number {
  const weakestFirst = [...weights.keys()]
    .filter((cell) => weights[cell] > 0)
    .sort((a, b) => Number(levels[a] > levels[b]) - Number(levels[a] < levels[b]));
  let mayFail = (1 - share + SHARE_TOLERANCE) * sum(weights);
  const decisive = weakestFirst.find((cell) => (mayFail -= weights[cell]) < 0);
  return decisive === undefined ? Infinity : levels[decisive];
}
