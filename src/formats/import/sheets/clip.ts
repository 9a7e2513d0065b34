import {
  boundsOf,
  edgesOf,
  isInside,
  padded,
  pointAlong,
  polygonContains,
  segmentsCross,
  side,
  type Bounds,
} from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';

/** Gives the parts of a line that show. */
export type Clip = (points: Point[]) => Point[][];

/** A finer outline, as of letters that are filled with a pattern, counts as its box. */
const MOST_EDGES = 200;

export function clipToBox(box: Bounds): Clip {
  return (points) =>
    points.every((point) => isInside(box, point))
      ? [points]
      : edgesOf(points, false).flatMap((edge) => clipped(...edge, box));
}

/** To what lies in an odd number of the rings. */
export function clipToRings(rings: Point[][]): Clip {
  const box = boundsOf(rings.flat());
  if (!box) return () => [];
  const edges = rings.flatMap((ring) => edgesOf(ring, true));
  const inBox = clipToBox(padded(box, 0.01));
  const onRim = ([a, b]: Point[]): boolean =>
    (a.x === b.x && [box.minX, box.maxX].includes(a.x)) ||
    (a.y === b.y && [box.minY, box.maxY].includes(a.y));
  if (edges.length > MOST_EDGES || edges.every(onRim)) return inBox;
  const shows = ({ x, y }: Point): boolean =>
    rings.filter((ring) => polygonContains(ring, x, y)).length % 2 === 1;
  return (whole) =>
    inBox(whole).flatMap((points) => {
      const parts: Point[][] = [];
      for (const [a, b] of edgesOf(points, false)) {
        const cuts = edges
          .filter(([c, d]) => segmentsCross(a, b, c, d))
          .map(([c, d]) => side(c, d, a) / (side(c, d, a) - side(c, d, b)))
          .sort((p, q) => p - q)
          .map((fraction) => pointAlong(a, b, fraction));
        for (const [from, to] of edgesOf([a, ...cuts, b], false)) {
          if (!shows(pointAlong(from, to, 0.5))) continue;
          if (parts.at(-1)?.at(-1) === from) parts[parts.length - 1].push(to);
          else parts.push([from, to]);
        }
      }
      return parts;
    });
}

/** The part of a segment within a box, if any, by Liang and Barsky's method. */
function clipped(from: Point, to: Point, box: Bounds): Point[][] {
  let [enter, leave] = [0, 1];
  for (const [start, step, low, high] of [
    [from.x, to.x - from.x, box.minX, box.maxX],
    [from.y, to.y - from.y, box.minY, box.maxY],
  ]) {
    if (step === 0 && (start < low || start > high)) return [];
    if (step === 0) continue;
    const crossings = [(low - start) / step, (high - start) / step];
    enter = Math.max(enter, Math.min(...crossings));
    leave = Math.min(leave, Math.max(...crossings));
  }
  return enter < leave ? [[pointAlong(from, to, enter), pointAlong(from, to, leave)]] : [];
}
