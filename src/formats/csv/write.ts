import { spelledOut } from '../../base/characters';

export type Cell = string | number | boolean | undefined;

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** One line of CSV, with its line end. Undefined and numbers that are not finite are empty cells. */
export function csvLine(cells: Cell[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}

export function writeCsv(rows: Cell[][]): string {
  return rows.map(csvLine).join('');
}

/** A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
export function csvCell(cell: Cell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  const text = spelledOut(String(cell ?? ''));
  const inert = /^\s*[=+\-@]|^\t/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  return /[",;\t\n]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
