import Papa from 'papaparse';
import { InputError, LIMITS, metresPer, plainCharacters, unspelled } from '../../base';
import {
  columnOf,
  columnsSpelled,
  findColumns,
  isPixel,
  SPELLINGS,
  type Column,
  type ColumnRole,
} from './columns';

export interface Row {
  /** In the file, from 0. */
  line: number;
  /** Trimmed, and at least one for each column. */
  cells: string[];
  /** Why the cells do not line up with the columns. Such a row must not be read. */
  fault?: string;
}

export interface Header {
  delimiter: string;
  headerLine: number;
  /** The line after the header, whose titles may hold line breaks. */
  bodyLine: number;
  columns: Column[];
}

export interface AnyTable extends Header {
  /** Without empty rows, comments and repeats of the header. */
  rows: Row[];
  comments: Row[];
}

/** How to tell a table's header from the lines above it. */
interface HeaderRule {
  /** The first that any line passes decides. */
  tests: ((header: Header) => boolean)[];
  /** Such as `the columns x and y`. */
  wanted: string;
  example: string;
}

/** A table of places. */
export interface Table extends AnyTable {
  known: Record<'x' | 'y', Column> & Partial<Record<ColumnRole, Column>>;
  /** The lines of comments that could as well be rows, whose first cell is a name that starts with `#`. */
  doubtfulComments: number[];
}

/** The header was found, but the rows cannot be read. */
export class BrokenRows extends InputError {}

const SEPARATORS = ['\t', ';', '|', ','];
const LINES_ABOVE_HEADER = 100;
const HEAD_CHARACTERS = 1 << 20;
const GUESSED_CHARACTERS = 2000;

const OF_PLACES: HeaderRule = {
  tests: [
    ({ columns }) => [SPELLINGS.x, SPELLINGS.y].every((axis) => columnsSpelled(columns, axis).length > 0),
  ],
  wanted: 'the columns x and y',
  example: 'x,y,ap',
};

/** Reads CSV as people and spreadsheets save it. */
export function readAnyTable(text: string, rule: HeaderRule): AnyTable {
  const lines = text.replace(/^\ufeff/, '').replace(/\r+\n|\r/g, '\n');
  const head = lines.slice(0, HEAD_CHARACTERS).split('\n', LINES_ABOVE_HEADER);
  const header = findHeader(head, rule);
  const bodyStart = head.slice(0, header.bodyLine).join('\n').length + 1;
  return { ...header, ...readRows(lines.slice(bodyStart), header) };
}

/** A spreadsheet's cell may be wrapped by hand. */
export function oneLine(cell: string): string {
  if (!cell.includes('\n')) return cell.trim();
  const parts = cell.split('\n').map((part) => part.trim());
  return parts.filter(Boolean).join(' ');
}

/** Reads a table whose header has the columns x and y. */
export function readTable(text: string): Table {
  const table = readAnyTable(text, OF_PLACES);
  const { columns, headerLine, comments } = table;
  const known = findColumns(columns, headerLine) as Table['known'];
  const isPlaced = ({ cells }: Row): boolean =>
    [known.x, known.y].every(({ index }) => /^-?\d/.test(cells[index] ?? ''));
  takeUnits(table, known.x, known.y);
  return { ...table, known, doubtfulComments: comments.filter(isPlaced).map(({ line }) => line) };
}

/** Instruments often put the units in a row of their own, under the header. That row is moved into the columns. */
export function takeUnits({ rows, columns }: AnyTable, x: Column, y: Column): void {
  const units = (rows[0]?.cells ?? []).map((cell) => cell.replace(/^[([]|[)\]]$/g, '').toLowerCase());
  if (![x, y].every(({ index }) => metresPer(units[index] ?? '') || isPixel(units[index]))) return;
  for (const column of columns) column.unit ??= units[column.index].replace(/^-$/, '') || undefined;
  rows.shift();
}

function findHeader(head: string[], { tests, wanted, example }: HeaderRule): Header {
  const declared = /^"?sep=(.)/i.exec(head[0])?.[1];
  const candidates = head.flatMap((_, line) => {
    // Titles may hold more commas than the header has separators, so the guess only goes first.
    const delimiters = new Set([declared, guessDelimiter(head.slice(line).join('\n')), ...SEPARATORS, ' ']);
    return [...delimiters].flatMap((delimiter) => (delimiter ? headerAt(head, line, delimiter) : []));
  });
  for (const fits of tests) {
    const headers = candidates.filter(fits);
    // A title such as "Readings at x and y" also splits at spaces.
    const header = headers.find(({ delimiter }) => delimiter !== ' ') ?? headers.at(-1);
    if (header) return header;
  }
  const line = head.findIndex((one) => one.trim() !== '');
  if (line < 0)
    throw new InputError(`The file is empty. It needs a header such as ${example} and then rows.`);
  throw new InputError(
    `No header names ${wanted}; the file starts with "${head[line].slice(0, 60)}". Add a header such as ${example}.`,
    { line },
  );
}

