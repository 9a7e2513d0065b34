// Which column holds what: by the header, or without one by the values.
import { BAND_CHANNELS, channelAt } from '../../wifi';
import { ADDRESS } from './entry';
import type { Rows } from './nmcli-rows';

const NAMES = ['SSID', 'BSSID', 'CHAN', 'FREQ', 'BAND', 'BANDWIDTH', 'SIGNAL'] as const;

/** The index of each column, or -1. */
export type Columns = Record<(typeof NAMES)[number], number> & {
  count: number;
  /** Whether CHAN and SIGNAL could as well be the other way round. */
  isGuess?: boolean;
};

const CHANNELS = new Set(Object.values(BAND_CHANNELS).flat());
const RATE = /^\d+ [^\s/]+\/\S+$/;
const NO_NAME =
  /^(?:[▂▄▆█_* ]*|AP\[\d+\]|Infra|Ad-Hoc|Mesh|(?:(?:WPA\d|WEP|OWE(?:-TM)?|802\.1X) ?)+|wlan\d|wlp\d\w+|yes|no|ja|nein|oui|non|s[íì]|sim|não|да|нет|是|否)$/;

export function columnsOf({ names, rows }: Rows): Columns {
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
  const counts = new Map<number, number>();
  for (const length of lengths) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}
