import { InputError, parseMacAddress, plainCharacters, showable } from '../../base';
import {
  bandAt,
  columnsSpelled,
  megahertzIn,
  SCAN_TITLES,
  widthIn,
  type Column,
  type Row,
  type Table,
} from '../../formats';
import type { HeardChannel } from '../../plan/measurements';
import { BANDS, type Band } from '../../plan/radio-terms';
import { BAND_CHANNELS, blockOf, channelAt } from '../../wifi';
import type { RowNetwork } from '../survey';

const SPELLINGS = {
  channel: ['channel', 'ch', 'chan', 'primarychannel', 'kanal', 'canal'],
  band: ['band', 'frequencyband'],
  frequency: ['frequency', 'frequencymhz', 'freq', 'freqmhz'],
  width: ['widthmhz', 'width', 'channelwidth', 'bandwidth'],
  ssid: ['ssid', 'essid', 'network', 'networkname'],
};
const LONGEST_SSID = 64;

export type NetworkColumns = Partial<Record<keyof typeof SPELLINGS | 'percent', Column>>;

/** None in a table with a column for each radio. */
export function networkColumns({ columns, known }: Table): NetworkColumns {
  if (!known.ap || !known.rssi) return {};
  return {
    ...Object.fromEntries(
      Object.entries(SPELLINGS).map(([role, spellings]) => [role, columnsSpelled(columns, spellings).at(0)]),
    ),
    percent: columns.find(({ title }) => title.toLowerCase() === SCAN_TITLES.percent),
  };
}

/** Throws an `InputError` that says what the row lacks. `knownBand` is that of its radio, if the plan has it. */
export function networkIn(row: Row, columns: NetworkColumns, name: string, knownBand?: Band): RowNetwork {
  const tuned = channelIn(row, columns, knownBand);
  const address = parseMacAddress(name);
  return {
    ...tuned,
    ...widthOf(row, columns, tuned),
    name: address ?? showable(name),
    isAddress: address !== undefined,
    ssid: showable(columns.ssid ? row.cells[columns.ssid.index].slice(0, LONGEST_SSID) : ''),
  };
}

/** Only where the row states it: a channel's number may be that of two bands. */
export function bandIn(row: Row, columns: NetworkColumns): Band | undefined {
  return bandAt(megahertzIn(cellOf(row, columns.frequency)) || megahertzIn(cellOf(row, columns.band)));
}

export function isSaturated(row: Row, { percent }: NetworkColumns): boolean {
  return parseFloat(cellOf(row, percent)) >= 100;
}

function channelIn(row: Row, columns: NetworkColumns, knownBand?: Band): HeardChannel {
  const exact = channelAt(megahertzIn(cellOf(row, columns.frequency)));
  if (exact) return exact;
  const cell = cellOf(row, columns.channel);
  if (cell === '') throw new InputError('It has no "channel", and so cannot count as a neighbour.');
  const channel = Number(cell.replace(',', '.'));
  const stated = bandIn(row, columns) ?? knownBand;
  const band = (stated ? [stated] : BANDS).find((each) => BAND_CHANNELS[each].includes(channel));
  if (band) return { band, channel };
  throw new InputError(
    `${stated ?? 'Wi-Fi'} has no channel "${cell.slice(0, 20)}". Give the primary 20 MHz channel.`,
  );
}

function widthOf(row: Row, columns: NetworkColumns, { band, channel }: HeardChannel): Partial<HeardChannel> {
  const cell = cellOf(row, columns.width);
  if (cell === '') return {};
  const width = widthIn(cell);
  if (width && blockOf({ band, ...width }, channel)) return width;
  throw new InputError(
    `Channel ${channel} at ${band} cannot be "${cell.slice(0, 20)}" wide. Give the width in MHz, or leave it empty.`,
  );
}

function cellOf({ cells }: Row, column?: Column): string {
  return column ? plainCharacters(cells[column.index]) : '';
}
