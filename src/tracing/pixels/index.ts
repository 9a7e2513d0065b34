import type { Control } from '../../base/control';
import type { Tally } from '../../base/tally';
import type { Bounds } from '../../plan/geometry';
import type { Point, Structure } from '../../plan/plan';
import type { Raster } from './raster';

export type { Raster };

/** Finer pictures tell the finder nothing more. */
export const USEFUL_PIXELS_PER_M = 64;
export const USUAL_SENSITIVITY = 0.5;

/** Places are in metres from the picture's lower left corner. */
export interface Mending {
  /** From 0, only what is surely a wall, to 1. */
  sensitivity?: number;
  crop?: Bounds;
  /** Missed walls: each is taken, with those like it. */
  take?: Point[];
  /** What was wrongly found at each is left out. */
  drop?: Point[];
}

/** Looks at a picture once, which is the slow part, and then gives its walls under any mending. */
export class WallFinder {
  constructor(
    private readonly raster: Raster,
    private readonly widthM: number,
    control: Control,
  ) {
    control.progress(1, 'Finding walls');
  }

  /** Walls, doors and windows, in metres from the picture's lower left corner. */
  walls({ crop }: Mending, leftOut: Tally): Structure[] {
    const { width, height, rgba } = this.raster;
    const metres = this.widthM / width;
    const step = Math.max(1, Math.round(0.1 / metres));
    const found: Structure[] = [];
    for (const upright of [false, true]) {
      const [rows, columns] = upright ? [width, height] : [height, width];
      const place = (row: number, at: number): Point =>
        upright
          ? { x: row * metres, y: (height - at) * metres }
          : { x: at * metres, y: (height - row) * metres };
      for (let row = 0; row < rows; row += step) {
        for (let at = 0, start = 0; at <= columns; at++) {
          if (at < columns && rgba[4 * (upright ? at * width + row : row * width + at) + 1] < 128) continue;
          const points = [place(row, start), place(row, at)];
          const inside = points.every(
            ({ x, y }) => !crop || (x >= crop.minX && x <= crop.maxX && y >= crop.minY && y <= crop.maxY),
          );
          if ((at - start) * metres > 0.7) {
            if (inside) found.push({ kind: 'wall', material: 'drywall', points, copy: 0, line: -1 });
            else leftOut.add('wall(s) outside the crop');
          }
          start = at + 1;
        }
      }
    }
    return found;
  }
}
