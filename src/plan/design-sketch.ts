import type { Bounds } from './geometry';
import type { Location } from './plan';

/** A design in the making, small enough to be sent with its progress. */
export interface DesignSketch {
  places: Location[];
  /** One for each floor: a coarse picture, lowest row first, with 1 where the levels are met. */
  served: { bounds: Bounds; columns: number; rows: number; flags: Uint8Array }[];
}
