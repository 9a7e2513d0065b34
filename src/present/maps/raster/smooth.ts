import { cached } from '../../../base';
import { WALL_EAST, WALL_NORTH } from '../../../plan/coverage';
import { boundsOf, intersection, padded } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import type { PixelGrid } from '../packed-grid';

export type WalledGrid = Pick<PixelGrid, 'columns' | 'rows' | 'wallsOfPixel'>;

/** About half the side of a cell, in pixels: a box of that radius interpolates between cell centres. */
export function smoothingRadius({ cellOfPixel, cellCount }: PixelGrid): number {
  let served = 0;
  for (let pixel = 0; pixel < cellOfPixel.length; pixel++) if (cellOfPixel[pixel] >= 0) served++;
  return cellCount && Math.floor(0.6 * Math.sqrt(served / cellCount) + 0.25);
}

/** Blurs in place, never across a wall or a blank (NaN) pixel. */
export function smoothWithinRooms(field: Float32Array, grid: WalledGrid, radius: number): Float32Array {
  if (radius === 0) return field;
  const { columns, rows, wallsOfPixel } = grid;
  const sums = new Float64Array(Math.max(columns, rows) + 1);

  const blurLine = (first: number, stride: number, count: number, wall: number): void => {
    for (let done = 0; done < count;) {
      const start = first + done * stride;
      let length = 0;
      for (let pixel = start; done + length < count && !Number.isNaN(field[pixel]); pixel += stride) {
        sums[length + 1] = sums[length] + field[pixel];
        length++;
        if (wallsOfPixel[pixel] & wall) break;
      }
      for (let index = 0; index < length; index++) {
        const from = Math.max(0, index - radius);
        const to = Math.min(length, index + radius + 1);
        field[start + index * stride] = (sums[to] - sums[from]) / (to - from);
      }
      done += length || 1;
    }
  };

  // A second round hides the streaks that one round leaves at gaps in walls.
  for (let round = 0; round < 2; round++) {
    for (let row = 0; row < rows; row++) blurLine(row * columns, 1, columns, WALL_EAST);
    for (let column = 0; column < columns; column++) blurLine(column, columns, rows, WALL_NORTH);
  }
  return field;
}

/** Rounds the staircases between classes: each pixel takes the class that is commonest around it in its room. */
export function smoothClasses(field: Float32Array, grid: WalledGrid, radius: number): Float32Array {
  if (radius === 0) return field;
  const winners = field.slice();
  const votes = new Float32Array(field.length);
  const whole = { minX: 0, minY: 0, maxX: grid.columns - 1, maxY: grid.rows - 1 };
  for (const [value, ends] of runEndsOfClasses(field, grid)) {
    // A class is blurred only near its own pixels, or many classes would take long.
    const { minX, minY, maxX, maxY } =
      intersection(padded(boundsOf(ends) ?? whole, 2 * radius), whole) ?? whole;
    const [columns, rows] = [maxX - minX + 1, maxY - minY + 1];
    const share = new Float32Array(columns * rows);
    const wallsOfPixel = new Uint8Array(columns * rows);
    const eachPixel = (visit: (inBox: number, pixel: number) => void): void => {
      for (let row = 0; row < rows; row++) {
        for (let column = 0; column < columns; column++)
          visit(row * columns + column, (minY + row) * grid.columns + minX + column);
      }
    };
    eachPixel((inBox, pixel) => {
      share[inBox] = Number.isNaN(field[pixel]) ? NaN : Number(field[pixel] === value);
      wallsOfPixel[inBox] = grid.wallsOfPixel[pixel];
    });
    smoothWithinRooms(share, { columns, rows, wallsOfPixel }, radius);
    eachPixel((inBox, pixel) => {
      if (!(share[inBox] > votes[pixel])) return;
      votes[pixel] = share[inBox];
      winners[pixel] = value;
    });
  }
  return winners;
}

/** For each class, the first and last pixel of each of its runs along a row. */
function runEndsOfClasses(field: Float32Array, { columns, rows }: WalledGrid): Map<number, Point[]> {
  const ends = new Map<number, Point[]>();
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const value = field[y * columns + x];
      if (Number.isNaN(value)) continue;
      const first = { x, y };
      while (x + 1 < columns && field[y * columns + x + 1] === value) x++;
      cached(ends, value, () => []).push(first, { x, y });
    }
  }
  return ends;
}
