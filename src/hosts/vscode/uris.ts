import { posix } from 'node:path';
import * as vscode from 'vscode';

export function fileName(uri: vscode.Uri): string {
  return posix.basename(uri.path);
}

/** The file's name without its extension. */
export function stem(uri: vscode.Uri): string {
  return posix.parse(uri.path).name;
}

export function parent(uri: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(uri, '..');
}

export function contains(folder: vscode.Uri, uri: vscode.Uri): boolean {
  return uri.toString().startsWith(folder.toString().replace(/\/?$/, '/'));
}

export function relativePath(folder: vscode.Uri, uri: vscode.Uri): string {
  // Windows drive letters come in either case.
  const pathOf = ({ path }: vscode.Uri): string => path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase());
  return posix.relative(pathOf(folder), pathOf(uri));
}

export async function exists(uri: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

/** `plan.wlan`, or else `plan-2.wlan` and so on: the first that is neither on the disk nor open and unsaved. */
export async function freeName(folder: vscode.Uri, wanted: string): Promise<vscode.Uri> {
  const { name, ext } = posix.parse(wanted);
  for (let index = 1; ; index++) {
    const file = vscode.Uri.joinPath(folder, `${name}${index > 1 ? `-${index}` : ''}${ext}`);
    const isOpen = vscode.workspace.textDocuments.some(({ uri }) => uri.path === file.path);
    if (!isOpen && !(await exists(file))) return file;
  }
}
