// How far a real building may differ from the map. docs/on-site.md says where the figures come from.
import type { Cells, Coverage, Reach } from '../../plan/coverage';
import { PHONE } from '../../plan/defaults';
import type { Location, Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { levelOfFloorM } from '../radio-links';

/** Standard deviations without a survey: of each link on its own, and of all links to a place together. */
export const ERROR_DB = { own: 6, common: 3 };
const UNSURVEYED_DB = Math.hypot(ERROR_DB.own, ERROR_DB.common);
/** The error after calibration. It is also the least error of a link that a survey did not measure. */
const CALIBRATED_DB = 5.3;
/** Beyond this distance the model predicts too much, by `HOPE_DB` for each tenfold distance. */
const FAR_M = 10;
const HOPE_DB = 10;
/** The margin of a design on each link: everywhere, and for each tenfold distance beyond `FAR_M`. */
const MARGIN_DB = { flat: 3, far: 15 };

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
