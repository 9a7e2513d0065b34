// Commits, through the Git extension that comes with VS Code. WILDE itself starts no process.
import * as vscode from 'vscode';
import { InputError } from '../../../base';
import { fileName } from '../uris';

/** The parts of version 1 of that extension's API that are used here. */
export interface Repository {
  state: {
    HEAD?: { commit?: string };
    indexChanges: { uri: vscode.Uri; originalUri: vscode.Uri }[];
    onDidChange: vscode.Event<void>;
  };
  status(): Promise<void>;
  buffer(ref: string, path: string): Promise<Uint8Array>;
  getCommit(ref: string): Promise<{ message: string }>;
}

interface GitApi {
  state: 'uninitialized' | 'initialized';
  onDidChangeState: vscode.Event<unknown>;
  getRepository(uri: vscode.Uri): Repository | null;
}

/** Throws an `InputError` that says what is missing. */
export async function repositoryOf(uri: vscode.Uri): Promise<Repository> {
  if (uri.scheme === 'untitled') throw new InputError('The plan is not saved yet. Save and commit it first.');
  const extension = vscode.extensions.getExtension<{ enabled: boolean; getAPI(version: 1): GitApi }>(
    'vscode.git',
  );
  const git = await extension?.activate();
  if (!git?.enabled) {
    throw new InputError(
      vscode.workspace.isTrusted
        ? 'Git is not available in this window. Install Git, and switch on the setting "git.enabled".'
        : 'Git is off in Restricted Mode. Trust this workspace first.',
    );
  }
  const api = git.getAPI(1);
  if (api.state !== 'initialized') {
    await new Promise<void>((resolve) => {
      const listening = api.onDidChangeState(() => resolve(void listening.dispose()));
    });
  }
  const repository = api.getRepository(uri);
  if (!repository)
    throw new InputError(
      `${fileName(uri)} is in no open Git repository. Open or start one in Source Control.`,
    );
  // What it knows is out of date while the window has no focus, and empty just after the start.
  await repository.status();
  return repository;
}

/** Follows a staged rename. Undefined where the last commit has no such file. */
export async function committedBytes(
  repository: Repository,
  uri: vscode.Uri,
): Promise<Uint8Array | undefined> {
  const { HEAD, indexChanges } = repository.state;
  const committed = indexChanges.find((change) => change.uri.fsPath === uri.fsPath)?.originalUri ?? uri;
  return HEAD?.commit ? repository.buffer(HEAD.commit, committed.fsPath).catch(() => undefined) : undefined;
}

export async function committedPlan(repository: Repository, uri: vscode.Uri): Promise<Uint8Array> {
  const bytes = await committedBytes(repository, uri);
  if (bytes) return bytes;
  throw new InputError(
    `${fileName(uri)} is not in the last commit. Commit it, and later changes can be compared.`,
  );
}
