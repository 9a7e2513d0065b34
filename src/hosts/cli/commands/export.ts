import { UsageError } from '../../../base/input-error';
import type { ExportFormat } from '../../../runtime';
import { report } from '../failure';
import { withPlan, type PlanFlags } from '../open-plan';
import { save } from '../save';
import { terminalControl } from '../terminal';

export async function run(
  path: string,
  { format: asked, output, allow }: { format: ExportFormat } & PlanFlags,
): Promise<void> {
  const format = asked === 'openintent' && /\.zip$/i.test(output ?? '') ? 'openintent-zip' : asked;
  if (format === 'openintent-zip' && output === undefined && process.stdout.isTTY) {
    throw new UsageError('An archive cannot be shown in a terminal. Add -o FILE.zip.');
  }
  await withPlan(path, { output, allow }, async ({ session }) => {
    const { content, warnings } = await session.export(format, terminalControl());
    for (const message of warnings) report('warning', message, { file: path });
    await save(output, content);
  });
}
