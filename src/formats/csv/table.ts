import Papa from 'papaparse';
import { plainCharacters, unspelled } from '../../base/characters';
import { InputError } from '../../base/input-error';
import { metresPer } from '../../base/length-units';
import { LIMITS } from '../../base/limits';
import { columnOf, findColumns, hasColumn, isPixel, type Column, type ColumnRole } from './columns';

export interface Row {
  /** In the file, from 0. */
  line: number;
  /** Trimmed, and at least one for each column. */
  cells: string[];
  /** Why the cells do not line up with the columns. Such a row must not be read. */
  fault?: string;
}

export interface AnyTable {
  delimiter: string;
  headerLine: number;
  /** The line after the header, whose titles may hold line breaks. */
  bodyLine: number;
  columns: Column[];
  /** Without empty rows, comments and repeats of the header. */
  rows: Row[];
  comments: Row[];
}

/** How to tell a table's header from the lines above it. */
export interface HeaderRule {
  fits(columns: Column[]): boolean;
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

const DELIMITERS = [',', ';', '\t', '|', ' '];
const LINES_ABOVE_HEADER = 100;
const HEAD_CHARACTERS = 1 << 20;

const OF_PLACES: HeaderRule = {
  fits: (columns) => hasColumn(columns, 'x') && hasColumn(columns, 'y'),
  wanted: 'the columns x and y',
  example: 'x,y,ap',
};

/** Reads CSV as people and spreadsheets save it. */
export function readAnyTable(text: string, rule: HeaderRule): AnyTable {
  const lines = text.replace(/^\ufeff/, '').replace(/\r+\n|\r/g, '\n');
  const head = lines.slice(0, HEAD_CHARACTERS).split('\n', LINES_ABOVE_HEADER);
  const { titles, ...header } = findHeader(head, rule);
  const bodyStart = head.slice(0, header.bodyLine).join('\n').length + 1;
  const body = readRows(lines.slice(bodyStart), header.delimiter, header.bodyLine, titles);
  return { ...header, columns: titles.map(oneLine).map(columnOf), ...body };
}

/** A spreadsheet's cell may be wrapped by hand. */
export function oneLine(cell: string): string {
  return cell
    .split('\n')
    .map((part) => part.trim())
    .filter(Boolean)
    .join(' ');
}

/** One whose header has the columns x and y. */
export function readTable(text: string): Table {
  const table = readAnyTable(text, OF_PLACES);
  const { columns, headerLine, rows, comments } = table;
  const known = findColumns(columns, headerLine) as Table['known'];
  const isPlaced = ({ cells }: Row): boolean =>
    [known.x, known.y].every(({ index }) => /^-?\d/.test(cells[index] ?? ''));
  if (rows.length > 0 && takeUnits(rows[0], columns, known)) rows.shift();
  return { ...table, known, doubtfulComments: comments.filter(isPlaced).map(({ line }) => line) };
}

/** Instruments often put the units in a row of their own, under the header. */
export function takeUnits({ cells }: Row, columns: Column[], { x, y }: Table['known']): boolean {
  const units = cells.map((cell) => cell.replace(/^[([]|[)\]]$/g, '').toLowerCase());
  if (![x, y].every(({ index }) => metresPer(units[index]) || isPixel(units[index]))) return false;
  for (const column of columns) column.unit ??= units[column.index].replace(/^-$/, '') || undefined;
  return true;
}

function findHeader(
  head: string[],
  { fits, wanted, example }: HeaderRule,
): Pick<AnyTable, 'headerLine' | 'bodyLine' | 'delimiter'> & { titles: string[] } {
  const declared = /^"?sep=(.)/i.exec(head[0])?.[1];
  const delimiters = declared ? [declared, ...DELIMITERS] : DELIMITERS;
  const headers = head.flatMap((line, headerLine) =>
    delimiters.flatMap((delimiter) => {
      const recordOf = (text: string): Papa.ParseResult<string[]> =>
        Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: 1 });
      const alone = recordOf(line);
      // A quote that its line leaves open may be closed on a later one.
      const longer = alone.errors.length > 0 ? recordOf(head.slice(headerLine).join('\n')) : alone;
      const [cells = []] = (longer.errors.length > 0 ? alone : longer).data;
      const titles = tidy(cells, delimiter);
      const bodyLine = headerLine + cells.join().split('\n').length;
      return fits(titles.map(oneLine).map(columnOf)) ? [{ headerLine, bodyLine, delimiter, titles }] : [];
    }),
  );
  // A title such as "Readings at x and y" also splits at spaces.
  const header = headers.find(({ delimiter }) => delimiter !== ' ') ?? headers.at(-1);
  if (header) return header;
  const line = head.findIndex((one) => one.trim() !== '');
  if (line < 0)
    throw new InputError(`The file is empty. It needs a header such as ${example} and then rows.`);
  throw new InputError(
    `No header names ${wanted}; the file starts with "${head[line].slice(0, 60)}". Add a header such as ${example}.`,
    { line },
  );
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
  delimiter: string,
  firstLine: number,
  titles: string[],
): Record<'rows' | 'comments', Row[]> {
  const rows: Row[] = [];
  const comments: Row[] = [];
  let line = firstLine;
  let cursor = 0;
  Papa.parse<string[]>(body, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole file into lines before the limit can be checked.
    fastMode: false,
    step: ({ data, errors, meta }) => {
      if (errors.length > 0) {
        throw new InputError(
          'A quoted cell is not closed properly. End it with a quote, and double any quote inside it.',
          { line },
        );
      }
      const cells = tidy(data, delimiter);
      if (isComment(cells)) comments.push({ line, cells });
      else if (holdsData(cells, titles)) rows.push(rowOf(line, cells, titles.length, delimiter));
      if (rows.length > LIMITS.surveyRows) {
        throw new InputError(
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

function holdsData(cells: string[], titles: string[]): boolean {
  return cells.length > 0 && cells[0] !== '\x1a' && !titles.every((title, index) => cells[index] === title);
}

function rowOf(line: number, cells: string[], width: number, delimiter: string): Row {
  if (cells.length > width) {
    const advice =
      delimiter === ','
        ? 'Write decimals with a point, or separate the cells with semicolons.'
        : 'Put quotes around a cell that holds the separator.';
    return {
      line,
      cells,
      fault: `The row has ${cells.length} cells, and the header has ${width}. ${advice}`,
    };
  }
  while (cells.length < width) cells.push('');
  return { line, cells };
}
