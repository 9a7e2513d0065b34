import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { LANGUAGE_ID } from '../plans/open-plans';
import { freeName } from '../uris';

const TEMPLATES = [
  {
    label: 'Empty floor',
    detail: 'To find the walls in a picture of your building, or draw them',
    name: 'empty',
  },
  { label: 'Home', detail: 'A few rooms, a dual-band router and a neighbour', name: 'home' },
  { label: 'Office', detail: 'One floor with three access points and two requirements', name: 'office' },
  { label: 'Building', detail: 'Two floors with dual-band access points', name: 'building' },
];

/** Opens an unsaved plan from a template, with its preview. */
export async function newPlan(extension: vscode.Uri): Promise<void> {
  const template = await vscode.window.showQuickPick(TEMPLATES, {
    title: 'New Plan',
    placeHolder: 'Start from',
  });
  if (!template) return;
  const path = vscode.Uri.joinPath(extension, 'media', 'templates', `${template.name}.wlan`);
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(path));
  const { uri } = await openUnsaved(template.name === 'empty' ? 'plan' : template.name, content);
  await vscode.commands.executeCommand('wilde.openPreview', uri);
}

/** A document that has no name is offered its first line as one. Only a folder on a disk can give it a name. */
async function openUnsaved(stem: string, content: string): Promise<vscode.TextDocument> {
  const folder = vscode.workspace.workspaceFolders?.[0].uri ?? vscode.Uri.file(homedir());
  if (folder.scheme !== 'file') return vscode.workspace.openTextDocument({ language: LANGUAGE_ID, content });
  const file = await freeName(folder, `${stem}.wlan`);
  const document = await vscode.workspace.openTextDocument(file.with({ scheme: 'untitled' }));
  const edit = new vscode.WorkspaceEdit();
  edit.insert(document.uri, new vscode.Position(0, 0), content);
  await vscode.workspace.applyEdit(edit);
  return document;
}
