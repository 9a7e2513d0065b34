import * as vscode from 'vscode';
import { InputError } from '../../../base';
import { confirm } from '../notify';
import { exists, fileName, relativePath } from '../uris';
import type { OpenPlan } from './open-plan';

/** Asks for a file for the plan to name, and gives its path. One that lies out of reach is copied beside the plan. */
export async function chooseFile(
  { files }: OpenPlan,
  title: string,
  filters: Record<string, string[]>,
): Promise<string | undefined> {
  const { folder } = files;
  if (!folder) throw new InputError('Save the plan first, so that the file can lie beside it.');
  const [chosen] = (await vscode.window.showOpenDialog({ title, filters, defaultUri: folder })) ?? [];
  if (!chosen) return undefined;
  if (await files.mayRead(chosen)) return relativePath(folder, chosen);

  const name = fileName(chosen);
  const copy = vscode.Uri.joinPath(folder, name);
  const replace = 'The file has to lie beside the plan, where there is one of that name already.';
  if ((await exists(copy)) && !(await confirm(`Replace ${name}?`, replace, 'Replace'))) return undefined;
  await vscode.workspace.fs.copy(chosen, copy, { overwrite: true });
  return name;
}

/** Gives a floor a picture, laid over what the floor has already. The preview then offers to scale it. */
export async function choosePicture(plan: OpenPlan, floor: number): Promise<void> {
  const path = await chooseFile(plan, 'Choose a Picture of the Floor', {
    Pictures: ['png', 'jpg', 'jpeg', 'svg'],
  });
  if (path === undefined) return;
  const { version } = plan.document;
  const place = await plan.language.ask('placeForPicture', floor);
  await plan.writer.apply(version, [{ kind: 'setPicture', floor, path, ...place }]);
}
