import type Flatbush from 'flatbush';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { groupBy, mean, sum } from '../../base';
import type { Point } from '../../plan/plan';
import { indexSegments } from '../../plan/segment-index';

const FINEST_POOL_M = 0.25;
/** A bound may be a missed scan, so it is trusted less than a reading. */
const NOISE_OF_BOUND = 3;
/** Readings further away add little to what is known at a point. */
const NEAREST = 12;

// An error, measured less predicted, is the sum of five normal parts:
//   the band's offset + its slope × the predicted gain + the radio's own offset + a field that is alike nearby + noise.
// Only the ratios of their variances shape the correction, so one rule serves every building.
export const VARIANCE = {
  offset: 4,
  /** For each dB² of predicted gain. */
  slope: 0.2 / 20 ** 2,
  own: 0.15,
  local: 0.55,
  noise: 0.3,
};
/** Beyond this, two errors of the field have nothing in common. */
export const RANGE_M = 30;

export interface Residual extends Point {
  /** Measured less predicted. */
  errorDb: number;
  /** The predicted level less the radio's power. */
  gainDb: number;
  /** False where the level is only a bound. */
  heard: boolean;
}

interface Spot extends Omit<Residual, 'heard'> {
  noise: number;
}

/** The errors of one radio on one floor, ready for kriging. */
export class Patch {
  readonly spots: Spot[];
  /** The side of the squares in which readings were taken together. */
  readonly poolM: number;
  private readonly factor: CholeskyDecomposition;
  private index?: Flatbush;

  constructor(residuals: Residual[], mostSpots: number) {
    const squaresOf = (sideM: number): Residual[][] => [
      ...groupBy(residuals, ({ x, y }) => 1e6 * Math.floor(x / sideM) + Math.floor(y / sideM)).values(),
    ];
    let [poolM, squares] = [FINEST_POOL_M, squaresOf(FINEST_POOL_M)];
    while (squares.length > mostSpots) squares = squaresOf((poolM *= Math.SQRT2));
    this.poolM = poolM;
    this.spots = squares.map(pooled);
    this.factor = factorOf(this.spots);
  }

  /** The inverse of the spots' covariance, times a value of each. */
  solve(valueOf: (spot: Spot) => number): number[] {
    return solved(this.factor, this.spots.map(valueOf));
  }

  /** What the readings near a point take off the variance there, and the share that they have in its estimate. */
  knownAt(point: Point): { variance: number; share: number } {
    this.index ??= indexSegments(this.spots.map((spot) => ({ from: spot, to: spot })));
    const near = this.index.neighbors(point.x, point.y, NEAREST).map((at) => this.spots[at]);
    const covariances = near.map((spot) => covariance(spot, point));
    const weights = solved(factorOf(near), covariances);
    return { variance: sum(weights.map((weight, at) => weight * covariances[at])), share: sum(weights) };
  }
}

function covariance(a: Point, b: Point): number {
  return VARIANCE.own + VARIANCE.local * correlation(Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2));
}

function factorOf(spots: Spot[]): CholeskyDecomposition {
  const matrix = new Matrix(spots.length, spots.length);
  spots.forEach((spot, row) => {
    for (let column = 0; column <= row; column++) {
      const value = covariance(spot, spots[column]) + (row === column ? spot.noise : 0);
      matrix.set(row, column, value).set(column, row, value);
    }
  });
  return new CholeskyDecomposition(matrix);
}

function solved(factor: CholeskyDecomposition, values: number[]): number[] {
  return factor.solve(Matrix.columnVector(values)).to1DArray();
}

/** The mean of a square's readings. Averaging removes at most half of the noise, as the rest is fixed for a place. */
function pooled(square: Residual[]): Spot {
  const exact = square.filter(({ heard }) => heard);
  const taken = exact.length > 0 ? exact : square;
  const meanOf = (key: keyof Spot & keyof Residual): number => mean(taken.map((residual) => residual[key]));
  return {
    x: meanOf('x'),
    y: meanOf('y'),
    errorDb: meanOf('errorDb'),
    gainDb: meanOf('gainDb'),
    noise: VARIANCE.noise * (exact.length > 0 ? 0.5 + 0.5 / exact.length : NOISE_OF_BOUND),
  };
}

/** Askey's function: nearly e^(-d / 7 m), but exactly 0 beyond `RANGE_M`. */
export function correlation(distanceM: number): number {
  const left = Math.max(0, 1 - distanceM / RANGE_M);
  return left * left * left * left;
}
