import { InputError } from '../../base';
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
import { DEFAULTS, plainRadio } from '../../plan/defaults';
import type { AccessPoint, Devices, Plan, Point, Radio } from '../../plan/plan';
import { modelNamed, ourAccessPoints } from '../../plan/radios';
import { standardIn } from '../../wifi';
import { nameText, quote, shifted, words } from '../literals';
import { statementsOf } from '../meaning/analysis';
import { accessPointLines, deviceLines } from '../print/devices';
import { pictureLine, receiverLine, surveyLine } from '../print/print-plan';
import { runsOf, shapeLines } from '../print/shapes';
import { FORM_BY_WORD, type Keyword } from '../syntax/forms';
import { fieldOf, type Key } from '../syntax/statement';
import { cite } from '../wording';
import { TOLERANCE_M, type Change, type EditWriter } from './edit-writer';
import { addSetting, addToFloor, addToHead } from './placement';

/** A neighbour without a channel would do nothing; this is the one that most routers are found on. */
const NEIGHBOUR_CHANNEL = 6;

function numbered(writer: EditWriter, keyword: Keyword, stem: string = keyword): string {
  return writer.newName((index) => stem + index, statementsOf(writer.analysis.document, keyword).length + 1);
}

export function addDevice(writer: EditWriter, change: Change<'addDevice'>): void {
  const { device, floor, at } = change;
  const name = numbered(writer, device);
  const lines =
    device === 'ap' || device === 'neighbour'
      ? accessPointLines(writer.plan, newAccessPoint(writer.plan, name, change), TOLERANCE_M)
      : [`${device} ${name} at ${writer.pointText(at)}`];
  addToFloor(writer, floor, device, lines);
}

/** A site is mostly of one kind, so a new access point has the model of the last, or its bands, widths and powers. */
function newAccessPoint(plan: Plan, name: string, { device, floor, at }: Change<'addDevice'>): AccessPoint {
  const neighbour = device === 'neighbour';
  const placed = { name, line: -1, floor, at, heightM: DEFAULTS.accessPointHeightM, neighbour };
  const plain = plainRadio('2.4GHz', standardIn('2.4GHz', plan.standard));
  if (neighbour) return { ...placed, radios: [{ ...plain, channel: NEIGHBOUR_CHANNEL }] };
  const last = ourAccessPoints(plan).at(-1);
  const model = last ? modelNamed(plan, last.model) : plan.models.at(0);
  if (model) return { ...placed, model: model.name, heightM: model.heightM, radios: model.radios };
  const radios = (last?.radios ?? [plain]).map(({ band, standard, widthMhz, powerDbm }) => {
    return { ...plainRadio(band, standard), widthMhz, powerDbm };
  });
  return { ...placed, radios };
}

export function materialText({ plan }: EditWriter, material: string): string {
  const known = plan.materials.get(material.toLowerCase());
  if (!known)
    throw new InputError(`The plan has no material ${cite(material)}. Choose another, or declare it.`);
  return nameText(known.name);
}

export function addShape(
  writer: EditWriter,
  { shape, floor, material = '', points }: Change<'addShape'>,
): void {
  const takes = (key: Key): boolean =>
    FORM_BY_WORD.get(shape)?.fixed.some((slot) => slot.key === key) ?? false;
  const start = words(
    shape,
    takes('name') && nameText(numbered(writer, shape, shape === 'room' ? 'Room ' : shape)),
    takes('material') && materialText(writer, material),
  );
  if (points.length < 2) throw new InputError('A shape needs at least two points.');
  const lines = runsOf(shape, points).map(
    (run) => `${start} ${run.map((point) => writer.pointText(point)).join(' ')}`,
  );
  addToFloor(writer, floor, shape, lines);
}

export function setPicture(writer: EditWriter, change: Change<'setPicture'>): void {
  const text = pictureLine(change, writer.plan.units, TOLERANCE_M);
  const pictures = writer.floorStatements(change.floor).filter(({ form }) => form.keyword === 'picture');
  const statement = pictures.find(({ complete }) => complete) ?? pictures[0];
  if (!statement) addToFloor(writer, change.floor, 'picture', [text]);
  else if (!statement.complete || !statement.fields.at) writer.replace(statement.line, statement, text);
  else {
    const path = fieldOf(statement, 'path');
    if (path.value !== change.path) writer.replace(statement.line, path, quote(change.path));
    writer.setPoint(statement.line, statement.fields.at.value, change.at);
    if (statement.fields.breadth?.value !== change.widthM) {
      writer.setOption(statement, 'breadth', writer.lengthText(change.widthM));
    }
  }
}

export function addSurvey(writer: EditWriter, change: Change<'addSurvey'>): void {
  const portable = change.path.replaceAll('\\', '/');
  if (writer.plan.surveys.some((survey) => survey.path === portable)) return;
  if (change.anchored) stateReceiver(writer);
  addToHead(writer, 'survey', surveyLine({ ...change, path: portable }));
}

/** A calibration or an anchored survey would make an implied phone an ideal receiver, and raise every level. */
export function stateReceiver(writer: EditWriter): void {
  const { receiver } = writer.plan;
  if (receiver.isImplied && receiver.lossDb > 0) addSetting(writer, receiverLine(receiver));
}

type Paragraph = { kind: Kind; lines: string[] };

export function paste(writer: EditWriter, { floor, contents, by }: Omit<Change<'paste'>, 'kind'>): void {
  for (const { kind, lines } of linesOfCopies(writer, contents, by)) addToFloor(writer, floor, kind, lines);
}

/** In the usual order of a floor, each group with a kind that is in it. */
export function linesOfCopies(writer: EditWriter, contents: Contents, by: Point): Paragraph[] {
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
  const shapes = byRank(placedIn(moved, SHAPE_LISTS));
  const devices = byRank(placedIn(moved, DEVICE_LISTS));
  return [
    ...shapes.map((group) => ({ kind: group[0].kind, lines: shapeLines(plan, group) })),
    ...devices.map((group) => ({ kind: group[0].kind, lines: deviceLines(plan, group.map(renamed)) })),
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
