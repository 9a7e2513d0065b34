import assert from 'node:assert/strict';
import fc from 'fast-check';
import { cellAt, packGrid, quantise, unpackGrid, valueOfCell } from '../../../src/present/maps';
import { twoRoomGrid } from './fixtures';

describe('what crosses to the preview', () => {
  it('unpacks any grid to what was packed', () => {
    const pixel = fc.tuple(fc.oneof(fc.constant(-1), fc.integer({ min: 0, max: 2_500_000 })), fc.nat(3));
    const property = fc.property(fc.array(fc.array(pixel, { minLength: 5, maxLength: 5 })), (rows) => {
      const grid = {
        ...twoRoomGrid(),
        columns: 5,
        rows: rows.length,
        cellOfPixel: Int32Array.from(rows.flat(), ([cell]) => cell),
        wallsOfPixel: Uint8Array.from(rows.flat(), ([, walls]) => walls),
      };
      assert.deepEqual(unpackGrid(packGrid(grid)), grid);
    });
    fc.assert(property, { seed: 1 });
  });

  it('packs cells into under a fiftieth of their size', () => {
    const grid = twoRoomGrid();
    const { cells, walls } = packGrid(grid);
    assert.ok(
      cells.length + walls.length < (grid.cellOfPixel.byteLength + grid.wallsOfPixel.byteLength) / 50,
    );
  });

  it('gives equal grids one key, and a grid with another wall or origin another', () => {
    const { key } = packGrid(twoRoomGrid());
    assert.equal(packGrid(twoRoomGrid()).key, key);
    const walled = twoRoomGrid();
    walled.wallsOfPixel[2020] = 2;
    assert.notEqual(packGrid(walled).key, key);
    assert.notEqual(packGrid({ ...twoRoomGrid(), originX: 4 }).key, key);
  });

  it('finds the cell of a point, and none outside', () => {
    const points = [
      [0.5, 0.5],
      [7.5, 3.5],
      [-0.5, 2],
      [10.5, 0.5],
    ];
    assert.deepEqual(
      points.map(([x, y]) => cellAt([twoRoomGrid()], { x, y })),
      [0, 31, -1, -1],
    );
  });

  it('keeps one decimal of a value, and leaves silence blank', () => {
    const values = quantise([-67.04, 5.5, 2882.4, 0, 1999, NaN, -Infinity, -900]);
    const read = Array.from(values, (_, cell) => valueOfCell({ values }, cell));
    assert.deepEqual(read, [-67, 5.5, 2882.4, 0, 1999, NaN, NaN, -200]);
  });
});
