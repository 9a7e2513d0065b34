import { formatDistance, lengthInUnits, LIMITS, METRES_PER } from '../../base';
import { DEVICE_LISTS, mapLists } from '../../plan/contents';
import { boundsOf, distance, edgesOf, longerSide, rectangle, union, type Bounds } from '../../plan/geometry';
import type { Plan, Point } from '../../plan/plan';
import type { QuickFix } from '../diagnostic';
import { lengthText, shifted } from '../literals';
import type { Statement } from '../syntax/forms';
import { plainPoint, type TypedPoint } from '../syntax/points';
import { replacing, type Span } from '../text';
import { report, type Analysis } from './analysis';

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
  const devices = mapLists(plan, DEVICE_LISTS, (list) => list.filter(stays));
  Object.assign(plan, devices);
}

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

  const fitting = placed.filter((each) => longerSide(reachOf(each)) <= LIMITS.floorSpanM);
  const middle = middleOf(fitting.length > 0 ? fitting : placed);
  const nearestFirst = placed
    .map((statement) => ({ statement, reach: reachOf(statement) }))
    .sort((a, b) => farthestM(a.reach, middle) - farthestM(b.reach, middle));
  const { units } = analysis.plan;
  const refused = new Set<number>();
  let kept: Bounds | undefined;
  for (const { statement, reach } of nearestFirst) {
    const grown = kept ? union(kept, reach) : reach;
    if (longerSide(grown) <= LIMITS.floorSpanM) kept = grown;
    else {
      refused.add(statement.line);
      const message = `This makes the plan ${formatDistance(longerSide(grown), units)} across, and the limit is ${formatDistance(LIMITS.floorSpanM, units)}. Check the numbers; the line is left out.`;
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

/** No building has three quarters of its walls longer than this. A typo lengthens only a wall or two. */
const IMPLAUSIBLE_WALL_M = 80;
const SUSPECT_SPAN_M = 800;
/** Smaller than a room: then the numbers are more likely centimetres. */
const LEAST_BUILDING_M = 4;
const UNIT_NAMES = { mm: 'millimetres', cm: 'centimetres' } as const;

/** Notices a building drawn in millimetres or centimetres. True where it is too large to keep. */
function reportWrongScale(analysis: Analysis, placed: Statement[], spanM: number): boolean {
  const { units } = analysis.plan;
  const typedSpan = lengthInUnits(spanM, units);
  if (spanM < SUSPECT_SPAN_M || typedSpan * METRES_PER.mm > LIMITS.floorSpanM) return false;
  const shapes = placed.filter(({ fields }) => fields.points);
  const tooLarge = spanM > LIMITS.floorSpanM;
  if (!mostlyOutsized(shapes) || (!tooLarge && shapes.length < 2)) return false;

  const likely = (['mm', 'cm'] as const).filter((unit) => typedSpan * METRES_PER[unit] <= LIMITS.floorSpanM);
  if (typedSpan * METRES_PER.mm < LEAST_BUILDING_M) likely.reverse();
  const guesses = likely
    .map((unit) => `${UNIT_NAMES[unit]} (${formatDistance(typedSpan * METRES_PER[unit], units)})`)
    .join(' or ');
  const limit = tooLarge ? `, and the limit is ${formatDistance(LIMITS.floorSpanM, units)}` : '';
  const message = `This plan is ${formatDistance(spanM, units)} across${limit}. Is it drawn in ${guesses}? Convert its coordinates, or give each its unit, as in (2500mm, 0).`;
  const fixes = likely.map((unit) => conversion(analysis, placed, unit));
  const [first] = shapes;
  report(analysis, tooLarge ? 'error' : 'warning', first, first.fields.points ?? first, message, ...fixes);
  return tooLarge;
}

function mostlyOutsized(shapes: Statement[]): boolean {
  const lengthsM = shapes
    .flatMap((shape) => edgesOf(typedPointsOf(shape).map(plainPoint), false))
    .map(([a, b]) => distance(a, b));
  const long = lengthsM.filter((lengthM) => lengthM >= IMPLAUSIBLE_WALL_M);
  return long.length > 0 && long.length >= 0.75 * lengthsM.length;
}

function conversion({ plan }: Analysis, placed: Statement[], unit: keyof typeof UNIT_NAMES): QuickFix {
  const factor = METRES_PER[unit] / METRES_PER[plan.units];
  const edits = placed.flatMap((statement) =>
    [...typedPointsOf(statement), ...(statement.fields.repeat ? [statement.fields.repeat.value.by] : [])]
      .flatMap(({ x, y }) => [x, y])
      .filter((coordinate) => !coordinate.unit)
      .map((coordinate) =>
        replacing(statement.line, coordinate, lengthText(coordinate.value * factor, plan.units)),
      ),
  );
  return { title: `Convert the coordinates from ${UNIT_NAMES[unit]}`, edits };
}
