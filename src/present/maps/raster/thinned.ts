import { cached } from '../../../base';
import { WALL_EAST, WALL_NORTH } from '../../../plan/coverage';
import type { PixelGrid } from '../packed-grid';

/** With so few pixels, colouring takes a few milliseconds. */
const QUICK_PIXELS = 25_000;
/** Any coarser, and single cells would go missing. */
const COARSEST_M = 0.4;

const thinnedGrids = new WeakMap<PixelGrid, PixelGrid>();

/** The same cells on fewer pixels, for a map that is shown only for a moment. */
export function thinnedGrid(grid: PixelGrid): PixelGrid {
  if (grid.cellOfPixel.length <= QUICK_PIXELS || 2 * grid.stepM > COARSEST_M) return grid;
  return cached(thinnedGrids, grid, () => thinnedGrid(halved(grid)));
}

/** Every other pixel of every other row. No wall is lost. */
function halved(grid: PixelGrid): PixelGrid {
  const [columns, rows] = [grid.columns >> 1, grid.rows >> 1];
  const [cellOfPixel, wallsOfPixel] = [new Int32Array(columns * rows), new Uint8Array(columns * rows)];
  const walls = grid.wallsOfPixel;
  for (let pixel = 0; pixel < cellOfPixel.length; pixel++) {
    const from = 2 * (Math.floor(pixel / columns) * grid.columns + (pixel % columns));
    cellOfPixel[pixel] = grid.cellOfPixel[from];
    wallsOfPixel[pixel] =
      ((walls[from] | walls[from + 1]) & WALL_EAST) |
      ((walls[from] | walls[from + grid.columns]) & WALL_NORTH);
  }
  // The centres of the pixels that are kept stay where they were.
  const [originX, originY] = [grid.originX, grid.originY].map((metres) => metres - grid.stepM / 2);
  return { ...grid, stepM: 2 * grid.stepM, originX, originY, columns, rows, cellOfPixel, wallsOfPixel };
}
