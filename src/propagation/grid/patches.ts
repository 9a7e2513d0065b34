import { WALL_EAST, WALL_NORTH } from '../../plan/coverage';
import { side } from '../../plan/geometry';
import { ABSORBING_PIXELS } from '../../plan/grid-extent';
import type { Point } from '../../plan/plan';
import type { Wall } from '../../plan/walls';
import { fillPolygon, type Raster } from './raster';

/**
 * The homogeneous pieces of a floor: square tiles, cut along walls and the edges of zones and of the service
 * area. They cover all of the grid but the absorbing layer. The first `cellCount` are the served ones.
 */
export interface Patches {
  /** The side of a tile, in pixels. */
  tile: number;
  count: number;
  cellCount: number;
  /** -1 in the absorbing layer. */
  patchOfPixel: Int32Array;
  /** The same, with -1 outside the service area too. */
  cellOfPixel: Int32Array;
  pixels: Float32Array;
  /** Centroids, in grid coordinates. */
  x: Float32Array;
  y: Float32Array;
}

const SERVED = 1;
const UNASSIGNED = -1;

/**
 * A label that differs between the two sides of an edge. Zones count up from 0 and walls down from -2, so that
 * neither passes for the other. The lowest bit stays `SERVED`.
 */
function marked(label: number, edge: number): number {
  return (Math.imul(label ^ ((edge + 1) << 1), 0x9e3779b1) & ~SERVED) | (label & SERVED);
}

interface Tile {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

class Cutter {
  readonly patchOfPixel: Int32Array;
  readonly served: boolean[] = [];
  private readonly columns: number;
  private readonly stack: number[] = [];

  constructor(
    private readonly raster: Raster,
    readonly labels: Int32Array,
  ) {
    this.columns = raster.extent.columns;
    this.patchOfPixel = new Int32Array(labels.length).fill(UNASSIGNED);
  }

  cut(tile: Tile): void {
    const first = this.served.length;
    if (this.isPlain(tile)) {
      this.paint(tile, first);
      this.served.push((this.labels[tile.bottom * this.columns + tile.left] & SERVED) !== 0);
    } else if (!this.flood(tile)) {
      this.served.length = first;
      this.paint(tile, UNASSIGNED);
      this.prolongWalls(tile);
      this.flood(tile);
    }
  }

  private isPlain({ left, bottom, right, top }: Tile): boolean {
    const { labels, columns } = this;
    const { wallsOfPixel } = this.raster;
    const label = labels[bottom * columns + left];
    for (let row = bottom; row < top; row++) {
      for (let pixel = row * columns + left; pixel < row * columns + right; pixel++) {
        if (wallsOfPixel[pixel] || labels[pixel] !== label) return false;
      }
    }
    return true;
  }

  private paint({ left, bottom, right, top }: Tile, patch: number): void {
    const { patchOfPixel, columns } = this;
    for (let row = bottom; row < top; row++) {
      for (let pixel = row * columns + left; pixel < row * columns + right; pixel++)
        patchOfPixel[pixel] = patch;
    }
  }

  /** Gives each connected piece a patch. False if one got round the end of a wall. */
  private flood({ left, bottom, right, top }: Tile): boolean {
    const { patchOfPixel, labels, columns, stack } = this;
    const { wallsOfPixel } = this.raster;
    let parted = true;
    const spread = (from: number, to: number, walled: number): void => {
      if (walled) parted &&= patchOfPixel[to] !== patchOfPixel[from];
      else if (patchOfPixel[to] === UNASSIGNED && labels[to] === labels[from]) {
        patchOfPixel[to] = patchOfPixel[from];
        stack.push(to);
      }
    };
    for (let seedRow = bottom; seedRow < top; seedRow++) {
      for (let seed = seedRow * columns + left; seed < seedRow * columns + right; seed++) {
        if (patchOfPixel[seed] !== UNASSIGNED) continue;
        patchOfPixel[seed] = this.served.push((labels[seed] & SERVED) !== 0) - 1;
        for (let pixel: number | undefined = seed; pixel !== undefined; pixel = stack.pop()) {
          const column = pixel % columns;
          if (column > left) spread(pixel, pixel - 1, wallsOfPixel[pixel - 1] & WALL_EAST);
          if (column < right - 1) spread(pixel, pixel + 1, wallsOfPixel[pixel] & WALL_EAST);
          if (pixel >= (bottom + 1) * columns)
            spread(pixel, pixel - columns, wallsOfPixel[pixel - columns] & WALL_NORTH);
          if (pixel < (top - 1) * columns) spread(pixel, pixel + columns, wallsOfPixel[pixel] & WALL_NORTH);
        }
      }
    }
    return parted;
  }

