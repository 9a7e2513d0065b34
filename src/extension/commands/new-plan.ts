import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { LANGUAGE_ID } from '../plans/open-plans';
import { askWhereToSave } from '../save';
import { fileName, freeName, parent } from '../uris';

interface Start extends vscode.QuickPickItem {
  /** Within the extension. */
  path?: string;
  /** The file that its text names, which lies beside it. */
  companion?: string;
}

const heading = (label: string): Start => ({ label, kind: vscode.QuickPickItemKind.Separator });
const template = (name: string, label: string, description: string): Start => ({
  label,
  description,
  path: `media/templates/${name}.wlan`,
});
const example = (name: string, label: string, description: string, companion?: string): Start => ({
  label,
  description,
  path: `examples/${name}.wlan`,
  companion,
});

const STARTS = [
  heading('your building'),
  template('empty', 'Empty floor', 'for a picture, PDF, DXF or Ekahau project, or to draw on'),
  heading('templates'),
  template('home', 'Home', 'a few rooms, a dual-band router and a neighbour'),
  template('office', 'Office', 'one floor with three access points and two requirements'),
  template('building', 'Building', 'two floors with dual-band access points'),
  heading('examples'),
  example('studio', 'Design studio', "the tutorial's picture, to take to a design", 'studio.svg'),
  example('library', 'Town library', 'channels to optimise'),
  example('college', 'College', 'a full lecture hall'),
  example('flat', 'Flat', "among the neighbours' networks"),
  example('clinic', 'Clinic', 'a survey to calibrate from', 'clinic-survey.csv'),
  example('warehouse', 'Warehouse', 'racks and sector antennas'),
  example('office', 'Three-floor office', 'tri-band, with signal through the slabs'),
];

/** Opens a copy of a template or an example, with its preview. It is unsaved unless it needs a file beside it. */
export async function newPlan(extension: vscode.Uri): Promise<void> {
  const choice = { title: 'New Plan', placeHolder: 'Start from', matchOnDescription: true };
  const { path, companion } = (await vscode.window.showQuickPick(STARTS, choice)) ?? {};
  if (!path) return;
  const source = vscode.Uri.joinPath(extension, path);
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(source));
  const uri = companion
    ? await saveWithCompanion(source, content, companion)
    : (await openUnsaved(fileName(source).replace('empty', 'plan'), content)).uri;
  if (uri) await vscode.commands.executeCommand('wilde.openPreview', uri);
}

function usualFolder(): vscode.Uri {
  return vscode.workspace.workspaceFolders?.[0].uri ?? vscode.Uri.file(homedir());
}

/** The companion takes a free name, so that it replaces nothing. */
async function saveWithCompanion(
  source: vscode.Uri,
  content: string,
  companion: string,
): Promise<vscode.Uri | undefined> {
  const { fs } = vscode.workspace;
  const plan = await askWhereToSave(usualFolder(), fileName(source), 'Save the Example');
  if (!plan) return undefined;
  const copy = await freeName(parent(plan), companion);
  await fs.writeFile(copy, await fs.readFile(vscode.Uri.joinPath(parent(source), companion)));
  await fs.writeFile(plan, new TextEncoder().encode(content.replaceAll(companion, fileName(copy))));
  return plan;
}

/** A document that has no name is offered its first line as one. Only a folder on a disk can give it a name. */
async function openUnsaved(name: string, content: string): Promise<vscode.TextDocument> {
  const folder = usualFolder();
  if (folder.scheme !== 'file') return vscode.workspace.openTextDocument({ language: LANGUAGE_ID, content });
  const file = await freeName(folder, name);
  const document = await vscode.workspace.openTextDocument(file.with({ scheme: 'untitled' }));
  const edit = new vscode.WorkspaceEdit();
  edit.insert(document.uri, new vscode.Position(0, 0), content);
  await vscode.workspace.applyEdit(edit);
  return document;
}
