import { parsePlan } from '../../../src/language';
import type { Point, Structure } from '../../../src/plan/plan';

/** Rooms become walls, as tracing gives nothing else. */
export function drawn(text: string): Structure[] {
  return parsePlan(text).plan.floors[0].structures.map((each) =>
    each.kind === 'room' ? { ...each, kind: 'wall', points: [...each.points, each.points[0]] } : each,
  );
}

export function mapped(structures: Structure[], place: (point: Point) => Point): Structure[] {
  return structures.map((each) => ({ ...each, points: each.points.map(place) }));
}

export function turning(degrees: number) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return ({ x, y }: Point): Point => ({ x: x * cos - y * sin, y: x * sin + y * cos });
}

/** 40 x 30 m, less 28 x 20 m at the upper right, with rooms along both wings. */
export const BENT_M2 = 640;
export const BENT_OUTER = 'wall brick (0, 0) (40, 0) (40, 10) (12, 10) (12, 30) (0, 30) (0, 0)\n';
export const BENT_INNER = `
wall drywall (5, 4) (40, 4)
wall drywall (5, 4) (5, 30)
wall drywall (12, 4) (12, 10)
wall drywall (17, 4) (17, 10)
wall drywall (21, 4) (21, 10)
wall drywall (28, 4) (28, 10)
wall drywall (34, 4) (34, 10)
wall drywall (5, 10) (12, 10)
wall drywall (5, 15) (12, 15)
wall drywall (5, 19) (12, 19)
wall drywall (5, 25) (12, 25)
`;
