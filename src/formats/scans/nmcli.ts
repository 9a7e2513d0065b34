import { InputError } from '../../base';
import { SCAN_COMMANDS } from './commands';
import { BAND_OF_DIGIT, CUT_OFF, numberIn, type Entry } from './entry';
import { columnsOf, rowsOf, type Columns, type Row } from './nmcli-table';

/** Less than a reading varies by itself. */
const NEGLIGIBLE_DB = 3;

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
