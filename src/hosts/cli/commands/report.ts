import { parse } from 'node:path';
import { UsageError } from '../../../base/input-error';
import { report } from '../failure';
import { withPlan, type PlanFlags } from '../open-plan';
import { save } from '../save';
import { terminalControl } from '../terminal';

export async function run(path: string, { output, allow }: { output: string } & PlanFlags): Promise<void> {
  if (/\.pdf$/i.test(output)) {
    throw new UsageError('The report is a web page. Name it .html, and print it to PDF from a browser.');
  }
  await withPlan(path, { output, allow }, async ({ session }) => {
    const { html, warnings } = await session.report(parse(path).name, terminalControl());
    for (const message of warnings) report('warning', message, { file: path });
    await save(output, html);
  });
}
