import type { ImportSummary } from '../../../formats/import/types';
import { summaryText } from '../../../formats/import/wording';
import type { SurveyEdit } from '../../../survey';
import { confirm, details, notify } from '../notify';
import type { OpenPlan } from '../plans/open-plan';
import { abridged } from '../wording';

/** Says what came in from the file `name`, after a verb such as `Imported`. What a review has shown is not said twice. */
export function reportImport(
  verb: string,
  name: string,
  summary: ImportSummary,
  { seen, actions }: { seen?: ImportSummary; actions?: Record<string, () => unknown> } = {},
): void {
  const { taken } = summary;
  const leftOut = summary.leftOut.filter((each) => !seen?.leftOut.includes(each));
  const warnings = summary.warnings.filter((each) => !seen?.warnings.includes(each));
  const sentences = [
    `${verb} ${abridged(taken) || 'nothing'}.`,
    ...(leftOut.length > 0 ? [`Left out ${abridged(leftOut)}.`] : []),
    ...warnings.slice(0, 1),
  ];
  void notify(warnings.length > 0 ? 'warning' : 'info', sentences.join(' '), {
    ...actions,
    ...details([name, summaryText(summary)]),
  });
}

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
  if (isSure) reportAmendment(await plan.writer.amendSurvey({ kind: 'asSurveyed', radios: [radio] }));
}
