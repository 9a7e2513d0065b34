import { InputError } from '../../base/input-error';
import { emptyFloor } from '../../plan/defaults';
import type { Floor, Point } from '../../plan/plan';
import { lengthText, shifted } from '../numbers';
import { pictureLine } from '../print/phrases';
import { floorLine } from '../print/print-plan';
import type { Statement } from '../syntax/forms';
import { plainPoint } from '../syntax/points';
import type { Change } from './additions';
import { linesOfCopies } from './copies';
import { TOLERANCE_M, type Draft } from './draft';
import { carry } from './moves';
import { addAfterFloor, addAtStart } from './placement';
import { checkedName, setProperties } from './properties';

const ORIGIN: Point = { x: 0, y: 0 };

export function addFloor(draft: Draft, { above, copy }: Change<'addFloor'>): void {
  const { plan } = draft;
  const [first] = draft.floorStatements(above);
  const below = plan.floors[above];
  if (copy) checkFaultless(draft, above, 'copied');
  if (below.line < 0) addAtStart(draft, first, [floorLine(plan, below)]);

  const name = draft.newName((index) => `Floor ${index}`, above + 2);
  const { heightM, slabLossDb, picture } = below;
  const lines = [floorLine(plan, { ...emptyFloor(name), heightM, ...(above > 0 && { slabLossDb }) })];
  if (copy) {
    const isThere = ({ floor }: { floor: number }): boolean => floor === above;
    // Someone else's network does not come with the floor.
    const accessPoints = plan.accessPoints.filter((each) => isThere(each) && !each.neighbour);
    const contents = {
      ...below,
      accessPoints,
      spots: plan.spots.filter(isThere),
      clients: plan.clients.filter(isThere),
    };
    if (picture) lines.push(pictureLine(picture, plan.units));
    for (const [, copies] of linesOfCopies(draft, contents, ORIGIN))
      for (const each of copies) lines.push(each);
  }
  addAfterFloor(draft, above, lines);
}

export function setFloor(draft: Draft, { floor, values }: Change<'setFloor'>): void {
  const [first] = draft.floorStatements(floor);
  const present = draft.plan.floors[floor];
  if (present.line >= 0) return setProperties(draft, { lines: [present.line], values });
  const { name = present.name, heightM = present.heightM } = values;
  const stated: Floor = { ...present, name: checkedName(name), heightM };
  addAtStart(draft, first, [floorLine(draft.plan, stated)]);
}

export function moveFloor(draft: Draft, { floor, by }: Change<'moveFloor'>): void {
  for (const statement of placed(draft, floor, 'moved'))
    carry(draft, statement, (point) => shifted(point, by));
}

export function scaleFloor(draft: Draft, { floor, about, factor }: Change<'scaleFloor'>): void {
  for (const statement of placed(draft, floor, 'scaled')) {
    carry(draft, statement, (point) => shifted(about, shifted(point, about, -1), factor));
    const { repeat, breadth } = statement.fields;
    if (breadth)
      draft.setOption(
        statement,
        'breadth',
        lengthText(factor * breadth.value, draft.plan.units, TOLERANCE_M),
      );
    if (!repeat) continue;
    const { by, times } = repeat.value;
    // What is rounded off the shift adds up over the copies.
    draft.setPoint(statement.line, by, shifted(ORIGIN, plainPoint(by), factor), TOLERANCE_M / times);
  }
}

function placed(draft: Draft, floor: number, done: string): Statement[] {
  checkFaultless(draft, floor, done);
  return draft.floorStatements(floor).filter(({ fields }) => fields.points ?? fields.at ?? fields.breadth);
}

/** A line that cannot be read would be left behind without a word. */
function checkFaultless(draft: Draft, floor: number, done: string): void {
  const faulty = draft.floorStatements(floor).find(({ complete }) => !complete);
  if (!faulty) return;
  const { line } = faulty;
  throw new InputError(`Line ${line + 1} has an error, so the floor cannot be ${done} whole. Fix it first.`, {
    line,
  });
}
