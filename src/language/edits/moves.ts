import { InputError } from '../../base';
import type { Point } from '../../plan/plan';
import { shifted } from '../literals';
import { typedPointsOf } from '../meaning/extents';
import { cornersOf, isRectangle } from '../meaning/shapes';
import type { Statement } from '../syntax/forms';
import { plainPoint } from '../syntax/points';
import { valueOf } from '../syntax/statement';
import type { Change, EditWriter } from './edit-writer';

export function moveDevice(writer: EditWriter, { line, to }: Change<'moveDevice'>): void {
  writer.setPoint(line, valueOf(writer.statement(line, 'at'), 'at'), to);
}

export function move(writer: EditWriter, { lines, by }: Change<'move'>): void {
  for (const line of lines) {
    const statement = writer.statement(line, 'points', 'at', 'breadth');
    carry(writer, statement, (point) => shifted(point, by));
  }
}

/** The shift of a `repeat` stays, so its copies go along. A picture that states no corner has it at the origin. */
export function carry(writer: EditWriter, statement: Statement, to: (point: Point) => Point): void {
  const points = typedPointsOf(statement);
  const corner = to({ x: 0, y: 0 });
  if (points.length === 0 && (corner.x || corner.y))
    writer.setOption(statement, 'at', writer.pointText(corner));
  for (const point of points) writer.setPoint(statement.line, point, to(plainPoint(point)));
}

/** All copies of a `repeat` are one shape, so all of them change. */
export function moveCorner(writer: EditWriter, { line, copy, corner, to }: Change<'moveCorner'>): void {
  const statement = writer.statement(line, 'points');
  const typed = valueOf(statement, 'points');
  const corners = cornersOf(statement);
  const repeat = statement.fields.repeat?.value;
  if (!corners[corner] || copy >= (repeat?.times ?? 1)) {
    throw new InputError(`The shape on line ${line + 1} no longer has that corner. Try again.`, { line });
  }
  const target = repeat ? shifted(to, plainPoint(repeat.by), -copy) : to;
  if (isRectangle(statement)) {
    for (const axis of ['x', 'y'] as const) {
      const holder = typed[0][axis].value === corners[corner][axis] ? typed[0] : typed[1];
      writer.setLength(line, holder[axis], target[axis]);
    }
    return;
  }
  writer.setPoint(line, typed[corner], target);
  const closedByHand = corner === 0 && typed.length > corners.length;
  if (closedByHand) writer.setPoint(line, typed[corners.length], target);
}
