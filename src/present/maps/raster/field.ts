import { contours } from 'd3-contour';
import type { Point } from '../../../plan/plan';
import type { PixelGrid } from '../packed-grid';

/** Outlines are traced on at most about this many samples. */
const MOST_SAMPLES = 200_000;

/** The value of each pixel's cell; NaN outside the service area. */
export function fieldOf(
  { cellOfPixel, firstCell, cellCount }: PixelGrid,
  valueOf: (cell: number) => number,
): Float32Array {
  const values = new Float32Array(cellCount).map((_, cell) => valueOf(firstCell + cell));
  const field = new Float32Array(cellOfPixel.length);
  for (let pixel = 0; pixel < field.length; pixel++) {
    field[pixel] = cellOfPixel[pixel] < 0 ? NaN : values[cellOfPixel[pixel]];
  }
  return field;
}

/** Carries values a little past the service area, in place, so that clipping to it leaves a clean edge. */
export function extendOutward(field: Float32Array, { cellOfPixel, columns }: PixelGrid): Float32Array {
  const sides = [1, -1, columns, -columns];
  let rim: number[] = [];
  for (let pixel = columns; pixel < field.length - columns; pixel++) {
    const others =
      cellOfPixel[pixel - 1] |
      cellOfPixel[pixel + 1] |
      cellOfPixel[pixel - columns] |
      cellOfPixel[pixel + columns];
    if (cellOfPixel[pixel] >= 0 && others < 0) rim.push(pixel);
  }
  for (let round = 0; round < 4; round++) {
    const next: number[] = [];
    for (const pixel of rim.filter((known) => !Number.isNaN(field[known]))) {
      for (const side of sides) {
        if (cellOfPixel[pixel + side] !== -1 || !Number.isNaN(field[pixel + side])) continue;
        field[pixel + side] = field[pixel];
        next.push(pixel + side);
      }
    }
    rim = next;
  }
  return field;
}

/** The rings, in metres, around where the field is at least `level`. Holes run the other way round. */
export function outlinesAbove(field: Float32Array, grid: PixelGrid, level: number): Point[][] {
  const stride = Math.ceil(Math.sqrt(field.length / MOST_SAMPLES));
  const [columns, rows] = [Math.floor(grid.columns / stride), Math.floor(grid.rows / stride)];
  if (!(columns > 0 && rows > 0)) return [];
  const samples = new Array<number>(columns * rows).fill(NaN);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      samples[row * columns + column] = field[(row * grid.columns + column) * stride];
  }
  // d3 puts sample i at i + 0.5.
  const metres = (position: number): number => ((position - 0.5) * stride + 0.5) * grid.stepM;
  return contours()
    .size([columns, rows])
    .contour(samples, level)
    .coordinates.flat()
    .map((ring) => ring.map(([x, y]) => ({ x: grid.originX + metres(x), y: grid.originY + metres(y) })));
}
