import { boundsOf, type Bounds } from '../plan/geometry';
import type { Point } from '../plan/plan';

export function extentOf(lines: { points: Point[] }[]): Bounds {
  const points = lines.length === 1 ? lines[0].points : lines.flatMap((line) => line.points);
  return boundsOf(points) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
}

export function sizeOf({ minX, minY, maxX, maxY }: Bounds): number {
  return Math.max(maxX - minX, maxY - minY);
}

export function padded({ minX, minY, maxX, maxY }: Bounds, margin: number): Bounds {
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export function gapBetween(a: Bounds, b: Bounds): number {
  return Math.max(0, a.minX - b.maxX, b.minX - a.maxX, a.minY - b.maxY, b.minY - a.maxY);
}
