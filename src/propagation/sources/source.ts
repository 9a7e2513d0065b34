import type { Point } from '../../plan/plan';
import { LANES } from '../assembly/layout';
import { pixelsAround, type Layout } from '../grid/layout';
import { toGrid } from '../grid/raster';
import { complex } from '../physics/complex';
import { shapedExcitations, type Excitation } from './aperture';

/**
 * A transmitter on a grid. Its four lanes are separate waves, sent from slightly different pixels, whose
 * powers are added: that evens out the lobes that a nearby wall gives a single point.
 */
export interface GridSource {
  /** Where each lane seems to radiate from, and their mean. */
  lanes: Point[];
  centre: Point;
  excitations: Excitation[];
  /** See `SourceField.Faintest`. */
  faintest: number;
}

// Each is turned to four quarters about a pixel corner. The wide one cancels lobes best.
const WIDE_OFFSET = { x: 3.5, y: 1.5 };
const NARROW_OFFSET = { x: 1.5, y: 0.5 };
const MOST_SPREAD_M = 1;
const REACH = 5;

function quarterTurns({ x, y }: Point): Point[] {
  return [
    { x, y },
    { x: -y, y: x },
    { x: -x, y: -y },
    { x: y, y: -x },
  ];
}

/** Four pixels near the point, none of them behind a wall. */
function lanePixels(layout: Layout, at: Point, home: Point, narrow: boolean): Point[] {
  const point = toGrid(layout.extent, at);
  const corner = { x: Math.floor(point.x) + 0.5, y: Math.floor(point.y) + 0.5 };
  const wide = !narrow && Math.hypot(WIDE_OFFSET.x, WIDE_OFFSET.y) * layout.extent.stepM <= MOST_SPREAD_M;
  const offsets = (wide ? [WIDE_OFFSET, NARROW_OFFSET] : [NARROW_OFFSET]).flatMap(quarterTurns);
  const inSight = layout.raster.sightFrom(home, REACH + 2);
  const usable = [
    ...offsets.map(({ x, y }) => ({ x: corner.x + x, y: corner.y + y })),
    home,
    ...pixelsAround(home, 1),
  ].filter((pixel) => layout.patchAt(pixel) >= 0 && inSight(pixel));
  return Array.from({ length: LANES }, (_, lane) => usable[lane] ?? home);
}

/** `shape` is the power by whole degrees clockwise from north, at most 1; without it the source is even. */
export function placeSource(
  layout: Layout,
  at: Point,
  shape: number[] | undefined,
  faintest: number,
): GridSource {
  const home = layout.homePixel(at);
  const lanes = lanePixels(layout, at, home, shape !== undefined);
  const mean = (axis: 'x' | 'y'): number => lanes.reduce((sum, pixel) => sum + pixel[axis], 0) / LANES;
  const excitations = shape
    ? shapedExcitations(layout, home, lanes, shape)
    : lanes.map((pixel, lane) => ({ ...pixel, lane, weight: complex(1) }));
  return { lanes, centre: { x: mean('x'), y: mean('y') }, excitations, faintest };
}