/**
 * From the first line alone, less what stands in quotes or brackets. The rows would mislead: they may hold decimal
 * commas, and are shorter than the header where a scan has added columns. The comma loses a tie.
 */
function guessDelimiter(text: string): string {
  const [titles] = text
    .slice(0, GUESSED_CHARACTERS)
    .replace(/"[^"]*"|\(.*?\)/g, '')
    .split('\n');
  return Papa.parse(titles, { delimitersToGuess: SEPARATORS }).meta.delimiter;
}

function headerAt(head: string[], headerLine: number, delimiter: string): Header {
  const recordOf = (text: string): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: 1 });
  const alone = recordOf(head[headerLine]);
  // A quote that its line leaves open may be closed on a later one.
  const longer = alone.errors.length > 0 ? recordOf(head.slice(headerLine).join('\n')) : alone;
  const [cells = []] = (longer.errors.length > 0 ? alone : longer).data;
  const columns = tidy(cells, delimiter).map(oneLine).map(columnOf);
  return { delimiter, headerLine, bodyLine: headerLine + cells.join().split('\n').length, columns };
}

/** Trims the cells and drops the empty ones at the end. */
function tidy(raw: string[], delimiter: string): string[] {
  const cells = (delimiter === ' ' ? raw.filter(Boolean) : raw).map(tidyCell);
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

function tidyCell(raw: string): string {
  if (/^[\w.-]*$/.test(raw)) return raw;
  const plain = plainCharacters(raw);
  const cell = raw.slice(plain.length - plain.trimStart().length, plain.trimEnd().length);
  // Quotes after a space, and curly ones, are not quotes to a CSV parser. ="…" is how spreadsheets force text.
  const typed = raw.startsWith('"') ? undefined : /^(=?")[^"]*"$/.exec(plain.trim());
  if (typed) return cell.slice(typed[1].length, -1).trim();
  return unspelled(cell.replace(/^'(?=[=+\-@])/, ''));
}

function readRows(
  body: string,
  { delimiter, bodyLine, columns }: Header,
): Record<'rows' | 'comments', Row[]> {
  const rows: Row[] = [];
  const comments: Row[] = [];
  let line = bodyLine;
  let cursor = 0;
  Papa.parse<string[]>(body, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole file into lines before the limit can be checked.
    fastMode: false,
    step: ({ data, errors, meta }) => {
      if (errors.length > 0) {
        throw new BrokenRows(
          'A quoted cell is not closed properly. End it with a quote, and double any quote inside it.',
          { line },
        );
      }
      const cells = tidy(data, delimiter);
      if (isComment(cells)) comments.push({ line, cells });
      else if (holdsData(cells, columns)) rows.push(rowOf(line, cells, columns.length, delimiter));
      if (rows.length > LIMITS.surveyRows) {
        throw new BrokenRows(
          `The file has more than ${LIMITS.surveyRows.toLocaleString('en')} rows, which is the limit. Split it, or average the readings of each place.`,
          { line },
        );
      }
      for (; cursor < meta.cursor; cursor++) if (body[cursor] === '\n') line++;
    },
  });
  return { rows, comments };
}

function isComment([first = '', ...rest]: string[]): boolean {
  return /^#(?:\s|$)/.test(first) || (rest.length === 0 && first.startsWith('#'));
}

/** Not an empty row, the end mark of DOS, or the header again. */
function holdsData(cells: string[], columns: Column[]): boolean {
  const isHeader = columns.every(({ title, index }) => oneLine(cells[index] ?? '') === title);
  return cells.length > 0 && cells[0] !== '\x1a' && !isHeader;
}

function rowOf(line: number, cells: string[], width: number, delimiter: string): Row {
  if (cells.length > width) {
    const advice =
      delimiter === ','
        ? 'Write decimals with a point, or separate the cells with semicolons.'
        : 'Put quotes around a cell that holds the separator.';
    const fault = `The row has ${cells.length} cells, and the header has ${width}. ${advice}`;
    return { line, cells, fault };
  }
  while (cells.length < width) cells.push('');
  return { line, cells };
}
