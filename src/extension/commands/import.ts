import { basename } from 'node:path';
import * as vscode from 'vscode';
import { InputError } from '../../base/input-error';
import type { EngineClient } from '../../engine/threads';
import { filesInTheWay, writeImport } from '../../files';
import { IMPORT_EXTENSIONS } from '../../formats/import/options';
import type { ImportOptions, ImportResult } from '../../formats/import/types';
import { summaryText } from '../../formats/import/wording';
import { checkSize } from '../../formats/text/file-size';
import { confirm, details, notify } from '../notify';
import { askWhereToSave } from '../save';
import { fileName, parent, stem } from '../uris';
import { abridged } from '../wording';
import { askImportOptions } from './import-questions';
import { withProgress } from './progress';

// DWG and PDF are listed so that their owners learn what to bring instead.
const FILTERS = { 'Ekahau, DXF or OpenIntent': [...IMPORT_EXTENSIONS, 'dwg', 'pdf'] };

export async function importFile(engine: EngineClient, given?: vscode.Uri): Promise<void> {
  const source =
    given ?? (await vscode.window.showOpenDialog({ title: 'Import a Building', filters: FILTERS }))?.[0];
  if (!source) return;
  checkSize((await vscode.workspace.fs.stat(source)).size);
  const file = { name: fileName(source), bytes: await vscode.workspace.fs.readFile(source) };
  const reading = `Reading ${file.name}`;
  const answers = await askImportOptions((options) =>
    withProgress(reading, (control) => engine.run('inspect', { file, options }, control)),
  );

  const target = await askWhereToSave(parent(source), `${stem(source)}.wlan`, 'Save the Imported Plan');
  if (!target) return;
  if (target.scheme !== 'file') throw new InputError('An import needs a folder on a disk. Choose one.');
  const options: ImportOptions = { ...answers, planName: stem(target) };
  const result = await withProgress(reading, (control) => engine.run('import', { file, options }, control));
  if (!(await mayReplaceFilesBeside(target, result))) return;
  await writeImport(target.fsPath, result, true);

  await vscode.commands.executeCommand('wilde.openPreview', target);
  const { taken, leftOut, warnings } = result.summary;
  const summary = [
    `Imported ${abridged(taken)}.`,
    ...(leftOut.length > 0 ? [`Left out ${abridged(leftOut)}.`] : []),
  ];
  const report = details([file.name, summaryText(result.summary)]);
  const switchOn = (): unknown => vscode.commands.executeCommand('wilde.switchOnRequirements', target);
  void notify(warnings.length > 0 ? 'warning' : 'info', [...summary, ...warnings.slice(0, 1)].join(' '), {
    ...(result.dormantRequirements > 0 && { 'Switch On Requirements': switchOn }),
    ...report,
  });
}

/** The save dialog has asked about the plan itself, but not about its pictures and antenna files. */
async function mayReplaceFilesBeside(target: vscode.Uri, result: ImportResult): Promise<boolean> {
  const others = (await filesInTheWay(target.fsPath, result)).filter((path) => path !== target.fsPath);
  const names = others.map((path) => basename(path)).join('\n');
  return others.length === 0 || confirm('Replace these files beside the plan?', names, 'Replace');
}
