import type { Column } from '../csv/columns';
import type { NumberReader } from '../csv/numbers';
import type { Row } from '../csv/table';
import {
  addressesIn,
  frequencyIn,
  hasBrokenAddress,
  powerAt,
  refuse,
  textAt,
  tuningAt,
  widthAt,
  type Tuning,
} from './cells';
import type { RadioColumns } from './layout';
import type { Notes } from './notes';

/** What a row says of a radio. Without `band`, `channel` and `id`, it speaks of the whole access point. */
export interface ListedRadio extends Tuning {
  line: number;
  /** Tells it from another in its band. */
  id?: string;
  powerDbm?: number;
  off?: boolean;
  addresses: string[];
  /** Its addresses come from a column that is not of BSSIDs. */
  byMac?: boolean;
}

const AUTO = /^(auto\D*|0)$/;
const OFF = /^(off|disabled?)$/;

export function radiosOfRow(
  row: Row,
  groups: RadioColumns[],
  numbers: NumberReader,
  notes: Notes,
): ListedRadio[] {
  return groups.flatMap((columns) => radioOf(row, columns, numbers, notes) ?? []);
}

function radioOf(
  row: Row,
  columns: RadioColumns,
  numbers: NumberReader,
  notes: Notes,
): ListedRadio | undefined {
  const { line } = row;
  const read = <Value>(column: Column | undefined, parse: (column: Column) => Value): Value | undefined =>
    column && textAt(row, column) ? notes.attempt(line, () => parse(column)) : undefined;
  const tuning = (
    column: Column | undefined,
    parse: (row: Row, column: Column) => Tuning,
  ): Tuning | undefined =>
    read(column, (each) => {
      const text = textAt(row, each);
      if (AUTO.test(text))
        notes.add(
          line,
          `An automatic ${each === columns.width ? 'width' : 'channel'} changes nothing. Export the one in use to set it.`,
        );
      return AUTO.test(text) || OFF.test(text) ? {} : parse(row, each);
    });
  const frequency = (column: Column): Tuning =>
    frequencyIn(textAt(row, column)) ??
    refuse(row, column, 'is no band. Write 2.4, 5 or 6, with a row for each.');
  const addressesAt = (column?: Column): string[] => {
    const text = textAt(row, column);
    if (text && column?.name !== 'address' && hasBrokenAddress(text))
      read(column, (each) => refuse(row, each, 'is no MAC address. Write it like 02:00:5e:10:00:01.'));
    return addressesIn(text);
  };

  const bssids = [columns.bssid, ...columns.furtherBssids].flatMap(addressesAt);
  const addresses = bssids.length > 0 ? bssids : addressesAt(columns.mac);
  const isOff = OFF.test(textAt(row, columns.channel)) || undefined;
  const values = {
    ...read(columns.frequency, frequency),
    ...read(columns.band, frequency),
    ...tuning(columns.channel, tuningAt),
    ...tuning(columns.width, widthAt),
    ...read(columns.bond, (column): Tuning => {
      const bond = textAt(row, column);
      return bond === 'up' || bond === 'down'
        ? { bond }
        : refuse(row, column, 'is no bond. Write up or down.');
    }),
    powerDbm: read(columns.power, (column) => powerAt(numbers, row, column)),
    off: read(columns.off, (column) => /^(true|yes|y|x|1|off|disabled)$/.test(textAt(row, column))) ?? isOff,
  };
  const isSaid = [columns.channel, columns.width, columns.power].some((column) => textAt(row, column));
  if (!isSaid && addresses.length === 0 && Object.values(values).every((value) => value === undefined))
    return undefined;
  const band = columns.titledBand ?? values.band;
  // Its values must not go to the radios of other bands.
  if (!band && values.channel === undefined && textAt(row, columns.band)) return undefined;
  const id = (columns.titledBand ? '' : columns.label) || textAt(row, columns.slot) || undefined;
  return { ...values, line, band, id, addresses, byMac: bssids.length === 0 && !columns.label };
}
