import type { Point } from '../../plan/plan';
import type { Grid } from './grid';
import { MARGIN } from './ink';

/** Where the cells of a grid lie on the picture, in metres from its lower left corner. */
export class Frame {
  constructor(
    readonly cellM: number,
    private readonly heightM: number,
    private readonly width: number,
    private readonly margin = MARGIN,
  ) {}

  /** Of the evidence, if this is the frame of the ink. */
  halved(): Frame {
    return new Frame(2 * this.cellM, this.heightM, this.width / 2, this.margin / 2);
  }

  placeAt(column: number, row: number): Point {
    return {
      x: (column + 0.5 - this.margin) * this.cellM,
      y: this.heightM - (row + 0.5 - this.margin) * this.cellM,
    };
  }

  placeOf(cell: number): Point {
    return this.placeAt(cell % this.width, Math.floor(cell / this.width));
  }

  /** The column and the row, with fractions. */
  inCells({ x, y }: Point): Point {
    return { x: x / this.cellM + this.margin - 0.5, y: (this.heightM - y) / this.cellM + this.margin - 0.5 };
  }

  /** Kept off the grid's rim. */
  cellAt(point: Point, { width, height }: Grid): number {
    const { x, y } = this.inCells(point);
    const within = (value: number, side: number): number =>
      Math.max(1, Math.min(side - 2, Math.round(value)));
    return within(y, height) * width + within(x, width);
  }
}
