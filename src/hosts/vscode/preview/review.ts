import * as vscode from 'vscode';
import type { ImportOptions, ImportSummary } from '../../../formats/import/types';
import type { Answers, FromReview, Outcome, Task, ToReview } from '../../../present/review-protocol';
import type { OpenedImport } from '../../../runtime/threads';
import { describeFailure, isCancellation, logFailure } from '../notify';
import { loadPage } from './page';

interface Reviewing<Written> {
  title: string;
  column?: vscode.ViewColumn;
  source: OpenedImport;
  task: Task;
  /** If it throws, the review stays open with the user's answers. */
  write(answers: Answers & Pick<ImportOptions, 'planUnits'>, outcome: Outcome): Promise<Written>;
}

export interface Reviewed<Written> {
  written: Written;
  /** What the review last showed. */
  seen?: ImportSummary;
}

/** Shows the walls over their source until they are written, or else until the user closes the panel. */
export function review<Written>(
  extension: vscode.Uri,
  { title, column = vscode.ViewColumn.Active, source, task, write }: Reviewing<Written>,
): Promise<Reviewed<Written> | undefined> {
  const panel = vscode.window.createWebviewPanel('wilde.review', title, column, {
    retainContextWhenHidden: true,
  });
  const { webview } = panel;
  let [isOpen, work] = [true, new AbortController()];
  let seen: ImportSummary | undefined;
  let writing: Promise<Written | undefined> | undefined;
  const post = (message: ToReview): void => void (isOpen && webview.postMessage(message));

  async function answer(request: Extract<FromReview, { type: 'request' }>): Promise<void> {
    const { id, answers, page, knownBackdropKey } = request;
    const options = { ...answers, planUnits: task.units };
    work.abort();
    const { signal } = (work = new AbortController());
    const onProgress = (fraction: number, message: string): void =>
      post({ type: 'progress', id, fraction, message });
    try {
      const found = await source.run('review', { options, page, knownBackdropKey }, { signal, onProgress });
      seen = found.summary;
      // A copy, because a `Buffer` does not survive the way to a webview.
      const backdrop = found.backdrop && { ...found.backdrop, bytes: new Uint8Array(found.backdrop.bytes) };
      post({ type: 'review', id, review: { ...found, backdrop } });
    } catch (error) {
      const message = reasonOf(error);
      if (message) post({ type: 'failure', id, message });
    }
  }

  async function accept(answers: Answers, outcome: Outcome): Promise<Written | undefined> {
    try {
      const written = await write({ ...answers, planUnits: task.units }, outcome);
      panel.dispose();
      return written;
    } catch (error) {
      post({ type: 'unwritten', reason: reasonOf(error) });
    }
  }

  webview.onDidReceiveMessage((message: FromReview) => {
    if (message.type === 'ready') post({ type: 'task', task });
    else if (message.type === 'request') void answer(message);
    else if (message.type === 'accept') writing = accept(message.answers, message.outcome);
    else panel.dispose();
  });
  loadPage(panel, extension, { page: 'review' });
  return new Promise((resolve) =>
    panel.onDidDispose(() => {
      isOpen = false;
      resolve(writing?.then((written) => written && { written, seen }));
    }),
  );
}

function reasonOf(error: unknown): string | undefined {
  logFailure(error);
  return isCancellation(error) ? undefined : describeFailure(error);
}
