// Files that make no plan, and go into one that is open.
import * as vscode from 'vscode';
import { InputError } from '../../../base/input-error';
import type { Addition } from '../../../formats/import/addition';
import type { OpenPlan } from '../plans/open-plan';
import { reportImport } from './import-report';
import { reportAmendment } from './survey';

const NOUNS = { list: 'a list of access points', heatmap: 'a survey of wifi-heatmapper' };

export async function importInto(
  plan: OpenPlan | undefined,
  { kind, name, bytes }: { kind: Addition; name: string; bytes: Uint8Array },
): Promise<void> {
  if (!plan)
    throw new InputError(`This is ${NOUNS[kind]}, which goes into a plan. Open that, and import again.`);
  if (kind === 'heatmap') reportAmendment(await plan.writer.amendSurvey({ kind: 'addHeatmap', bytes }));
  else {
    const { version } = plan.document;
    const { change, taken } = await plan.engine.run('addList', { source: name, bytes });
    await plan.writer.apply(version, change.changes);
    reportImport('Imported', name, taken);
  }
  await vscode.commands.executeCommand('wilde.openPreview', plan.document.uri);
}
