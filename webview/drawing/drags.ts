import type { Scene } from '../../src/present/maps';
import type { PlanChange } from '../../src/plan/change';
import type { Point } from '../../src/plan/plan';
import type { Pointer } from '../state/state';
import type { Hit } from './hit-test';
import { isDevice } from './objects';
import { drawingStepM, snap, snapToGrid } from './snap';

const TURN_STEP_DEG = 5;

/** What letting go would do to the statements of `lines`, of which one was grabbed at `from`. */
export function dragOf(
  scene: Scene,
  lines: number[],
  { object, corner, turning }: Hit,
  from: Point,
  { at, pixelsPerM }: Pointer,
  free: boolean,
): PlanChange {
  const [line] = lines;
  const { copy, points, aimDeg = 0 } = object;
  if (turning) {
    const stepDeg = free ? 1 : TURN_STEP_DEG;
    const towardsDeg = (Math.atan2(at.x - points[0].x, at.y - points[0].y) * 180) / Math.PI;
    return { kind: 'turnAntennas', line, byDeg: Math.round(towardsDeg / stepDeg) * stepDeg - aimDeg };
  }
  if (corner !== undefined) {
    const sketch = object.closed ? [] : [points[corner - 1] ?? points[1]];
    const to = free ? at : snap(scene, at, { pixelsPerM, sketch, exceptLine: line }).at;
    return { kind: 'moveCorner', line, copy, corner, to };
  }
  const stepM = drawingStepM(scene, free ? Infinity : pixelsPerM);
  const by = { x: at.x - from.x, y: at.y - from.y };
  if (lines.length > 1 || !isDevice(object)) return { kind: 'move', lines, by: snapToGrid(by, stepM) };
  return {
    kind: 'moveDevice',
    line,
    to: snapToGrid({ x: points[0].x + by.x, y: points[0].y + by.y }, stepM),
  };
}
