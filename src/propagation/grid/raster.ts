import type Flatbush from 'flatbush';
import { InputError } from '../../base';
import { WALL_EAST, WALL_NORTH } from '../../plan/coverage';
import { boundsOf, boxAround, distance, edgesOf, pointAlong, segmentsCross } from '../../plan/geometry';
import type { GridExtent } from '../../plan/grid-extent';
import type { Point } from '../../plan/plan';
import { indexSegments } from '../../plan/segment-index';
import type { Wall } from '../../plan/walls';
import { LEAF_PIXELS, LEAF_SIDE } from '../assembly/layout';

/** Rounding to this share of a pixel makes a plan moved by whole pixels land on the very same grid. */
const SNAP = 1024;
/** Pixel centres sit a hair off the lattice, so that no wall runs exactly through one. */
const OFF_X = 1.3e-4;
const OFF_Y = 0.7e-4;
/** A point this near a wall, in pixels, hangs on it and may take either side. */
const ON_WALL = 0.004;
const MOST_CROSSINGS = 6_000_000;

/** `link` counts within the leaf: twice the pixel, and 1 more for its north link. `cosine` is to the wall's normal. */
export type VisitCrossing = (link: number, wall: Wall, cosine: number) => void;

/** The words of a crossing in `Raster.crossings`. Those of one leaf form a chain. */
enum Crossing {
  Next,
  Link,
  Wall,
  Words,
}

/** Grid coordinates: the centre of pixel (column, row) is the point (column, row). */
export function toGrid({ stepM, firstColumn, firstRow }: GridExtent, { x, y }: Point): Point {
  return {
    x: Math.round((x / stepM - firstColumn) * SNAP) / SNAP - 0.5 - OFF_X,
    y: Math.round((y / stepM - firstRow) * SNAP) / SNAP - 0.5 - OFF_Y,
  };
}

/** A floor's walls on the links of its grid. All its points are in grid coordinates. */
export class Raster {
  readonly wallsOfPixel: Uint8Array;
  /** By leaf, row after row: where its last crossing starts, or 0. */
  private readonly lastCrossings: Int32Array;
  private readonly crossings: Int32Array;
  private crossingsEnd: number = Crossing.Words;
  /** For each wall: with an east link, and with a north link. */
  private readonly cosines: Float64Array;
  private readonly walls: Wall[];
  private index?: Flatbush;

  constructor(
    readonly extent: GridExtent,
    walls: Wall[],
  ) {
    this.walls = walls.map((wall) => ({
      ...wall,
      from: toGrid(extent, wall.from),
      to: toGrid(extent, wall.to),
    }));
    const crossingCount = this.walls.reduce(
      (sum, { from, to }) => sum + Math.abs(to.x - from.x) + Math.abs(to.y - from.y),
      0,
    );
    if (crossingCount > MOST_CROSSINGS) {
      throw new InputError(
        'This floor has more walls than its grid has room for. Remove fine detail such as hatching.',
        { line: walls[walls.length - 1].structure.line },
      );
    }
    this.wallsOfPixel = new Uint8Array(extent.columns * extent.rows);
    this.lastCrossings = new Int32Array(this.wallsOfPixel.length / LEAF_PIXELS);
    this.crossings = new Int32Array(Crossing.Words * (Math.ceil(crossingCount) + 2 * walls.length + 1));
    this.cosines = new Float64Array(2 * walls.length);
    this.walls.forEach(({ from, to }, wall) => {
      this.crossLinks(wall, 0, from.y, to.y, from.x, to.x);
      this.crossLinks(wall, 1, from.x, to.x, from.y, to.y);
    });
  }

  get bytes(): number {
    return this.wallsOfPixel.byteLength + this.crossings.byteLength + 200 * this.walls.length;
  }

  hasWalls(leaf: number): boolean {
    return this.lastCrossings[leaf] > 0;
  }

  forEachCrossing(leaf: number, visit: VisitCrossing): void {
    const { crossings } = this;
    for (let at = this.lastCrossings[leaf]; at > 0; at = crossings[at + Crossing.Next]) {
      const link = crossings[at + Crossing.Link];
      const wall = crossings[at + Crossing.Wall];
      visit(link, this.walls[wall], this.cosines[2 * wall + (link & 1)]);
    }
  }

  leafAt(column: number, row: number): number {
    return Math.floor(row / LEAF_SIDE) * (this.extent.columns / LEAF_SIDE) + Math.floor(column / LEAF_SIDE);
  }

