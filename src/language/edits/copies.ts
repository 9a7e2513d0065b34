import {
  byRank,
  DEVICE_LISTS,
  LISTS,
  mapLists,
  placedIn,
  pointsOf,
  SHAPE_LISTS,
  withPoints,
  type Contents,
  type Kind,
  type Placed,
} from '../../plan/contents';
import type { AccessPoint, Devices, Plan, Point, Radio } from '../../plan/plan';
import { modelNamed } from '../../plan/radios';
import { shifted } from '../numbers';
import { deviceLines } from '../print/devices';
import { shapeLines } from '../print/shapes';
import type { Change, EditWriter } from './edit-writer';
import { addToFloor } from './placement';

export function paste(writer: EditWriter, { floor, contents, by }: Omit<Change<'paste'>, 'kind'>): void {
  for (const [kind, lines] of linesOfCopies(writer, contents, by)) addToFloor(writer, floor, kind, lines);
}

/** In the usual order of a floor, each group with a kind that is in it. */
export function linesOfCopies(writer: EditWriter, contents: Contents, by: Point): [Kind, string[]][] {
  const { plan } = writer;
  const shift = (point: Point): Point => shifted(point, by);
  const accessPoints = contents.accessPoints.map((each) => untuned(plan, each));
  const moved = mapLists({ ...contents, accessPoints }, LISTS, (items) =>
    items.map((item) => withPoints(item, pointsOf(item).map(shift))),
  );
  const renamed = (device: Placed<keyof Devices>): Placed<keyof Devices> => ({
    ...device,
    item: { ...device.item, name: writer.nameAfter(device.item.name) },
  });
  return [
    ...byRank(placedIn(moved, SHAPE_LISTS)).map((group): [Kind, string[]] => [
      group[0].kind,
      shapeLines(plan, group),
    ]),
    ...byRank(placedIn(moved, DEVICE_LISTS)).map((group): [Kind, string[]] => [
      group[0].kind,
      deviceLines(plan, group.map(renamed)),
    ]),
  ];
}

/** An address belongs to one radio, and a copy on the same channel would jam its original. */
function untuned(plan: Plan, accessPoint: AccessPoint): AccessPoint {
  const ofModel = modelNamed(plan, accessPoint.model)?.radios;
  const radios = accessPoint.radios.map((radio, index): Radio => {
    const { channel, bond, locked = false } = (accessPoint.neighbour ? radio : ofModel?.[index]) ?? {};
    return { ...radio, channel, bond, locked, bssid: undefined };
  });
  return { ...accessPoint, radios };
}
