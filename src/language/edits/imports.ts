import type { Floor } from '../../plan/plan';
import { freeName } from '../names';
import { pictureLine } from '../print/phrases';
import { floorLine } from '../print/print-plan';
import type { Keyword } from '../syntax/forms';
import type { Change } from './additions';
import { linesOfCopies } from './copies';
import { TOLERANCE_M, type Draft } from './draft';
import { addAfterFloor, addAtStart, addToFloor } from './placement';

const STRUCTURES: Keyword[] = ['outline', 'wall', 'room', 'door', 'window'];

export function addFloors(draft: Draft, { floors }: Change<'addFloors'>): void {
  const { plan } = draft;
  const top = plan.floors.length - 1;
  const [first] = draft.floorStatements(top);
  const below = plan.floors[top];
  // A top floor that holds nothing becomes the first of the new ones.
  const filled = below.line >= 0 && draft.floorStatements(top).length === 1 ? 1 : 0;
  if (first && below.line < 0) addAtStart(draft, first, [floorLine(plan, below)]);
  const taken = new Set(first ? plan.floors.map(({ name }) => name.toLowerCase()) : []);
  const lines = floors.flatMap((floor, index) => {
    const name = freeName({ has: (each) => taken.has(each.toLowerCase()) }, numbering(floor.name));
    taken.add(name.toLowerCase());
    return [
      ...(index < filled ? [] : ['', floorLine(plan, { ...floor, name })]),
      ...(floor.picture ? [pictureLine(floor.picture, plan.units, TOLERANCE_M)] : []),
      ...shapeLines(draft, floor).flatMap(([, each]) => each),
    ];
  });
  if (filled) addToFloor(draft, top, 'picture', lines);
  else addAfterFloor(draft, top, lines.slice(1));
}

export function setWalls(draft: Draft, change: Change<'setWalls'>): void {
  const { floor, replace } = change;
  if (replace)
    for (const statement of draft.floorStatements(floor))
      if (STRUCTURES.includes(statement.form.keyword)) draft.remove(statement);
  for (const [keyword, lines] of shapeLines(draft, change))
    if (lines.length > 0) addToFloor(draft, floor, keyword, lines);
}

function numbering(name: string): (index: number) => string {
  return (index) => (index > 1 ? `${name}-${index}` : name);
}

function shapeLines(draft: Draft, shapes: Pick<Floor, 'structures' | 'zones'>): [Keyword, string[]][] {
  const zones = shapes.zones.map((zone) => ({ ...zone, name: draft.newName(numbering(zone.name), 1) }));
  const contents = {
    structures: shapes.structures,
    zones,
    areas: [],
    accessPoints: [],
    spots: [],
    clients: [],
  };
  return linesOfCopies(draft, contents, { x: 0, y: 0 });
}
