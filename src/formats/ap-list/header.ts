// Finds a list's header, and what each of its columns holds.
import { groupBy } from '../../base';
import type { Band } from '../../plan/radio-terms';
import { columnOf, columnsSpelled, SPELLINGS, type Column } from '../csv/columns';
import { BrokenRows, readAnyTable, type AnyTable, type Header, type Row } from '../csv/table';
import { decodeText } from '../text/encoding';
import {
  ACCESS_POINT_COLUMNS,
  addressesIn,
  CLEAR_NAMES,
  frequencyIn,
  RADIO_COLUMNS,
  textAt,
} from './columns';

/** The columns that speak of one radio of a row. */
export interface RadioColumns {
  /** Where their titles name it, as in `5 GHz channel`. */
  band?: Band;
  /** Likewise, as in `Radio 1 channel`. */
  id?: string;
  columns: { role: keyof typeof RADIO_COLUMNS; column: Column }[];
}

export interface Layout extends Partial<Record<keyof typeof ACCESS_POINT_COLUMNS, Column>> {
  radios: RadioColumns[];
  unused: Column[];
}

/** Without `rows`, the titles alone decide. */
export function layoutOf(columns: Column[], rows?: Row[]): Layout {
  const own: Omit<Layout, 'radios' | 'unused'> = {};
  for (const [role, titles] of Object.entries(ACCESS_POINT_COLUMNS))
    own[role as keyof typeof own] = columnTitled(columns, titles);
  if (!own.x || !own.y) own.x = own.y = undefined;

  const groups = groupBy(columns.map(splitTitle), ({ band, id }) => id ?? band);
  const radios = [...groups.values()].map((group): RadioColumns => {
    const ofRadio = group.map(({ column }) => ({
      ...column,
      name: rows ? meantName(column, rows) : column.name,
    }));
    const found = (Object.keys(RADIO_COLUMNS) as (keyof typeof RADIO_COLUMNS)[]).flatMap((role) => {
      const numbered = ofRadio.filter(({ name }) => role === 'bssid' && /^(bssid|mac)\W*_?\d+$/.test(name));
      const titled = columnTitled(ofRadio, RADIO_COLUMNS[role].titles) ?? [];
      return [titled, numbered].flat().map((column) => ({ role, column }));
    });
    return { band: group.find(({ band }) => band)?.band, id: group[0].id, columns: found };
  });
  const used = [
    ...Object.values(own),
    ...radios.flatMap((radio) => radio.columns.map(({ column }) => column)),
  ];
  const indices = new Set(used.map((column) => column?.index));
  return { ...own, radios, unused: columns.filter(({ index }) => !indices.has(index)) };
}

/** One with a unit goes first: Mist has x in pixels, and x_m beside it. */
function columnTitled(columns: Column[], titles: string[]): Column | undefined {
  const titled = columnsSpelled(columns, titles);
  return titled.find(({ unit }) => unit) ?? titled.at(0);
}

/** For some titles the cells decide: an "Address" may be a street's, and a "Radio" a slot's number. */
function meantName(column: Column, rows: Row[]): string {
  const { name } = column;
  const holds = (read: (text: string) => unknown): boolean => rows.some((row) => read(textAt(row, column)));
  if (name === 'address' && !holds(addressesIn)) return '';
  if (/^(radio|type|phy)$/.test(name) && !holds((text) => /\D/.test(text) && frequencyIn(text)))
    return name === 'radio' ? 'slot' : '';
  return name;
}

const BAND_IN_TITLE =
  /(?<![\d.])(?:(?:2[.,_]?4|[256])[\s_-]*(?:ghz|g(?![a-z]))|2[.,_]4(?!\d))|(?<![a-z\d])(?:ng|na|6e)(?![a-z])/;
const SLOT_IN_TITLE = /(?:radio|slot|wifi)[\s_#-]*(\d)(?!\d)/;
/** As in `band_24_channel`, but not in `BSSID 5`. */
const BARE_BAND_IN_TITLE = /(?<!\d|(?:bssid|mac|address).*)(?:24|5|6)(?!\d)/;
const FILLER = /^[\W_]*(?:(?:band|current|operating|radio(?![\W_]*(?:mac|$)))[\W_]*(?=[a-z]))+/;

/** `Channel (5GHz)` is the column `channel` of the radio at 5 GHz. */
function splitTitle({ title, index, name, unit }: Column): { band?: Band; id?: string; column: Column } {
  const typed = title.slice(0, 200).toLowerCase();
  const slot = SLOT_IN_TITLE.exec(typed);
  const bandPattern = slot || BAND_IN_TITLE.test(typed) ? BAND_IN_TITLE : BARE_BAND_IN_TITLE;
  const rest = typed
    .replace(bandPattern, ' ')
    .replace(SLOT_IN_TITLE, ' ')
    .replace(/(in )?mhz$|[([][\s,/]*[)\]]|(?<=[([])[\s,/]+|[\s,/]+(?=[)\]])/g, '')
    .replace(FILLER, '');
  const column = { ...columnOf(rest, index), title };
  // A title without a unit may have got one from a row of units.
  if (name === title) column.unit ??= unit;
  const band = frequencyIn(bandPattern.exec(typed)?.[0] ?? '')?.band;
  return { band, id: slot ? `radio ${slot[1]}` : undefined, column };
}

export function readListTable(text: string): AnyTable {
  const isFull = ({ columns, delimiter }: Header): boolean => {
    if (!columnTitled(columns, ACCESS_POINT_COLUMNS.name)) return false;
    const { unused } = layoutOf(columns);
    // Any sentence splits at spaces.
    return columns.length - unused.length > 1 && (delimiter !== ' ' || unused.length === 0);
  };
  const isOfNames = ({ columns }: Header): boolean =>
    !!columnTitled(columns, columns.length === 1 ? ACCESS_POINT_COLUMNS.name : CLEAR_NAMES);
  // A title above the header may read like a header of names alone, so a fuller one goes first.
  return readAnyTable(text, {
    tests: [isFull, isOfNames],
    wanted: 'the access points',
    example: 'name,x,y,channel',
  });
}

/** JSON, XML, PDF and DXF. */
const OTHER_FORMAT = /^\s*(?:\{|\[\s*[[{"]|<|%PDF|(?:0|999) *[\r\n])/;
/** No access point sends this weakly, and most readings are weaker. */
const HEARD_DBM = -20;

/** Never throws. A survey has names and places too, and is told by its levels. */
export function isAccessPointList(bytes: Uint8Array): boolean {
  if (OTHER_FORMAT.test(new TextDecoder().decode(bytes.subarray(0, 1024)))) return false;
  try {
    return !hasLevels(readListTable(decodeText(bytes).text));
  } catch (error) {
    // It has a list's header, and the reader will report the row.
    return error instanceof BrokenRows;
  }
}

function hasLevels({ columns, rows }: AnyTable): boolean {
  const levels = columns.filter(
    ({ name, unit }) => (unit === 'dbm' || /^(level|power)$/i.test(name)) && !/noise|min/i.test(name),
  );
  return (
    columnsSpelled(columns, SPELLINGS.rssi).length > 0 ||
    levels.some((column) => rows.some((row) => parseFloat(textAt(row, column)) <= HEARD_DBM))
  );
}
