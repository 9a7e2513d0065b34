import type { HeardChannel } from '../../plan/measurements';
import type { Band, Bond } from '../../plan/radio-terms';
import type { Warning } from '../text/warning';

/** One network of one radio, as it was heard at one place. */
export interface HeardNetwork extends HeardChannel {
  /** In lower case, with colons. Absent where the system hides it. */
  bssid?: string;
  /** Other people's text. Empty for a hidden network. */
  ssid: string;
  levelDbm: number;
  /** What `levelDbm` was converted from. At 100, the signal may have been any stronger. */
  percent?: number;
}

export interface Scan {
  /** Such as `netsh`. */
  tool: string;
  /** At least one. */
  networks: HeardNetwork[];
  /** What was left out or guessed. */
  warnings: Warning[];
}

/** What a tool says of one network, before any check. */
export interface Entry {
  line: number;
  ssid: string;
  /** As it was written. */
  address?: string;
  levelDbm?: number;
  percent?: number;
  frequencyMhz?: number;
  band?: Band;
  channel?: number;
  widthMhz?: number;
  bond?: Bond;
  /** Text that names its security or standard, which tell whether it can be at 6 GHz. */
  traits?: string;
  /** Why it cannot be used. Like `doubt`, it continues a sentence that starts with the network. */
  fault?: string;
  /** What the reader had to guess. */
  doubt?: string;
}

export const CUT_OFF = 'is cut off or damaged';
export const ADDRESS = /^[\da-f]{2}(?:[:-][\da-f]{2}){5}$/i;

/** By the first digit of the frequency in GHz. */
export const BAND_OF_DIGIT: Partial<Record<string, Band>> = { 2: '2.4GHz', 5: '5GHz', 6: '6GHz' };

export function numberIn(text: string | undefined, pattern: RegExp): number | undefined {
  const digits = pattern.exec(text ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** A line such as `Channel : 6`, parted at its first colon. Without a colon, both are empty. */
export function fieldOf(text: string): { label: string; value: string } {
  const at = text.search(/[:：]/);
  if (at < 0) return { label: '', value: '' };
  return { label: text.slice(0, at).trim(), value: text.slice(at + 1).trim() };
}
