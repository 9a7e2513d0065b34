import { distance } from '../../plan/geometry';
import type { Plan, Point } from '../../plan/plan';
import type { Statement } from '../syntax/forms';
import { plainPoint, type TypedPoint } from '../syntax/points';

export function typedPointsOf({ fields }: Statement): TypedPoint[] {
  return fields.points?.value ?? (fields.at ? [fields.at.value] : []);
}

export function farthestPoint(statement: Statement, from: Point): TypedPoint {
  const awayM = (point: TypedPoint): number => distance(plainPoint(point), from);
  return typedPointsOf(statement).reduce((farthest, point) =>
    awayM(point) > awayM(farthest) ? point : farthest,
  );
}

/** Takes the walls and devices of some lines out of the plan again. */
export function leaveOut(plan: Plan, lines: Set<number>): void {
  if (lines.size === 0) return;
  const stays = ({ line }: { line: number }): boolean => !lines.has(line);
  for (const floor of plan.floors) floor.structures = floor.structures.filter(stays);
  plan.accessPoints = plan.accessPoints.filter(stays);
  plan.spots = plan.spots.filter(stays);
  plan.clients = plan.clients.filter(stays);
}
