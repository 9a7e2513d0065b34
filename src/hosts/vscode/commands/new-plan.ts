import { homedir } from 'node:os';
import * as vscode from 'vscode';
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

/**
 * Opens a copy of a template or an example, with its preview. It is a file from the start: in a remote window, VS Code
 * restores a named document that was never saved as two.
 */
export async function newPlan(extension: vscode.Uri): Promise<void> {
  const choice = { title: 'New Plan', placeHolder: 'Start from', matchOnDescription: true };
  const { path, companion } = (await vscode.window.showQuickPick(STARTS, choice)) ?? {};
  if (!path) return;
  const { fs, workspaceFolders } = vscode.workspace;
  const source = vscode.Uri.joinPath(extension, path);
  const [folder, name] = [workspaceFolders?.[0]?.uri, fileName(source).replace('empty', 'plan')];
  const plan =
    folder && !companion
      ? await freeName(folder, name)
      : await askWhereToSave(
          folder ?? vscode.Uri.file(homedir()),
          name,
          companion ? 'Save the Example' : 'Save the New Plan',
        );
  if (!plan) return;
  let content = new TextDecoder().decode(await fs.readFile(source));
  if (companion) {
    // It takes a free name, so that it replaces nothing.
    const copy = await freeName(parent(plan), companion);
    await fs.writeFile(copy, await fs.readFile(vscode.Uri.joinPath(parent(source), companion)));
    content = content.replaceAll(companion, fileName(copy));
  }
  await fs.writeFile(plan, new TextEncoder().encode(content));
  await vscode.commands.executeCommand('wilde.openPreview', plan);
}
