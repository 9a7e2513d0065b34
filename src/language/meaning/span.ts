import { LIMITS } from '../../base/limits';
import { boundsOf, longerSide, rectangle, union, type Bounds } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { shifted } from '../numbers';
import type { Statement } from '../syntax/forms';
import { plainPoint } from '../syntax/points';
import type { Span } from '../text';
import { count } from '../wording';
import { report, type Analysis } from './analysis';
import { farthestPoint, typedPointsOf } from './extents';
import { reportWrongScale } from './scale';

/**
 * The lines that would stretch the building past the limit, each with an error. Coordinates may be far from
 * the origin, so "far" means far from where most of the plan is.
 */
export function linesOutOfReach(analysis: Analysis): Set<number> {
  const placed = analysis.floorStatements
    .flat()
    .filter((each) => each.complete && each.form.keyword !== 'picture' && typedPointsOf(each).length > 0);
  if (placed.length === 0) return new Set();
  const spanM = longerSide(placed.reduce((all, each) => union(all, reachOf(each)), reachOf(placed[0])));
  if (reportWrongScale(analysis, placed, spanM)) return new Set(placed.map(({ line }) => line));
  if (spanM <= LIMITS.floorSpanM) return new Set();

  const reaches = placed.map(reachOf);
  const fitting = placed.filter((_, index) => longerSide(reaches[index]) <= LIMITS.floorSpanM);
  const middle = middleOf(fitting.length > 0 ? fitting : placed);
  const nearestFirst = placed
    .map((statement, index) => ({
      statement,
      reach: reaches[index],
      awayM: farthestM(reaches[index], middle),
    }))
    .sort((a, b) => a.awayM - b.awayM);
  const refused = new Set<number>();
  let kept: Bounds | undefined;
  for (const { statement, reach } of nearestFirst) {
    const grown = kept ? union(kept, reach) : reach;
    if (longerSide(grown) <= LIMITS.floorSpanM) kept = grown;
    else {
      refused.add(statement.line);
      const message = `This makes the plan ${count(longerSide(grown))} m across, and the limit is ${count(LIMITS.floorSpanM)} m. Check the numbers; the line is left out.`;
      report(analysis, 'error', statement, culpritOf(statement, kept, middle), message);
    }
  }
  return refused;
}

function typedBounds(statement: Statement): Bounds {
  return boundsOf(typedPointsOf(statement).map(plainPoint)) as Bounds;
}

function reachOf(statement: Statement): Bounds {
  const first = typedBounds(statement);
  const repeat = statement.fields.repeat?.value;
  if (!repeat) return first;
  const last = rectangle(first).map((corner) => shifted(corner, plainPoint(repeat.by), repeat.times - 1));
  return union(first, boundsOf(last) ?? first);
}

function farthestM({ minX, minY, maxX, maxY }: Bounds, { x, y }: Point): number {
  return Math.max(x - minX, maxX - x, y - minY, maxY - y);
}

/** The median of the shapes' points, or of the devices' where there are no shapes; of two, the nearer to 0. */
function middleOf(statements: Statement[]): Point {
  const shapes = statements.filter(({ form }) => form.group === 'shape');
  const points = (shapes.length > 0 ? shapes : statements).flatMap(typedPointsOf);
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const sorted = new Float64Array(points.map((point) => point[axis].value)).sort();
    const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
    return Math.abs(low) <= Math.abs(high) ? low : high;
  });
  return { x, y };
}

function culpritOf(statement: Statement, kept: Bounds | undefined, middle: Point): Span {
  const { repeat } = statement.fields;
  const typed = typedBounds(statement);
  if (repeat && longerSide(union(kept ?? typed, typed)) <= LIMITS.floorSpanM) return repeat;
  return farthestPoint(statement, middle);
}
