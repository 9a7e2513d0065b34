// A plan may come from anyone, so the files that it names are read and written only within some folders.
import { existsSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, parse, relative, resolve, sep } from 'node:path';
import { InputError } from '../../base';
import { readBytes } from './read';

/** The files that one plan may name. */
export class Reach {
  /** `widening` says how the user adds to `allowed`. */
  constructor(
    private readonly planPath: string,
    private readonly allowed: string[] = [],
    private readonly widening: string,
  ) {}

  /** Where a named file lies, whether or not it exists. */
  async find(path: string): Promise<string> {
    const file = namedPath(this.planPath, path);
    const folders = [...(await foldersOf(this.planPath)), ...this.allowed];
    // On Windows, merely looking at a path such as //host/share would send the user's credentials there.
    const roots = [this.planPath, ...folders].map((each) => parse(resolve(each)).root.toLowerCase());
    if (roots.includes(parse(file).root.toLowerCase()) && (await isInside(folders, file))) return file;
    throw new InputError(
      `The file is outside the plan's folder and its project. Move it there or, if you trust the plan, ${this.widening}.`,
    );
  }

  async read(path: string): Promise<Uint8Array> {
    const file = await this.find(path);
    const stats = await stat(file).catch(() => undefined);
    // Reading a pipe or a device might never end.
    if (stats && !stats.isFile()) throw new InputError('This is not a file. Check the path.');
    return readBytes(file);
  }
}

/** Its own folder, and the working folder and the repository that hold it. A whole home or disk is no project. */
async function foldersOf(planPath: string): Promise<string[]> {
  const own = await realPlace(dirname(planPath));
  let repository = own;
  while (!existsSync(join(repository, '.git')) && dirname(repository) !== repository)
    repository = dirname(repository);
  const folders = [own];
  for (const folder of [process.cwd(), repository]) {
    const isWhole = dirname(folder) === folder || (await isInside([folder], homedir()));
    if (!isWhole && (await isInside([folder], own))) folders.push(folder);
  }
  return folders;
}

/** Wherever its links lead. */
export async function isInside(folders: string[], path: string): Promise<boolean> {
  const [real, ...roots] = await Promise.all([path, ...folders].map(realPlace));
  return roots
    .map((root) => relative(root, real))
    .some((way) => !isAbsolute(way) && way.split(sep)[0] !== '..');
}

/** A file that is yet to be made has no real place, but a folder above it may be a link. */
async function realPlace(path: string): Promise<string> {
  const whole = resolve(path);
  if (dirname(whole) === whole) return whole;
  return realpath(whole).catch(async () => join(await realPlace(dirname(whole)), basename(whole)));
}

/** Where a file that a plan names lies. A plan written on Windows may have backslashes. */
export function namedPath(planPath: string, path: string): string {
  return resolve(dirname(planPath), path.replaceAll('\\', '/'));
}

/** How a plan would name a file that lies in its folder, or under it. Undefined for any other. */
export function pathInPlan(planPath: string, path: string): string | undefined {
  const way = relative(dirname(planPath), path);
  const steps = way.split(sep);
  return isAbsolute(way) || steps[0] === '..' || steps.join().includes('\\') ? undefined : steps.join('/');
}
