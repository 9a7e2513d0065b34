import type { ImportSummary } from '../../formats/import/types';
import { summaryText } from '../../formats/import/wording';
import { details, notify } from '../notify';
import { abridged, withoutFlags } from '../wording';

/** Says what came in from the file `name`, after a verb such as `Imported`. */
export function reportImport(
  verb: string,
  name: string,
  summary: ImportSummary,
  actions: Record<string, () => unknown> = {},
): void {
  const { taken, leftOut, warnings } = summary;
  const sentences = [
    `${verb} ${abridged(taken) || 'nothing'}.`,
    ...(leftOut.length > 0 ? [`Left out ${abridged(leftOut)}.`] : []),
    ...warnings.slice(0, 1),
  ];
  void notify(warnings.length > 0 ? 'warning' : 'info', withoutFlags(sentences.join(' ')), {
    ...actions,
    ...details([name, withoutFlags(summaryText(summary))]),
  });
}
