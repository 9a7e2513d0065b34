// Reads the rows of a list into entries. It knows nothing of the plan but its units.
import { InputError } from '../../base';
import { cite } from '../../language';
import type { Plan } from '../../plan/plan';
import type { Column } from '../csv/columns';
import { cellError, NumberReader } from '../csv/numbers';
import { typedPlace, type TypedPlace } from '../csv/places';
import { oneLine, takeUnits, type AnyTable, type Row } from '../csv/table';
import { RADIO_COLUMNS, textAt, type RadioColumn } from './columns';
import type { Entry, ListedRadio, Notes } from './entry';
import { layoutOf, type Layout, type RadioColumns } from './header';

const LONGEST_NAME = 200;
const FOOTER = /^((grand )?totals?|sum|```):?$/i;
const OWN_HEADER = 'name,access_point,floor,x,y,height_m,band,';
const COORDINATE = /^[+-]?[\d.,]+ ?(?:[cm]?m|ft|in|px)?$/;
const DEGREES = /°|^\(?-?\d{1,2}\.\d{4,}[,; ]+-?\d{1,3}\.\d{4,}\)?$/;

export class ListReader {
  readonly layout: Layout;
  private readonly numbers: NumberReader;

  constructor(
    private readonly table: AnyTable,
    private readonly units: Plan['units'],
    private readonly notes: Notes,
  ) {
    const { columns, rows } = table;
    const { x, y } = layoutOf(columns);
    if (x && y) takeUnits(table, x, y);
    // The export `channels-csv` is in metres whatever the plan's units, and its first column tells the radios apart.
    if (
      x &&
      y &&
      columns
        .map(({ title }) => title)
        .join()
        .startsWith(OWN_HEADER)
    ) {
      x.unit = y.unit = 'm';
      columns[0].title = 'slot';
    }
    this.layout = layoutOf(columns, rows);
    this.numbers = new NumberReader(table);
  }

  entries(): Entry[] {
    const { table, layout, notes } = this;
    if (table.rows.length === 0) notes.add(table.headerLine, 'No rows follow the header.');
    for (const { line, cells } of table.comments)
      if (cells.length > 1 || /^#\S/.test(cells[0]))
        notes.add(line, 'This was taken for a comment. If # starts a name, put another column first.');

    const entries: Entry[] = [];
    let above: { row: Row; radios: ListedRadio[] } | undefined;
    for (const row of table.rows) {
      const name = oneLine(row.cells[layout.name?.index ?? 0]);
      const radios = row.fault ? [] : layout.radios.flatMap((columns) => this.radio(row, columns) ?? []);
      if (!name && above && radios.length > 0 && !this.statesOtherPlace(row, above.row)) {
        addContinued(above.radios, radios);
        continue;
      }
      const problem = row.fault ?? nameProblem(name, row === table.rows.at(-1));
      above = problem ? undefined : { row, radios };
      if (problem) notes.leaveOut(row.line, problem);
      else entries.push({ line: row.line, name, ...this.place(row), radios });
    }
    return entries;
  }

  private statesOtherPlace(row: Row, above: Row): boolean {
    const { x, y, position, floor, height } = this.layout;
    return [x, y, position, floor, height].some(
      (column) => !['', textAt(above, column)].includes(textAt(row, column)),
    );
  }

  private radio(row: Row, { band, id, columns }: RadioColumns): ListedRadio | undefined {
    const filled = columns.filter(({ column }) => textAt(row, column));
    const radio: ListedRadio = { line: row.line, addresses: [] };
    for (const { role, column } of filled) {
      if (role === 'mac' && radio.addresses.length > 0) continue;
      const { read, problem = '' }: RadioColumn = RADIO_COLUMNS[role];
      this.notes.attempt(row.line, () => {
        const values = read(textAt(row, column), column, this.numbers);
        if (!values) throw cellError(row, column, problem);
        Object.assign(radio, values, { addresses: [...radio.addresses, ...(values.addresses ?? [])] });
      });
      if (role === 'mac') radio.byMac = !band && !id;
    }
    radio.band = band ?? radio.band;
    radio.id = id ?? radio.id;
    // With a band that cannot be read, its values would go to the radios of all bands.
    const isLost = !radio.band && !radio.channel && filled.some(({ role }) => role === 'band');
    return filled.every(({ role }) => role === 'slot') || isLost ? undefined : radio;
  }

  private place(row: Row): Pick<Entry, 'floor' | 'at' | 'heightM'> {
    const { floor } = this.layout;
    return {
      floor: floor && textAt(row, floor) ? row.cells[floor.index] : undefined,
      heightM: this.notes.attempt(row.line, () => this.height(row)),
      at: this.notes.attempt(row.line, () => this.point(row)),
    };
  }

  private height(row: Row): number | undefined {
    const { height } = this.layout;
    if (!height || !textAt(row, height)) return undefined;
    const { value, inPixels } = this.numbers.coordinate(row, this.withUnit(row, height));
    if (value >= 0 && value <= 300 && !inPixels) return value;
    throw cellError(row, height, 'is no height. Give one of 0 to 300 m.');
  }

  private point(row: Row): TypedPlace | undefined {
    const { x, y, position } = this.layout;
    const read = (from: Row, ofX: Column, ofY: Column): TypedPlace =>
      typedPlace(this.numbers, { x: this.withUnit(from, ofX), y: this.withUnit(from, ofY) }, from);
    if (x && y && (textAt(row, x) || textAt(row, y))) return read(row, x, y);
    const text = textAt(row, position);
    if (!position || !text) return undefined;
    if (DEGREES.test(text) && !position.unit)
      throw new InputError('Latitude and longitude are no place on a plan. Give x and y.');
    const cells = [/ ?[;/|] ?/, / ?, /, ',', ' ']
      .map((separator) => text.replace(/^[([] ?| ?[)\]]$/g, '').split(separator))
      .find((parts) => parts.length === 2 && parts.every((part) => COORDINATE.test(part)));
    if (cells) return read({ ...row, cells }, { ...position, index: 0 }, { ...position, index: 1 });
    throw new InputError(
      `What stands under "${position.title}" is no place on a plan. Give one such as (3, 4).`,
    );
  }

  private withUnit(row: Row, column: Column): Column {
    if (this.units === 'ft' && !column.unit && /\d$/.test(row.cells[column.index])) {
      const message =
        'Lengths without a unit were read as feet, like those of the plan. For metres, use titles such as "x (m)".';
      this.notes.add(this.table.headerLine, message);
    }
    return { ...column, unit: column.unit ?? this.units };
  }
}

/** Rows without a name go on with the one above. One that names no radio either gives more of the last radio. */
function addContinued(radios: ListedRadio[], further: ListedRadio[]): void {
  const last = radios.at(-1);
  for (const radio of further) {
    const { band, channel, id } = last && !radio.band && !radio.channel && !radio.id ? last : radio;
    radios.push({ ...radio, band, channel, id });
  }
}

function nameProblem(name: string, isLast: boolean): string | undefined {
  if (name === '') return 'No access point is named. Give it a name.';
  if (isLast && FOOTER.test(name))
    return `${cite(name)} was taken for the foot of the table. If it is a name, move the row up.`;
  return name.length > LONGEST_NAME ? `A name may have at most ${LONGEST_NAME} characters.` : undefined;
}
