import type { Coverage, FloorGrid } from '../plan/coverage';
import type { Layout } from './grid/layout';

const NO_GRID = { stepM: 0, originX: 0, originY: 0, columns: 0, rows: 0, cellCount: 0, cellsOfZones: [] };

export type Grids = Pick<Coverage, 'floors' | 'cells'>;

/** Joins the floors' cells into one list. A floor without a layout has none. */
export function gatherCells(layouts: (Layout | undefined)[]): Grids {
  const count = layouts.reduce((sum, layout) => sum + (layout?.patches.cellCount ?? 0), 0);
  const [x, y, areaM2] = [0, 1, 2].map(() => new Float64Array(count));
  const cells = { count, floor: new Uint8Array(count), x, y, areaM2 };
  let nextCell = 0;
  const floors = layouts.map((layout, floor): FloorGrid => {
    const firstCell = nextCell;
    if (!layout)
      return { ...NO_GRID, firstCell, cellOfPixel: new Int32Array(), wallsOfPixel: new Uint8Array() };
    const { stepM, firstColumn, firstRow, columns, rows } = layout.extent;
    const { patches, cellsOfZones, raster } = layout;
    for (let patch = 0; patch < patches.cellCount; patch++, nextCell++) {
      cells.floor[nextCell] = floor;
      x[nextCell] = (firstColumn + patches.x[patch] + 0.5) * stepM;
      y[nextCell] = (firstRow + patches.y[patch] + 0.5) * stepM;
      areaM2[nextCell] = patches.pixels[patch] * layout.pixelAreaM2;
    }
    const [originX, originY] = [firstColumn * stepM, firstRow * stepM];
    return {
      stepM,
      originX,
      originY,
      columns,
      rows,
      firstCell,
      cellCount: patches.cellCount,
      cellOfPixel: patches.cellOfPixel,
      wallsOfPixel: raster.wallsOfPixel,
      cellsOfZones,
    };
  });
  return { floors, cells };
}
