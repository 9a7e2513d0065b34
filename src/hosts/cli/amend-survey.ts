import { parse } from 'node:path';
import { InputError } from '../../base/input-error';
import type { SurveyAction } from '../../runtime';
import { inFile, replaceText, writeAtomically } from '../files';
import { applyEdits, editsFor } from '../../language';
import type { PlanChange } from '../../plan/change';
import { report } from './failure';
import { whileWriting } from './interruption';
import type { OpenPlan } from './open-plan';
import { isOneOf, writeChange } from './save';
import { tell } from './terminal';

/** Writes the survey's files, and then the plan. `source` names what was brought in. */
export async function amendSurvey(
  { file, session, reach }: OpenPlan,
  action: SurveyAction,
  source?: string,
): Promise<void> {
  const { files, changes, summary, warnings } = await session.amendSurvey({
    action,
    planName: parse(file.path).name,
  });
  for (const { message, place } of warnings) report('warning', message, { file: source, ...place });
  // A change that does not fit must leave no file behind.
  const text = inFile(file.path, () => applyEdits(file.text, editsFor(file.text, changes)));
  await whileWriting(async () => {
    for (const { path, bytes, before } of files) {
      const target = await reach.find(path);
      if (!before && (await isOneOf(target, [target])))
        throw new InputError('The file is there, but cannot be read. Mend that first.', { file: target });
      await writeAtomically(target, bytes, { expected: before });
    }
    tell(summary);
    if (text === file.text) return;
    await replaceText(file, text);
    tell(`Wrote ${file.path}`);
  });
}

/** For a change that may move, remove or turn up a radio: its readings must stay those of the radio as it was. */
export async function writeRadioChange(open: OpenPlan, change: PlanChange): Promise<void> {
  const keepsSignal =
    (change.kind === 'retune' &&
      change.radios.every(({ powerDbm, off }) => powerDbm === undefined && !off)) ||
    (change.kind === 'design' && change.removed.length === 0);
  if (!keepsSignal && open.session.missingRemarks.length > 0) await amendSurvey(open, { kind: 'record' });
  await writeChange(open.file, change);
}