  private prolongWalls({ left, bottom, right, top }: Tile): void {
    const walls = new Set<Wall>();
    this.raster.forEachCrossing(this.raster.leafAt(left, bottom), (_, wall) => walls.add(wall));
    [...walls].forEach(({ from, to }, index) => {
      for (let y = bottom; y < top; y++) {
        for (let x = left; x < right; x++) {
          if (side(from, to, { x, y }) > 0)
            this.labels[y * this.columns + x] = marked(this.labels[y * this.columns + x], -2 - index);
        }
      }
    });
  }
}

export function cutPatches(raster: Raster, tile: number, served: Point[][], zones: Point[][]): Patches {
  const { extent } = raster;
  const labels = new Int32Array(extent.columns * extent.rows);
  for (const polygon of served) fillPolygon(extent, polygon, (first, end) => labels.fill(SERVED, first, end));
  zones.forEach((polygon, zone) =>
    fillPolygon(extent, polygon, (first, end) => {
      for (let pixel = first; pixel < end; pixel++) labels[pixel] = marked(labels[pixel], zone);
    }),
  );

  const cutter = new Cutter(raster, labels);
  const [across, up] = [extent.columns, extent.rows].map((length) => tileEdges(length, tile));
  for (let row = 1; row < up.length; row++) {
    for (let column = 1; column < across.length; column++)
      cutter.cut({ left: across[column - 1], bottom: up[row - 1], right: across[column], top: up[row] });
  }
  return servedFirst(cutter, extent.columns, tile);
}

/** Where tiles start and end along one axis: at the absorbing layer, and at each multiple of `tile` between. */
function tileEdges(length: number, tile: number): number[] {
  const edges = [ABSORBING_PIXELS];
  for (let at = ABSORBING_PIXELS + 1; at < length - ABSORBING_PIXELS; at++)
    if (at % tile === 0) edges.push(at);
  return [...edges, length - ABSORBING_PIXELS];
}

function servedFirst({ served, patchOfPixel, labels }: Cutter, columns: number, tile: number): Patches {
  const count = served.length;
  const cellCount = served.filter(Boolean).length;
  const renumbered = new Int32Array(count);
  for (let patch = 0, nextCell = 0, nextOther = cellCount; patch < count; patch++)
    renumbered[patch] = served[patch] ? nextCell++ : nextOther++;
  const [pixels, x, y] = [0, 1, 2].map(() => new Float32Array(count));
  // The labels are no longer needed, so their array is reused: new memory is slow to touch.
  const patches = { tile, count, cellCount, patchOfPixel, cellOfPixel: labels.fill(-1), pixels, x, y };
  for (let row = 0; row < patchOfPixel.length / columns; row++)
    renumberRow(patches, renumbered, row, columns);
  for (let patch = 0; patch < count; patch++) {
    x[patch] /= pixels[patch];
    y[patch] /= pixels[patch];
  }
  return patches;
}

/** Also adds each run of pixels to its patch's sums. */
function renumberRow(patches: Patches, renumbered: Int32Array, row: number, columns: number): void {
  const { patchOfPixel, cellOfPixel, cellCount, pixels, x, y } = patches;
  const start = row * columns;
  for (let column = ABSORBING_PIXELS; patchOfPixel[start + column] !== UNASSIGNED;) {
    const first = column;
    const before = patchOfPixel[start + column];
    const patch = renumbered[before];
    const cell = patch < cellCount ? patch : -1;
    for (; patchOfPixel[start + column] === before; column++) {
      patchOfPixel[start + column] = patch;
      cellOfPixel[start + column] = cell;
    }
    pixels[patch] += column - first;
    x[patch] += ((column - first) * (column + first - 1)) / 2;
    y[patch] += (column - first) * row;
  }
}
