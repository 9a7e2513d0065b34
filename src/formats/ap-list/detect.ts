import { splitLines } from '../../base/characters';
import type { InputError } from '../../base/input-error';
import { columnsSpelled, SPELLINGS } from '../csv/columns';
import type { AnyTable } from '../csv/table';
import { decodeText } from '../text/encoding';
import { textAt } from './cells';
import { readListTable } from './layout';

const HEAD_BYTES = 1 << 16;
const HEAD_LINES = 110;
/** JSON, XML, PDF and DXF. */
const OTHER_FORMAT = /^\s*(?:\{|\[\s*[[{"]|<|%PDF|(?:0|999) *[\r\n])/;
/** No access point sends this weakly, and most readings are weaker. */
const HEARD_DBM = -20;

/** Looks only at the start of the file, and never throws. */
export function isAccessPointList(bytes: Uint8Array): boolean {
  try {
    const { text } = decodeText(wholeLines(bytes));
    if (OTHER_FORMAT.test(text)) return false;
    return !hasLevels(startOfTable(splitLines(text).slice(0, HEAD_LINES)));
  } catch {
    return false;
  }
}

/** Up to a quote that is left open, which is for the reader to report. */
function startOfTable(lines: string[]): AnyTable {
  try {
    return readListTable(lines.join('\n'));
  } catch (error) {
    return readListTable(lines.slice(0, (error as InputError).place.line ?? 0).join('\n'));
  }
}

function wholeLines(bytes: Uint8Array): Uint8Array {
  if (bytes.length <= HEAD_BYTES) return bytes;
  const end = bytes.subarray(0, HEAD_BYTES).findLastIndex((byte) => byte === 10 || byte === 13);
  // Half a character of UTF-16 would count as damage.
  return bytes.subarray(0, Math.max(0, bytes[end - 1] === 0 ? end - (end % 2) : end));
}

function hasLevels({ columns, rows }: AnyTable): boolean {
  const levels = columns.filter(
    ({ name, unit }) => (unit === 'dbm' || /^(level|power)$/i.test(name)) && !/noise|min/i.test(name),
  );
  return (
    columnsSpelled(columns, SPELLINGS.rssi).length > 0 ||
    levels.some((column) => rows.some((row) => parseFloat(textAt(row, column)) <= HEARD_DBM))
  );
}
