/** A criterion over one assignment, kept up to date move by move. Radios start silent. */
export interface Cost {
  /** By radio. Change it only through `move`. */
  readonly tuning: Int32Array;
  readonly value: number;
  /** The work done so far, in units of about a nanosecond. */
  readonly work: number;
  /**
   * A move changes `value` by this, plus what `addChangesToOthers` gives. Over silent radios, these own parts
   * add up to no more than what switching all of them on would cost.
   */
  ownChange(radio: number, tuning: number): number;
  addChangesToOthers(radio: number, tunings: ArrayLike<number>, changes: Float64Array): void;
  move(radio: number, tuning: number): void;
}

export interface Solution {
  tuning: Int32Array;
  value: number;
}

export interface Found extends Solution {
  /** No plan costs less than `value`. */
  proven: boolean;
}

/** Gets the fraction done and the best cost so far. Returns false to stop the search. */
export type KeepGoing = (fraction: number, bestValue: number) => boolean;

/** Fills `changes` with how much the cost would change if the radio took each of the tunings. */
export function priceMoves(
  cost: Cost,
  radio: number,
  tunings: ArrayLike<number>,
  changes: Float64Array,
): void {
  for (let option = 0; option < tunings.length; option++)
    changes[option] = cost.ownChange(radio, tunings[option]);
  cost.addChangesToOthers(radio, tunings, changes);
}

const ONE_TUNING = new Int32Array(1);
const ONE_CHANGE = new Float64Array(1);

export function priceMove(cost: Cost, radio: number, tuning: number): number {
  ONE_TUNING[0] = tuning;
  priceMoves(cost, radio, ONE_TUNING, ONE_CHANGE);
  return ONE_CHANGE[0];
}

export function solutionOf({ tuning, value }: Cost): Solution {
  return { tuning: tuning.slice(), value };
}

export function moveTo(cost: Cost, tuning: Int32Array): void {
  for (let radio = 0; radio < tuning.length; radio++) {
    if (cost.tuning[radio] !== tuning[radio]) cost.move(radio, tuning[radio]);
  }
}
