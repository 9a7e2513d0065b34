import { InputError } from '../../base/input-error';
import type { Plan, Point } from '../../plan/plan';
import type { Column } from '../csv/columns';
import type { NumberReader } from '../csv/numbers';
import { placeOnFloor, typedPlace, type PictureSizes } from '../csv/places';
import { PlanNames } from '../csv/plan-names';
import type { AnyTable, Row, Table } from '../csv/table';
import { refuse, textAt } from './cells';
import type { Layout } from './layout';
import type { Notes } from './notes';

/** What a row says of where an access point hangs. */
export interface ListedPlace {
  line: number;
  floor?: number;
  at?: Point;
  heightM?: number;
}

const COORDINATE = /^[+-]?[\d.,]+ ?(?:[cm]?m|ft|in|px)?$/;
const DEGREES = /°|^\(?-?\d{1,2}\.\d{4,}[,; ]+-?\d{1,3}\.\d{4,}\)?$/;

export class PlaceReader {
  private readonly names: PlanNames;

  constructor(
    private readonly plan: Plan,
    private readonly sizes: PictureSizes,
    private readonly table: AnyTable,
    private readonly layout: Layout,
    private readonly numbers: NumberReader,
    private readonly notes: Notes,
  ) {
    this.names = new PlanNames(plan);
  }

  /** `floorSoFar` is that of the access point, if it has one. */
  read(row: Row, floorSoFar?: number): ListedPlace {
    const { layout, notes } = this;
    const { line } = row;
    const heightM = notes.attempt(line, () => this.height(row));
    const floorName = layout.floor && textAt(row, layout.floor) && row.cells[layout.floor.index];
    const floor = floorName ? notes.attempt(line, () => this.floor(floorName, line)) : undefined;
    if (floorName && floor === undefined) return { line, heightM };
    const at = notes.attempt(line, () => this.point(row, floor ?? floorSoFar ?? 0));
    if (at && (floor ?? floorSoFar) === undefined && this.plan.floors.length > 1)
      notes.add(line, 'No floor is named, so the lowest was taken. Name it in a column "floor".');
    return { line, floor, at, heightM };
  }

  private height(row: Row): number | undefined {
    const { height } = this.layout;
    if (!height || !textAt(row, height)) return undefined;
    const { value, inPixels } = this.numbers.coordinate(row, this.withUnit(row, height));
    return value >= 0 && value <= 300 && !inPixels
      ? value
      : refuse(row, height, 'is no height. Give one of 0 to 300 m.');
  }

  /** Controllers write a path such as `Campus > Library > First`, and people `2` for `Floor 2`. */
  private floor(name: string, line: number): number {
    const keyOf = (text: string): string =>
      text.toLowerCase().replace(/^.*[>/]|floor|level|storey|(?<=\d)(st|nd|rd|th|\.0)\b|[\s_]/g, '');
    try {
      return this.names.floor(name, line);
    } catch (error) {
      const keys = this.plan.floors.map((floor) => keyOf(floor.name));
      const index = keys.indexOf(keyOf(name.slice(0, 200)));
      if (index >= 0 && index === keys.lastIndexOf(keys[index])) return index;
      throw error;
    }
  }

  private point(row: Row, floor: number): Point | undefined {
    const { x, y, position } = this.layout;
    if (x && y && (textAt(row, x) || textAt(row, y))) return this.pointOf(row, x, y, floor);
    const text = textAt(row, position);
    if (!position || !text) return undefined;
    if (DEGREES.test(text) && !position.unit)
      throw new InputError('Latitude and longitude are no place on a plan. Give x and y.');
    const inner = text.replace(/^[([] ?| ?[)\]]$|[xy] ?[=:] ?/g, '');
    const cells = [/ ?[;/|] ?/, / ?, /, ',', ' ']
      .map((separator) => inner.split(separator))
      .find((parts) => parts.length === 2 && parts.every((part) => COORDINATE.test(part)));
    if (cells)
      return this.pointOf({ ...row, cells }, { ...position, index: 0 }, { ...position, index: 1 }, floor);
    throw new InputError(
      `What stands under "${position.title}" is no place on a plan. Give one such as (3, 4).`,
    );
  }

  private pointOf(row: Row, x: Column, y: Column, floor: number): Point {
    const table = { ...this.table, known: { x: this.withUnit(row, x), y: this.withUnit(row, y) } };
    return placeOnFloor(typedPlace(this.numbers, table as Table, row), floor, this.plan, this.sizes);
  }

  private withUnit(row: Row, column: Column): Column {
    const { units } = this.plan;
    if (units === 'ft' && !column.unit && /\d$/.test(row.cells[column.index])) {
      const message =
        'Lengths without a unit were read as feet, like those of the plan. For metres, use titles such as "x (m)".';
      this.notes.add(this.table.headerLine, message);
    }
    return { ...column, unit: column.unit ?? units };
  }
}
