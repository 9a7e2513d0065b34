import { groupBy, InputError } from '../../base';
import { BAND_CHANNELS, channelAt } from '../../wifi';
import { SCAN_COMMANDS } from './commands';
import { ADDRESS, BAND_OF_DIGIT, CUT_OFF, fieldOf, numberIn, type Entry } from './scan';

/** Less than a reading varies by itself. */
const NEGLIGIBLE_DB = 3;

interface Row {
  line: number;
  cells: string[];
  /** What stood after each cell, to mend a name that was parted. */
  gaps: string[];
  inUse: boolean;
}

interface Rows {
  /** Absent in terse output, and where older versions translate them. */
  names?: string[];
  rows: Row[];
}

const BARS = /^[▂▄▆█_*]{1,4}$/;
const FIELD_NAME = /^(?:B?SSID|CHAN|FREQ|SIGNAL|SECURITY)$/;
const TERSE_CELL = /((?:[\dA-F]{2}:){5}[\dA-F]{2}(?=:|$)|(?:[^\\:]|\\.?){0,999}):?/gy;

const NAMES = ['SSID', 'BSSID', 'CHAN', 'FREQ', 'BAND', 'BANDWIDTH', 'SIGNAL'] as const;

/** The index of each column, or -1. */
type Columns = Record<(typeof NAMES)[number], number> & {
  count: number;
  /** Whether CHAN and SIGNAL could as well be the other way round. */
  isGuess?: boolean;
};

const CHANNELS = new Set(Object.values(BAND_CHANNELS).flat());
const RATE = /^\d+ [^\s/]+\/\S+$/;
const NO_NAME =
  /^(?:[▂▄▆█_* ]*|AP\[\d+\]|Infra|Ad-Hoc|Mesh|(?:(?:WPA\d|WEP|OWE(?:-TM)?|802\.1X) ?)+|wlan\d|wlp\d\w+|yes|no|ja|nein|oui|non|s[íì]|sim|não|да|нет|是|否)$/;

/** `nmcli dev wifi list`. */
export function readNmcli(lines: string[]): Entry[] {
  const { names, rows } = rowsOf(lines);
  if (!rows.length) return [];
  const columns = columnsOf({ names, rows });
  const { SSID, CHAN, FREQ, SIGNAL } = columns;
  const lacking = [SIGNAL < 0 && 'SIGNAL', CHAN < 0 && FREQ < 0 && 'CHAN or FREQ'].filter(Boolean);
  const isSurely = names || lines.some((text) => /nmcli|[\dA-F]{2}\\:|\d MHz(?::|$)|▂|Infra[:\s]/.test(text));
  if (!isSurely && (lacking.length || SSID < 0 || columns.count > 6)) return [];
  if (lacking.length) {
    throw new InputError(
      `This list of nmcli has no column ${lacking.join(', and no ')}. Run "${SCAN_COMMANDS.linux.command}".`,
      { line: rows[0].line },
    );
  }
  const entries = rows.map((row) => entryOf(row, columns));
  if (columns.isGuess) entries[0].doubt = 'and the others were read with the channel before the signal';
  return entries;
}

function entryOf(row: Row, columns: Columns): Entry {
  const cells = withWholeName(row, columns);
  const { line, inUse } = row;
  const { SSID, BSSID, CHAN, FREQ, BAND, BANDWIDTH, SIGNAL, count } = columns;
  const entry = { line, ssid: cells[SSID] ?? '', address: cells[BSSID] };
  // The last cell of a short row may have lost its end.
  const isShort = cells.length < count && cells.length - 1 <= Math.max(SSID, BSSID, CHAN, FREQ, SIGNAL);
  if (isShort) return { ...entry, fault: CUT_OFF };
  // Older versions print 0 for every channel at 6 GHz.
  if (FREQ < 0 && cells[CHAN] === '0')
    return { ...entry, fault: 'needs the column FREQ, which -f ALL gives' };
  const percent = numberIn(cells[SIGNAL], /^(\d{1,3})$/);
  return {
    ...entry,
    channel: numberIn(cells[CHAN], /^(\d{1,3})$/),
    frequencyMhz: numberIn(cells[FREQ], /^(\d+) /),
    band: BAND_OF_DIGIT[cells[BAND]?.[0]],
    widthMhz: numberIn(cells[BANDWIDTH], /^(\d+) /) || undefined,
    traits: cells.filter((_, at) => at !== SSID).join(' '),
    ...(percent !== undefined && { percent, levelDbm: dbmOfQuality(percent) }),
    ...(percent !== undefined && inUse && connectedLevel(percent)),
  };
}

