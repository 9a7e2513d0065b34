// How far a real building may differ from the map. docs/on-site.md says where the figures come from.
import { normalBelow } from '../../base';
import type { Cells, Coverage, Reach } from '../../plan/coverage';
import { PHONE } from '../../plan/defaults';
import type { Location, Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { levelOfFloorM } from '../radio-links';

/** Standard deviations without a survey: of each link on its own, and of all links to a place together. */
const ERROR_DB = { own: 6, common: 3 };
const UNSURVEYED_DB = Math.hypot(ERROR_DB.own, ERROR_DB.common);
/** The error after calibration. It is also the least error of a link that a survey did not measure. */
const CALIBRATED_DB = 5.3;
/** Beyond this distance the model predicts too much, by `HOPE_DB` for each tenfold distance. */
const FAR_M = 10;
const HOPE_DB = 10;
/** The margin of a design on each link: everywhere, and for each tenfold distance beyond `FAR_M`. */
const MARGIN_DB = { flat: 3, far: 15 };

/** Gauss-Hermite quadrature over the error that all links to a place share. */
const COMMON_DB = [-1, 0, 1].map((side) => side * Math.sqrt(3) * ERROR_DB.common);
const WEIGHTS = [1 / 6, 2 / 3, 1 / 6];
const NODES = WEIGHTS.length;

/** A link further than this under its level has next to no chance, and one as far over it is certain. */
export const WIDEST_LEAD_DB = 24;
const STEPS_PER_DB = 20;
/** By lead and node: the chance that a link misses its level. */
const MISSES = Float32Array.from({ length: NODES * (2 * WIDEST_LEAD_DB * STEPS_PER_DB + 1) }, (_, at) => {
  const leadDb = Math.floor(at / NODES) / STEPS_PER_DB - WIDEST_LEAD_DB;
  return normalBelow(-(leadDb + COMMON_DB[at % NODES]) / ERROR_DB.own);
});

export type Sender = Location & Pick<Reach, 'surveyed'>;

/** The doubt about each link of one band. */
export class Doubt {
  private readonly cells: Cells;
  private readonly floorsM: number[];
  private readonly errorDb: number;
  /** A phone's loss, where a survey of other bands made the receiver ideal, and so left this band without any. */
  private readonly deviceDb: number;

  constructor(plan: Plan, { cells, anchoredErrorsDb }: Coverage, band: Band) {
    const { offsetDb, decayDb } = plan.calibration[band];
    const isCalibrated = offsetDb !== 0 || decayDb !== 0;
    const anchoredDb = anchoredErrorsDb?.get(band);
    this.cells = cells;
    this.floorsM = plan.floors.map((_, floor) => levelOfFloorM(plan, floor));
    this.errorDb = isCalibrated ? CALIBRATED_DB : Math.max(CALIBRATED_DB, anchoredDb ?? UNSURVEYED_DB);
    const { isImplied, lossDb } = plan.receiver;
    this.deviceDb = isImplied && !isCalibrated && anchoredDb === undefined ? PHONE.lossDb - lossDb : 0;
  }

  marginDb(sender: Sender, cell: number): number {
    const fullDb = MARGIN_DB.flat + MARGIN_DB.far * this.decades(sender, cell);
    return this.deviceDb + this.share(sender, cell) * fullDb;
  }

  /** For a link that the map has `aboveDb` over its level: its expected lead on site, scaled to errors of `ERROR_DB`. */
  leadDb(sender: Sender, cell: number, aboveDb: number): number {
    const share = this.share(sender, cell);
    return (aboveDb - this.deviceDb - share * HOPE_DB * this.decades(sender, cell)) / (0.5 + 0.5 * share);
  }

  /** 1 without a survey, down to 0 where one has halved the error. */
  private share({ surveyed }: Sender, cell: number): number {
    const errorDb = surveyed ? this.errorDb * Math.sqrt(1 - surveyed[cell] / 100) : this.errorDb;
    return Math.max(0, Math.min(1, (2 * errorDb) / UNSURVEYED_DB - 1));
  }

  private decades({ floor, at }: Sender, cell: number): number {
    const { cells, floorsM } = this;
    const east = cells.x[cell] - at.x;
    const north = cells.y[cell] - at.y;
    const up = floorsM[cells.floor[cell]] - floorsM[floor];
    const squared = (east * east + north * north + up * up) / FAR_M ** 2;
    return squared > 1 ? Math.log10(squared) / 2 : 0;
  }
}

function rowOf(leadDb: number): number {
  const withinDb = Math.max(-WIDEST_LEAD_DB, Math.min(WIDEST_LEAD_DB, leadDb));
  return NODES * Math.round((withinDb + WIDEST_LEAD_DB) * STEPS_PER_DB);
}

/** The chance, in each cell, that on site at least `needed` of some links reach their level. */
export class Odds {
  constructor(
    private readonly needed: 1 | 2,
    cellCount: number,
    /** By cell and node: the chance that no link does, and that exactly one does. */
    private readonly none = new Float32Array(NODES * cellCount).fill(1),
    private readonly one = new Float32Array(NODES * cellCount),
  ) {}

  copy(): Odds {
    return new Odds(this.needed, 0, this.none.slice(), this.one.slice());
  }

  /** `leadDb` is from `Doubt.leadDb`. */
  add(cell: number, leadDb: number): void {
    const { none, one } = this;
    for (let node = 0, row = rowOf(leadDb), at = NODES * cell; node < NODES; node++, at++) {
      const miss = MISSES[row + node];
      one[at] = one[at] * miss + none[at] * (1 - miss);
      none[at] *= miss;
    }
  }

  /** What `add` would add to a cell's chance. */
  gain(cell: number, leadDb: number): number {
    const lackingOne = this.needed === 1 ? this.none : this.one;
    let gain = 0;
    for (let node = 0, row = rowOf(leadDb); node < NODES; node++)
      gain += WEIGHTS[node] * lackingOne[NODES * cell + node] * (1 - MISSES[row + node]);
    return gain;
  }

  chance(cell: number): number {
    let miss = 0;
    for (let node = 0, at = NODES * cell; node < NODES; node++, at++)
      miss += WEIGHTS[node] * (this.none[at] + (this.needed === 2 ? this.one[at] : 0));
    return Math.max(0, 1 - miss);
  }
}
