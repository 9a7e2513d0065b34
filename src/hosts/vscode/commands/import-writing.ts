// The two ends of an import. Each throws `Cancelled` if the user backs out.
import { basename } from 'node:path';
import * as vscode from 'vscode';
import { Cancelled } from '../../../base/control';
import { InputError } from '../../../base/input-error';
import type { OpenedImport } from '../../../runtime/threads';
import { filesInTheWay, pathInPlan, writeImport } from '../../files';
import type { ImportOptions, ImportResult, ImportSummary } from '../../../formats/import/types';
import { confirm } from '../notify';
import { applyChanges, requireOpen } from '../plans/apply-change';
import { isInReach } from '../plans/named-files';
import type { OpenPlan } from '../plans/open-plan';
import { askWhereToSave } from '../save';
import { fileName, parent, stem } from '../uris';
import { withProgress } from './progress';

export interface Importing {
  uri: vscode.Uri;
  source: OpenedImport;
}

export interface Written {
  plan: vscode.Uri;
  /** The index of the top floor, where floors were added. */
  floor?: number;
  summary: ImportSummary;
  dormantRequirements?: number;
}

export async function writeNewPlan(importing: Importing, answers: ImportOptions): Promise<Written> {
  const { uri, source } = importing;
  const plan = await askWhereToSave(parent(uri), `${stem(uri)}.wlan`, 'Save the Imported Plan');
  if (!plan) throw new Cancelled();
  const options = { ...answers, planName: stem(plan), picturePath: await picturePath(importing, plan) };
  const result = await withProgress(`Importing ${fileName(uri)}`, (control) =>
    source.run('import', { options }, control),
  );
  await writeFiles(plan, result);
  return { plan, ...result };
}

export async function addFloors(
  importing: Importing,
  answers: ImportOptions,
  plan: OpenPlan,
): Promise<Written> {
  const { uri, source } = importing;
  const {
    document,
    files: { folder = parent(uri) },
  } = requireOpen(plan);
  const { version } = document;
  // An unsaved plan has no place of its own, but its paths start somewhere.
  const place = vscode.Uri.joinPath(folder, fileName(document.uri));
  const options = { ...answers, planName: stem(uri), picturePath: await picturePath(importing, place) };
  const { change, files, summary } = await withProgress(`Importing ${fileName(uri)}`, (control) =>
    source.run('addFloors', { options, planText: document.getText() }, control),
  );
  if (files.length > 0) await writeFiles(place, { files });
  await applyChanges(plan, version, change);
  const { floors } = await plan.language.ask('building');
  return { plan: document.uri, floor: floors.length - 1, summary };
}

/** A picture that lies beside or below the plan is named, and any other is copied. */
async function picturePath({ uri }: Importing, plan: vscode.Uri): Promise<string | undefined> {
  return (await isInReach(parent(plan), uri)) ? pathInPlan(plan.fsPath, uri.fsPath) : undefined;
}

/** The save dialog has asked about the plan itself, but not about its pictures and antenna files. */
async function writeFiles(
  plan: vscode.Uri,
  contents: Pick<ImportResult, 'files'> & { text?: string },
): Promise<void> {
  if (plan.scheme !== 'file') throw new InputError('An import needs a folder on a disk. Choose one.');
  const others = (await filesInTheWay(plan.fsPath, contents)).filter((path) => path !== plan.fsPath);
  const names = others.map((path) => basename(path)).join('\n');
  if (others.length > 0 && !(await confirm('Replace these files beside the plan?', names, 'Replace')))
    throw new Cancelled();
  await writeImport(plan.fsPath, contents, true);
}
