import assert from 'node:assert/strict';
import { parsePlan } from '../../../src/language';
import {
  MAPS,
  packGrid,
  quantise,
  sceneOf,
  type MapFrame,
  type MapKind,
  type MapLayer,
  type PixelGrid,
  type RadioRow,
  type Scene,
} from '../../../src/present/maps';
import { WALL_EAST } from '../../../src/plan/coverage';

export function sceneOfText(text: string, floor = 0) {
  const { plan, diagnostics } = parsePlan(text);
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  return sceneOf(plan, floor);
}

export const TWO_ROOMS = `outline brick (0, 0) (8, 0) (8, 4) (0, 4)
wall concrete (4, 0) (4, 4)
ap hall at (1, 1) channel 6
`;

/** 8 by 4 cells of 1 m², in pixels of 0.1 m, with a margin of 1 m and a wall at x = 4. */
export function twoRoomGrid(): PixelGrid {
  const [columns, rows] = [100, 60];
  const cellOfPixel = new Int32Array(columns * rows).map((_, pixel) => {
    const [x, y] = [Math.floor((pixel % columns) / 10) - 1, Math.floor(pixel / columns / 10) - 1];
    return x >= 0 && x < 8 && y >= 0 && y < 4 ? 8 * y + x : -1;
  });
  const wallsOfPixel = new Uint8Array(columns * rows).map((_, pixel) =>
    pixel % columns === 49 ? WALL_EAST : 0,
  );
  return {
    stepM: 0.1,
    originX: -1,
    originY: -1,
    columns,
    rows,
    firstCell: 0,
    cellCount: 32,
    cellOfPixel,
    wallsOfPixel,
  };
}

type OfCell = (column: number, row: number) => number;

export function layerOf(kind: MapKind, valueOf: OfCell, marksOf: OfCell = () => 0): MapLayer {
  const each = (of: OfCell) => Array.from({ length: 32 }, (_, cell) => of(cell % 8, Math.floor(cell / 8)));
  const figures = { areaM2: 32, jammed: 0.25, uncovered: 0, sinrAbove10: 0.5, throughputLoss: 0.1 };
  return {
    request: { kind },
    values: quantise(each(valueOf)),
    marks: Uint8Array.from(each(marksOf)),
    figures,
  };
}

export function radioRow(name: string, rest: Partial<RadioRow> = {}): RadioRow {
  const areas = { servedAreaM2: 32, jammedAreaM2: 8 };
  const tuning = { channel: 6, widthMhz: 20, powerDbm: 17, locked: false };
  return { name, line: 2, floor: 0, at: { x: 1, y: 1 }, neighbour: false, ...tuning, ...areas, ...rest };
}

export function frameOf(...layers: MapLayer[]): MapFrame {
  const grid = packGrid(twoRoomGrid());
  const rows = { radios: [radioRow('hall')], requirements: [], links: [] };
  return { floor: 0, band: '2.4GHz', coarse: false, gridKey: grid.key, grids: [grid], layers, ...rows };
}

export function scaleOf(kind: MapKind, scene: Scene, frame: Partial<MapFrame>) {
  return MAPS[kind].scale({ ...frameOf(), ...frame, scene });
}
