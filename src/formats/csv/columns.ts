import { InputError, plainCharacters } from '../../base';

export interface Column {
  index: number;
  /** As in the header. */
  title: string;
  /** The title without its unit: `lobby` for `lobby (dBm)`. */
  name: string;
  /** In lower case, where the title gives one. */
  unit?: string;
}

function axisSpellings(axis: string, onMaps: string): string[] {
  const patterns = [
    '_',
    'pos_',
    '_pos',
    'position_',
    '_position',
    '_coord',
    'coord_',
    '_coordinate',
    'location_',
  ];
  return [...patterns.map((pattern) => pattern.replace('_', axis)), onMaps];
}

/** The usual titles of each column, in lower case and without punctuation; the earlier wins. */
export const SPELLINGS = {
  x: axisSpellings('x', 'easting'),
  y: axisSpellings('y', 'northing'),
  floor: ['floor', 'floorname', 'floorplan', 'floorid', 'storey', 'story', 'etage'],
  ap: [
    ...['ap', 'radio', 'radioname', 'apname', 'accesspoint', 'accesspointname', 'apid', 'bssid', 'apmac'],
    ...['mac', 'macaddress', 'transmitter'],
  ],
  rssi: [
    ...['rssi', 'rss', 'signal', 'signalstrength', 'signallevel', 'measured', 'rxpower', 'receivedpower'],
    ...['rxlevel', 'dbm'],
  ],
};

export type ColumnRole = keyof typeof SPELLINGS;

const LONGEST_TITLE = 200;
const BRACKETED_UNIT = /^(.+?)[\s_]*[([{（]\s*(?:in\s+)?([^()[\]{}]+?)\s*[)\]}）]$/i;
const TRAILING_UNIT =
  /^(.+?)(?:\s+in\s+|[\s_/,.-]+)(mm|cm|km|m|met(?:er|re)s?|ft|feet|in|inch(?:es)?|yd|px|pixels?|dbm|db|mw|%|percent)$/i;
const JOINED_DBM = /^(rssi?|signal|measured|predicted)(dbm)$/i;

export function isPixel(unit = ''): boolean {
  return /^(px|pixels?)$/.test(unit);
}

export function columnOf(title: string, index: number): Column {
  const plain = plainCharacters(title).trim().replace(/^#\s*/, '').slice(0, LONGEST_TITLE);
  const [, name = plain, unit] =
    BRACKETED_UNIT.exec(plain) ?? TRAILING_UNIT.exec(plain) ?? JOINED_DBM.exec(plain) ?? [];
  return { index, title, name, unit: unit?.toLowerCase() };
}

/** The columns titled with the earliest spelling that occurs. Spellings are in lower case and without punctuation. */
export function columnsSpelled(columns: Column[], spellings: string[]): Column[] {
  const keys = columns.map(({ name }) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''));
  const spelling = spellings.find((one) => keys.includes(one));
  return columns.filter((_, index) => keys[index] === spelling);
}

export function findColumns(columns: Column[], headerLine: number): Partial<Record<ColumnRole, Column>> {
  const found = (Object.keys(SPELLINGS) as ColumnRole[]).map((role) => {
    const [first, second] = columnsSpelled(columns, SPELLINGS[role]);
    if (!second) return [role, first];
    throw new InputError(
      `Columns ${first.index + 1} ("${first.title}") and ${second.index + 1} ("${second.title}") both look like ${role}. Rename or remove one.`,
      { line: headerLine },
    );
  });
  return Object.fromEntries(found);
}
