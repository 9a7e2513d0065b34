import type { ImportSummary } from '../../../formats/import/types';
import { summaryText } from '../../../formats/import/wording';
import { details, notify } from '../notify';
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
