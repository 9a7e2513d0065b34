import type { SurveyEdit } from '../../../survey';
import { confirm, notify } from '../notify';
import type { OpenPlan } from '../plans/open-plan';

export function reportAmendment({ summary, warnings }: SurveyEdit): void {
  void notify(
    warnings.length > 0 ? 'warning' : 'info',
    [summary, ...warnings.map(({ message }) => message)].join(' '),
  );
}

/** For a radio whose line was wrong, and has been corrected since the survey. */
export async function useReadingsAsIs(plan: OpenPlan, radio: string): Promise<void> {
  const isSure = await confirm(
    `Was "${radio}" as the plan has it now while you measured?`,
    'If you only corrected the plan, its readings hold as they are. If the access point itself has changed, measure again.',
    'It Was',
  );
  if (isSure) reportAmendment(await plan.writer.amendSurvey({ kind: 'rehang', radios: [radio] }));
}
