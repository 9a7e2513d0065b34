import { groupBy, normalBelow, normalDensity } from '../../base';
import { hearingLimitDbm } from '../hearing-limit';
import type { Reading } from '../survey';

/** A reading as a fit sees it. `point` indexes the levels that the solver returns. */
export interface Observation {
  point: number;
  levelDbm: number;
  heard: boolean;
  /** The share of an independent reading that it is worth. */
  weight: number;
}

/** Readings of one radio within a patch this wide have much of their error in common. */
const PATCH_M = 4;
const SHARED_VARIANCE = 0.5;

/** A wild level, such as a typing error, is this likely and falls anywhere in this range. */
const WILD_SHARE = 0.02;
const WILD_RANGE_DB = 80;
/** A scan misses even a strong radio now and then. */
const MISSED_SHARE = 0.05;

/** Only the given points are looked at, also for the limit of hearing. */
export function observationsOf(readings: Reading[], points: number[]): Observation[] {
  const limitDbm = hearingLimitDbm(points.map((point) => readings[point]));
  const patches = groupBy(points, (point) => {
    const { radio, floor, x, y } = readings[point];
    return `${floor} ${Math.floor(x / PATCH_M)} ${Math.floor(y / PATCH_M)} ${radio}`;
  });
  return [...patches.values()].flatMap((patch) => {
    const weight = 1 / (1 + SHARED_VARIANCE * (patch.length - 1));
    return patch.map((point) => {
      const { levelDbm, heard } = readings[point];
      return { point, levelDbm: heard ? levelDbm : limitDbm, heard, weight };
    });
  });
}

/** What an observation asks of a predicted level, in units of the noise. */
export interface Pull {
  /** The slope of its log-likelihood. */
  force: number;
  /** The weight of its row in the normal equations: 1 for a sound reading, 0 for a wild one. */
  stiffness: number;
}

/** Normal noise with a share of wild levels; for "not heard", the chance of a level under the bound. */
export function pullOf({ levelDbm, heard }: Observation, predictedDbm: number, noiseDb: number): Pull {
  const z = (levelDbm - predictedDbm) / noiseDb;
  if (heard) {
    const sound = ((1 - WILD_SHARE) * normalDensity(z)) / noiseDb;
    const stiffness = sound / (sound + WILD_SHARE / WILD_RANGE_DB);
    return { force: stiffness * z, stiffness };
  }
  const chance = MISSED_SHARE + (1 - MISSED_SHARE) * normalBelow(z);
  const force = (-(1 - MISSED_SHARE) * normalDensity(z)) / chance;
  return { force, stiffness: force * (force - Math.max(z, 0)) };
}
