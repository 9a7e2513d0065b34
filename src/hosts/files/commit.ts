// The one routine that changes a plan and its files, for the command and for the editor.
import { rm } from 'node:fs/promises';
import { inFile, InputError } from '../../base';
import { decodeText, encodeText, type DecodedText } from '../../formats/text';
import { bytesIfPresent, fileError, readBytes } from './read';
import { writeAtomically } from './write';

/** Without `before`, the file must not exist yet. Without `bytes`, it goes. */
export interface FileChange {
  path: string;
  before?: Uint8Array;
  bytes?: Uint8Array;
}

export interface TextFile extends DecodedText {
  path: string;
  /** As they were read. */
  bytes: Uint8Array;
}

/**
 * Changes the files and then runs `finish`, such as the edit of an open document. If any step fails, the earlier ones
 * are taken back. `replace` must change one file whole or not at all, and refuse if it does not hold `before`.
 */
export async function commit(
  files: FileChange[],
  replace: (file: FileChange) => Promise<void> = replaceOnDisk,
  finish?: () => Promise<void>,
): Promise<void> {
  const done: FileChange[] = [];
  try {
    for (const file of files) {
      await replace(file);
      done.push(file);
    }
    await finish?.();
  } catch (error) {
    const stuck: string[] = [];
    for (const file of inverseOf(done)) await replace(file).catch(() => stuck.push(file.path));
    if (stuck.length === 0) throw error;
    throw new InputError(
      `${(error as Error).message} ${stuck.join(', ')} had been written, and could not be put back.`,
    );
  }
}

/** What takes the changes back. */
export function inverseOf(files: FileChange[]): FileChange[] {
  return files.map(({ path, before, bytes }) => ({ path, before: bytes, bytes: before })).reverse();
}

async function replaceOnDisk({ path, before, bytes }: FileChange): Promise<void> {
  const check = async (): Promise<void> => requireSame(path, before, await bytesIfPresent(path));
  await check();
  if (bytes) return writeAtomically(path, bytes, { check });
  await rm(path).catch((error: unknown) => {
    throw fileError(error, path, 'written');
  });
}

export function requireSame(file: string, before?: Uint8Array, now?: Uint8Array): void {
  if (before && now ? Buffer.compare(before, now) === 0 : before === now) return;
  throw new InputError('The file has changed since it was read, so nothing was written. Try again.', {
    file,
  });
}

export async function readTextFile(path: string, limitBytes?: number): Promise<TextFile> {
  const bytes = await readBytes(path, limitBytes);
  return { path, bytes, ...inFile(path, () => decodeText(bytes)) };
}

/** Keeps the file's encoding. */
export function withText({ path, bytes, encoding }: TextFile, text: string): FileChange {
  return { path, before: bytes, bytes: inFile(path, () => encodeText(text, encoding)) };
}
