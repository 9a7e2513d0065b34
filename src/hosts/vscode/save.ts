import { posix } from 'node:path';
import * as vscode from 'vscode';
import { InputError } from '../../base';
import type { Exported } from '../../operations/export';
import type { Content } from '../../operations/operation';
import { requireSame, writeAtomically, type FileChange } from '../files';
import { details, notify } from './notify';
import type { OpenPlan } from './plans/open-plan';
import { exists, fileName } from './uris';

/** The dialog itself asks before it replaces a file. */
export async function askWhereToSave(
  folder: vscode.Uri | undefined,
  name: string,
  title: string,
): Promise<vscode.Uri | undefined> {
  const extension = posix.extname(name).slice(1);
  return vscode.window.showSaveDialog({
    title,
    defaultUri: folder && vscode.Uri.joinPath(folder, posix.basename(name)),
    filters: { [extension.toUpperCase()]: [extension] },
  });
}

/** Asks where to save, starting beside the plan, and then makes and writes the file. */
export async function saveBeside(
  plan: OpenPlan,
  name: string,
  title: string,
  make: () => Promise<Exported>,
): Promise<void> {
  const uri = await askWhereToSave(plan.files.folder, name, title);
  if (!uri) return;
  const paths = (await plan.language.ask('landmarks')).files.map(({ path }) => path);
  if (await plan.files.includes([fileName(plan.document.uri), ...paths], uri)) {
    throw new InputError(
      `${fileName(uri)} is part of the plan, so it was not replaced. Save under another name.`,
    );
  }
  const { content, warnings } = await make();
  await writeFile(uri, content);
  const message = [`Saved ${fileName(uri)}.`, ...warnings.slice(0, 1)].join(' ');
  const actions = {
    ...(uri.path.endsWith('.zip') ? {} : { Open: () => open(uri) }),
    ...(warnings.length > 1 && details(warnings)),
  };
  void notify(warnings.length > 0 ? 'warning' : 'info', message, actions);
}

/** A report goes to the browser, from which it can be printed. One on another machine opens in a tab. */
async function open(uri: vscode.Uri): Promise<unknown> {
  if (!uri.path.endsWith('.html')) return vscode.commands.executeCommand('vscode.open', uri);
  if (uri.scheme === 'file' && !vscode.env.remoteName) return vscode.env.openExternal(uri);
  const { webview } = vscode.window.createWebviewPanel(
    'wilde.report',
    fileName(uri),
    vscode.ViewColumn.Active,
    { localResourceRoots: [] },
  );
  webview.html = new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
}

async function writeFile(uri: vscode.Uri, content: Content): Promise<void> {
  if (uri.scheme === 'file') return writeAtomically(uri.fsPath, content);
  const bytes = content instanceof Uint8Array ? content : Buffer.from([...content].join(''));
  await vscode.workspace.fs.writeFile(uri, bytes);
}

/** One step of `commit`. */
export async function replaceFile(uri: vscode.Uri, { path, before, bytes }: FileChange): Promise<void> {
  if (vscode.workspace.textDocuments.some((open) => open.isDirty && open.uri.toString() === uri.toString()))
    throw new InputError(`${path} has changes that are not saved. Save it, and try again.`);
  requireSame(path, before, await bytesAt(uri));
  await (bytes ? writeFile(uri, bytes) : vscode.workspace.fs.delete(uri));
}

export async function bytesAt(uri: vscode.Uri): Promise<Uint8Array | undefined> {
  return (await exists(uri)) ? vscode.workspace.fs.readFile(uri) : undefined;
}
