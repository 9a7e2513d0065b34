import { InputError, splitLines } from '../../base';
import { decodeText, type Warning } from '../text';
import { SCAN_COMMANDS } from './commands';
import { readIw } from './iw';
import { readAirport, readProfiler } from './macos';
import { readNetsh } from './netsh';
import { networksOf } from './networks';
import { readNmcli } from './nmcli';
import type { Entry, HeardNetwork, Scan } from './scan';

/** Each gives nothing for another tool's text. nmcli has the fewest marks of its own, and so comes last. */
const READERS: [string, (lines: string[]) => Entry[]][] = [
  ['iw', readIw],
  ['netsh', readNetsh],
  ['system_profiler', readProfiler],
  ['airport', readAirport],
  ['nmcli', readNmcli],
];

/** A thousand networks of iw, the wordiest tool, take half of this. */
const MOST_CHARACTERS = 16_000_000;
/** A terminal's colours, and the direction marks of Arabic and Hebrew. */
// eslint-disable-next-line no-control-regex
const INVISIBLE = /\x1b\[[\d;?]*[A-Za-z]|[\u200e\u200f]/g;

const [WINDOWS, MACOS, LINUX] = (['windows', 'macos', 'linux'] as const).map(
  (system) => `"${SCAN_COMMANDS[system].command}"`,
);
const ONLY_CONNECTED = 'This tells only of the connected network, and is no scan.';

const HOW_TO_SCAN = `Paste all that ${WINDOWS} prints on Windows, ${MACOS} on macOS, or ${LINUX} on Linux.`;

/** What people paste in place of a scan. The first that fits counts. */
const FAILURES: [RegExp, string][] = [
  [
    /ms-settings:privacy-location|need location permission/,
    'Windows lists networks only with location permission. Turn on Location services in Settings, under Privacy & security, and scan again.',
  ],
  [/^SSID\s?\d+\W{0,20}[:：]/, `This list has names, but no signal levels. Add mode=bssid: run ${WINDOWS}.`],
  [/^GUID\W{0,40}[\da-f]{8}-/i, `${ONLY_CONNECTED} Run ${WINDOWS}.`],
  [/wlansvc|no wireless interface|powered down/i, 'Wi-Fi is off or missing. Turn it on, and scan again.'],
  [/Operation not permitted/, `iw scans only as root. Put sudo before it, or run ${LINUX}.`],
  [/resource busy \(-16\)/, 'The adapter was busy with another scan. Wait a few seconds, and scan again.'],
  [/Network is down \(-100\)/, 'The adapter is off. Turn Wi-Fi on, and scan again.'],
  [/^Connected to [\da-f]{2}:/, `${ONLY_CONNECTED} Run ${LINUX}.`],
  [/^Cell \d+ - Address/, `The output of iwlist is not read. Run ${LINUX}.`],
  [
    /airport command line tool is deprecated|no such file.{0,200}airport|airport: (?:no such|command not)/i,
    `airport no longer scans since macOS 14.4. Run ${MACOS}.`,
  ],
  [/^agrCtlRSSI:|^RSSI\s+: |usage: sudo wdutil/, `${ONLY_CONNECTED} Run ${MACOS}.`],
  [
    /^IN-USE\s|^Supported PHY Modes:|"SPAirPortDataType"|^Interface name\s?:|^No networks found/,
    'The scan lists no network. Check that Wi-Fi is on, and scan again.',
  ],
];

/** Reads what a tool printed for a Wi-Fi scan, and tells the tool by the text. */
export function readScan(input: string | Uint8Array): Scan {
  const { text, warnings: guesses } =
    typeof input === 'string' ? { text: input, warnings: [] } : decode(input);
  if (!text.trim()) throw new InputError(`The scan is empty. ${HOW_TO_SCAN}`);
  if (text.length > MOST_CHARACTERS) throw new InputError('This text is too long. Give one scan at a time.');
  // Mail and chat turn spaces into no-break ones.
  const lines = splitLines(text.replace(INVISIBLE, '').replaceAll('\u00a0', ' '));
  for (const [tool, read] of READERS) {
    const entries = read(lines);
    if (!entries.length) continue;
    const { networks, warnings } = networksOf(entries);
    refuseMixture(lines, tool, networks);
    if (networks.length) return { tool, networks, warnings: [...guesses, ...warnings] };
    const [{ message, line }] = warnings;
    throw new InputError(`No network in this scan can be used. ${message} ${HOW_TO_SCAN}`, { line });
  }
  throw failureIn(lines);
}

/** A terminal may hold an earlier try with another tool, perhaps of another place. */
function refuseMixture(lines: string[], tool: string, networks: HeardNetwork[]): void {
  const known = new Set(networks.map(({ bssid }) => bssid));
  const isNew = ({ bssid }: HeardNetwork): boolean => bssid !== undefined && !known.has(bssid);
  for (const [other, read] of READERS.slice(READERS.findIndex(([name]) => name === tool) + 1)) {
    let entries: Entry[] = [];
    try {
      entries = read(lines);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    if (networksOf(entries).networks.some(isNew))
      throw new InputError(`The text holds scans of ${tool} and ${other}. Give one at a time.`, {
        line: entries[0].line,
      });
  }
}

function decode(bytes: Uint8Array): { text: string; warnings: Warning[] } {
  try {
    return decodeText(bytes);
  } catch (error) {
    // A console mixes its own code page with names in any other. Addresses and levels are ASCII, so the scan still counts.
    if (!(error instanceof InputError) || error.place.line === undefined) throw error;
    const message = 'This line is not UTF-8, so names may be garbled. Paste the scan to keep them.';
    return { text: new TextDecoder().decode(bytes), warnings: [{ line: error.place.line, message }] };
  }
}

/** For text in which no reader found a network. */
function failureIn(lines: string[]): InputError {
  for (const [pattern, message] of FAILURES) {
    const line = lines.findIndex((text) => pattern.test(text.trim()));
    if (line >= 0) return new InputError(message, { line });
  }
  return new InputError(`This text is not a Wi-Fi scan of a known tool. ${HOW_TO_SCAN}`);
}
