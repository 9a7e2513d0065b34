import { boundsOf, edgesOf } from '../../plan/geometry';
import type { GridExtent } from '../../plan/grid-extent';
import type { Point } from '../../plan/plan';
import { toGrid } from './raster';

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
