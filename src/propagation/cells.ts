import { sum } from '../base';
import type { Coverage, FloorCells, PixelGrid } from '../plan/coverage';
import type { Layout } from './grid/layout';

export type AllCells = Pick<Coverage, 'floors' | 'cells'>;

/** Joins the cells of each floor's layouts into one list. */
export function gatherCells(floorLayouts: Layout[][]): AllCells {
  const count = sum(floorLayouts.flat().map(({ patches }) => patches.cellCount));
  const [x, y, areaM2] = [0, 1, 2].map(() => new Float64Array(count));
  const cells = { count, floor: new Uint8Array(count), x, y, areaM2 };
  let nextCell = 0;
  const floors = floorLayouts.map((layouts, floor): FloorCells => {
    const firstCell = nextCell;
    const grids = layouts.map((layout) => {
      const grid = pixelGridOf(layout, nextCell - firstCell);
      x.set(layout.cellX, nextCell);
      y.set(layout.cellY, nextCell);
      for (let cell = 0; cell < grid.cellCount; cell++)
        areaM2[nextCell++] = layout.patches.pixels[cell] * layout.pixelAreaM2;
      return grid;
    });
    cells.floor.fill(floor, firstCell, nextCell);
    const cellsOfZones = (layouts[0]?.cellsOfZones ?? []).map((_, zone) =>
      Int32Array.from(
        layouts.flatMap((layout, index) =>
          layout.cellsOfZones[zone].map((cell) => grids[index].firstCell + cell),
        ),
      ),
    );
    return { firstCell, cellCount: nextCell - firstCell, cellsOfZones, grids };
  });
  return { floors, cells };
}

function pixelGridOf({ extent, patches, raster }: Layout, firstCell: number): PixelGrid {
  const { stepM, firstColumn, firstRow, columns, rows } = extent;
  const { cellCount, cellOfPixel } = patches;
  const [originX, originY] = [firstColumn * stepM, firstRow * stepM];
  return {
    stepM,
    originX,
    originY,
    columns,
    rows,
    firstCell,
    cellCount,
    cellOfPixel,
    wallsOfPixel: raster.wallsOfPixel,
  };
}
