import * as vscode from 'vscode';
import { InputError } from '../../base/input-error';
import type { Content } from '../../operations/operation';
import { requireSame, writeAtomically, type FileChange } from '../files';
import { exists } from './uris';

export async function writeFile(uri: vscode.Uri, content: Content): Promise<void> {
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