/** Only a name can hold what parts the cells. */
function withWholeName({ cells, gaps }: Row, { SSID, count }: Columns): string[] {
  const last = SSID + cells.length - count;
  if (SSID < 0 || last <= SSID) return cells;
  const start = cells.slice(SSID, last).map((cell, at) => cell + gaps[SSID + at]);
  return [...cells.slice(0, SSID), start.join('') + cells[last], ...cells.slice(last + 1)];
}

/** NetworkManager's per cent for a scan result. */
function qualityOf(dbm: number): number {
  return 100 - Math.floor((100 * (-40 - dbm)) / 60);
}

/** The inverse, which is exact for whole dBm. */
export function dbmOfQuality(percent: number): number {
  return -40 - Math.ceil((60 * (100 - percent)) / 100);
}

/** Between scans, NetworkManager overwrites the connected network's per cent with 120 + dBm, from 30 up. */
function connectedLevel(percent: number): Partial<Entry> {
  const [scanned, linked] = [dbmOfQuality(percent), percent - 120];
  if (percent < 30) return {};
  if (qualityOf(scanned) !== percent) return { levelDbm: linked };
  if (Math.abs(scanned - linked) <= NEGLIGIBLE_DB) return {};
  return {
    doubt: `is the connected one, for which nmcli has two scales: it was read as ${scanned} dBm, but may be ${linked} dBm`,
  };
}

/** From any of nmcli's three layouts. */
function rowsOf(lines: string[]): Rows {
  const trimmed = lines.map((text) => text.trim());
  const count = (pattern: RegExp): number => trimmed.filter((text) => pattern.test(text)).length;
  if (count(/^(?:CHAN|FREQ|SIGNAL|SECURITY):/) && count(/^B?SSID:/)) return multiline(trimmed);
  const header = trimmed.find((text) => isHeader(text.split(/\s+/)) && !text.includes('nmcli'));
  const isTable = header !== undefined || count(/\s\s\d+ (?:[^\s\d/]+\/\S+|MHz)\s\s/) > 0;
  return isTable ? table(trimmed, header?.split(/\s+/)) : terse(trimmed);
}

function isHeader(words: string[]): boolean {
  return words.filter((word) => FIELD_NAME.test(word)).length >= 2 && !words.some((word) => /\d/.test(word));
}

/** Parted at gaps, not at the header's positions, which wide characters and indents shift. */
function table(lines: string[], header: string[] = []): Rows {
  const rows = lines.flatMap((text, line): Row[] => {
    const inUse = /^\*\s/.test(text);
    const parts = (inUse ? text.slice(1).trim() : text).split(/(\s{2,}|\t)/);
    // The bars and the star can be blank, so neither counts as a column.
    const kept = parts.flatMap((part, at) => (at % 2 || (at > 1 && BARS.test(part)) ? [] : [at]));
    const cells = kept.map((at) => (parts[at] === '--' ? '' : parts[at]));
    const isRow = /^[\dA-F]{2}:[\dA-F]{2}/.test(cells[0]) || (cells.length > 1 && /\d/.test(text));
    const gaps = kept.map((at) => parts[at + 1] ?? '');
    return isRow && !/\bnmcli\s/.test(text) ? [{ line, cells, gaps, inUse }] : [];
  });
  const names = header.filter((name) => !/^(?:IN-USE|\*|BARS)$/.test(name));
  const isEnglish = names.every((name) =>
    /^(?:NAME|B?SSID|MODE|CHAN|FREQ|RATE|BAND|SIGNAL|SECURITY|WPA-|RSN-|DEVICE|ACTIVE|DBUS-)/.test(name),
  );
  return { names: names.length && isEnglish ? names : undefined, rows };
}

