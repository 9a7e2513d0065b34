import { LIMITS } from '../../base';
import { hasGeometry, KINDS, type Item, type ShapeKind } from '../../plan/contents';
import { boundsOf, convexHull, distance, edgesOf, polygonArea, rectangle, side } from '../../plan/geometry';
import type { Floor, Point, Shapes, Structure } from '../../plan/plan';
import { removeLine } from '../diagnostic';
import { shifted } from '../literals';
import type { Statement } from '../syntax/forms';
import { plainPoint } from '../syntax/points';
import { fieldOf, valueOf } from '../syntax/statement';
import { count } from '../wording';
import { lineNumber, report, type Analysis } from './analysis';
import { resolveMaterial } from './definitions';

/** The test compares every pair of sides. Larger polygons come from importers, not from typing. */
const MOST_CORNERS_CHECKED = 32;

/** One copy of a statement's shape. `material` is a key of `Plan.materials`, where the statement names one. */
type Drawn = Pick<Structure, 'line' | 'points' | 'copy' | 'material'>;

/** What a complete statement means. */
const MEANINGS: { [Each in keyof Shapes]: (statement: Statement, drawn: Drawn) => Item<Each> } = {
  structures: ({ form, fields: { name } }, drawn) => ({
    kind: form.keyword as Structure['kind'],
    ...drawn,
    ...(name && { name: name.value }),
  }),
  zones: (statement, { line, points }) => {
    const { excluded, weight, noAp } = statement.fields;
    return {
      name: valueOf(statement, 'name'),
      polygon: points,
      // An excluded zone keeps its weight in the text, for when it counts again.
      weight: excluded ? 0 : (weight?.value ?? 1),
      line,
      ...(noAp && { noAp: true }),
    };
  },
  areas: (statement, { line, points }) => ({
    name: valueOf(statement, 'name'),
    polygon: points,
    lossDbPerM: valueOf(statement, 'loss'),
    line,
  }),
};

export function isClosedShape({ form }: Statement): boolean {
  return hasGeometry(form.keyword, 'polygon');
}

export function isRectangle(statement: Statement): boolean {
  return isClosedShape(statement) && statement.fields.points?.value.length === 2;
}

/** The corners of a shape's first copy. A rectangle has all four, and a polygon does not repeat its first. */
export function cornersOf(statement: Statement): Point[] {
  const typed = valueOf(statement, 'points').map(plainPoint);
  const bounds = isRectangle(statement) && boundsOf(typed);
  if (bounds) return rectangle(bounds);
  const closedByHand =
    isClosedShape(statement) && typed.length > 3 && distance(typed[0], typed[typed.length - 1]) === 0;
  return closedByHand ? typed.slice(0, -1) : typed;
}

export function addShapes(analysis: Analysis, refusedLines: Set<number>): void {
  let segments = 0;
  analysis.floorStatements.forEach((statements, index) => {
    const floor = analysis.plan.floors[index];
    for (const statement of statements) {
      if (statement.form.group !== 'shape' || !statement.complete || refusedLines.has(statement.line))
        continue;
      if (statement.form.keyword === 'picture') {
        setPicture(analysis, floor, statement);
        continue;
      }
      const corners = cornersOf(statement);
      const { repeat, points } = statement.fields;
      const added = (corners.length - (isClosedShape(statement) ? 0 : 1)) * (repeat?.value.times ?? 1);
      if (segments + added > LIMITS.wallSegments) {
        const message = `This brings the plan to ${count(segments + added)} stretches of wall, and the limit is ${count(LIMITS.wallSegments)}. Draw fewer, or split the plan.`;
        report(analysis, 'error', statement, repeat ?? points ?? statement, message);
      } else if (isSound(analysis, statement, corners) && addShape(analysis, floor, statement, corners)) {
        segments += added;
      }
    }
  });
}

/** With all the copies of its `repeat`. False where its material is unknown. */
function addShape(analysis: Analysis, floor: Floor, statement: Statement, corners: Point[]): boolean {
  const { form, fields, line } = statement;
  const material = fields.material ? resolveMaterial(analysis, statement) : '';
  if (material === undefined) return false;
  const { list } = KINDS[form.keyword as ShapeKind];
  const repeat = fields.repeat?.value;
  for (let copy = 0; copy < (repeat?.times ?? 1); copy++) {
    const points = repeat ? corners.map((corner) => shifted(corner, plainPoint(repeat.by), copy)) : corners;
    (floor[list] as Item[]).push(MEANINGS[list](statement, { material, points, copy, line }));
  }
  return true;
}

/** Warns of shapes that are probably not what was meant. False for an outline with nothing inside to serve. */
function isSound(analysis: Analysis, statement: Statement, corners: Point[]): boolean {
  const { keyword } = statement.form;
  const points = fieldOf(statement, 'points');
  const warn = (message: string): void => report(analysis, 'warning', statement, points, message);
  const { repeat } = statement.fields;
  if (repeat && repeat.value.times > 1 && repeat.value.by.x.value === 0 && repeat.value.by.y.value === 0) {
    const message = 'All the copies lie on one another. Give the shift from one to the next.';
    report(analysis, 'warning', statement, repeat, message);
  }
  if (!isClosedShape(statement)) {
    if (corners.every((corner) => distance(corner, corners[0]) === 0))
      warn(`This ${keyword} has no length. Move one of its ends.`);
  } else if (polygonArea(corners) === 0 && polygonArea(convexHull(corners)) === 0) {
    const message = `This ${keyword} encloses nothing. Give opposite corners of a rectangle, or corners that are not in one line.`;
    report(analysis, keyword === 'outline' ? 'error' : 'warning', statement, points, message);
    return keyword !== 'outline';
  } else if (!isRectangle(statement) && corners.length <= MOST_CORNERS_CHECKED && crossesItself(corners)) {
    warn(`The sides of this ${keyword} cross each other. List its corners in order, going round.`);
  }
  return true;
}

/** Sides that only touch do not count: a courtyard is drawn with a slit that leads to it and back. */
function crossesItself(corners: Point[]): boolean {
  const edges = edgesOf(corners, true);
  const straddles = ([a, b]: Point[], [c, d]: Point[]): boolean => side(a, b, c) * side(a, b, d) < -1e-12;
  return edges.some((edge, index) =>
    edges.slice(index + 2).some((other) => straddles(edge, other) && straddles(other, edge)),
  );
}

function setPicture(analysis: Analysis, floor: Floor, statement: Statement): void {
  if (floor.picture) {
    const message = `This floor already has a picture, on ${lineNumber(floor.picture)}. Remove one.`;
    report(analysis, 'error', statement, statement, message, removeLine(statement.line));
    return;
  }
  const at = statement.fields.at ? plainPoint(statement.fields.at.value) : { x: 0, y: 0 };
  floor.picture = {
    path: valueOf(statement, 'path'),
    at,
    widthM: valueOf(statement, 'breadth'),
    line: statement.line,
  };
}
