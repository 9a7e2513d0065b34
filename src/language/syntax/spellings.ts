// What people type from habit. A spelling with one plain meaning is read as the usual word, which the formatter
// then writes. One that only suggests a meaning gets a quick fix.
import type { Standard } from '../../plan/radio-terms';

function byOtherWord<Usual extends string>(table: Partial<Record<Usual, string[]>>): Map<string, Usual> {
  const rows = Object.entries(table) as [Usual, string[]][];
  return new Map(rows.flatMap(([usual, others]) => others.map((other): [string, Usual] => [other, usual])));
}

export const STATEMENT_SPELLINGS = byOtherWord({
  ap: ['access-point', 'accesspoint', 'access_point'],
  floor: ['storey', 'story'],
  neighbour: ['neighbor'],
  region: ['country'],
  units: ['unit'],
});

export const OPTION_SPELLINGS = byOtherWord({
  channel: ['ch', 'chan'],
  power: ['txpower', 'tx-power', 'tx_power', 'tx'],
  width: ['bandwidth', 'bw', 'channel-width'],
  direction: ['azimuth'],
  tilt: ['downtilt'],
  loss: ['attenuation'],
  bssid: ['mac', 'bssids'],
  locked: ['lock'],
  excluded: ['exclude'],
  neighbours: ['neighbors'],
  off: ['disabled'],
  price: ['cost'],
  'no-ap': ['noap', 'no_ap', 'no-aps'],
});

export const LIKELY_MEANT = byOtherWord({
  ap: ['router'],
  floor: ['level'],
  picture: ['image', 'background'],
  site: ['title', 'name'],
  client: ['user'],
  users: ['people', 'devices', 'clients'],
  receiver: ['device'],
});

/** Each counts only where its usual word is among the choices. Spaces and hyphens are left out. */
export const CHOICE_SPELLINGS = byOtherWord<string>({
  m: ['meter', 'meters', 'metre', 'metres', 'metric'],
  ft: ['feet', 'foot'],
  allow: ['on', 'yes', 'true', 'allowed'],
  avoid: ['off', 'no', 'false'],
  up: ['+', 'above'],
  down: ['below'],
  signal: ['rssi'],
  'second-signal': ['secondsignal', 'secondarysignal'],
  airtime: ['utilisation', 'utilization'],
  phone: ['smartphone'],
  laptop: ['notebook'],
  ...({
    '802.11b': ['b', '11b'],
    '802.11g': ['g', '11g'],
    '802.11a': ['a', '11a'],
    '802.11n': ['n', '11n', 'wifi4'],
    '802.11ac': ['ac', '11ac', 'wifi5'],
    '802.11ax': ['ax', '11ax', 'wifi6', 'wifi6e'],
    '802.11be': ['be', '11be', 'wifi7'],
  } satisfies Record<Standard, string[]>),
});

/** Those of lengths are in `lengthUnitNamed`. */
export const UNIT_SPELLINGS = byOtherWord({
  mW: ['milliwatt', 'milliwatts'],
  W: ['watt', 'watts'],
  deg: ['degree', 'degrees', 'º'],
  '%': ['percent'],
  'Mb/s': ['mbit'],
  'kb/s': ['kbps', 'kbit/s', 'kbit'],
  'Gb/s': ['gbps', 'gbit/s', 'gbit'],
});

/** Other names of the built-in materials, unless the plan declares them itself. */
export const MATERIAL_SPELLINGS = byOtherWord({
  drywall: ['plasterboard', 'gypsum', 'sheetrock', 'gyprock', 'wallboard'],
  wood: ['timber', 'wooden'],
  metal: ['steel'],
  elevator: ['lift'],
});
