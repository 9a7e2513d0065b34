import * as vscode from 'vscode';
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
  if (chosen) await actions[chosen]();
}

/** Asks a question that must be answered before anything goes on. */
export async function confirm(question: string, detail: string, yes: string): Promise<boolean> {
  return (await vscode.window.showWarningMessage(question, { modal: true, detail }, yes)) === yes;
}

export function log(text: string): void {
  channel ??= vscode.window.createOutputChannel('WILDE');
  channel.appendLine(`${text}\n`);
}

/** Logs what is too long for a notification, and gives the action that shows it. */
export function details(lines: string[]): Record<string, () => void> {
  log(lines.join('\n'));
  return { Details: () => channel?.show(true) };
}
