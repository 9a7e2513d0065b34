import { polygonArea, polygonContains } from './geometry';
import type { Location, Plan, Point } from './plan';

/** The name of the smallest room that holds a place, or else of the smallest zone. */
export function roomAt({ floors }: Plan, { floor, at }: Location): string | undefined {
  const { structures, zones } = floors[floor];
  const smallest = (areas: { name?: string; polygon: Point[] }[]): string | undefined =>
    areas
      .filter(({ polygon }) => polygonContains(polygon, at.x, at.y))
      .sort((a, b) => polygonArea(a.polygon) - polygonArea(b.polygon))
      .at(0)?.name;
  const rooms = structures.flatMap(({ kind, name, points }) =>
    kind === 'room' ? { name, polygon: points } : [],
  );
  return smallest(rooms) ?? smallest(zones);
}
