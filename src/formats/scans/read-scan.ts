import { splitLines } from '../../base/characters';
import { InputError } from '../../base/input-error';
import { decodeText, type Warning } from '../text';
import type { Entry } from './entry';
import { failureIn, HOW_TO_SCAN } from './failures';
import { readIw } from './iw';
import { readAirport, readProfiler } from './macos';
import { readNetsh } from './netsh';
import { networksOf } from './networks';
import { readNmcli } from './nmcli';
import type { HeardNetwork, Scan } from './scan';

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
