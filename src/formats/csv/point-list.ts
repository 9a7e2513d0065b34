import { InputError, metresPer, rounded } from '../../base';
import type { Plan, Point } from '../../plan/plan';
import type { Warning } from '../text/warning';
import { isPixel } from './columns';
import { NumberReader } from './numbers';
import { placeOnFloor, placeWarnings, typedPlace, type PictureSizes } from './places';
import { PlanNames } from './plan-names';
import { readTable, type Table } from './table';
import { writeCsv, type Cell } from './write';

interface ListedPoint extends Point {
  line: number;
  /** An index into `Plan.floors`. */
  floor: number;
  /** Its name in the plan. */
  radio: string;
}

export interface PointList {
  table: Table;
  /** One for each row of the table. */
  points: ListedPoint[];
  warnings: Warning[];
}

const PREDICTED = 'predicted_dbm';

/** Reads `x,y,ap` with an optional `floor`. The first row that cannot be read is an `InputError`. */
export function readPointList(text: string, plan: Plan, sizes: PictureSizes = new Map()): PointList {
  const table = readTable(text);
  const { ap, floor } = table.known;
  if (!ap) {
    throw new InputError('The header has no column "ap". Add one that names the radio for each point.', {
      line: table.headerLine,
    });
  }
  const numbers = new NumberReader(table);
  const names = new PlanNames(plan);
  const points = table.rows.map((row) => {
    const place = typedPlace(numbers, table.known, row);
    const { radio, accessPoint } = names.radio(row.cells[ap.index], row.line);
    const onFloor = floor ? names.floor(row.cells[floor.index], row.line) : accessPoint.floor;
    return {
      line: row.line,
      floor: onFloor,
      ...placeOnFloor(place, onFloor, plan, sizes),
      radio: radio.name,
    };
  });
  return { table, points, warnings: placeWarnings(table, plan) };
}

/** The list as clean CSV, with the column `predicted_dbm` last. NaN gives an empty cell. */
export function writePointList({ table, points }: PointList, predictedDbm: ArrayLike<number>): string {
  const kept = table.columns.filter(({ title }) => title.toLowerCase() !== PREDICTED);
  const rows = table.rows.map(({ cells }, index) => {
    const clean: Cell[] = [...cells];
    for (const axis of ['x', 'y'] as const) {
      const column = table.known[axis];
      // A row of units is not written back.
      const titledUnit = column.name === column.title ? undefined : column.unit;
      if (isPixel(titledUnit)) continue;
      if (titledUnit === column.unit && /^-?\d+(\.\d+)?$/.test(cells[column.index])) continue;
      clean[column.index] = rounded(points[index][axis] / (metresPer(titledUnit ?? 'm') ?? 1), 6);
    }
    return [...kept.map((column) => clean[column.index]), rounded(predictedDbm[index], 2)];
  });
  return writeCsv([[...kept.map(({ title }) => title), PREDICTED], ...rows]);
}
