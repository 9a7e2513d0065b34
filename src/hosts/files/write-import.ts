import { mkdir, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../base/input-error';
import type { ImportResult } from '../../formats/import/types';
import { fileError } from './file-error';
import { stage, statIfPresent, temporaryBeside, type Content, type StagedFile } from './staged-file';

/** Without a text, only the files beside the plan are written. */
type Imported = Pick<ImportResult, 'files'> & { text?: Content };

/** The plan comes last, so that it never names a picture that is not there yet. */
function contentsOf(planPath: string, { text, files }: Imported): [string, Content][] {
  const beside = files.map(({ name, bytes }): [string, Content] => [
    join(dirname(planPath), basename(name)),
    bytes,
  ]);
  return text === undefined ? beside : [...beside, [planPath, text]];
}

/** The files that `writeImport` would replace, the plan first. */
export async function filesInTheWay(planPath: string, imported: Imported): Promise<string[]> {
  const present: string[] = [];
  for (const [path] of contentsOf(planPath, imported)) {
    if (await statIfPresent(path).catch(() => undefined)) present.unshift(path);
  }
  return present;
}

/** Writes the plan and the files beside it: all of them, or none. Gives their paths. */
export async function writeImport(
  planPath: string,
  imported: Imported,
  overwrite = false,
): Promise<string[]> {
  const [inTheWay] = overwrite ? [] : await filesInTheWay(planPath, imported);
  if (inTheWay) {
    throw new InputError('The file exists already. Choose another name, or overwrite it with --force.', {
      file: inTheWay,
    });
  }
  const contents = contentsOf(planPath, imported);
  const undo: (() => Promise<void>)[] = [];
  const setAside: string[] = [];
  let current = planPath;
  try {
    const madeFolder = await mkdir(dirname(planPath), { recursive: true });
    if (madeFolder) undo.push(() => rm(madeFolder, { recursive: true }));
    const staged: StagedFile[] = [];
    for (const [path, content] of contents) {
      const file = await stage((current = path), content);
      undo.push(() => rm(file.temporary, { force: true }));
      staged.push(file);
    }
    for (const { target, temporary, replaces } of staged) {
      current = target;
      if (replaces) {
        const old = temporaryBeside(target);
        await rename(target, old);
        undo.push(() => rename(old, target));
        setAside.push(old);
      }
      await rename(temporary, target);
      undo.push(() => rm(target));
    }
  } catch (error) {
    for (const step of undo.reverse()) await step().catch(() => undefined);
    throw fileError(error, current, 'written');
  }
  await Promise.all(setAside.map((path) => rm(path, { force: true })));
  return contents.map(([path]) => path);
}
