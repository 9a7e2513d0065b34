import type { Reading } from './survey';

/** What is assumed of a receiver that heard nothing at all. */
const USUAL_LIMIT_DBM = -90;
/** A few levels lie below the real limit, by luck or by error. */
const SHARE_BELOW_LIMIT = 0.02;

/** The bound of each "not heard": the level below which the receiver hardly heard anything. */
export function hearingLimitDbm(readings: Reading[]): number {
  const levels = Float64Array.from(
    readings.filter(({ heard }) => heard),
    ({ levelDbm }) => levelDbm,
  ).sort();
  return levels[Math.floor(levels.length * SHARE_BELOW_LIMIT)] ?? USUAL_LIMIT_DBM;
}

/** Any receiver hears this level, even if the scans happen to hold no fainter network. */
const SURELY_HEARD_DBM = -85;

/** The bound of a network that a scan does not list. */
export function unlistedDbm(rows: Reading[]): number {
  return Math.min(SURELY_HEARD_DBM, hearingLimitDbm(rows));
}

/** Behind enough metal the solver gives no signal at all, and one such place would make every figure infinite. */
export function audible(predictedDbm: number): number {
  return Math.max(predictedDbm, -200);
}
