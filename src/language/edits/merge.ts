import { groupBy, InputError, splitLines } from '../../base';
import type { AccessPointUpdate, RadioUpdate } from '../../plan/change';
import { DEFAULTS, plainRadio } from '../../plan/defaults';
import type { AccessPoint, Point, Radio } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { setBssids, withUnplaced } from '../../plan/radios';
import { standardIn, widthsOf } from '../../wifi';
import { statementAt, type Analysis } from '../meaning/analysis';
import { accessPointLines } from '../print/devices';
import type { Statement } from '../syntax/forms';
import { valueOf } from '../syntax/statement';
import { applyEdits, firstColumn, type Position, type TextEdit } from '../text';
import { cite } from '../wording';
import { TOLERANCE_M, type Change, type EditWriter, type OptionTexts } from './edit-writer';
import { addToFloor, commentStartOf } from './placement';
import { flagOption, numberOption, setProperties } from './properties';
import { RadioOptions } from './radio-options';

export function mergeAccessPoints(writer: EditWriter, { accessPoints }: Change<'mergeAccessPoints'>): void {
  const byName = new Map(withUnplaced(writer.plan).accessPoints.map((each) => [each.name, each]));
  const arrivals = accessPoints.map((update) => {
    const present = byName.get(update.name);
    const lines = present ? revise(writer, present, update) : newLines(writer, update);
    return { floor: update.floor ?? 0, lines };
  });
  // Last, or they would come between an access point and its new `radio` lines.
  for (const [floor, ofFloor] of groupBy(arrivals, (each) => each.floor)) {
    const lines = ofFloor.flatMap((each) => each.lines);
    if (lines.length > 0) addToFloor(writer, floor, 'ap', lines);
  }
}

/** What `radio BAND` alone would mean under an access point, or under a new one. */
export function addedRadio({ plan, document, models }: Analysis, band: Band, under?: AccessPoint): Radio {
  const { standard, width, power } = {
    ...models.get(under?.model?.toLowerCase() ?? '')?.head.fields,
    ...(under && statementAt(document, under.line)?.fields),
  };
  const radio = plainRadio(band, standardIn(band, standard?.value ?? plan.standard));
  const widthMhz = widthsOf(band, radio.standard).find((each) => each === width?.value) ?? radio.widthMhz;
  return { ...radio, widthMhz, powerDbm: power?.value ?? radio.powerDbm };
}

/** Returns its lines if it leaves its floor. */
function revise(writer: EditWriter, present: AccessPoint, update: AccessPointUpdate): string[] {
  const { floor = present.floor, at, heightM, radios } = update;
  const head = writer.statement(present.line);
  const editCount = writer.edits.length;
  if (at) setPlace(writer, head, at);
  setProperties(writer, { lines: [head.line], values: { heightM } });
  if (radios.length > 0) reviseRadios(writer, new RadioOptions(writer, head.line), radios);
  return floor === present.floor ? [] : cutOut(writer, head, editCount);
}

function reviseRadios({ analysis }: EditWriter, options: RadioOptions, updates: RadioUpdate[]): void {
  // All that is handed down comes first, or it would overwrite what is set.
  for (const update of updates) {
    if (update.index === undefined) options.add(update.band, optionTexts(update));
    if (update.channel !== undefined) options.handDown('channel');
    if (update.bond !== undefined) options.handDown('bond');
    if (update.off === false) options.handDown('off');
    if (update.addresses.length > 0) options.handDown('bssid');
  }
  for (const update of updates) {
    if (update.index === undefined) continue;
    const holder = analysis.radios.get(options.accessPoint.radios[update.index].name)?.bssidHolder;
    const stated = holder?.fields.bssid;
    const typed = stated && analysis.document.lines[holder.line].slice(stated.start, stated.end);
    options.set(update.index, optionTexts(update, typed));
  }
  options.write();
}

function optionTexts(update: RadioUpdate, typedAddresses?: string): OptionTexts {
  const { bond, addresses } = update;
  return {
    power: numberOption(update.powerDbm),
    width: numberOption(update.widthMhz),
    channel: numberOption(update.channel),
    bond: bond === null ? false : bond,
    off: flagOption(update.off),
    bssid: addresses.length > 0 ? [typedAddresses ?? [], addresses].flat().join(', ') : undefined,
  };
}

function newLines({ plan, analysis }: EditWriter, update: AccessPointUpdate): string[] {
  const { name, floor = 0, at, heightM = DEFAULTS.accessPointHeightM } = update;
  const radios = update.radios.map(({ band, channel, widthMhz, powerDbm, bond, off, addresses }) => {
    const radio: Radio = { ...addedRadio(analysis, band), channel, bond: bond ?? undefined };
    radio.widthMhz = widthMhz ?? radio.widthMhz;
    radio.powerDbm = powerDbm ?? radio.powerDbm;
    if (off) radio.off = true;
    setBssids(radio, addresses);
    return radio;
  });
  const added = { name, line: -1, floor, at: at ?? { x: 0, y: 0 }, heightM, neighbour: false, radios };
  return accessPointLines({ ...plan, unplaced: at ? [] : [added] }, added, TOLERANCE_M);
}

export function placeAccessPoint(writer: EditWriter, { name, floor, at }: Change<'placeAccessPoint'>): void {
  const waiting = writer.plan.unplaced.find((each) => each.name === name);
  if (!waiting) throw new InputError(`The plan no longer has ${cite(name)} without a place. Try again.`);
  const head = writer.statement(waiting.line);
  const editCount = writer.edits.length;
  setPlace(writer, head, at);
  if (floor !== waiting.floor) addToFloor(writer, floor, 'ap', cutOut(writer, head, editCount));
}

function setPlace(writer: EditWriter, head: Statement, at: Point): void {
  const { unplaced } = head.fields;
  if (unplaced) writer.replace(head.line, unplaced, `at ${writer.pointText(at)}`);
  else writer.setPoint(head.line, valueOf(head, 'at'), at);
}

/**
 * Removes an access point with its radios and the comments above each. Returns those lines without the access point's
 * indentation, and with the edits after the first `editCount` made in them.
 */
function cutOut(writer: EditWriter, head: Statement, editCount: number): string[] {
  const { lines } = writer.analysis.document;
  const own = [head, ...writer.deviceOf(head).radios].flatMap(({ line }) => {
    const start = commentStartOf(writer, line);
    return Array.from({ length: line - start + 1 }, (_, index) => start + index);
  });
  const [first, last] = [own[0], own[own.length - 1]];
  const block = lines.slice(first, last + 1).map((text, index) => (own.includes(first + index) ? text : ''));
  const within = ({ line, column }: Position): Position => ({ line: line - first, column });
  const edits = writer.edits.splice(editCount).map(({ range, newText }): TextEdit => {
    return { range: { start: within(range.start), end: within(range.end) }, newText };
  });
  for (const line of own) writer.removeLine(line);
  const indent = writer.indentOf(head);
  return splitLines(applyEdits(`${block.join('\n')}\n`, edits))
    .filter((text) => text !== '')
    .map((text) => text.slice(firstColumn(text)))
    .map((text) => (text.startsWith(indent) ? text.slice(indent.length) : text));
}
