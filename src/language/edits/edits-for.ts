import type { PlanChange } from '../../plan/change';
import { dormantRequirements } from '../features/dormant-requirements';
import { analyse } from '../meaning/analyse';
import type { TextEdit } from '../text';
import { addDevice, addStructure, addSurvey, addZone, avoidDfs, setPicture, type Change } from './additions';
import { setAddresses } from './addresses';
import { calibrate } from './calibration';
import { setChannels } from './channels';
import { paste } from './copies';
import { addUsers, design } from './design';
import { Draft } from './draft';
import { addFloor, moveFloor, scaleFloor, setFloor } from './floors';
import { refuseNewErrors, refuseToOverwriteErrors } from './guards';
import { addFloors, setWalls } from './imports';
import { mergeAccessPoints } from './merge';
import { move, moveCorner, moveDevice } from './moves';
import { setMaterial, setPaths, setProperties } from './properties';
import { placeAccessPoint } from './relocation';
import { retune, setRadio, turnAntennas } from './radios';

type Kind = PlanChange['kind'];

/** Those that the user does not aim at one value. */
const OF_COMMANDS: Kind[] = ['setChannels', 'retune', 'design', 'calibrate', 'setPicture', 'avoidDfs'];
/** Those that can break a rule of the language in ways that the map does not show. */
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
  const draft = new Draft(analyse(text));
  for (const change of changes) (EDITORS[change.kind] as Editor<Kind>)(draft, change);
  const { analysis, edits } = draft;
  if (changes.some(({ kind }) => OF_COMMANDS.includes(kind))) refuseToOverwriteErrors(analysis, edits);
  if (changes.some(({ kind }) => CHECKED.includes(kind))) refuseNewErrors(text, analysis, edits);
  return edits;
}

type Editor<Each extends Kind> = (draft: Draft, change: Change<Each>) => void;

const EDITORS: { [Each in Kind]: Editor<Each> } = {
  setChannels,
  retune,
  addDevice,
  addStructure,
  addZone,
  placeAccessPoint,
  mergeAccessPoints,
  moveDevice,
  moveCorner,
  move,
  setMaterial,
  setProperties,
  setRadio,
  turnAntennas,
  delete: (draft, { lines }) => draft.removeWithRadios(lines),
  paste,
  addFloor,
  addFloors,
  setWalls,
  setFloor,
  moveFloor,
  scaleFloor,
  setPaths,
  switchOnRequirements: (draft) => {
    for (const sign of dormantRequirements(draft.analysis.document)) draft.replace(sign.line, sign, '');
  },
  avoidDfs,
  design,
  addUsers,
  setPicture,
  addSurvey,
  setAddresses,
  calibrate,
};
