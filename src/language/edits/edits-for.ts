import { InputError } from '../../base';
import type { PlanChange } from '../../plan/change';
import type { Diagnostic } from '../diagnostic';
import { analyse } from '../meaning/analyse';
import { statementAt, type Analysis } from '../meaning/analysis';
import { dormantRequirements } from '../syntax/document';
import { applyEdits, type TextEdit } from '../text';
import { addDevice, addShape, addSurvey, paste, setPicture } from './additions';
import { calibrate } from './calibration';
import { addUsers, design } from './design';
import { EditWriter, type Change } from './edit-writer';
import { addFloor, addFloors, moveFloor, scaleFloor, setFloor, setWalls } from './floors';
import { mergeAccessPoints, placeAccessPoint } from './merge';
import { move, moveCorner, moveDevice } from './moves';
import { setSetting } from './placement';
import { setMaterial, setPaths, setProperties } from './properties';
import { retune, setAddresses, setChannels, setRadio, turnAntennas } from './radios';

type Kind = PlanChange['kind'];

/** Changes that a command makes. The user has not looked at the values, so one with an error must not be overwritten. */
const OF_COMMANDS: Kind[] = ['setChannels', 'retune', 'design', 'calibrate', 'setPicture', 'avoidDfs'];
/** Changes that can cause an error which the map does not show, so the new text is parsed first. */
const CHECKED: Kind[] = [
  'setProperties',
  'placeAccessPoint',
  'setRadio',
  'setAddresses',
  'setFloor',
  'paste',
  'addFloor',
  'addFloors',
  'setWalls',
  'scaleFloor',
  'moveFloor',
];

/**
 * The narrowest edits that make the changes. All changes refer to `text` as it is, and no two of them may be
 * about the same part of a line. Throws `InputError` where a change does not fit the text.
 */
export function editsFor(text: string, changes: PlanChange[]): TextEdit[] {
  const writer = new EditWriter(analyse(text));
  for (const change of changes) (EDITORS[change.kind] as Editor<Kind>)(writer, change);
  const { analysis, edits } = writer;
  if (changes.some(({ kind }) => OF_COMMANDS.includes(kind))) refuseToOverwriteErrors(analysis, edits);
  if (changes.some(({ kind }) => CHECKED.includes(kind))) refuseNewErrors(text, analysis, edits);
  return edits;
}

type Editor<Each extends Kind> = (writer: EditWriter, change: Change<Each>) => void;

const EDITORS: { [Each in Kind]: Editor<Each> } = {
  setChannels,
  retune,
  addDevice,
  addShape,
  placeAccessPoint,
  mergeAccessPoints,
  moveDevice,
  moveCorner,
  move,
  setMaterial,
  setProperties,
  setRadio,
  turnAntennas,
  delete: (writer, { lines }) => writer.removeWithRadios(lines),
  paste,
  addFloor,
  addFloors,
  setWalls,
  setFloor,
  moveFloor,
  scaleFloor,
  setPaths,
  switchOnRequirements: (writer) => {
    for (const sign of dormantRequirements(writer.analysis.document)) writer.replace(sign.line, sign, '');
  },
  avoidDfs: (writer) => setSetting(writer, 'dfs', 'avoid'),
  design,
  addUsers,
  setPicture,
  addSurvey,
  setAddresses,
  calibrate,
};

function errorsOf({ findings }: Analysis): Diagnostic[] {
  return findings.list().filter(({ severity }) => severity === 'error');
}

/** A value with an error is not in the plan, so overwriting it would lose what its author typed. */
function refuseToOverwriteErrors(analysis: Analysis, edits: TextEdit[]): void {
  const errors = errorsOf(analysis);
  for (const { start, end } of edits.map(({ range }) => range)) {
    if (start.line !== end.line || start.column === end.column) continue;
    const { line } = start;
    const isUnread = statementAt(analysis.document, line)?.complete === false;
    const error = errors.find(
      ({ range }) =>
        range.start.line === line &&
        (isUnread || (range.start.column < end.column && start.column < range.end.column)),
    );
    if (error)
      throw new InputError(
        `Nothing was written, since line ${line + 1} has an error to fix first. ${error.message}`,
        { line },
      );
  }
}

/** Refuses edits that add an error, with the parser's own message. */
function refuseNewErrors(text: string, analysis: Analysis, edits: TextEdit[]): void {
  const [before, after] = [analysis, analyse(applyEdits(text, edits))].map(errorsOf);
  if (after.length <= before.length) return;
  const known = new Set(before.map(({ message }) => message));
  const { message } = after.find((error) => !known.has(error.message)) ?? after[0];
  throw new InputError(`Nothing was changed. ${message}`);
}
