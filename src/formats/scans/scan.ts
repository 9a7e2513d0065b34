import type { HeardChannel } from '../../plan/measurements';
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
