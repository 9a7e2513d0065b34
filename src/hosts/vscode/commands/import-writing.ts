// The two ends of an import. Each throws `Cancelled` if the user backs out.
import * as vscode from 'vscode';
import { Cancelled } from '../../../base';
import type { ImportOptions, ImportSummary, NamedFile } from '../../../formats/import/types';
import type { OpenedImport } from '../../../runtime/threads';
import { commit, pathInPlan, type FileChange } from '../../files';
import { confirm } from '../notify';
import { isInReach } from '../plans/named-files';
import type { OpenPlan } from '../plans/open-plan';
import { askWhereToSave, bytesAt, replaceFile } from '../save';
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
  const folder = parent(plan);
  const own = { path: fileName(plan), before: await bytesAt(plan), bytes: Buffer.from(result.text) };
  const files = [...(await filesBeside(folder, result.files)), own];
  await vscode.workspace.fs.createDirectory(folder);
  await commit(files, (file) => replaceFile(vscode.Uri.joinPath(folder, file.path), file));
  return { plan, ...result };
}

export async function addFloors(
  importing: Importing,
  answers: ImportOptions,
  plan: OpenPlan,
): Promise<Written> {
  const { uri, source } = importing;
  plan.requireOpen();
  const {
    document,
    files: { folder = parent(uri) },
  } = plan;
  const { version } = document;
  // An unsaved plan has no place of its own, but its paths start somewhere.
  const place = vscode.Uri.joinPath(folder, fileName(document.uri));
  const options = { ...answers, planName: stem(uri), picturePath: await picturePath(importing, place) };
  const { change, files, summary } = await withProgress(`Importing ${fileName(uri)}`, (control) =>
    source.run('addFloors', { options, planText: document.getText() }, control),
  );
  await plan.writer.apply(version, [change], await filesBeside(folder, files));
  const { floors } = await plan.language.ask('building');
  return { plan: document.uri, floor: floors.length - 1, summary };
}

/** A picture that lies beside or below the plan is named, and any other is copied. */
async function picturePath({ uri }: Importing, plan: vscode.Uri): Promise<string | undefined> {
  return (await isInReach(parent(plan), uri)) ? pathInPlan(plan.fsPath, uri.fsPath) : undefined;
}

/** The save dialog has asked about the plan itself, but not about its pictures and antenna files. */
async function filesBeside(folder: vscode.Uri, files: NamedFile[]): Promise<FileChange[]> {
  const changes: FileChange[] = [];
  for (const { name: path, bytes } of files)
    changes.push({ path, before: await bytesAt(vscode.Uri.joinPath(folder, path)), bytes });
  const names = changes.flatMap(({ path, before }) => (before ? path : [])).join('\n');
  if (names && !(await confirm('Replace these files beside the plan?', names, 'Replace')))
    throw new Cancelled();
  return changes;
}
