import { normalBelow } from '../../base';
import { ERROR_DB } from './doubt';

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
