import type Flatbush from 'flatbush';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { groupBy, mean, sum } from '../../base';
import { boundsOf, intersection, padded, type Bounds } from '../../plan/geometry';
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
const RANGE_M = 30;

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

/** One radio's own correction on one floor. It is worked out for each whole metre, and is bilinear between. */
export class LocalField {
  /** The correction far from all readings. */
  readonly farDb: number;
  private readonly left: number;
  private readonly bottom: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly valuesDb: Float32Array;
  /** The correlation with the nearest reading. */
  private readonly nearness: Float32Array;

  /** `weights` are the kriging's, one for each spot. */
  constructor(spots: Point[], weights: number[], floor: Bounds) {
    const { minX, minY, maxX, maxY } =
      intersection(floor, padded(boundsOf(spots) as Bounds, RANGE_M)) ?? floor;
    this.farDb = VARIANCE.own * sum(weights);
    this.left = Math.floor(minX);
    this.bottom = Math.floor(minY);
    this.columns = Math.floor(maxX) + 2 - this.left;
    this.rows = Math.floor(maxY) + 2 - this.bottom;
    this.valuesDb = new Float32Array(this.columns * this.rows);
    this.nearness = new Float32Array(this.valuesDb.length);
    spots.forEach(({ x, y }, at) => this.add(x - this.left, y - this.bottom, VARIANCE.local * weights[at]));
  }

  at(x: number, y: number): number {
    const { columns, valuesDb } = this;
    const column = Math.floor(x) - this.left;
    const row = Math.floor(y) - this.bottom;
    if (column < 0 || row < 0 || column + 1 >= columns || row + 1 >= this.rows) return this.farDb;
    const first = row * columns + column;
    const right = x - Math.floor(x);
    const below = valuesDb[first] + right * (valuesDb[first + 1] - valuesDb[first]);
    const above =
      valuesDb[first + columns] + right * (valuesDb[first + columns + 1] - valuesDb[first + columns]);
    return this.farDb + below + (y - Math.floor(y)) * (above - below);
  }

  /** The share of the error's variance that the nearest reading alone explains. */
  explainedAt(x: number, y: number): number {
    const [column, row] = [Math.round(x) - this.left, Math.round(y) - this.bottom];
    const isInside = column >= 0 && row >= 0 && column < this.columns && row < this.rows;
    return (VARIANCE.own + VARIANCE.local * (isInside ? this.nearness[row * this.columns + column] : 0)) ** 2;
  }

  private add(x: number, y: number, peakDb: number): void {
    const { columns, rows, valuesDb, nearness } = this;
    for (let row = Math.max(0, Math.ceil(y - RANGE_M)); row < Math.min(rows, y + RANGE_M); row++) {
      const dy2 = (row - y) ** 2;
      const reachM = Math.sqrt(RANGE_M ** 2 - dy2);
      const end = Math.min(columns, x + reachM);
      for (let column = Math.max(0, Math.ceil(x - reachM)); column < end; column++) {
        const at = row * columns + column;
        const alike = correlation(Math.sqrt((column - x) ** 2 + dy2));
        valuesDb[at] += peakDb * alike;
        if (alike > nearness[at]) nearness[at] = alike;
      }
    }
  }
}
