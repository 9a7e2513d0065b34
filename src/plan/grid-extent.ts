import { DEFAULTS } from './defaults';
import type { Bounds } from './geometry';

/** Clear pixels around the building, and the absorbing layer beyond them. */
const CLEAR_PIXELS = 4;
export const ABSORBING_PIXELS = 12;
const MARGIN_PIXELS = CLEAR_PIXELS + ABSORBING_PIXELS;

/** The solver takes pixels in blocks of this side, so the clear margin grows to fill the last one. */
const BLOCK_PIXELS = 8;

export const STEPS_M = [DEFAULTS.stepM, 0.125, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2.5];

/** A grid, pinned to world coordinates: pixel (0, 0) starts `firstColumn` steps from x = 0. */
export interface GridExtent {
  stepM: number;
  firstColumn: number;
  firstRow: number;
  columns: number;
  rows: number;
}

export function extentAt(bounds: Bounds, stepM: number): GridExtent {
  // The slack keeps 0.3 / 0.1 from becoming an extra pixel.
  const [firstColumn, firstRow] = [bounds.minX, bounds.minY].map(
    (m) => Math.floor(m / stepM + 1e-6) - MARGIN_PIXELS,
  );
  const [endColumn, endRow] = [bounds.maxX, bounds.maxY].map(
    (m) => Math.ceil(m / stepM - 1e-6) + MARGIN_PIXELS,
  );
  const [columns, rows] = [endColumn - firstColumn, endRow - firstRow].map(
    (pixels) => Math.ceil(pixels / BLOCK_PIXELS) * BLOCK_PIXELS,
  );
  return { stepM, firstColumn, firstRow, columns, rows };
}

/** The finest of the usual steps at which the bounds take at most `mostPixels`. */
export function stepWithin(bounds: Bounds, mostPixels: number): number {
  const fitting = STEPS_M.find((stepM) => pixelsOf(extentAt(bounds, stepM)) <= mostPixels);
  return fitting ?? STEPS_M[STEPS_M.length - 1];
}

export function pixelsOf({ columns, rows }: Pick<GridExtent, 'columns' | 'rows'>): number {
  return columns * rows;
}

/** All of a grid but its absorbing layer. */
export function clearBounds({ stepM, firstColumn, firstRow, columns, rows }: GridExtent): Bounds {
  return {
    minX: (firstColumn + ABSORBING_PIXELS) * stepM,
    minY: (firstRow + ABSORBING_PIXELS) * stepM,
    maxX: (firstColumn + columns - ABSORBING_PIXELS) * stepM,
    maxY: (firstRow + rows - ABSORBING_PIXELS) * stepM,
  };
}
