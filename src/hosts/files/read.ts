import { open } from 'node:fs/promises';
import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { mebibytes } from '../../formats/text/file-size';
import { fileError } from './file-error';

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
