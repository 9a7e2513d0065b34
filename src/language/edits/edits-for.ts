import type { PlanChange } from '../../plan/change';
import { analyse } from '../meaning/analyse';
import { fieldOf } from '../syntax/statement';
import type { TextEdit } from '../text';
import {
  addDevice,
  addStructure,
  addSurvey,
  addZone,
  materialText,
  setPicture,
  type Change,
} from './additions';
import { calibrate } from './calibration';
import { setChannels } from './channels';
import { design } from './design';
import { Draft } from './draft';
import { moveCorner, moveDevice, moveShape } from './moves';

/**
 * The narrowest edits that make the changes. All changes refer to `text` as it is, and no two of them may be
 * about the same part of a line. Throws `InputError` where a change does not fit the text.
 */
export function editsFor(text: string, changes: PlanChange[]): TextEdit[] {
  const draft = new Draft(analyse(text));
  for (const change of changes) (EDITORS[change.kind] as Editor<PlanChange['kind']>)(draft, change);
  return draft.edits;
}

type Editor<Kind extends PlanChange['kind']> = (draft: Draft, change: Change<Kind>) => void;

const EDITORS: { [Kind in PlanChange['kind']]: Editor<Kind> } = {
  setChannels,
  addDevice,
  addStructure,
  addZone,
  moveDevice,
  moveCorner,
  moveShape,
  setMaterial,
  delete: (draft, { line }) => draft.removeWithRadios([line]),
  design,
  setPicture,
  addSurvey,
  calibrate,
};

function setMaterial(draft: Draft, { line, material }: Change<'setMaterial'>): void {
  const field = fieldOf(draft.statement(line, 'material'), 'material');
  if (field.value.toLowerCase() !== material.toLowerCase())
    draft.replace(line, field, materialText(draft, material));
}
