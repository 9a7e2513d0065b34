import { boundsOf, edgesOf, isInside, pointAlong, type Bounds } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import type { DrawnLine } from '../../../tracing/drawn-lines';

export function extentOf(lines: { points: Point[] }[]): Bounds {
  return boundsOf(lines.flatMap(({ points }) => points)) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
}

export function sizeText(widthM: number, depthM: number): string {
  const [width, depth] = [widthM, depthM].map((metres) => Number(metres.toPrecision(metres < 1 ? 2 : 3)));
  return `${width} x ${depth} m`;
}

export function padded({ minX, minY, maxX, maxY }: Bounds, margin: number): Bounds {
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export function gapBetween(a: Bounds, b: Bounds): number {
  return Math.max(0, a.minX - b.maxX, b.minX - a.maxX, a.minY - b.maxY, b.minY - a.maxY);
}

/** Cuts the lines at the edges of a box. */
export function cropped(lines: DrawnLine[], box: Bounds): DrawnLine[] {
  return lines.flatMap((line) => {
    if (line.points.every((point) => isInside(box, point))) return [line];
    return edgesOf(line.points, false).flatMap(([from, to]) => {
      const points = clipped(from, to, box);
      return points ? [{ ...line, points, centre: undefined }] : [];
    });
  });
}

/** Liang and Barsky's method. */
export function clipped(from: Point, to: Point, box: Bounds): [Point, Point] | undefined {
  let [enter, leave] = [0, 1];
  for (const [start, step, low, high] of [
    [from.x, to.x - from.x, box.minX, box.maxX],
    [from.y, to.y - from.y, box.minY, box.maxY],
  ]) {
    if (step === 0 && (start < low || start > high)) return undefined;
    if (step === 0) continue;
    const crossings = [(low - start) / step, (high - start) / step];
    enter = Math.max(enter, Math.min(...crossings));
    leave = Math.min(leave, Math.max(...crossings));
  }
  return enter < leave ? [pointAlong(from, to, enter), pointAlong(from, to, leave)] : undefined;
}
