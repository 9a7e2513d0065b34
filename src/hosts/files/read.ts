import type { Stats } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { mebibytes } from '../../formats/text/file-size';
import { codeOf, fileError } from './file-error';

/** Refuses a file that is too large before it allocates anything. A pipe is read up to the limit. */
export async function readBytes(path: string, limitBytes: number = LIMITS.fileBytes): Promise<Uint8Array> {
  try {
    const file = await open(path);
    try {
      const stats = await file.stat();
      if (stats.size > limitBytes) throw tooLarge(path, mebibytes(stats.size), limitBytes);
      if (stats.isFile()) return await file.readFile();
      return await readStream(file.createReadStream({ autoClose: false }), path, limitBytes);
    } finally {
      await file.close();
    }
  } catch (error) {
    throw fileError(error, path, 'read');
  }
}

/** Of a file that is about to be replaced. A pipe or a device holds nothing, and reading it might never end. */
export async function bytesIfPresent(path: string): Promise<Uint8Array | undefined> {
  const stats = await statIfPresent(path).catch((error: unknown) => {
    throw fileError(error, path, 'written');
  });
  return stats?.isFile() ? readBytes(path) : undefined;
}

export async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

export function readStandardInput(): Promise<Uint8Array> {
  return readStream(process.stdin, 'standard input', LIMITS.fileBytes);
}

async function readStream(
  stream: AsyncIterable<Buffer>,
  name: string,
  limitBytes: number,
): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of stream) {
    if ((bytes += chunk.length) > limitBytes) throw tooLarge(name, 'no end in sight', limitBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function tooLarge(file: string, size: string, limitBytes: number): InputError {
  const message = `The file has ${size}, and the limit is ${mebibytes(limitBytes)}. Split it, or remove what is not needed.`;
  return new InputError(message, { file });
}
