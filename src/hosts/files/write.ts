import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { Cancelled } from '../../base/control';
import { InputError } from '../../base/input-error';
import { fileError } from './file-error';
import { stage, statIfPresent, type Content } from './staged-file';

export interface WriteOptions {
  /** Refuse unless the file still holds these bytes. */
  expected?: Uint8Array;
  signal?: AbortSignal;
}

/** Writes all of the content or nothing, and keeps the permissions of a file that is there. */
export async function writeAtomically(
  path: string,
  content: Content,
  { expected, signal }: WriteOptions = {},
): Promise<void> {
  try {
    const old = await statIfPresent(path);
    if (expected && !old?.isFile()) throw changedMeanwhile(path);
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (old && !old.isFile()) return await writeFile(path, content, { signal });
    const { target, temporary } = await stage(path, content, signal);
    try {
      if (expected && !(await readFile(target)).equals(expected)) throw changedMeanwhile(path);
      await rename(temporary, target);
    } finally {
      await rm(temporary, { force: true });
    }
  } catch (error) {
    throw signal?.aborted ? new Cancelled() : fileError(error, path, 'written');
  }
}

function changedMeanwhile(file: string): InputError {
  return new InputError('The file has changed since it was read, so nothing was written. Try again.', {
    file,
  });
}
