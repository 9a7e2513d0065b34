import { isUtf8 } from 'node:buffer';
import { InputError, splitLines } from '../../base';
import { detectCodePage, iconv, jschardet } from './code-pages';
import { checkSize } from './file-size';
import type { Warning } from './warning';

/** How a text was stored, so that it can be stored the same way again. */
export interface TextEncoding {
  /** Such as `utf-8`, `utf-16le` or `windows-1252`. */
  name: string;
  byteOrderMark: boolean;
}

export interface DecodedText {
  /** Without the byte-order mark; line ends are as in the file. */
  text: string;
  encoding: TextEncoding;
  /** Where the code page had to be detected. */
  warnings: Warning[];
}

const UTF8: TextEncoding = { name: 'utf-8', byteOrderMark: false };
const BYTE_ORDER_MARKS = {
  'utf-8': '\xef\xbb\xbf',
  'utf-32le': '\xff\xfe\0\0',
  'utf-32be': '\0\0\xfe\xff',
  'utf-16le': '\xff\xfe',
  'utf-16be': '\xfe\xff',
};
const HEAD_BYTES = 4096;

/** `start` has a character for each byte. */
export function startsWith(bytes: Uint8Array, start: string): boolean {
  return Buffer.from(start, 'latin1').equals(bytes.subarray(0, start.length));
}

/** Gives a text that `encodeText` turns into the same bytes again, or throws an `InputError`. */
export function decodeText(input: Uint8Array): DecodedText {
  checkSize(input.length);
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  const [marked, mark] = Object.entries(BYTE_ORDER_MARKS).find(([, start]) => startsWith(bytes, start)) ?? [];
  const body = bytes.subarray(mark?.length);
  const name = marked ?? (bytes.subarray(0, HEAD_BYTES).includes(0) ? wideEncodingOf(bytes) : 'utf-8');
  if (name === 'utf-8' && !isUtf8(body)) return decodeCodePage(body, !!mark);
  const text = name === 'utf-8' ? body.toString() : decodeExactly(body, name);
  if (text !== undefined) return { text, encoding: { name, byteOrderMark: !!mark }, warnings: [] };
  throw new InputError(
    `The file starts as ${name.toUpperCase()} text, but is damaged or cut off. Save it again as UTF-8.`,
  );
}

export function encodeText(text: string, { name, byteOrderMark }: TextEncoding = UTF8): Uint8Array {
  const marked = byteOrderMark ? `\ufeff${text}` : text;
  if (name === 'utf-8') return Buffer.from(marked);
  const encode = (part: string): Buffer => iconv().encode(part, name, { addBOM: false });
  const lost = [...new Set(text)].find((character) => decodeExactly(encode(character), name) !== character);
  if (lost === undefined) return encode(marked);
  throw new InputError(`"${lost}" cannot be stored in the file's encoding, ${name}. Save the file as UTF-8.`);
}

/** Undefined where writing the text again would change the bytes. */
function decodeExactly(bytes: Buffer, name: string): string | undefined {
  const text = iconv().decode(bytes, name, { stripBOM: false });
  return iconv().encode(text, name, { addBOM: false }).equals(bytes) ? text : undefined;
}

/** A file with zero bytes is UTF-16, UTF-32 or no text. */
function wideEncodingOf(bytes: Buffer): string {
  if (startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, '\xd0\xcf\x11\xe0')) {
    throw new InputError(
      'This is a workbook, a document or an archive, not a text file. Save it as CSV or as plain text.',
    );
  }
  const { encoding } = jschardet().detect(bytes.subarray(0, HEAD_BYTES));
  if (encoding?.match(/^utf-(16|32)-/)) return encoding.replace(/-(?=[lb]e)/, '');
  throw new InputError('This is not a text file: it holds zero bytes. Check that it is the right file.');
}

function decodeCodePage(bytes: Buffer, markedAsUtf8: boolean): DecodedText {
  const asUtf8 = bytes.toString();
  const place = { line: splitLines(asUtf8.slice(0, asUtf8.indexOf('\ufffd'))).length - 1 };
  if (markedAsUtf8 || isMostlyUtf8(asUtf8)) {
    throw new InputError(
      'The file is UTF-8, but this line holds a character that is not. Type it again, and save the file.',
      place,
    );
  }
  const name = detectCodePage(bytes);
  const text = name && decodeExactly(bytes, name);
  if (!text) {
    throw new InputError(
      'The file is not UTF-8, and its names could be in more than one code page. Save it as UTF-8.',
      place,
    );
  }
  const word = /\S{0,20}\P{ASCII}[^ \t]{0,19}/u.exec(splitLines(text)[place.line])?.[0];
  const message = `The file is not UTF-8, and was read as ${name}. If '${word}' looks wrong, save the file as UTF-8.`;
  return { text, encoding: { name, byteOrderMark: false }, warnings: [{ ...place, message }] };
}

/** Read as a code page, all the sound names of such a file would be garbled. */
function isMostlyUtf8(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const invalid = count(/\ufffd/g);
  // Bytes of a code page form valid UTF-8 by chance, but seldom that of a common script.
  const common = count(/[\u00a0-\u00ff\u0400-\u045f\u2000-\u9fff]/g);
  return common >= invalid || count(/[^\0-\x7f\ufffd]/g) > 2 * invalid;
}
