// What tracing asks of bounding boxes, beyond the plan's geometry.
import { boundsOf, rectangle, type Bounds } from '../plan/geometry';
import type { Point } from '../plan/plan';

/** An empty box at the origin where there are no points. */
export function boxOf(points: Point[]): Bounds {
  return boundsOf(points) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
}

export function extentOf(lines: { points: Point[] }[]): Bounds {
  return boxOf(lines.flatMap(({ points }) => points));
}

/** The box around a box whose corners are moved. */
export function mappedBox(box: Bounds, move: (corner: Point) => Point): Bounds {
  return boxOf(rectangle(box).map(move));
}

export function sidesOf({ minX, minY, maxX, maxY }: Bounds): [width: number, depth: number] {
  return [maxX - minX, maxY - minY];
}

export function areaOf({ minX, minY, maxX, maxY }: Bounds): number {
  return (maxX - minX) * (maxY - minY);
}

/** Along the axis on which they are farther apart; 0 where they meet. */
export function gapBetween(a: Bounds, b: Bounds): number {
  return Math.max(0, a.minX - b.maxX, b.minX - a.maxX, a.minY - b.maxY, b.minY - a.maxY);
}
