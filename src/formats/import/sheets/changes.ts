// What a sheet adds to a plan that exists.
import { basename, extname } from 'node:path/posix';
import { InputError, type Control } from '../../../base';
import { centreOf, isInside } from '../../../plan/geometry';
import { filesNamedBy, type Floor, type Plan, type Zone } from '../../../plan/plan';
import { boxOf } from '../../../tracing/boxes';
import { withoutCovered } from '../../../tracing/building/overlap';
import { finish } from '../finish';
import type { ImportDraft } from '../import-draft';
import type { ImportedChange, ImportInput } from '../types';
import type { SheetReader } from './reader';
import { importSheets, plansOf } from './sheets';
import { fill, shiftedAll } from './storeys';

export function floorsAbove(
  reader: SheetReader,
  plan: Plan,
  draft: ImportDraft,
  control: Control,
): ImportedChange {
  const paths = filesNamedBy(plan).map(({ path }) => path.replaceAll('\\', '/'));
  const below = isTopBare(plan) ? plan.floors.slice(0, -1) : plan.floors;
  for (const path of paths) draft.reserve('file', basename(path, extname(path)));
  for (const { name } of below) draft.reserve('floor', name);
  importSheets(reader, draft, control, below);
  if (below.length > 0 && below.every(({ structures }) => structures.length === 0))
    draft.warn('The plan has no walls to align the new floor to. Check its place in the preview.');
  const { summary } = finish(draft);
  return { change: { kind: 'addFloors', floors: draft.plan.floors }, files: draft.files, summary };
}

function isTopBare({ floors, accessPoints, spots, clients }: Plan): boolean {
  const top = floors.length - 1;
  const { structures, zones, areas, picture } = floors[top];
  const devices = [...accessPoints, ...spots, ...clients].filter(({ floor }) => floor === top);
  return !picture && [structures, zones, areas, devices].every(({ length }) => length === 0);
}

export function wallsUnderPicture(
  reader: SheetReader,
  plan: Plan,
  { floor: index, replace }: ImportInput<'findWalls'>,
  draft: ImportDraft,
  control: Control,
): ImportedChange {
  const present: Floor | undefined = plan.floors[index];
  if (!present?.picture) throw new InputError('The floor no longer has a picture. Try again.');

  const [found] = plansOf(reader, draft, control);
  const kept = replace ? [] : present.structures;
  const fresh = withoutCovered(shiftedAll(found.structures, present.picture.at), kept, draft.leftOut);
  const floor = draft.addFloor(present.name);
  for (const { text } of fill(draft, floor, fresh, [], kept)) draft.warn(text);
  floor.zones = floor.zones.filter((zone) => !present.zones.some((other) => excludes(other, zone)));
  const { taken, ...notes } = finish(draft).summary;
  const { structures, zones } = floor;
  return {
    change: { kind: 'setWalls', floor: index, replace, structures, zones },
    files: [],
    // The first thing taken is the floor, which is not new.
    summary: { taken: taken.slice(1), ...notes },
  };
}

/** Whether an existing zone already excludes the courtyard that was found. */
function excludes({ weight, polygon }: Zone, zone: Zone): boolean {
  const [known, found] = [polygon, zone.polygon].map((points) => boxOf(points));
  return weight === 0 && isInside(known, centreOf(found)) && isInside(found, centreOf(known));
}
