import type { InputOf } from '../../../operations/table';
import type { PlanChange } from '../../../plan/change';
import { describeUnusable } from '../../../survey/unusable';
import { details, notify } from '../notify';
import { chooseFile } from '../plans/choose-file';
import type { OpenPlan } from '../plans/open-plan';
import { runWithProgress } from './progress';

/** Fits the model to the plan's surveys. If it names none, asks for one, which the same edit then names. */
export async function calibrate(plan: OpenPlan): Promise<void> {
  const naming: PlanChange[] = [];
  let surveys: InputOf<'calibrate'>['surveys'];
  if ((await plan.language.ask('landmarks')).surveyLine === undefined) {
    const path = await chooseFile(plan, 'Choose a Survey', { Surveys: ['csv', 'tsv', 'txt'] });
    if (path === undefined) return;
    surveys = [{ path, bytes: await plan.files.read(path) }];
    naming.push({ kind: 'addSurvey', path });
  }
  const { version } = plan.document;
  const result = await runWithProgress(plan, 'Calibrating', 'calibrate', { surveys });
  const { change, summary, lines, unusable, warnings } = result;
  const report = details([
    ...lines,
    ...unusable.map(describeUnusable),
    ...warnings.map(({ message }) => message),
  ]);
  if (!change) return void notify('warning', summary, report);

  const apply = async (): Promise<void> => {
    await plan.writer.apply(plan.document.version, [...naming, change]);
    void notify('info', summary, report);
  };
  if (plan.document.version === version) return apply();
  void notify('info', `The plan changed meanwhile. For the earlier text: ${summary}`, {
    Apply: apply,
    ...report,
  });
}
