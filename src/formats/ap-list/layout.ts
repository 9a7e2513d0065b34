import { InputError } from '../../base/input-error';
import { groupBy } from '../../base/statistics';
import type { Band } from '../../plan/radio-terms';
import { columnOf, columnsSpelled, SPELLINGS, type Column } from '../csv/columns';
import { readAnyTable, type AnyTable } from '../csv/table';
import { bandIn } from './cells';

const CLEAR_NAMES = ['accesspoint', 'accesspointname', 'apname', 'aphostname', 'accesspoints', 'apnames'];

/** In lower case and without punctuation; the earlier wins. */
const OF_ACCESS_POINT = {
  name: [...CLEAR_NAMES, 'name', 'devicename', 'hostname', 'ap', 'aps', 'device', 'apid', 'label'],
  x: SPELLINGS.x,
  y: SPELLINGS.y,
  position: ['position', 'coordinates', 'xy', 'pos', 'place', 'location', 'aplocation'],
  floor: [...SPELLINGS.floor, 'level', 'map', 'mapname'],
  height: ['height', 'mountingheight', 'mountheight', 'apheight', 'antennaheight', 'z'],
};
const OF_RADIO = {
  band: ['band', 'frequencyband', 'freqband', 'rfband', 'radio', 'type', 'phy'],
  frequency: ['frequency', 'freq'],
  slot: ['slot', 'slotid', 'index', 'number'],
  channel: ['channel', 'primarychannel', 'channelnumber', 'channelno', 'channels', 'chan', 'ch'],
  width: [
    'channelwidth',
    'width',
    'bandwidth',
    'channelbandwidth',
    'chwidth',
    'chanwidth',
    'bw',
    'htmode',
    'ht',
  ],
  power: [
    ...['txpower', 'transmitpower', 'power', 'outputpower', 'targetpower', 'txpwr', 'pwr', 'tx'],
    ...['txpowerlevel', 'transmitpowerlevel', 'powerlevel', 'txlevel'],
  ],
  bssid: [
    'bssid',
    'bssids',
    'bss',
    'bssmac',
    'radiomac',
    'radiomacaddress',
    'baseradiomac',
    'baseradiomacaddress',
  ],
  mac: [
    'mac',
    'macaddress',
    'macaddr',
    'apmac',
    'apmacaddress',
    'ethernetmac',
    'ethernetmacaddress',
    'address',
  ],
  bond: ['bond'],
  off: ['off', 'disabled'],
};

const BAND_IN_TITLE =
  /(?<![\d.])(?:(?:2[.,_]?4|[256])[\s_-]*(?:ghz|g(?![a-z]))|2[.,_]4(?!\d))|(?<![a-z\d])(?:ng|na|6e)(?![a-z])/;
const RADIO_IN_TITLE = /(?:radio|slot|wifi)[\s_#-]*(\d)(?!\d)/;
/** As in `band_24_channel`. An address with a number is the next address. */
const BARE_BAND_IN_TITLE = /(?<!\d|(?:bssid|mac|address).*)(?:24|5|6)(?!\d)/;
const FILLER = /^[\W_]*(?:(?:band|current|operating|radio(?![\W_]*(?:mac|$)))[\W_]*(?=[a-z]))+/;

/** The columns that speak of one radio of a row. */
export interface RadioColumns extends Partial<Record<keyof typeof OF_RADIO, Column>> {
  /** A band, or such as `radio 1`. Empty for the columns whose titles name no radio. */
  label: string;
  titledBand?: Band;
  furtherBssids: Column[];
}

export interface Layout extends Partial<Record<keyof typeof OF_ACCESS_POINT, Column>> {
  radios: RadioColumns[];
}

export function layoutOf(columns: Column[]): Layout {
  const parted = groupBy(columns.map(withoutRadio), ({ label }) => label);
  const radios = [...parted].flatMap(([label, all]): RadioColumns[] => {
    const own = all.map(({ column }) => column);
    const found = byRole(own, OF_RADIO);
    const furtherBssids = own.filter(({ name }) => /^(bssid|mac)[\s_#-]*\d+$/.test(name));
    const titledBand = label.startsWith('radio') ? undefined : bandIn(label);
    return Object.keys(found).length + furtherBssids.length > 0
      ? [{ ...found, label, titledBand, furtherBssids }]
      : [];
  });
  return { ...byRole(columns, OF_ACCESS_POINT), radios };
}

export function usedColumns({ radios, ...layout }: Layout): Column[] {
  const ofRadios = radios.flatMap((radio) => Object.values(radio).flat());
  return [...Object.values(layout), ...ofRadios].filter((each) => typeof each === 'object');
}

/** A title above the header may read like a header of names alone, so a fuller one goes first. */
export function readListTable(text: string): AnyTable {
  const read = (fits: (columns: Column[]) => boolean): AnyTable =>
    readAnyTable(text, { fits, wanted: 'the access points', example: 'name,x,y,channel' });
  const isFull = (columns: Column[]): boolean => {
    const layout = byRole(columns, OF_ACCESS_POINT).name && layoutOf(columns);
    return layout !== undefined && usedColumns(layout).length > 1;
  };
  const isOfNames = (columns: Column[]): boolean =>
    columnsSpelled(columns, columns.length === 1 ? OF_ACCESS_POINT.name : CLEAR_NAMES).length > 0;
  try {
    const table = read(isFull);
    // Any sentence splits at spaces.
    if (table.delimiter !== ' ' || usedColumns(layoutOf(table.columns)).length === table.columns.length)
      return table;
  } catch (error) {
    if (!(error instanceof InputError && error.message.startsWith('No header'))) throw error;
  }
  return read(isOfNames);
}

function byRole<Role extends string>(
  columns: Column[],
  spellings: Record<Role, string[]>,
): Partial<Record<Role, Column>> {
  const found: Partial<Record<Role, Column>> = {};
  for (const role of Object.keys(spellings) as Role[]) {
    const spelled = columnsSpelled(columns, spellings[role]);
    // Mist has x in pixels, and x_m beside it.
    if (spelled.length > 0) found[role] = spelled.find(({ unit }) => unit) ?? spelled[0];
  }
  return found;
}

/** `Channel (5GHz)` is the column `channel` of the radio `5GHz`. */
function withoutRadio({ title, index, name, unit }: Column): { label: string; column: Column } {
  let rest = title
    .slice(0, 200)
    .toLowerCase()
    .replace(/(in )?mhz$/, '');
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const found = pattern.exec(rest);
    rest = rest.replace(pattern, ' ');
    return found;
  };
  const [band, radio] = [take(BAND_IN_TITLE), take(RADIO_IN_TITLE)];
  const named = band ?? (radio ? null : take(BARE_BAND_IN_TITLE));
  const label = radio ? `radio ${radio[1]}` : ((named && bandIn(named[0])) ?? '');
  rest = rest
    .replace(/[([][\s,/]*[)\]]/, '')
    .replace(/([([])[\s,/]+/, '$1')
    .replace(/[\s,/]+([)\]])/, '$1');
  const column = { ...columnOf(rest.replace(FILLER, ''), index), title };
  // A title without a unit may have got one from a row of units.
  return { label, column: name === title ? { ...column, unit: column.unit ?? unit } : column };
}
