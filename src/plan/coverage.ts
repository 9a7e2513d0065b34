import { fromDb, toDb } from '../base';
import type { Bounds } from './geometry';
import type { AccessPoint, Location, Point, Radio } from './plan';
import type { Band } from './radio-terms';

/** The pixels of one grid. Pixel (column, row) has the index `row * columns + column`; row 0 is the lowest. */
export interface PixelGrid {
  stepM: number;
  /** The lower left corner of pixel (0, 0). The grid reaches beyond the building. */
  originX: number;
  originY: number;
  columns: number;
  rows: number;
  /** Its cells are `firstCell` to `firstCell + cellCount - 1` of its floor's. */
  firstCell: number;
  cellCount: number;
  /** Counted from `firstCell`; -1 outside the service area. The same array until the grid's geometry changes. */
  cellOfPixel: Int32Array;
  /** `WALL_EAST` and `WALL_NORTH` bits: whether a wall parts a pixel from its neighbour. */
  wallsOfPixel: Uint8Array;
}

export interface FloorCells {
  /** This floor's cells are `firstCell` to `firstCell + cellCount - 1` of `Coverage.cells`. */
  firstCell: number;
  cellCount: number;
  /** For each of `Floor.zones`, counted from `firstCell`. A cell's centroid cannot tell: it may lie outside the cell. */
  cellsOfZones: Int32Array[];
  /** None on a floor with nothing on it, and several where buildings stand apart. */
  grids: PixelGrid[];
}

/** A design in the making, small enough to be sent with its progress. */
export interface DesignSketch {
  places: Location[];
  /** One for each floor: a coarse picture, lowest row first, with 1 where the levels are met. */
  served: { bounds: Bounds; columns: number; rows: number; flags: Uint8Array }[];
}

/** Counted from the first cell of the grids' floor; -1 outside the service area. */
export function cellAt(grids: PixelGrid[], { x, y }: Point): number {
  for (const grid of grids) {
    const column = Math.floor((x - grid.originX) / grid.stepM);
    const row = Math.floor((y - grid.originY) / grid.stepM);
    const inside = column >= 0 && column < grid.columns && row >= 0 && row < grid.rows;
    const cell = inside ? grid.cellOfPixel[row * grid.columns + column] : -1;
    if (cell >= 0) return grid.firstCell + cell;
  }
  return -1;
}

export function boundsOfGrid({ originX, originY, columns, rows, stepM }: PixelGrid): Bounds {
  return { minX: originX, minY: originY, maxX: originX + columns * stepM, maxY: originY + rows * stepM };
}

export const WALL_EAST = 1;
export const WALL_NORTH = 2;

/** Patches of about 1 m² or less that never straddle a wall or a zone's edge, and add up to the service area. */
export interface Cells {
  count: number;
  floor: Uint8Array;
  x: Float64Array;
  y: Float64Array;
  areaM2: Float64Array;
}

/**
 * Linear power gains from one transmitter, with its antenna, the calibration and the users' receiver:
 * received mW = sent mW × gain. The arrays are shared with caches, so never write to them or transfer them.
 */
export interface Reach {
  toCells: Float32Array;
  /** To an isotropic antenna at each of `Plan.accessPoints`. */
  toAccessPoints: Float32Array;
  /** To each of `Plan.clients`; by reciprocity also from it. */
  toClients: Float32Array;
  /** By cell: the per cent of the error's variance that its own readings nearby take away. Absent without any. */
  surveyed?: Uint8Array;
}

/** One radio, as it would be in each of some access points that the plan does not have. */
export interface Trial {
  radio: Radio;
  accessPoints: AccessPoint[];
  leastDbm: number;
}

/** The cells in which a radio gives the users' receiver some least level, and that level in each. */
export interface Footprint {
  cells: Int32Array;
  levelsDbm: Float32Array;
}

/** `gains` start at `firstCell`. */
export function footprintOf(
  gains: Float32Array,
  powerDbm: number,
  leastDbm: number,
  firstCell = 0,
): Footprint {
  const [powerMw, leastGain] = [fromDb(powerDbm), fromDb(leastDbm - powerDbm)];
  const strong: number[] = [];
  for (let cell = 0; cell < gains.length; cell++) if (gains[cell] >= leastGain) strong.push(cell);
  return {
    cells: new Int32Array(strong.map((cell) => firstCell + cell)),
    levelsDbm: new Float32Array(strong.map((cell) => toDb(gains[cell] * powerMw))),
  };
}

/** The area that one more access point would mend from a place. */
export interface Offer extends Location {
  gainM2: number;
}

/** What propagation finds. It depends on no channel and no power. */
export interface Coverage {
  /** One for each of `Plan.floors`. */
  floors: FloorCells[];
  cells: Cells;
  /** By radio name, neighbours included. */
  radios: Map<string, Reach>;
  /** By client name; empty unless the uplink was asked for. */
  clients: Map<string, Reach>;
  /** For each anchored band: the usual error of a level far from any reading. */
  anchoredErrorsDb?: Map<Band, number>;
  /** Whether the step is coarser than the plan's, for a first look. */
  coarse: boolean;
  timing: { preprocessMs: number; propagateMs: number };
}
