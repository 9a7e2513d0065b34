import { InputError } from '../../base';
import { DEFAULTS, plainRadio } from '../../plan/defaults';
import type { AccessPoint, Point } from '../../plan/plan';
import { modelNamed, ourAccessPoints } from '../../plan/radios';
import { standardIn } from '../../wifi';
import { statementsOf } from '../meaning/analysis';
import { nameText, quote } from '../names';
import { accessPointLines } from '../print/devices';
import { pictureLine, surveyLine, words } from '../print/phrases';
import { receiverLine } from '../print/print-plan';
import { runsOf } from '../print/shapes';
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

export function addDevice(writer: EditWriter, { device, floor, at }: Change<'addDevice'>): void {
  const name = numbered(writer, device);
  const lines =
    device === 'ap' || device === 'neighbour'
      ? accessPointLines(
          writer.plan,
          newAccessPoint(writer, name, floor, at, device === 'neighbour'),
          TOLERANCE_M,
        )
      : [`${device} ${name} at ${writer.pointText(at)}`];
  addToFloor(writer, floor, device, lines);
}

/** A site is mostly of one kind, so a new access point has the model of the last, or its bands, widths and powers. */
function newAccessPoint(
  { plan }: EditWriter,
  name: string,
  floor: number,
  at: Point,
  neighbour: boolean,
): AccessPoint {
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
