// How keys move what is in sight.
import type { Bounds } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
export const STEPS_WITH_SHIFT = 10;
export const ZOOM_STEP = 1.4;

export function zoomed({ minX, minY, maxX, maxY }: Bounds, factor: number): Bounds {
  const [dx, dy] = [maxX - minX, maxY - minY].map((span) => (span * (1 - 1 / factor)) / 2);
  return { minX: minX + dx, minY: minY + dy, maxX: maxX - dx, maxY: maxY - dy };
}

/** No further than it takes to show the point. */
export function pannedTo({ minX, minY, maxX, maxY }: Bounds, { x, y }: Point): Bounds {
  const dx = Math.min(0, x - minX) + Math.max(0, x - maxX);
  const dy = Math.min(0, y - minY) + Math.max(0, y - maxY);
  return { minX: minX + dx, minY: minY + dy, maxX: maxX + dx, maxY: maxY + dy };
}
