import { WALL_EAST, WALL_NORTH } from '../../../plan/coverage';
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
  for (const [value, [left, bottom, right, top]] of boxesOfClasses(field, grid, 2 * radius)) {
    const [columns, rows] = [right - left + 1, top - bottom + 1];
    const share = new Float32Array(columns * rows);
    const wallsOfPixel = new Uint8Array(columns * rows);
    const eachPixel = (visit: (inBox: number, pixel: number) => void): void => {
      for (let row = 0; row < rows; row++) {
        for (let column = 0; column < columns; column++)
          visit(row * columns + column, (bottom + row) * grid.columns + left + column);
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

/** Left, bottom, right and top pixel of each class, with a margin. */
function boxesOfClasses(
  field: Float32Array,
  { columns, rows }: WalledGrid,
  margin: number,
): Map<number, number[]> {
  const boxes = new Map<number, number[]>();
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const value = field[row * columns + column];
      if (Number.isNaN(value)) continue;
      const box = boxes.get(value) ?? [columns, Math.max(0, row - margin), 0, 0];
      const first = column;
      while (column + 1 < columns && field[row * columns + column + 1] === value) column++;
      box[0] = Math.min(box[0], Math.max(0, first - margin));
      box[2] = Math.max(box[2], Math.min(columns - 1, column + margin));
      box[3] = Math.min(rows - 1, row + margin);
      boxes.set(value, box);
    }
  }
  return boxes;
}
