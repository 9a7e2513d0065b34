import type { UserFigures } from '../../evaluation';
import type { MapKind } from './kinds';

export type ChannelChoice = { radio: string; channel: number }[];

export interface LayerRequest {
  kind: MapKind;
  /** Only radios on this channel serve. This and `radio` are for maps with that option. */
  channel?: number;
  /** This radio alone. */
  radio?: string;
  /** Replaces the plan's channels in this band: a radio of ours that is not listed has none. */
  channels?: ChannelChoice;
  /** For one of `CHANGE_KINDS`: its rise since an earlier version, in place of its value. */
  change?: boolean;
}

/** Bits of `MapLayer.marks`. */
export const JAMMED = 1;
export const UNCOVERED = 2;
export const FAILING = 4;
/** On a map of throughput: half or more of the cell's users get less than they ask. */
export const SHORT = 8;

/**
 * One map of one floor, with an entry for each cell from `FloorCells.firstCell` on. Values are in the unit of
 * its row; `server` holds indices into `MapFrame.radios`, `jammed` holds 0, `JAMMED` or `UNCOVERED`, and
 * `sharing` counts the serving radio too.
 */
export interface MapLayer {
  request: LayerRequest;
  /** See `quantise`. */
  values: Uint16Array;
  /** What the values were multiplied by first, to keep more decimals. */
  magnified?: number;
  marks: Uint8Array;
  /** Of the whole building in this band, with this layer's channels. */
  figures: Figures;
}

/** Shares run from 0 to 1. */
export interface Figures {
  areaM2: number;
  jammed: number;
  uncovered: number;
  sinrAbove10: number;
  /** Only for a map that needs the clients' fields. */
  uplinkBelow10?: number;
  throughputLoss: number;
  /** In a plan with users: those of all bands, and the airtime of the busiest radio of this band and of all. */
  load?: UserFigures & { busiest: number; topAirtime: number };
}

const NO_VALUE = 0xffff;
const LEAST_VALUE = -200;
const STEPS_PER_UNIT = 10;

/** Keeps one decimal, from -200 to 6353. NaN, and -Infinity for silence, are left blank on the map. */
export function quantise(values: ArrayLike<number>): Uint16Array {
  const packed = new Uint16Array(values.length);
  for (let cell = 0; cell < packed.length; cell++) {
    const steps = Math.round((values[cell] - LEAST_VALUE) * STEPS_PER_UNIT);
    packed[cell] = steps > -Infinity ? Math.min(NO_VALUE - 1, Math.max(0, steps)) : NO_VALUE;
  }
  return packed;
}

/** NaN where the map is blank. */
export function valueOfCell(
  { values, magnified = 1 }: Pick<MapLayer, 'values' | 'magnified'>,
  cell: number,
): number {
  const steps = values[cell] ?? NO_VALUE;
  return steps === NO_VALUE ? NaN : (steps + LEAST_VALUE * STEPS_PER_UNIT) / (STEPS_PER_UNIT * magnified);
}
