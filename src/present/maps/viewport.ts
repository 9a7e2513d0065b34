import type { Bounds } from '../../plan/geometry';
import type { Point } from '../../plan/plan';

/** In screen pixels, where y runs down. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A box on the screen that shows the plan: the plan's origin is at (`x`, `y`). */
export interface Viewport {
  box: Box;
  pixelsPerM: number;
  x: number;
  y: number;
}

const LEAST_SPAN_M = 0.5;

/** Leaves room for the scale bar, unless the map is very small. */
function marginOf({ width, height }: Box): number {
  return Math.min(34, 0.08 * Math.min(width, height));
}

/** Centres the bounds in the box, as large as they fit within a margin. */
export function viewportOf(bounds: Bounds, box: Box): Viewport {
  const margin = marginOf(box);
  const pixelsPerM = Math.min(
    (box.width - 2 * margin) / Math.max(LEAST_SPAN_M, bounds.maxX - bounds.minX),
    (box.height - 2 * margin) / Math.max(LEAST_SPAN_M, bounds.maxY - bounds.minY),
  );
  return {
    box,
    pixelsPerM,
    x: box.x + (box.width - pixelsPerM * (bounds.minX + bounds.maxX)) / 2,
    y: box.y + (box.height + pixelsPerM * (bounds.minY + bounds.maxY)) / 2,
  };
}

/** The inverse of `viewportOf`; with no margin, all that is in sight. */
export function boundsIn(viewport: Viewport, margin = marginOf(viewport.box)): Bounds {
  const { x, y, width, height } = viewport.box;
  const low = toPlan(viewport, { x: x + margin, y: y + height - margin });
  const high = toPlan(viewport, { x: x + width - margin, y: y + margin });
  return { minX: low.x, minY: low.y, maxX: high.x, maxY: high.y };
}

export function toScreen({ pixelsPerM, x, y }: Viewport, point: Point): Point {
  return { x: x + point.x * pixelsPerM, y: y - point.y * pixelsPerM };
}

export function toPlan({ pixelsPerM, x, y }: Viewport, point: Point): Point {
  return { x: (point.x - x) / pixelsPerM, y: (y - point.y) / pixelsPerM };
}

export function linesToScreen(viewport: Viewport, lines: Point[][]): Point[][] {
  return lines.map((line) => line.map((point) => toScreen(viewport, point)));
}

export function boxOf(viewport: Viewport, { minX, minY, maxX, maxY }: Bounds): Box {
  const { pixelsPerM } = viewport;
  const corner = toScreen(viewport, { x: minX, y: maxY });
  return { ...corner, width: (maxX - minX) * pixelsPerM, height: (maxY - minY) * pixelsPerM };
}

/** A box around a centre; without a height, a square. */
export function boxAt({ x, y }: Point, width: number, height = width): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function isIn({ x, y, width, height }: Box, point: Point): boolean {
  return point.x >= x && point.y >= y && point.x <= x + width && point.y <= y + height;
}

export function cropped(box: Box, to: Box): Box {
  const [x, y] = [Math.max(box.x, to.x), Math.max(box.y, to.y)];
  const right = Math.min(box.x + box.width, to.x + to.width);
  const bottom = Math.min(box.y + box.height, to.y + to.height);
  return { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) };
}

export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** How many columns show `count` copies of the bounds largest in an area. */
export function columnsFor(count: number, bounds: Bounds, width: number, height: number): number {
  const scales = Array.from({ length: count }, (_, index) => {
    const box = { x: 0, y: 0, width: width / (index + 1), height: height / Math.ceil(count / (index + 1)) };
    return viewportOf(bounds, box).pixelsPerM;
  });
  return scales.indexOf(Math.max(...scales)) + 1;
}

/** The two lines of a plus, the level one first. */
export function crossAt({ x, y }: Point, arm: number): Point[][] {
  return [[-arm, arm].map((dx) => ({ x: x + dx, y })), [-arm, arm].map((dy) => ({ x, y: y + dy }))];
}
