import { isAbsolute } from 'node:path';
import * as vscode from 'vscode';
import { counted } from '../../../base';
import { Owner } from '../disposables';
import { notify, showFailure } from '../notify';
import { exists, fileName, freeName, parent, relativePath } from '../uris';
import { saysTheSame } from './editors';
import { isInReach } from './named-files';
import type { OpenPlan, OpenPlans } from './open-plan';

/** A plan's paths start at its folder. This keeps its files when it is saved in another one, or moved there. */
export class MovedPlans extends Owner {
  private readonly saved = new WeakSet<OpenPlan>();

  constructor(private readonly plans: OpenPlans) {
    super();
    this.own(vscode.workspace.onDidSaveTextDocument((document) => this.savedAs(document).catch(showFailure)));
    this.own(vscode.workspace.onDidRenameFiles((event) => this.moved(event).catch(showFailure)));
  }

  /** Save As makes a new document, which nothing but its text ties to the old one. */
  private async savedAs(document: vscode.TextDocument): Promise<void> {
    const plan = this.plans.of(document);
    if (!plan || this.saved.has(plan)) return;
    this.saved.add(plan);
    const origin = this.plans.all.findLast(
      (other) => other !== plan && saysTheSame(other.document, document),
    );
    if (origin?.files.folder) await keepFiles(plan, origin.files.folder, origin.document.isUntitled);
  }

  private async moved({ files }: vscode.FileRenameEvent): Promise<void> {
    for (const { oldUri, newUri } of files) {
      const plan = /\.wlan$/i.test(newUri.path) ? await this.plans.at(newUri) : undefined;
      if (plan) await keepFiles(plan, parent(oldUri), false);
    }
  }
}

/** For a new plan, a file of the same name in the new folder is another file. For others, it may have come along. */
async function keepFiles(plan: OpenPlan, from: vscode.Uri, isNew: boolean): Promise<void> {
  const { document, files } = plan;
  const { folder } = files;
  if (!folder || relativePath(from, folder) === '') return;
  const { version, isDirty } = document;
  const paths: { line: number; path: string }[] = [];
  let copies = 0;
  for (const { line, path } of (await plan.language.ask('landmarks')).files) {
    const [old, present] = [from, folder].map((start) => vscode.Uri.joinPath(start, path));
    if (isAbsolute(path) || !(await exists(old)) || (!isNew && (await exists(present)))) continue;
    if (await files.mayRead(old)) paths.push({ line, path: relativePath(folder, old) });
    else if (await isInReach(from, old)) {
      const copy = await freeName(folder, fileName(old));
      await vscode.workspace.fs.copy(old, copy);
      paths.push({ line, path: fileName(copy) });
      copies++;
    }
  }
  if (paths.length === 0) return;
  await plan.writer.apply(version, [{ kind: 'setPaths', paths }]);
  if (!isDirty) await document.save();
  const names = paths.map(({ path }) => path).join(', ');
  const copied = copies > 0 ? ` ${counted(copies, 'file')} had to be copied beside it.` : '';
  void notify('info', `In its new folder, ${fileName(document.uri)} names ${names}.${copied}`);
}
