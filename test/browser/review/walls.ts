import { parsePlan } from '../../../src/language';
import { segmentsCross } from '../../../src/plan/geometry';
import { wallsOf } from '../../../src/plan/walls';
import type { Line } from './office';

/** What a straight path passes on a floor, such as `brick wall`. */
export function crossed(text: string, [x1, y1, x2, y2]: Line, floor = 0): string[] {
  const { plan } = parsePlan(text);
  return wallsOf(plan.floors[floor], plan.materials)
    .filter(({ from, to }) => segmentsCross(from, to, { x: x1, y: y1 }, { x: x2, y: y2 }))
    .filter(({ material }) => material.name !== 'none')
    .map(({ material, structure }) => `${material.name} ${structure.kind}`)
    .sort();
}
