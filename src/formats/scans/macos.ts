import { BAND_OF_DIGIT, CUT_OFF, fieldOf, type Entry } from './scan';

/** `36 (5GHz, 80MHz)`, or in older versions `36`, `6,-1` and `149,80`. */
const CHANNEL = /^(\d{1,3})(?:,([+-]?\d{1,3}))?(?: \((\d)(?:\.4)?\s?GHz(?:, (\d+)\s?MHz)?\))?$/;
const JSON_FIELD = /"(_name|spairport_\w{1,60})"\s{0,9}:\s{0,9}("(?:[^"\\]|\\.){0,200}"|\d+|[{[])/g;
const AIRPORT_ROW = /\s(-?\d{1,3})\s{1,9}(\d{1,3}(?:,[+-]?\d{1,3})?)\s{1,9}[YN](?=\s+\S\S)/g;
const CURRENT = /^Current Network Information$|^spairport_current_network_information$/;
const OTHERS = /^Other Local Wi-Fi Networks$|^spairport_airport_other_local_wireless_networks$/;
/** Two readings of one radio differ by less. */
const SAME_RADIO_DB = 6;

interface Field {
  line: number;
  /** `_name` for a heading, as in the JSON. */
  label: string;
  value: string;
}

/** `system_profiler SPAirPortDataType`, as text or JSON. */
export function readProfiler(lines: string[]): Entry[] {
  if (!lines.some((text) => /spairport_|PHY Mode:|Signal \/ Noise:|\dGHz, \d+MHz\)/.test(text))) return [];
  const isJson = lines.some((text) => text.includes('"spairport_'));
  const entries = new Set<Entry>();
  let entry: Entry | undefined;
  const connected = new Set<Entry>();
  let section = '';
  for (const { line, label, value } of lines.flatMap(isJson ? jsonFields : textFields)) {
    if (CURRENT.test(label) || OTHERS.test(label)) [section, entry] = [label, undefined];
    else if (label === '_name') entry = { line, ssid: value === '<redacted>' ? '' : value };
    else if (entry && readField(entry, label, value)) {
      entries.add(entry);
      if (CURRENT.test(section)) connected.add(entry);
    }
  }
  return withTwinsMarked([...entries], connected);
}

function textFields(text: string, line: number): Field[] {
  const trimmed = text.trim();
  if (!trimmed.endsWith(':')) return [{ line, ...fieldOf(trimmed) }];
  const name = trimmed.slice(0, -1);
  return [{ line, label: CURRENT.test(name) || OTHERS.test(name) ? name : '_name', value: name }];
}

/** Not JSON.parse, so that text around it does no harm, and a cut costs one network. */
function jsonFields(text: string, line: number): Field[] {
  return [...text.matchAll(JSON_FIELD)].map(([, label, value]) => {
    try {
      return { line, label, value: String(JSON.parse(value)) };
    } catch {
      return { line, label, value };
    }
  });
}

/** Whether the field is one that only a network has. */
function readField(entry: Entry, label: string, value: string): boolean {
  if (/^Channel$|_network_channel$/.test(label) || /^\d+ \(\dGHz, \d+MHz\)$/.test(value)) {
    Object.assign(entry, channelOf(value));
  } else if (/^-?\d+ dBm/.test(value)) entry.levelDbm = parseInt(value);
  else if (/^BSSID$|_network_bssid$/.test(label) && value !== '<redacted>') entry.address = value;
  else return /^PHY Mode$|_network_phymode$/.test(label);
  return true;
}

function channelOf(value: string): Partial<Entry> {
  const match = CHANNEL.exec(value);
  if (!match) return {};
  const [, channel, extension, band, width] = match;
  const found = { channel: Number(channel), band: BAND_OF_DIGIT[band] };
  if (Math.abs(+extension) === 1) return { ...found, widthMhz: 40, bond: +extension > 0 ? 'up' : 'down' };
  return { ...found, widthMhz: Number(width ?? extension) || undefined };
}

/** The connected network may be among the others too, and no address tells. */
function withTwinsMarked(entries: Entry[], connected: Set<Entry>): Entry[] {
  const nameOf = ({ ssid, band, channel, address }: Entry): string => [ssid, band, channel, address].join();
  let wanted: Entry | undefined;
  for (const entry of entries) {
    const differenceDb = Math.abs((entry.levelDbm ?? NaN) - (wanted?.levelDbm ?? NaN));
    if (connected.has(entry)) wanted = entry;
    else if (wanted && nameOf(wanted) === nameOf(entry) && differenceDb <= SAME_RADIO_DB) {
      entry.fault = 'seems to be the connected one again';
      wanted = undefined;
    }
  }
  return entries;
}

/** `airport -s`, until macOS 14.3. */
export function readAirport(lines: string[]): Entry[] {
  const isHeader = (text: string): boolean => /RSSI\s+CHANNEL\s+HT/.test(text);
  const header = lines.findIndex(isHeader);
  const entries = lines.flatMap((text, line): Entry[] => {
    const row = [...text.matchAll(AIRPORT_ROW)].at(-1);
    if (!row) {
      const isOther = isHeader(text) || /airport|IBSS|[$%#]$/.test(text.trim());
      const isRow = header >= 0 && line > header && /^ \s*\S|:[\da-f]{2}:/.test(text) && !isOther;
      return isRow ? [{ line, ssid: '', fault: CUT_OFF }] : [];
    }
    const before = text.slice(0, row.index).trim();
    const address = /(?:^|\s)((?:[\da-f]{1,2}:){5}[\da-f]{1,2})$/i.exec(before)?.[1];
    const ssid = before.slice(0, before.length - (address?.length ?? 0)).trim();
    return [{ line, ssid, address, levelDbm: +row[1], ...channelOf(row[2]), traits: text.slice(row.index) }];
  });
  return header >= 0 || entries.some(({ traits = '' }) => /WPA2?\(|RSN\(|NONE/.test(traits)) ? entries : [];
}
