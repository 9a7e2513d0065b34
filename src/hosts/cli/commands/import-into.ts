// Files that make no plan, and go into one that exists.
import { floorNamed } from '../../../runtime';
import { faultIn } from '../../files';
import { summaryText } from '../../../formats/import/wording';
import type { Addition } from '../../../formats/import/addition';
import { amendSurvey, writeRadioChange } from '../amend-survey';
import { withPlan } from '../open-plan';
import { printLines } from '../terminal';

export function importInto(
  planPath: string,
  { kind, path, bytes }: { kind: Addition; path: string; bytes: Uint8Array },
  { floor: floorName, allow }: { floor?: string; allow?: string[] },
): Promise<void> {
  const blame = (error: unknown): never => {
    throw faultIn(path, error);
  };
  return withPlan(planPath, { quiet: true, allow }, async (open) => {
    if (kind === 'heatmap') {
      const floor = floorName === undefined ? undefined : floorNamed(open.session.plan, floorName);
      return amendSurvey(open, { kind: 'addHeatmap', bytes, floor }, path).catch(blame);
    }
    const { change, summary } = await open.session.listChange(bytes).catch(blame);
    await printLines(summaryText(summary).trimEnd().split('\n'));
    if (change) await writeRadioChange(open, change);
  });
}
