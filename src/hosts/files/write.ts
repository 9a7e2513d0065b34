import { constants, type Stats } from 'node:fs';
import { access, open, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Cancelled } from '../../base';
import type { Content } from '../../operations/operation';
import { fileError, statIfPresent } from './read';

interface WriteOptions {
  /** May still refuse, just before the file is replaced. */
  check?: () => Promise<void>;
  signal?: AbortSignal;
}

/** Writes all of the content or nothing. A file that is there keeps its permissions, and a link stays a link. */
export async function writeAtomically(
  path: string,
  content: Content,
  { check, signal }: WriteOptions = {},
): Promise<void> {
  try {
    const old = await statIfPresent(path);
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (old && !old.isFile()) return await writeFile(path, content, { signal });
    // A rename would get round a read-only file.
    if (old) await access(path, constants.W_OK);
    const target = old ? await realpath(path) : path;
    const temporary = join(dirname(target), `.wilde-${crypto.randomUUID()}.tmp`);
    try {
      await writeLike(old, temporary, content, signal);
      await check?.();
      await rename(temporary, target);
    } finally {
      await rm(temporary, { force: true });
    }
  } catch (error) {
    throw signal?.aborted ? new Cancelled() : fileError(error, path, 'written');
  }
}

/** A new file with the permissions and the owner of the old one. */
async function writeLike(
  old: Stats | undefined,
  path: string,
  content: Content,
  signal?: AbortSignal,
): Promise<void> {
  const file = await open(path, 'wx', old?.mode);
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
}
