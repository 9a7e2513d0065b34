// Which columns of a survey hold levels, and what their cells mean.
import { InputError, plainCharacters } from '../../base';
import type { Column, NumberReader, PlanNames, Row, Table } from '../../formats';
import type { Reading } from '../survey';

/** A column of levels, and the name of the radio that a row's level belongs to. */
export interface LevelColumn {
  column: Column;
  radioName(row: Row): string;
}

const RSSI_AFFIX = /^(rssi?|signal)[\s_:.-]+|[\s_:.-]+(rssi?|signal)$/i;
const LOOKS_LIKE_LEVEL = /^-(1[01]|[2-9])\d(\D|$)/;

/** One in the long form (`x,y,ap,rssi_dbm`); in the wide form, one for each radio. */
export function levelColumns({ known, columns, rows, headerLine }: Table, names: PlanNames): LevelColumn[] {
  const { x, y, floor, ap, rssi } = known;
  if (ap && rssi) return [{ column: rssi, radioName: ({ cells }) => cells[ap.index] }];

  const titled = columns
    .filter((column) => ![x, y, floor].includes(column))
    .map((column) => {
      const spellings = [column.title, column.name, column.name.replace(RSSI_AFFIX, '')];
      return { column, name: spellings.find((name) => names.radiosNamed(name).length > 0) };
    });
  if (titled.every(({ name }) => name === undefined)) {
    const missing = ap ? 'no column "rssi_dbm"' : 'no column "ap", and none named after a radio of the plan';
    throw new InputError(
      `The header has ${missing}. Use x,y,ap,rssi_dbm, or x,y and then a column for each radio, titled with its name or BSSID.`,
      { line: headerLine },
    );
  }
  // Times and notes are passed over, but levels under an unknown title are reported.
  const holdsLevels = ({ index }: Column): boolean =>
    rows.some(({ cells }) => LOOKS_LIKE_LEVEL.test(plainCharacters(cells[index])));
  return titled
    .filter(({ column, name }) => name !== undefined || holdsLevels(column))
    .map(({ column, name = column.name }) => ({ column, radioName: () => name }));
}

const NOT_HEARD_WORD = /^(|-+|#?n\/?a|nan|null|none|-inf(inity)?|not heard|no signal)$/i;
const NOT_HEARD_NUMBERS = [100, 0];
/** No receiver hears this, so it and all below (-200, -999) are marks. */
const INAUDIBLE_DBM = -120;
/** Some loggers write a round level from here down, which a good receiver could also have measured. */
const HIGHEST_FILLER_DBM = -100;
const LEAST_FILLER_COUNT = 3;

/** The level in a cell, or undefined for a mark that says "not heard". */
export function levelIn(row: Row, column: Column, numbers: NumberReader): number | undefined {
  const cell = row.cells[column.index];
  if (NOT_HEARD_WORD.test(plainCharacters(cell))) return undefined;
  const levelDbm = numbers.powerDbm(row, column);
  if (NOT_HEARD_NUMBERS.includes(levelDbm) || levelDbm <= INAUDIBLE_DBM) return undefined;
  if (levelDbm < 0) return levelDbm;
  throw new InputError('The level is positive. Give it in dBm, such as -67, and not in per cent.');
}

/**
 * The weakest level, if it stands for "not heard". Real levels thin out towards the limit of hearing,
 * so a filler shows as a heap: more readings than in the 5 dB above it.
 */
export function fillerLevel(readings: Reading[]): number | undefined {
  const levels = readings.filter(({ heard }) => heard).map(({ levelDbm }) => levelDbm);
  const weakest = levels.reduce((least, level) => Math.min(least, level), 0);
  if (weakest > HIGHEST_FILLER_DBM || weakest % 5 !== 0) return undefined;
  const heap = levels.filter((level) => level === weakest).length;
  const above = levels.filter((level) => level > weakest && level <= weakest + 5).length;
  return heap >= LEAST_FILLER_COUNT && heap > above ? weakest : undefined;
}
