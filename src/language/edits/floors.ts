import { InputError } from '../../base';
import { devicesOn, isStructureKind, noDevices, noShapes, type Contents } from '../../plan/contents';
import { emptyFloor } from '../../plan/defaults';
import type { Floor, Point } from '../../plan/plan';
import { freeName, numbering, shifted } from '../literals';
import { floorLine, pictureLine } from '../print/print-plan';
import type { Statement } from '../syntax/forms';
import { plainPoint } from '../syntax/points';
import { linesOfCopies, paste } from './additions';
import { TOLERANCE_M, type Change, type EditWriter } from './edit-writer';
import { carry } from './moves';
import { addAfterFloor, addAtStart, addToFloor } from './placement';
import { checkedName, setProperties } from './properties';

const ORIGIN: Point = { x: 0, y: 0 };

export function addFloor(writer: EditWriter, { above, copy }: Change<'addFloor'>): void {
  const { plan } = writer;
  const [first] = writer.floorStatements(above);
  const below = plan.floors[above];
  if (copy) checkFaultless(writer, above, 'copied');
  if (below.line < 0) addAtStart(writer, first, [floorLine(plan, below)]);

  const name = writer.newName((index) => `Floor ${index}`, above + 2);
  const { heightM, slabLossDb, picture } = below;
  const lines = [floorLine(plan, { ...emptyFloor(name), heightM, ...(above > 0 && { slabLossDb }) })];
  if (copy) {
    const contents = { ...below, ...devicesOn(plan, above) };
    // Someone else's network does not come with the floor.
    contents.accessPoints = contents.accessPoints.filter(({ neighbour }) => !neighbour);
    if (picture) lines.push(pictureLine(picture, plan.units));
    for (const copies of linesOfCopies(writer, contents, ORIGIN))
      for (const each of copies.lines) lines.push(each);
  }
  addAfterFloor(writer, above, lines);
}

export function setFloor(writer: EditWriter, { floor, values }: Change<'setFloor'>): void {
  const [first] = writer.floorStatements(floor);
  const present = writer.plan.floors[floor];
  if (present.line >= 0) return setProperties(writer, { lines: [present.line], values });
  const { name = present.name, heightM = present.heightM } = values;
  const stated: Floor = { ...present, name: checkedName(name), heightM };
  addAtStart(writer, first, [floorLine(writer.plan, stated)]);
}

export function moveFloor(writer: EditWriter, { floor, by }: Change<'moveFloor'>): void {
  for (const statement of placed(writer, floor, 'moved'))
    carry(writer, statement, (point) => shifted(point, by));
}

export function scaleFloor(writer: EditWriter, { floor, about, factor }: Change<'scaleFloor'>): void {
  for (const statement of placed(writer, floor, 'scaled')) {
    carry(writer, statement, (point) => shifted(about, shifted(point, about, -1), factor));
    const { repeat, breadth } = statement.fields;
    if (breadth) writer.setOption(statement, 'breadth', writer.lengthText(factor * breadth.value));
    if (!repeat) continue;
    const { by, times } = repeat.value;
    // What is rounded off the shift adds up over the copies.
    writer.setPoint(statement.line, by, shifted(ORIGIN, plainPoint(by), factor), TOLERANCE_M / times);
  }
}

function placed(writer: EditWriter, floor: number, done: string): Statement[] {
  checkFaultless(writer, floor, done);
  return writer.floorStatements(floor).filter(({ fields }) => fields.points ?? fields.at ?? fields.breadth);
}

/** A line that cannot be read would be left behind without a word. */
function checkFaultless(writer: EditWriter, floor: number, done: string): void {
  const faulty = writer.floorStatements(floor).find(({ complete }) => !complete);
  if (!faulty) return;
  const message = `Line ${faulty.line + 1} has an error, so the floor cannot be ${done} whole. Fix it first.`;
  throw new InputError(message, { line: faulty.line });
}

export function addFloors(writer: EditWriter, { floors }: Change<'addFloors'>): void {
  const { plan } = writer;
  const top = plan.floors.length - 1;
  const [first] = writer.floorStatements(top);
  const below = plan.floors[top];
  // A top floor that holds nothing becomes the first of the new ones.
  const filled = below.line >= 0 && writer.floorStatements(top).length === 1 ? 1 : 0;
  if (first && below.line < 0) addAtStart(writer, first, [floorLine(plan, below)]);
  const taken = new Set(first ? plan.floors.map(({ name }) => name.toLowerCase()) : []);
  const lines = floors.flatMap((floor, index) => {
    const name = freeName({ has: (each) => taken.has(each.toLowerCase()) }, numbering(floor.name));
    taken.add(name.toLowerCase());
    return [
      ...(index < filled ? [] : ['', floorLine(plan, { ...floor, name })]),
      ...(floor.picture ? [pictureLine(floor.picture, plan.units, TOLERANCE_M)] : []),
      ...linesOfCopies(writer, foundContents(writer, floor), ORIGIN).flatMap((each) => each.lines),
    ];
  });
  if (filled) addToFloor(writer, top, 'picture', lines);
  else addAfterFloor(writer, top, lines.slice(1));
}

export function setWalls(writer: EditWriter, change: Change<'setWalls'>): void {
  const { floor, replace } = change;
  if (replace)
    for (const statement of writer.floorStatements(floor))
      if (isStructureKind(statement.form.keyword)) writer.remove(statement);
  paste(writer, { floor, contents: foundContents(writer, change), by: ORIGIN });
}

/** What an import found, with names for its zones that the plan does not have yet. */
function foundContents(
  writer: EditWriter,
  { structures, zones }: Pick<Floor, 'structures' | 'zones'>,
): Contents {
  const renamed = zones.map((zone) => ({ ...zone, name: writer.newName(numbering(zone.name), 1) }));
  return { ...noShapes(), ...noDevices(), structures, zones: renamed };
}
