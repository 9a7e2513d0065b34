import assert from 'node:assert/strict';
import { lab } from 'd3-color';
import { boundsOf, polygonArea } from '../../../src/plan/geometry';
import {
  cellAt,
  JAMMED,
  MAP_KINDS,
  thinnedGrid,
  valueOfCell,
  type MapLayer,
} from '../../../src/present/maps';
import { fieldOf, heatOf } from '../../../src/present/maps/raster/heat';
import { smoothClasses, smoothingRadius, smoothWithinRooms } from '../../../src/present/maps/raster/smooth';
import { colourOf, type Ramp } from '../../../src/present/maps/scale';
import { frameOf, layerOf, radioRow, scaleOf, sceneOfText, TWO_ROOMS, twoRoomGrid } from './fixtures';

const grid = twoRoomGrid();
const scene = sceneOfText(TWO_ROOMS);
const pixelAt = (x: number, y: number) => Math.floor((y + 1) * 10) * 100 + Math.floor((x + 1) * 10);
const rawField = (layer: MapLayer) => fieldOf(grid, (cell) => valueOfCell(layer, cell));
const heat = (layer: MapLayer) => heatOf(grid, layer, scaleOf(layer.request.kind, scene, frameOf()), true);

describe('the rasteriser', () => {
  it('keeps cells and walls in their places on a thinned grid', () => {
    const [columns, rows] = [400, 400];
    const cellOfPixel = new Int32Array(columns * rows).map((_, pixel) => Number(pixel % columns > 202));
    const wallsOfPixel = new Uint8Array(columns * rows).map((_, pixel) => Number(pixel % columns === 202));
    const thinned = thinnedGrid({
      ...grid,
      originX: 0,
      originY: 0,
      columns,
      rows,
      cellCount: 2,
      cellOfPixel,
      wallsOfPixel,
    });
    assert.equal(thinned.stepM, 0.4);
    assert.deepEqual(
      [20.05, 20.45].map((x) => cellAt([thinned], { x, y: 9 })),
      [0, 1],
    );
    thinned.cellOfPixel.forEach((cell, pixel) =>
      assert.equal(thinned.wallsOfPixel[pixel], Number(cell < thinned.cellOfPixel[pixel + 1])),
    );
  });

  it('takes the values of a second building from its own cells', () => {
    const first = layerOf('sinr', (column) => 4 * column);
    const doubled = (values) => new values.constructor([...values.map(() => 0), ...values]);
    const both = { ...first, values: doubled(first.values), marks: doubled(first.marks) };
    const second = heatOf(
      { ...grid, firstCell: grid.cellCount },
      both,
      scaleOf('sinr', scene, frameOf()),
      true,
    );
    assert.deepEqual(second, heat(first));
  });

  it('turns steps between cells into a slope', () => {
    const field = smoothWithinRooms(
      rawField(layerOf('sinr', (column) => 10 * column)),
      grid,
      smoothingRadius(grid),
    );
    for (let x = 1.55; x < 2.5; x += 0.1) assert.ok(Math.abs(field[pixelAt(x, 2)] - 10 * (x - 0.5)) < 0.6);
  });

  it('lets nothing through a wall, and nothing in from outside', () => {
    const layer = layerOf('sinr', (column) => (column < 4 ? 40 : 5));
    assert.deepEqual(smoothWithinRooms(rawField(layer), grid, 6), rawField(layer));
  });

  it('leaves a map of single pixels as it is', () => {
    assert.equal(smoothingRadius({ ...grid, cellCount: 3200 }), 0);
  });

  it('rounds the corners of a class without inventing one in between', () => {
    const field = smoothClasses(
      rawField(layerOf('server', (column, row) => (column < 2 && row < 2 ? 8 : 0))),
      grid,
      3,
    );
    assert.deepEqual(new Set(field), new Set([NaN, 0, 8]));
    assert.deepEqual([field[pixelAt(1.5, 1.5)], field[pixelAt(1.95, 1.95)]], [8, 0]);
  });

  it('draws the threshold where the values pass it', () => {
    const { thresholdLines } = heat(layerOf('sinr', (column) => 4 * column + 4));
    assert.ok(Math.abs(boundsOf(thresholdLines.flat())!.minX - 2) < 0.03);
  });

  it('outlines even a single jammed cell, at about its area and place', () => {
    const { jammed, failing } = heat(
      layerOf(
        'sinr',
        () => 20,
        (column, row) => (column === 1 && row === 2 ? JAMMED : 0),
      ),
    );
    assert.deepEqual([jammed.length, failing.length], [1, 0]);
    assert.ok(Math.abs(polygonArea(jammed[0]) - 1) < 0.25);
    const { minX, maxX, minY, maxY } = boundsOf(jammed[0])!;
    assert.ok(Math.hypot(minX + maxX - 3, minY + maxY - 5) < 0.02);
  });

  it('leaves blank cells clear', () => {
    const { raster } = heat(layerOf('survey-error', (_, row) => (row < 2 ? NaN : 3)));
    const alphaAt = (y: number) => raster.data[4 * pixelAt(2, 4 - y) + 3];
    assert.deepEqual([alphaAt(0.55), alphaAt(3.55)], [0, 255]);
  });
});

describe('scales', () => {
  it('get lighter as things get better, so that they read without hue', () => {
    for (const kind of MAP_KINDS.filter((each) => each !== 'survey-error')) {
      const scale = scaleOf(kind, scene, frameOf());
      if (scale.type !== 'ramp') continue;
      const length = scale.steps?.length ?? 21;
      const lightness = Array.from({ length }, (_, step) => lab(scale.colourAt(step / (length - 1))).l);
      if (kind === 'airtime' || kind === 'uncertainty') lightness.reverse();
      assert.ok(
        lightness.slice(1).every((next, step) => next > lightness[step] + 1),
        kind,
      );
    }
  });

  it('mark what the plan requires in this band, or else the usual level', () => {
    const demanding = sceneOfText(`${TWO_ROOMS}require signal -60\nrequire signal -72 band 5GHz\n`);
    const thresholds = (kind: 'signal' | 'sinr') => (scaleOf(kind, demanding, frameOf()) as Ramp).thresholds;
    assert.deepEqual([thresholds('signal'), thresholds('sinr')], [[-60], [10]]);
  });

  it('end at the fastest rate of the standard', () => {
    assert.equal(
      (scaleOf('rate', sceneOfText(`standard 802.11b\n${TWO_ROOMS}`), frameOf()) as Ramp).most,
      11,
    );
  });

  it('give adjacent servers different colours', () => {
    const radios = Array.from({ length: 40 }, (_, index) =>
      radioRow(`ap${index}`, { at: { x: index % 10, y: Math.floor(index / 10) } }),
    );
    const scale = scaleOf('server', scene, { band: '2.4GHz', radios });
    for (let index = 0; index < 30; index++) {
      assert.notEqual(colourOf(scale, index), colourOf(scale, index + 10));
      if (index % 10 < 9) assert.notEqual(colourOf(scale, index), colourOf(scale, index + 1));
    }
  });
});
