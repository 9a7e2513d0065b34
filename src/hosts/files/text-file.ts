import { inFile } from '../../base/fault-in';
import { decodeText, encodeText, type DecodedText } from '../../formats/text';
import type { FileChange } from './commit';
import { readBytes } from './read';

export interface TextFile extends DecodedText {
  path: string;
  /** As they were read. */
  bytes: Uint8Array;
}

export async function readTextFile(path: string, limitBytes?: number): Promise<TextFile> {
  const bytes = await readBytes(path, limitBytes);
  return { path, bytes, ...inFile(path, () => decodeText(bytes)) };
}

/** Keeps the file's encoding. */
export function withText({ path, bytes, encoding }: TextFile, text: string): FileChange {
  return { path, before: bytes, bytes: inFile(path, () => encodeText(text, encoding)) };
}
