import { InputError, metresPer, plainCharacters, toDb } from '../../base';
import { isPixel, type Column } from './columns';
import type { AnyTable, Row } from './table';

const QUANTITY = /^([+-]?) ?(\d[\d.,' ]*\d|\d|[.,]\d+|\d+\.)(e[+-]?\d+)? *([\p{L}%"']*)$/iu;
const LONGEST_CELL = 60;
/** 1,234 is a thousand and more in one country, and little over one in the next. */
const GROUPED_OR_DECIMAL = /^[1-9]\d{0,2}[.,]\d{3}$/;

type Mark = '.' | ',';

/** Reads a table's cells as quantities. A cell that is none, or is ambiguous, gives an `InputError` with its line. */
export class NumberReader {
  private marks?: Set<Mark>;

  constructor(private readonly table: AnyTable) {}

  /** In metres, or in pixels. A bare number is in the unit of the header, or else in metres. */
  coordinate(row: Row, column: Column): { value: number; inPixels: boolean } {
    const { value, unit = 'm' } = this.quantity(row, column);
    const metres = isPixel(unit) ? 1 : metresPer(unit);
    if (metres) return { value: value * metres, inPixels: isPixel(unit) };
    throw cellError(row, column, `is in "${unit}", which is not a length. Use m, cm, mm, ft, in or px.`);
  }

  /** A bare number is in the unit of the header, or else in dBm. */
  powerDbm(row: Row, column: Column): number {
    const { value, unit = 'dbm' } = this.quantity(row, column);
    if (unit === 'dbm' || unit === 'db') return value;
    if (unit === 'mw' && value > 0) return toDb(value);
    throw cellError(row, column, `is in "${unit}", which is not a signal level. Give it in dBm.`);
  }

  /** The unit is the cell's own, or else that of the header. */
  quantity(row: Row, column: Column): { value: number; unit?: string } {
    if (row.fault) throw new InputError(row.fault, { line: row.line });
    const cell = row.cells[column.index];
    if (cell === '') throw new InputError(`The cell under "${column.title}" is empty.`, { line: row.line });
    const [, sign, digits, exponent = '', ownUnit = ''] = partsOf(cell) ?? [];
    const unit = ownUnit.toLowerCase() || column.unit;
    const mark = digits?.includes(',') ? ',' : '.';
    if (digits && GROUPED_OR_DECIMAL.test(digits) && !this.isDecimal(mark, unit)) {
      const meanings = ['.', ''].map((other) => sign + digits.replace(mark, other)).join(' or ');
      throw cellError(row, column, `could mean ${meanings}. Use one decimal mark throughout the file.`);
    }
    const value = digits ? Number(sign + ungrouped(digits) + exponent) : NaN;
    if (!Number.isFinite(value)) throw cellError(row, column, 'is not a number.');
    return { value, unit };
  }

  /** Whether the rest of the table shows that a mark before three digits is a decimal one. */
  private isDecimal(mark: Mark, unit = 'm'): boolean {
    this.marks ??= decimalMarks(this.table);
    // Where cells are parted by semicolons, 12.500 mm is as likely to be twelve metres and a half.
    const mayGroup = this.marks.has(',') || (this.table.delimiter === ';' && (metresPer(unit) ?? 1) < 0.1);
    if (mark === '.') return this.marks.has('.') || !mayGroup;
    return !this.marks.has('.') && (this.marks.has(',') || this.table.delimiter === ';');
  }
}

export function cellError(row: Row, column: Column, problem: string): InputError {
  const cell = row.cells[column.index].slice(0, LONGEST_CELL);
  return new InputError(`"${cell}" under "${column.title}" ${problem}`, { line: row.line });
}

function partsOf(cell: string): RegExpExecArray | null {
  if (cell.length > LONGEST_CELL) return null;
  return QUANTITY.exec(cell) ?? QUANTITY.exec(plainCharacters(cell).normalize('NFKC'));
}

/** With a decimal point and no separators of thousands; not a number where the groups are irregular. */
function ungrouped(digits: string): string {
  if (/^\d*[.,]?\d*$/.test(digits)) return digits.replace(',', '.');
  const [, whole, , fraction = ''] =
    /^(\d{1,3}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits) ?? [];
  return whole ? `${whole.replace(/\D/g, '')}.${fraction}` : 'NaN';
}

/** The marks that some cell uses where only a decimal mark can stand. */
function decimalMarks({ rows }: AnyTable): Set<Mark> {
  const marks = new Set<Mark>();
  for (const { cells } of rows) {
    for (const cell of cells) {
      const digits = partsOf(cell)?.[2] ?? '';
      const mark = /([.,])\d+$/.exec(digits)?.[1] as Mark | undefined;
      const once = mark && digits.indexOf(mark) === digits.lastIndexOf(mark);
      if (once && !GROUPED_OR_DECIMAL.test(digits)) marks.add(mark);
    }
  }
  return marks;
}
