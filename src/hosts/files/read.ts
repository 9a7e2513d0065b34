import type { Stats } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { InputError, LIMITS } from '../../base';
import { mebibytes } from '../../formats/text/file-size';

const NOT_ALLOWED = 'permission is denied. Check its permissions, and close other programs that hold it';

const CAUSES: Record<string, string> = {
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EBUSY: 'another program holds it. Close it there',
  EISDIR: 'it is a folder. Name a file',
  ENOTDIR: 'a part of its path is not a folder. Check the path',
  ENAMETOOLONG: 'its name is too long. Use a shorter one',
  ELOOP: 'its links form a loop. Check the path',
  ENOSPC: 'the disk is full. Free some space',
  EDQUOT: 'the disk quota is used up. Free some space',
  EROFS: 'the disk is read-only. Choose another place',
};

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

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Turns an error of the file system into one that names the cause and the fix. Others pass through. */
export function fileError(error: unknown, file: string, action: 'read' | 'written'): unknown {
  const code = codeOf(error);
  if (!code) return error;
  const missing = `${action === 'read' ? 'it' : 'its folder'} does not exist. Check the path`;
  const cause = code === 'ENOENT' ? missing : (CAUSES[code] ?? `the system reports ${code}`);
  return new InputError(`The file cannot be ${action}: ${cause}.`, { file });
}
