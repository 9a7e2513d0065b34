import { boundsOf, convexHull, padded, polygonArea, rectangle } from './geometry';
import type { Floor, Plan, Point } from './plan';
import { ourAccessPoints } from './radios';

/** How far the service area reaches around the radios of a floor whose walls enclose nothing. */
const OPEN_GROUND_M = 10;
const LEAST_ENCLOSED_M2 = 1;

/** The outlines, or else the convex hull of the walls. Empty where they enclose nothing. */
export function enclosedArea({ structures }: Floor): Point[][] {
  const outlines = structures.filter(({ kind }) => kind === 'outline');
  if (outlines.length > 0) return outlines.map(({ points }) => points);
  const hull = convexHull(structures.flatMap(({ points }) => points));
  return polygonArea(hull) >= LEAST_ENCLOSED_M2 ? [hull] : [];
}

/** The polygons whose union is to be served. */
export function serviceArea(plan: Plan, floor: number): Point[][] {
  const enclosed = enclosedArea(plan.floors[floor]);
  if (enclosed.length > 0) return enclosed;

  const corners = plan.floors[floor].structures.flatMap(({ points }) => points);
  const ours = [...ourAccessPoints(plan), ...plan.clients];
  const places = ours.filter((device) => device.floor === floor).map(({ at }) => at);
  const bounds = places.length > 0 && boundsOf([...places, ...corners]);
  return bounds ? [rectangle(padded(bounds, OPEN_GROUND_M))] : [];
}
