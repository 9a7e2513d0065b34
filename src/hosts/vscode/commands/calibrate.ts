import type { InputOf } from '../../../runtime/threads';
import type { PlanChange } from '../../../plan/change';
import type { CalibrationResult } from '../../../survey';
import { describeUnusable } from '../../../survey/unusable';
import { showFailure } from '../failures';
import { details, notify } from '../notify';
import { applyChanges } from '../plans/apply-change';
import { chooseFile } from '../plans/choose-file';
import type { OpenPlan } from '../plans/open-plan';
import { withProgress } from './progress';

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
  const result = await withProgress('Calibrating', (control) =>
    plan.engine.run('calibrate', { surveys }, control),
  );
  const { change, summary } = result;
  const report = details(reportOf(result));
  if (!change) return void notify('warning', summary, report);

  const apply = async (): Promise<void> => {
    await applyChanges(plan, plan.document.version, ...naming, change);
    void notify('info', summary, report);
  };
  if (plan.document.version === version) return apply();
  const Apply = (): Promise<void> => apply().catch(showFailure);
  void notify('info', `The plan changed meanwhile. For the earlier text: ${summary}`, { Apply, ...report });
}

function reportOf({ summary, bands, unusable, warnings }: CalibrationResult): string[] {
  const values = bands.flatMap(({ band, values }) =>
    values.map(({ kind, material, beforeDb, afterDb, uncertaintyDb }) => {
      const [before, after, uncertainty] = [beforeDb, afterDb, uncertaintyDb].map((db) => db.toFixed(1));
      return `  ${[band, material, kind].filter(Boolean).join(' ')}: ${before} → ${after} ± ${uncertainty} dB`;
    }),
  );
  return [summary, ...values, ...unusable.map(describeUnusable), ...warnings.map(({ message }) => message)];
}
