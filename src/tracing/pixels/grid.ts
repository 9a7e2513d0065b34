/** One byte a cell, in rows from the top. */
export interface Grid {
  width: number;
  height: number;
  cells: Uint8Array;
}

/** A decoded picture: four bytes a pixel, in rows from the top. What is transparent counts as white paper. */
export interface Raster {
  width: number;
  height: number;
  rgba: Uint8Array;
}

export function emptyGrid(width: number, height: number): Grid {
  return { width, height, cells: new Uint8Array(width * height) };
}

/** Steps to the eight cells around one, clockwise from above. */
export function stepsAround({ width }: Grid): number[] {
  return [-width, 1 - width, 1, width + 1, width, width - 1, -1, -width - 1];
}

/** Between the middles of cells, which lie at whole numbers. 0 outside. */
export function valueAt({ width, height, cells }: Grid, x: number, y: number): number {
  if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) return 0;
  const right = x - (x | 0);
  const down = y - (y | 0);
  const at = (y | 0) * width + (x | 0);
  const above = cells[at] + right * (cells[at + 1] - cells[at]);
  return above + down * (cells[at + width] + right * (cells[at + width + 1] - cells[at + width]) - above);
}
