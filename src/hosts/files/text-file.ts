import { InputError } from '../../base/input-error';
import { decodeText, encodeText, type DecodedText } from '../../formats/text';
import { readBytes } from './read';
import { writeAtomically } from './write';

export interface TextFile extends DecodedText {
  path: string;
  /** As they were read. */
  bytes: Uint8Array;
}

export async function readTextFile(path: string, limitBytes?: number): Promise<TextFile> {
  const bytes = await readBytes(path, limitBytes);
  return { path, bytes, ...inFile(path, () => decodeText(bytes)) };
}

/** Keeps the encoding, the permissions and a link to the file. Refuses if it has changed since it was read. */
export async function replaceText({ path, bytes, encoding }: TextFile, text: string): Promise<void> {
  const encoded = inFile(path, () => encodeText(text, encoding));
  await writeAtomically(path, encoded, { expected: bytes });
}

/** Runs a reader, and names `file` as the place of its `InputError`. */
export function inFile<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw faultIn(file, error);
  }
}

/** An `InputError` that names no file gets this one. Other errors pass through. */
export function faultIn(file: string, error: unknown): unknown {
  return error instanceof InputError
    ? new InputError(error.message, { ...error.place, file: error.place.file ?? file })
    : error;
}
