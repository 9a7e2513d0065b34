import { realpath } from 'node:fs/promises';
import { isAbsolute } from 'node:path';
import * as vscode from 'vscode';
import { InputError } from '../../../base';
import { checkSize } from '../../../formats/text/file-size';
import { isInside, type FileChange } from '../../files';
import { Owner } from '../disposables';
import { replaceFile } from '../save';
import { contains, parent } from '../uris';

/** The pictures, surveys and antenna files of one plan. Each file that was asked for is watched. */
export class NamedFiles extends Owner {
  /** Where the plan's paths start. An untitled plan has the workspace, if there is one. */
  readonly folder?: vscode.Uri;
  private readonly changed = this.own(new vscode.EventEmitter<string>());
  /** Gives the path as the plan states it. */
  readonly onDidChange = this.changed.event;
  private readonly asked = new Map<string, vscode.Uri>();
  private readonly watchedFolders = new Set<string>();

  constructor(plan: vscode.Uri) {
    super();
    this.folder = plan.scheme === 'untitled' ? vscode.workspace.workspaceFolders?.[0].uri : parent(plan);
  }

  async read(path: string): Promise<Uint8Array> {
    return vscode.workspace.fs.readFile(await this.find(path));
  }

  /** Throws an `InputError` that says why, if the file may not or cannot be read. */
  async find(path: string): Promise<vscode.Uri> {
    const uri = this.resolve(path);
    if (!(await this.mayRead(uri)))
      throw new InputError('The file is neither in the workspace nor beside the plan. Move it there.');
    this.watch(path, uri);
    const stat = await vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
    if (!stat) throw new InputError('The file does not exist. Check the path, which starts at the plan.');
    if (!(stat.type & vscode.FileType.File)) throw new InputError('This is not a file. Check the path.');
    checkSize(stat.size);
    return uri;
  }

  async replace(change: FileChange): Promise<void> {
    const { path } = change;
    const uri = this.resolve(path);
    if (!(await this.mayRead(uri)))
      throw new InputError(`${path} is neither in the workspace nor beside the plan. Move it there.`);
    await replaceFile(uri, change);
    // The watcher is slower than the next action.
    this.changed.fire(path);
  }

  mayRead(uri: vscode.Uri): Promise<boolean> {
    return isInReach(this.folder, uri);
  }

  /** Whether one of the paths leads to `uri`. Letter case is ignored, as it is on most disks. */
  async includes(paths: string[], uri: vscode.Uri): Promise<boolean> {
    const keyOf = async (file: vscode.Uri): Promise<string> =>
      ((await realPlace(file)) ?? file).toString().toLowerCase();
    const named = this.folder ? paths.map((path) => keyOf(this.resolve(path))) : [];
    return (await Promise.all(named)).includes(await keyOf(uri));
  }

  resolve(path: string): vscode.Uri {
    if (!this.folder) throw new InputError('Save the plan first: its paths start at its own folder.');
    const slashed = path.replaceAll('\\', '/');
    return isAbsolute(slashed) ? vscode.Uri.file(slashed) : vscode.Uri.joinPath(this.folder, slashed);
  }

  private watch(path: string, uri: vscode.Uri): void {
    this.asked.set(path, uri);
    const folder = parent(uri);
    if (this.disposed || this.watchedFolders.has(folder.toString())) return;
    this.watchedFolders.add(folder.toString());
    const watcher = this.own(
      vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*')),
    );
    const report = (touched: vscode.Uri): void => {
      // Letter case does not count on most disks, and reading once too often does no harm on the others.
      for (const [named, file] of this.asked)
        if (file.path.toLowerCase() === touched.path.toLowerCase()) this.changed.fire(named);
    };
    for (const event of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete])
      this.own(event(report));
  }
}

/** A plan may come from anyone, so it gets to see nothing but its own folder and the workspace. */
export async function isInReach(ownFolder: vscode.Uri | undefined, uri: vscode.Uri): Promise<boolean> {
  const roots = (vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri);
  if (ownFolder) roots.push(ownFolder);
  if (!roots.some((root) => contains(root, uri))) return false;
  const onDisk = roots.flatMap((root) => (root.scheme === 'file' ? root.fsPath : []));
  return uri.scheme !== 'file' || isInside(onDisk, uri.fsPath);
}

/** Where symbolic links lead. Undefined for a file that does not exist. */
async function realPlace(uri: vscode.Uri): Promise<vscode.Uri | undefined> {
  if (uri.scheme !== 'file') return uri;
  return realpath(uri.fsPath).then(vscode.Uri.file, () => undefined);
}
