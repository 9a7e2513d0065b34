import * as vscode from 'vscode';
import { Cancelled, InputError } from '../../base';
import { withoutLinks } from './wording';

const SHOW = {
  info: vscode.window.showInformationMessage,
  warning: vscode.window.showWarningMessage,
  error: vscode.window.showErrorMessage,
};

let channel: vscode.OutputChannel | undefined;

/** Shows a message with a button for each action, and runs the one that is chosen. */
export async function notify(
  level: keyof typeof SHOW,
  message: string,
  actions: Record<string, () => unknown> = {},
): Promise<void> {
  const chosen = await SHOW[level](withoutLinks(message), ...Object.keys(actions));
  if (chosen) await Promise.resolve().then(actions[chosen]).catch(showFailure);
}

/** Asks a question that must be answered before anything goes on. */
export async function confirm(question: string, detail: string, yes: string): Promise<boolean> {
  return (await vscode.window.showWarningMessage(question, { modal: true, detail }, yes)) === yes;
}

function log(text: string): void {
  channel ??= vscode.window.createOutputChannel('WILDE');
  channel.appendLine(`${text}\n`);
}

/** Logs what is too long for a notification, and gives the action that shows it. */
export function details(lines: string[]): Record<string, () => void> {
  log(lines.join('\n'));
  return { Details: () => channel?.show(true) };
}

/** One sentence or two for the user, with the place if the fault has one. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (!(error instanceof InputError)) return error.message;
  const { file, line } = error.place;
  const place = [file, line === undefined ? undefined : `line ${line + 1}`].filter(Boolean).join(', ');
  return place ? `${place.replace(/^line/, 'Line')}: ${error.message}` : error.message;
}

/** The line of the plan that is at fault, if one is. */
export function lineOfFailure(error: unknown): number | undefined {
  return error instanceof InputError && !error.place.file ? error.place.line : undefined;
}

export function isCancellation(error: unknown): boolean {
  return error instanceof Cancelled || error instanceof vscode.CancellationError;
}

/** For work that the user asked for. */
export function showFailure(error: unknown): void {
  if (isCancellation(error)) return;
  logFailure(error);
  void notify('error', describeFailure(error));
}

/** For work in the background, which the next edit repeats. */
export function logFailure(error: unknown): undefined {
  if (isCancellation(error) || error instanceof InputError) return;
  const { cause } = error as { cause?: { stack?: string } };
  log(cause?.stack ?? (error as Error).stack ?? String(error));
}