  /** Whether a pixel's centre is in sight of `from`, for pixels up to `reach` away. */
  sightFrom(from: Point, reach: number): (pixel: Point) => boolean {
    if (this.walls.length === 0) return () => true;
    const near = (this.index ??= indexSegments(this.walls))
      .search(...boxAround(from, from, reach))
      .map((wall) => this.walls[wall]);
    return (pixel) => {
      const start = pointAlong(from, pixel, ON_WALL / Math.max(ON_WALL, distance(from, pixel)));
      return !near.some((wall) => segmentsCross(start, pixel, wall.from, wall.to));
    };
  }

  /** North links lie on the lines x = column, and east links on the lines y = row. `from` and `to` count those lines. */
  private crossLinks(
    wall: number,
    north: number,
    from: number,
    to: number,
    fromAlong: number,
    toAlong: number,
  ): void {
    const { crossings, lastCrossings } = this;
    const span = to - from;
    this.cosines[2 * wall + north] = Math.abs(span) / Math.hypot(span, toAlong - fromAlong);
    for (let line = Math.ceil(Math.min(from, to)) | 0; line < Math.max(from, to); line++) {
      const before = Math.floor(fromAlong + ((line - from) / span) * (toAlong - fromAlong)) | 0;
      const column = north ? line : before;
      const row = north ? before : line;
      const leaf = this.leafAt(column, row);
      const at = this.crossingsEnd;
      this.wallsOfPixel[row * this.extent.columns + column] |= north ? WALL_NORTH : WALL_EAST;
      crossings[at + Crossing.Next] = lastCrossings[leaf];
      crossings[at + Crossing.Link] = 2 * ((row % LEAF_SIDE) * LEAF_SIDE + (column % LEAF_SIDE)) + north;
      crossings[at + Crossing.Wall] = wall;
      lastCrossings[leaf] = at;
      this.crossingsEnd += Crossing.Words;
    }
  }
}

/** The stretches of the line at height `y` that lie inside a polygon. */
function spansAt(edges: [Point, Point][], y: number): [number, number][] {
  const xs: number[] = [];
  for (const [a, b] of edges) {
    if (a.y > y !== b.y > y) xs.push(a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y));
  }
  xs.sort((a, b) => a - b);
  return xs.flatMap((x, index) => (index % 2 ? [] : [[x, xs[index + 1]] as [number, number]]));
}

/** Visits each run of pixels whose centres lie in the polygon; `end` is past the last. */
export function fillPolygon(
  extent: GridExtent,
  polygon: Point[],
  visit: (first: number, end: number) => void,
): void {
  const corners = polygon.map((corner) => toGrid(extent, corner));
  const bounds = boundsOf(corners);
  if (!bounds) return;
  const edges = edgesOf(corners, true);
  const columnAt = (x: number): number => Math.min(extent.columns, Math.max(0, Math.ceil(x)));
  for (let row = Math.max(0, Math.ceil(bounds.minY)); row < Math.min(extent.rows, bounds.maxY); row++) {
    for (const [left, right] of spansAt(edges, row)) {
      visit(row * extent.columns + columnAt(left), row * extent.columns + columnAt(right));
    }
  }
}

/** In pixels. Exact unless edges cross, since between two corners' heights the union is made of trapezia. */
export function unionArea(extent: GridExtent, polygons: Point[][]): number {
  const rings = polygons.map((polygon) => polygon.map((corner) => toGrid(extent, corner)));
  const outlines = rings.map((ring) => edgesOf(ring, true));
  const cornerHeights = outlines.flat().map(([corner]) => corner.y);
  const rowHeights = Array.from({ length: polygons.length > 1 ? extent.rows : 0 }, (_, row) => row);
  const heights = [...new Set([...cornerHeights, ...rowHeights])].sort((a, b) => a - b);
  let area = 0;
  for (let index = 1; index < heights.length; index++) {
    const middle = (heights[index - 1] + heights[index]) / 2;
    let reached = -Infinity;
    const spans = outlines.flatMap((edges) => spansAt(edges, middle)).sort((a, b) => a[0] - b[0]);
    for (const [left, right] of spans) {
      area += Math.max(0, right - Math.max(left, reached)) * (heights[index] - heights[index - 1]);
      reached = Math.max(reached, right);
    }
  }
  return area;
}
