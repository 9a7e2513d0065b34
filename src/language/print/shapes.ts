import { byRow, hasGeometry, type Kind, type Placed, type Rows } from '../../plan/contents';
import { boundsOf, distance, edgesOf, rectangle } from '../../plan/geometry';
import type { Plan, Point, Shapes } from '../../plan/plan';
import { nameText, option, perBandText, pointText, quote, shifted, words } from '../literals';
import { FORM_BY_WORD } from '../syntax/forms';

/** The statement of one shape, without any `repeat`. `points` is the text of its points. */
const STATEMENTS: Rows<keyof Shapes, string, [points: string, plan: Plan]> = {
  structures: ({ kind, name, material }, points, { materials }) =>
    words(
      kind,
      kind === 'room' && quote(name || 'Room'),
      nameText(materials.get(material)?.name ?? material),
      points,
    ),
  zones: ({ name, weight, noAp }, points) =>
    words(
      'zone',
      nameText(name),
      points,
      weight === 0 ? 'excluded' : option('weight', weight, 1),
      noAp && 'no-ap',
    ),
  areas: ({ name, lossDbPerM }, points) =>
    words('area', nameText(name), points, 'loss', perBandText(lossDbPerM)),
};

type Shape = Placed<keyof Shapes>;

/** The copies of a `repeat` become one statement again. */
export function shapeLines(plan: Plan, shapes: Shape[]): string[] {
  const lines: string[] = [];
  for (let index = 0; index < shapes.length;) {
    const [first, second] = [shapes[index], shapes.at(index + 1)];
    const by = second?.copy === 1 ? shifted(second.points[0], first.points[0], -1) : undefined;
    let times = 1;
    while (by && isCopy(plan, shapes.at(index + times), first, by, times)) times++;
    const repeat = by && times > 1 && `repeat ${times} by ${pointText(by, plan.units)}`;
    for (const run of runsOf(first.kind, writtenPoints(first))) {
      const points = run.map((point) => pointText(point, plan.units)).join(' ');
      lines.push(words(byRow(STATEMENTS, first, points, plan), repeat));
    }
    index += times;
  }
  return lines;
}

/** The points of each statement that a shape takes. An opening has only two, so a longer one takes several. */
export function runsOf(kind: Kind, points: Point[]): Point[][] {
  return hasGeometry(kind, 'opening') ? edgesOf(points, false) : [points];
}

/** A rectangle is written by two corners. An outline keeps all four, so that one can be dragged alone. */
function writtenPoints({ kind, points, closed }: Shape): Point[] {
  const bounds = closed && kind !== 'outline' && boundsOf(points);
  return bounds && samePoints(points, rectangle(bounds)) ? [points[0], points[2]] : points;
}

function isCopy(plan: Plan, shape: Shape | undefined, first: Shape, by: Point, copy: number): boolean {
  if (shape?.copy !== copy || !FORM_BY_WORD.get(shape.kind)?.options.some(({ key }) => key === 'repeat'))
    return false;
  const expected = first.points.map((point) => shifted(point, by, copy));
  return (
    samePoints(shape.points, expected) &&
    byRow(STATEMENTS, shape, '', plan) === byRow(STATEMENTS, first, '', plan)
  );
}

function samePoints(a: Point[], b: Point[]): boolean {
  return a.length === b.length && a.every((point, index) => distance(point, b[index]) < 1e-7);
}
