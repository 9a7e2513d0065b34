import { sum } from '../../base';
import { boundsOf, intersection, padded, type Bounds } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { correlation, RANGE_M, VARIANCE } from './patch';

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
