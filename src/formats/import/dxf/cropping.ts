import { edgesOf, isInside, pointAlong, type Bounds } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import type { DrawnLine } from '../../../tracing/drawn-lines';

export function sizeText(widthM: number, depthM: number): string {
  const [width, depth] = [widthM, depthM].map((metres) => Number(metres.toPrecision(metres < 1 ? 2 : 3)));
  return `${width} x ${depth} m`;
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
