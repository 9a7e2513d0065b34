import * as vscode from 'vscode';
import type { InputOf, OperationName, ResultOf } from '../../../operations/table';
import type { CallOptions } from '../../../runtime/threads';
import type { OpenPlan } from '../plans/open-plan';
import { withoutLinks } from '../wording';

/** Work that ends sooner would only flash its notification. */
const QUIET_MS = 300;

/** Runs work under a notification with a progress bar and a Cancel button. */
export async function withProgress<T>(
  title: string,
  work: (options: CallOptions) => Promise<T>,
  onSketch?: (sketch: unknown) => void,
): Promise<T> {
  const cancel = new AbortController();
  let bar: vscode.Progress<{ increment: number; message: string }> | undefined;
  let shownPercent = 0;
  const onProgress = (fraction: number, message: string, sketch?: unknown): void => {
    if (sketch) onSketch?.(sketch);
    if (!bar) return;
    const increment = Math.max(0, 100 * fraction - shownPercent);
    shownPercent += increment;
    bar.report({ increment, message: withoutLinks(message) });
  };
  const result = work({ signal: cancel.signal, onProgress });
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: withoutLinks(title),
    cancellable: true,
  };
  const showing = setTimeout(() => {
    void vscode.window.withProgress(options, (progress, token) => {
      bar = progress;
      token.onCancellationRequested(() => cancel.abort());
      return Promise.allSettled([result]);
    });
  }, QUIET_MS);
  return result.finally(() => clearTimeout(showing));
}

/** An operation that the user started: typing on does not end it. */
export function runWithProgress<Name extends OperationName>(
  plan: OpenPlan,
  title: string,
  name: Name,
  input: InputOf<Name>,
  onSketch?: (sketch: unknown) => void,
): Promise<ResultOf<Name>> {
  return withProgress(
    title,
    (options) => plan.engine.run(name, input, { ...options, outlastsEdits: true }),
    onSketch,
  );
}