function terse(lines: string[]): Rows {
  const rows = lines.flatMap((text, line): Row[] => {
    const found = [...`${text}:`.matchAll(TERSE_CELL)].slice(0, -1);
    const cells = found.map(([, cell]) => cell.replace(/\\([:\\])/g, '$1'));
    const hasValues = cells.length > 1 && cells.some((cell) => /^\d+(?: MHz)?$/.test(cell));
    const isRow = /[\dA-F]{2}\\:/.test(text) || (hasValues && !/\s\d\d:\d\d:\d\d/.test(text));
    return isRow ? [{ line, cells, gaps: cells.map(() => ':'), inUse: cells.includes('*') }] : [];
  });
  return { rows };
}

function multiline(lines: string[]): Rows {
  const fields = lines
    .map((text, line) => ({ line, ...fieldOf(text) }))
    .filter(({ label }) => /^[A-Z-]{4,9}$/.test(label));
  const labels = fields.map(({ label }) => label);
  // The text may start within a record, which would pair each level with the next address.
  const opens = (label: string, at: number): boolean =>
    /^(?:NAME|IN-USE)$/.test(label) && /SSID/.test(labels[at + 1]);
  const start = Math.max(0, labels.findIndex(opens));
  const names = [...new Set(labels.slice(start))].slice(0, 30);
  const rows: Row[] = start ? [{ line: fields[0].line, cells: [], gaps: [], inUse: false }] : [];
  for (const { line, label, value } of fields.slice(start)) {
    if (label === names[0]) rows.push({ line, cells: [], gaps: [], inUse: false });
    const row = rows[rows.length - 1];
    row.cells[names.indexOf(label)] = value === '--' ? '' : value;
    row.inUse ||= label === 'IN-USE' && value === '*';
  }
  return { names, rows };
}

function columnsOf({ names, rows }: Rows): Columns {
  if (!names) return columnsByValue(rows.map(({ cells }) => cells));
  const places = Object.fromEntries(NAMES.map((name) => [name, names.indexOf(name)]));
  return { ...places, count: names.length } as Columns;
}

function columnsByValue(all: string[][]): Columns {
  const count = commonest(all.map((cells) => cells.length));
  const rows = all.filter((cells) => cells.length === count);
  const indices = Array.from({ length: Math.min(count, 30) }, (_, index) => index);
  const share = (test: (cells: string[]) => boolean): number => rows.filter(test).length / rows.length;
  const holding = (pattern: RegExp): number[] =>
    indices.filter((at) => share((cells) => pattern.test(cells[at])) >= 0.5);
  const [BSSID, FREQ, BAND, BANDWIDTH, rate] = [
    ADDRESS,
    /^\d{4} (?:MHz|МГц|მჰც)$/,
    /^[256](?:[.,]4)? (?:GHz|ГГц)$/,
    /^\d{1,3} (?:MHz|МГц|მჰც)$/,
    RATE,
  ].map((pattern) => holding(pattern).at(-1) ?? -1);

  const asChannel = (at: number): number =>
    share((cells) =>
      FREQ < 0
        ? CHANNELS.has(+cells[at])
        : [0, channelAt(parseInt(cells[FREQ]))?.channel].includes(+cells[at]),
    );
  const numbers = holding(/^\d{1,3}$/).slice(-2);
  let [CHAN = -1, SIGNAL = -1] = numbers;
  let isGuess = false;
  if (numbers.length === 1 && asChannel(CHAN) < 1) [CHAN, SIGNAL] = [-1, CHAN];
  // The rate stands between them in the default columns, whose order is known.
  if (numbers.length === 2 && !(CHAN < rate && rate < SIGNAL)) {
    const fit = (channel: number, signal: number): number =>
      asChannel(channel) + share((cells) => +cells[signal] <= 100);
    const lead = fit(CHAN, SIGNAL) - fit(SIGNAL, CHAN);
    if (lead < 0) [CHAN, SIGNAL] = [SIGNAL, CHAN];
    isGuess = lead === 0;
  }

  const taken = [BSSID, FREQ, BAND, BANDWIDTH, rate, CHAN, SIGNAL];
  const SSID = indices.find((at) => !taken.includes(at) && rows.some((cells) => !NO_NAME.test(cells[at])));
  return { SSID: SSID ?? -1, BSSID, CHAN, FREQ, BAND, BANDWIDTH, SIGNAL, count, isGuess };
}

/** Of equals the larger, since a cut-off row is shorter. */
function commonest(lengths: number[]): number {
  const groups = [...groupBy(lengths, (length) => length).values()];
  return groups.sort((a, b) => b.length - a.length || b[0] - a[0])[0][0];
}
