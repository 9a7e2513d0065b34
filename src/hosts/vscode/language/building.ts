// What an import has to know about the plan that it writes to.
import type { Floor, Plan, Point } from '../../../plan/plan';
import { pathOf } from '../../../plan/walls';
import { sceneBounds, sceneOf } from '../../../present/maps/scene';

export interface FloorFacts extends Pick<Floor, 'name' | 'picture'> {
  /** Whether it has shapes or devices. */
  isDrawn: boolean;
}

export interface Building extends Pick<Plan, 'units'> {
  floors: FloorFacts[];
}

export function buildingOf(plan: Plan): Building {
  const floors = plan.floors.map(({ name, picture }, index) => ({
    name,
    picture,
    isDrawn: sceneBounds(sceneOf(plan, index)) !== undefined,
  }));
  return { units: plan.units, floors };
}

/** In metres from the lower left corner of the floor's picture. */
export function wallsOnPicture({ structures, picture }: Floor): Point[][] {
  const origin = picture?.at ?? { x: 0, y: 0 };
  return structures.map((structure) =>
    pathOf(structure).map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y })),
  );
}
