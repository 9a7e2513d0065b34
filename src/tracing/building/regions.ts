// Areas as Clipper has them: rings of whole millimetres, anticlockwise unless they are holes.
import {
  difference,
  EndType,
  FillRule,
  inflatePaths,
  isPositive,
  JoinType,
  ramerDouglasPeucker,
  union,
  type Paths64,
} from 'clipper2-ts';
import { distanceToSegment, polygonArea } from '../../plan/geometry';
import type { Point } from '../../plan/plan';

export type Region = Paths64;

const PER_M = 1000;
/** Corners as sharp as 40 degrees keep their tips. */
const MITRE_LIMIT = 3;
const LEAST_CORNER_M2 = 0.3;

function regionOf(rings: Point[][]): Region {
  return rings.map((ring) =>
    ring.map(({ x, y }) => ({ x: Math.round(x * PER_M), y: Math.round(y * PER_M) })),
  );
}

export function ringsOf(region: Region): Point[][] {
  return region.map((ring) => ring.map(({ x, y }) => ({ x: x / PER_M, y: y / PER_M })));
}

/** All that is within `reachM` of the lines, with square ends. */
export function around(lines: { from: Point; to: Point }[], reachM: number): Region {
  const paths = regionOf(lines.map(({ from, to }) => [from, to]));
  return inflatePaths(paths, reachM * PER_M, JoinType.Miter, EndType.Square);
}

/** A negative length shrinks it. Corners stay sharp. */
export function grown(region: Region, byM: number): Region {
  return inflatePaths(region, byM * PER_M, JoinType.Miter, EndType.Polygon, MITRE_LIMIT);
}

/** With its holes, and what lies in them. */
export function filled(...regions: Region[]): Region {
  return outerRings(joined(...regions.map(outerRings)));
}

export function joined(...regions: Region[]): Region {
  return union(regions.flat(), FillRule.NonZero);
}

export function outerRings(region: Region): Region {
  return region.filter(isPositive);
}

export function holesOf(region: Region): Region {
  return region.filter((ring) => !isPositive(ring)).map((ring) => ring.toReversed());
}

export function without(region: Region, other: Region): Region {
  return difference(region, other, FillRule.NonZero);
}

/** Each ring with few corners. Its long sides stay within `toleranceM`. */
export function cornersOf(region: Region, toleranceM: number): Point[][] {
  const simple = region.map((ring) => {
    // Douglas-Peucker keeps the two ends, so they must be true corners, as the extreme ones are.
    const reach = ring.map(({ x, y }) => x + 1.1 * y);
    const [first, last] = [-1, 1].map((sign) =>
      reach.reduce((best, value, at) => (sign * value > sign * reach[best] ? at : best), 0),
    );
    const turned = [...ring.slice(first), ...ring.slice(0, first + 1)];
    const middle = (last - first + ring.length) % ring.length;
    return [turned.slice(0, middle + 1), turned.slice(middle)].flatMap((half) =>
      ramerDouglasPeucker(half, toleranceM * PER_M).slice(0, -1),
    );
  });
  return ringsOf(simple).map((ring) => withoutKinks(ring, toleranceM / 2));
}

/** Visvalingam's rule: the corner that matters least goes first. That takes pilasters and window sills away. */
function withoutKinks(ring: Point[], straightM: number): Point[] {
  const kept = [...ring];
  const weightOf = (at: number): number => {
    const [before, corner, after] = [-1, 0, 1].map((step) => kept[(at + step + kept.length) % kept.length]);
    return distanceToSegment(before, after, corner) < straightM ? 0 : polygonArea([before, corner, after]);
  };
  const weights = kept.map((_, at) => weightOf(at));
  while (kept.length > 3) {
    const least = weights.reduce((best, weight, at) => (weight < weights[best] ? at : best), 0);
    if (weights[least] > LEAST_CORNER_M2) break;
    kept.splice(least, 1);
    weights.splice(least, 1);
    for (const at of [least - 1 + kept.length, least]) weights[at % kept.length] = weightOf(at);
  }
  return kept;
}
