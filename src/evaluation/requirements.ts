import { sum } from '../base';
import type { Coverage } from '../plan/coverage';
import { LEVEL_METRICS } from '../plan/defaults';
import type { Requirement } from '../plan/plan';
import { servedBands } from '../plan/radios';
import type { BandAnalysis } from './band-analysis';
import type { Downlink } from './downlink';
import type { FieldKind } from './fields';
import { asShare } from './figures';
import { MOST_MISS, oddsOf } from './on-site/outlook';
import { floorParts, levelOver, meanOver, SHARE_TOLERANCE } from './parts';
import type { RequirementResult } from './results';
import { weightsIn } from './zones';

/** The metrics that depend on channels. They fail while a radio has none. */
export const INTERFERED = new Set<Requirement['metric']>(['sinr', 'rate', 'jammed', 'throughput', 'airtime']);

export interface Check {
  result: RequirementResult;
  /** By cell: 1 where it fails, 0 where it passes, NaN where it does not apply. */
  failing(): Float32Array;
}

export function checkArea(band: BandAnalysis, requirement: Requirement): Check {
  const { plan, coverage } = band.downlink;
  const { metric, threshold, share, zone } = requirement;
  const weights = weightsIn(band, zone);
  const isCeiling = metric === 'jammed';
  // Fields are single precision, and a rate of 8.6 must still meet a threshold of 8.6.
  const least = Math.fround(threshold);
  const fails = band.field(metric as FieldKind).map((value, cell) => {
    if (weights[cell] === 0) return NaN;
    return Number(isCeiling ? value === 1 : value < least);
  });
  const floors = floorParts(coverage, weights).map((part) => {
    const failing = meanOver(part, weights, (cell) => fails[cell]);
    const achieved = asShare(isCeiling ? failing : Math.max(0, 1 - failing));
    return { ...part, achieved, lack: isCeiling ? achieved - threshold : share - achieved };
  });
  const untuned = INTERFERED.has(metric) ? untunedIn([band.downlink]) : 0;
  const isTestable = floors.length > 0 && untuned === 0 && servedBands(plan).includes(band.band);
  const verdict = verdictOn(floors, isTestable);
  const lacking = sum(floors.map(({ lack, weight }) => Math.max(0, lack) * weight));
  const result = {
    requirement,
    band: band.band,
    ...verdict,
    ...areasOf(coverage, fails),
    shortfall: verdict.passed ? 0 : isTestable ? lacking / sum(weights) : 1,
    ...(untuned > 0 && { untuned }),
  };
  return { result, failing: () => fails };
}

/** How many radios have no channel. They neither jam nor take turns, so a check would pass for the wrong reason. */
export function untunedIn(downlinks: Downlink[]): number {
  return downlinks.flatMap(({ channels }) => channels).filter((channel) => channel === undefined).length;
}

/** The verdict of the floor that fares worst. `lack` is above 0 where a floor fails. */
export function verdictOn(
  floors: { floor: number; achieved: number; lack: number }[],
  isTestable: boolean,
): Pick<RequirementResult, 'passed' | 'achieved' | 'floor'> {
  const [{ floor, achieved = 0, lack = 1 } = {}] = floors.toSorted((a, b) => b.lack - a.lack);
  const isAlike = floors.every((other) => other.achieved === achieved);
  return { passed: isTestable && lack <= SHARE_TOLERANCE, achieved, ...(!isAlike && { floor }) };
}

export function areasOf(
  { cells }: Coverage,
  failing: Float32Array,
): { areaM2: number; failingAreaM2: number } {
  let areaM2 = 0;
  let failingAreaM2 = 0;
  for (let cell = 0; cell < failing.length; cell++) {
    if (Number.isNaN(failing[cell])) continue;
    areaM2 += cells.areaM2[cell];
    failingAreaM2 += failing[cell] * cells.areaM2[cell];
  }
  return { areaM2, failingAreaM2 };
}

/** For a requirement on a level: what it has to spare, and what to expect on site. Each is of its own worst floor. */
export function withOutlook(band: BandAnalysis, result: RequirementResult): RequirementResult {
  const { requirement, passed, areaM2 } = result;
  const { metric, threshold, share, zone } = requirement;
  if (!LEVEL_METRICS.includes(metric) || areaM2 === 0) return result;
  const weights = weightsIn(band, zone);
  const parts = floorParts(band.downlink.coverage, weights);
  const [levels, odds] = [band.field(metric as FieldKind), oddsOf(band.downlink, requirement)];
  const marginDb =
    Math.min(...parts.map((part) => levelOver(part, weights, levels, share))) - Math.fround(threshold);
  const expected = Math.min(...parts.map((part) => meanOver(part, weights, (cell) => odds.chance(cell))));
  return {
    ...result,
    ...(Number.isFinite(marginDb) && { marginDb }),
    expected,
    isAtRisk: passed && expected < share - MOST_MISS,
  };
}
