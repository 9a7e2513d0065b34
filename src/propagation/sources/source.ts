import { ABSORBING_PIXELS, type GridExtent } from '../../plan/grid-extent';
import type { Point } from '../../plan/plan';
import { LANES } from '../assembly/layout';
import { pixelsAround, type Layout } from '../grid/layout';
import { toGrid } from '../grid/raster';
import { complex } from '../physics/complex';
import { freeSpacePower, THETA, waveVectorAlong } from '../physics/lattice';
import { shapedExcitations, type Excitation } from './aperture';

/** Within this many pixels, free space varies too much across a patch to take it at the centroid. */
const NEAR = 12;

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

/** Plane waves are solved from this many bearings. */
export const BEARINGS = 32;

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

/** Replaces each patch's power with that relative to the same source in empty 2-D space: what the building adds. */
export function excessOverFreeSpace(layout: Layout, source: GridSource, powers: Float32Array): Float32Array {
  const { x, y, pixels, count } = layout.patches;
  const { centre } = source;
  const near = [...nearFreePowers(layout, source)].map(([patch, free]) => [patch, powers[patch] / free]);
  for (let patch = 0; patch < count; patch++) {
    if (powers[patch] > 0)
      powers[patch] /= LANES * pixels[patch] * freeSpacePower(x[patch] - centre.x, y[patch] - centre.y);
  }
  for (const [patch, excess] of near) powers[patch] = excess;
  return powers;
}

function nearFreePowers(layout: Layout, { centre, lanes }: GridSource): Map<number, number> {
  const { x, y, tile } = layout.patches;
  const nearPowers = new Map<number, number>();
  const [reach, pixel] = [NEAR + tile, { x: 0, y: 0 }];
  for (pixel.y = Math.round(centre.y) - reach; pixel.y <= centre.y + reach; pixel.y++) {
    for (pixel.x = Math.round(centre.x) - reach; pixel.x <= centre.x + reach; pixel.x++) {
      const patch = layout.patchAt(pixel);
      if (patch < 0 || (x[patch] - centre.x) ** 2 + (y[patch] - centre.y) ** 2 > NEAR ** 2) continue;
      let power = nearPowers.get(patch) ?? 0;
      for (const lane of lanes) power += freeSpacePower(pixel.x - lane.x, pixel.y - lane.y);
      nearPowers.set(patch, power);
    }
  }
  return nearPowers;
}

// A wave from far away enters through a ring of sources just inside the absorbing layer. With M the pixels
// within the ring and L the lattice's operator, the sources L·(M·V) give the wave V within, and nothing outside.

/** Of unit power in each lane. `bearing` counts anticlockwise from east to where it comes from; the lanes fan out over its share. */
export function planeWave({ columns, rows }: GridExtent, bearing: number): GridSource {
  const excitations: Excitation[] = [];
  const first = ABSORBING_PIXELS;
  const [lastX, lastY] = [columns - first - 1, rows - first - 1];
  for (let lane = 0; lane < LANES; lane++) {
    const [kx, ky] = waveVectorAlong((2 * Math.PI * (bearing + (lane + 0.5) / LANES - 0.5)) / BEARINGS);
    const drive = (x: number, y: number, sign: number, fromX: number, fromY: number): void => {
      const [size, phase] = [sign / (4 * Math.sin(THETA)), kx * fromX + ky * fromY];
      excitations.push({ x, y, lane, weight: complex(size * Math.cos(phase), size * Math.sin(phase)) });
    };
    const link = (x: number, y: number, outX: number, outY: number): void => {
      drive(x, y, 1, outX, outY);
      drive(outX, outY, -1, x, y);
    };
    for (let x = first; x <= lastX; x++) {
      link(x, first, x, first - 1);
      link(x, lastY, x, lastY + 1);
    }
    for (let y = first; y <= lastY; y++) {
      link(first, y, first - 1, y);
      link(lastX, y, lastX + 1, y);
    }
  }
  return { lanes: [], centre: { x: 0, y: 0 }, excitations, faintest: 0 };
}
