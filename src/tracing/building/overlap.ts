import type { Tally } from '../../base';
import { distance, pointAlong } from '../../plan/geometry';
import type { Point, Structure } from '../../plan/plan';
import { roundedPoint, structuresOf, type Stretch } from '../chains';
import { areParallel, LineIndex, linesOf, samplesOf, type Line } from './lines';

/** A wall traced by hand lies this near to the true one. */
const SAME_WALL_M = 0.3;
const STEP_M = 0.1;
const LEAST_REST_M = 0.4;

/** What is new in `found`: a wall drawn twice, a little apart, would count twice. */
export function withoutCovered(found: Structure[], present: Structure[], leftOut: Tally): Structure[] {
  const index = new LineIndex(linesOf(present.filter(({ material }) => material !== 'none')));
  if (index.lines.length === 0) return found;
  return (['wall', 'door', 'window'] as const).flatMap((kind) => {
    const stretches = linesOf(found.filter((each) => each.kind === kind)).flatMap((line) => {
      const rest = uncovered(line, index);
      if (rest[0] !== line) leftOut.add(`${kind}(s) that the floor has already, wholly or in part`);
      return rest;
    });
    return structuresOf(kind, stretches);
  });
}

function uncovered(line: Line, index: LineIndex): Stretch[] {
  const isFree = samplesOf([line], STEP_M).map(
    ({ at }) => !index.nearest(at, SAME_WALL_M, (other) => areParallel(line, other)),
  );
  if (isFree.every(Boolean)) return [line];
  const place = (step: number): Point =>
    roundedPoint(pointAlong(line.from, line.to, step / isFree.length), 3);
  // The reach of a wall that is there also runs past its end.
  const slack = Math.round(SAME_WALL_M / STEP_M);
  return isFree.flatMap((free, start) => {
    if (!free || isFree[start - 1]) return [];
    const end = [...isFree, false].indexOf(false, start);
    if (distance(place(start), place(end)) < LEAST_REST_M) return [];
    const [from, to] = [Math.max(0, start - slack), Math.min(isFree.length, end + slack)].map(place);
    return [{ from, to, material: line.material }];
  });
}
