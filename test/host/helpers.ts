import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { eventually } from '../eventually';

/** Two radios on one channel, in rooms that a thin wall parts. */
export const TWO_ROOMS = `channels 2.4GHz 1, 6, 11
standard 802.11g
outline brick (0, 0) (16, 0) (16, 8) (0, 8)
wall drywall (8, 0) (8, 8)
ap west at (4, 4) channel 1 locked # by the door
ap east at (12, 4)   channel 1
`;

export const run = vscode.commands.executeCommand;

/** Writes the files into a new folder of the workspace, whose name has a space and an accent. */
async function writeFiles(files: Record<string, string>) {
  const folder = vscode.Uri.joinPath(
    vscode.workspace.workspaceFolders![0].uri,
    `étage ${randomUUID().slice(0, 8)}`,
  );
  for (const [name, text] of Object.entries(files)) await write(vscode.Uri.joinPath(folder, name), text);
  return folder;
}

export function write(uri: vscode.Uri, text: string) {
  return vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
}

export async function openPlan(text: string, beside: Record<string, string> = {}) {
  const folder = await writeFiles({ 'plan.wlan': text, ...beside });
  return (await vscode.window.showTextDocument(vscode.Uri.joinPath(folder, 'plan.wlan'), { preview: false }))
    .document;
}

export async function closeAll() {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await run('workbench.action.revertAndCloseActiveEditor');
  }
  await run('workbench.action.closeAllEditors');
  await run('notifications.clearAll');
}

export function rangeOf(document: vscode.TextDocument, text: string) {
  const offset = document.getText().indexOf(text);
  assert.notEqual(offset, -1, `The plan has no "${text}".`);
  return new vscode.Range(document.positionAt(offset), document.positionAt(offset + text.length));
}

export async function replace(document: vscode.TextDocument, text: string, newText: string) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, text), newText);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

/** The commands of the lenses on the line that holds `text`. */
export async function lensesAt(document: vscode.TextDocument, text: string) {
  const lenses = await run<vscode.CodeLens[]>('vscode.executeCodeLensProvider', document.uri, 1000);
  const { line } = rangeOf(document, text).start;
  return lenses.filter(({ range }) => range.start.line === line).map(({ command }) => command!);
}

/** Waits for a lens with such a title on the line that holds `text`. */
export function lens(document: vscode.TextDocument, text: string, title: RegExp) {
  return eventually(async () => {
    const commands = await lensesAt(document, text);
    const found = commands.find((command) => title.test(command.title));
    assert.ok(found, `No lens matches ${title}: ${commands.map((command) => command.title).join(' | ')}`);
    return found;
  });
}

export function click({ command, arguments: args = [] }: vscode.Command) {
  return run(command, ...args);
}

/** Waits until the plan has so many errors and warnings. */
export function problems(document: vscode.TextDocument, count: number) {
  return eventually(() => {
    const found = vscode.languages
      .getDiagnostics(document.uri)
      .filter(({ severity }) => severity < vscode.DiagnosticSeverity.Hint);
    assert.equal(found.length, count, found.map(({ message }) => message).join('\n'));
    return found;
  });
}

export async function hoverText(document: vscode.TextDocument, text: string) {
  const hovers = await run<vscode.Hover[]>(
    'vscode.executeHoverProvider',
    document.uri,
    rangeOf(document, text).start,
  );
  const parts = hovers.flatMap(({ contents }) => contents as vscode.MarkdownString[]);
  return parts.map(({ value }) => value.replaceAll('&nbsp;', ' ')).join('\n');
}
