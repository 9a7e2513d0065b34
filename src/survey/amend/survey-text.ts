import { InputError, metresPer, rounded } from '../../base';
import {
  csvRows,
  decodeText,
  encodeText,
  isPixel,
  readTable,
  SCAN_TITLES,
  scanCells,
  type Cell,
  type DecodedText,
  type PlacedNetwork,
  type Row,
  type ScanColumn,
  type Table,
} from '../../formats';
import type { Plan, Point } from '../../plan/plan';
import { networkColumns } from '../read/network-columns';
import { Remarks } from '../read/remarks';

/** A survey file that is being changed. Lines that are not touched stay as they are, byte for byte. */
export class SurveyText {
  readonly table: Table;
  readonly remarks: Remarks;
  private readonly decoded: DecodedText;
  /** Each with its line end. */
  private readonly lines: string[];
  private readonly lineEnd: string;
  private readonly rows: Map<number, Row>;
  private readonly added: string[] = [];
  private readonly hasDecimalCommas: boolean;
  private rowCount: number;

  constructor(
    readonly path: string,
    bytes: Uint8Array,
    private readonly plan: Plan,
  ) {
    this.decoded = decodeText(bytes);
    this.table = readTable(this.decoded.text);
    this.remarks = new Remarks(this.table, plan);
    this.lines = this.decoded.text.split(/(?<=\n|\r(?!\r*\n))/);
    this.lineEnd = /\r?\n|\r/.exec(this.decoded.text)?.[0] ?? '\n';
    const { rows, known, delimiter } = this.table;
    this.rows = new Map(rows.map((row) => [row.line, row]));
    this.rowCount = rows.length;
    this.hasDecimalCommas =
      delimiter !== ',' &&
      rows.some(({ cells }) => /\d,\d/.test(cells[known.x.index] + cells[known.y.index]));
  }

  /** Whether a scan's rows can stand among its own. */
  get takesScans(): boolean {
    const { known, delimiter } = this.table;
    return (
      !!known.ap &&
      ['dbm', 'db'].includes(known.rssi ? (known.rssi.unit ?? 'dbm') : '') &&
      (!!known.floor || this.plan.floors.length === 1) &&
      delimiter !== ' ' &&
      this.decoded.encoding.name.startsWith('utf-')
    );
  }

  /** The header gains the columns that it lacks. */
  addRows(networks: PlacedNetwork[]): void {
    const { known, columns, headerLine, bodyLine, delimiter } = this.table;
    const present = { ...networkColumns(this.table), ...known };
    const indices = new Map<ScanColumn, number>();
    const titles: string[] = [];
    for (const [key, title] of Object.entries(SCAN_TITLES) as [ScanColumn, string][])
      indices.set(key, present[key]?.index ?? columns.length + titles.push(title) - 1);
    if (titles.length > 0) {
      this.replace(headerLine, csvRows([[...columns.map(({ title }) => title), ...titles]], delimiter));
      for (let line = headerLine + 1; line < bodyLine; line++) this.replace(line);
    }
    for (const network of networks) {
      const values = { ...scanCells(network, 1), ...this.placeCells(network) };
      const cells = new Array<Cell>(columns.length + titles.length).fill('');
      for (const [key, index] of indices)
        cells[index] = ['rssi', 'band'].includes(key) ? this.withDecimalMark(values[key]) : values[key];
      this.added.push(csvRows([cells], delimiter));
    }
    this.rowCount += networks.length;
  }

  addRemark(text: string): void {
    this.added.push(text);
  }

  /** Without a text, the line goes. */
  replace(line: number, text?: string): void {
    this.lines[line] = text === undefined ? '' : text + (/[\r\n]*$/.exec(this.lines[line])?.[0] ?? '');
  }

  moveRow(line: number, to: Point): void {
    const { x, y } = this.placeCells(to);
    this.setCells(line, [this.table.known.x.index, x], [this.table.known.y.index, y]);
  }

  renameRow(line: number, name: string): void {
    this.setCells(line, [this.table.known.ap?.index ?? -1, name]);
  }

  removeRow(line: number): void {
    this.clearRow(line);
    this.replace(line);
    this.rowCount--;
  }

  /** Undefined where nothing has changed. */
  bytes(): Uint8Array | undefined {
    const kept = this.lines.join('');
    const gap = this.added.length > 0 && !/[\r\n]$/.test(kept) ? this.lineEnd : '';
    const text = kept + gap + this.added.map((line) => line + this.lineEnd).join('');
    if (text === this.decoded.text) return undefined;
    if (readTable(text).rows.length === this.rowCount) return encodeText(text, this.decoded.encoding);
    throw new InputError(
      `${this.path} has a layout that this change would damage. Make it in the file itself.`,
    );
  }

  private setCells(line: number, ...changes: [index: number, value: Cell][]): void {
    const cells: Cell[] = [...this.clearRow(line)];
    for (const [index, value] of changes) cells[index] = value;
    this.replace(line, csvRows([cells], this.table.delimiter));
  }

  /** Removes the further lines of a row whose cells hold line breaks, and gives its cells. */
  private clearRow(line: number): string[] {
    const { cells = [] } = this.rows.get(line) ?? {};
    for (let more = cells.join().split('\n').length - 1; more > 0; more--) this.replace(line + more);
    return cells;
  }

  /** In the unit of the header. Where that is pixels, or could be mistaken, the cell names its own. */
  private placeCells(at: Point): Record<'x' | 'y', Cell> {
    const [x, y] = (['x', 'y'] as const).map((axis) => {
      const { unit } = this.table.known[axis];
      const isOwn = isPixel(unit) || (!unit && this.plan.units !== 'm');
      const value = rounded(at[axis] / ((unit && metresPer(unit)) || 1), 2);
      return this.withDecimalMark(isOwn ? `${value}m` : value);
    });
    return { x, y };
  }

  private withDecimalMark(cell: Cell): Cell {
    return this.hasDecimalCommas ? String(cell).replace('.', ',') : cell;
  }
}
