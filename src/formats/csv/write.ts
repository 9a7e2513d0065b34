import Papa from 'papaparse';
import { spelledOut } from '../../base';

export type Cell = string | number | boolean | undefined;

/** Text that a spreadsheet would run, unless an apostrophe goes before it. A number with a sign is harmless. */
const FORMULA = /^(?![+-](?:\d+(?:[.,]\d*)?|\.\d+)(?:e[+-]?\d+)?$)(?:\s*[=+\-@]|\t)/i;

/** Without a line end after the last row. Undefined, and numbers that are not finite, are empty cells. */
export function csvRows(rows: Cell[][], delimiter = ','): string {
  const printable = (cell: Cell): Cell =>
    typeof cell === 'string' ? spelledOut(cell) : typeof cell === 'number' && !isFinite(cell) ? '' : cell;
  return Papa.unparse(
    rows.map((cells) => cells.map(printable)),
    // In many countries a spreadsheet splits at semicolons or tabs, which would bare a formula after one.
    {
      delimiter,
      newline: '\n',
      escapeFormulae: FORMULA,
      quotes: (cell) => typeof cell === 'string' && /[;\t]/.test(cell),
    },
  );
}

export function writeCsv(rows: Cell[][]): string {
  return `${csvRows(rows)}\n`;
}
