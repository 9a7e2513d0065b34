import { constants, type Stats } from 'node:fs';
import { access, open, realpath, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf } from './file-error';

export type Content = string | Uint8Array | Iterable<string>;

/** New content in a temporary file beside its target, from where a rename puts it in place atomically. */
export interface StagedFile {
  /** With links resolved, so that a link stays a link. */
  target: string;
  temporary: string;
  replaces: boolean;
}

export async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

export function temporaryBeside(path: string): string {
  return join(dirname(path), `.wilde-${crypto.randomUUID()}.tmp`);
}

/** The temporary file takes the permissions and the owner of the file that it is to replace. */
export async function stage(path: string, content: Content, signal?: AbortSignal): Promise<StagedFile> {
  const old = await statIfPresent(path);
  if (old?.isDirectory()) throw Object.assign(new Error('A folder.'), { code: 'EISDIR' });
  // A rename would get round a read-only file.
  if (old) await access(path, constants.W_OK);
  const target = old ? await realpath(path) : path;
  const temporary = temporaryBeside(target);
  const file = await open(temporary, 'wx', old?.mode);
  try {
    try {
      await writeFile(file, content, { signal });
      if (old) {
        // Only root may give a file away, and some file systems know no modes.
        await file.chown(old.uid, old.gid).catch(() => undefined);
        await file.chmod(old.mode).catch(() => undefined);
      }
      await file.sync();
    } finally {
      await file.close();
    }
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  return { target, temporary, replaces: old !== undefined };
}
