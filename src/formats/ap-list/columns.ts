// The columns that a list may have: their titles, and how their cells are read.
import { InputError, parseMacAddress, rounded, toDb } from '../../base';
import { either } from '../../language';
import { BONDS, WIDTHS_MHZ, type Band } from '../../plan/radio-terms';
import { channelAt } from '../../wifi';
import { SPELLINGS, type Column } from '../csv/columns';
import type { NumberReader } from '../csv/numbers';
import { folded } from '../csv/plan-names';
import { bandAt, BOND_OF_SIGN, megahertzIn, widthIn } from '../csv/radio-cells';
import type { Row } from '../csv/table';
import type { ListedRadio } from './entry';

type Values = Partial<ListedRadio>;

export interface RadioColumn {
  titles: string[];
  /** Undefined where the text cannot be used. */
  read(text: string, column: Column, numbers: NumberReader): Values | undefined;
  /** Said of such a text, with the fix. */
  problem?: string;
}

/** Titles are in lower case and without punctuation. Of two that a header has, the earlier wins. */
const titles = (list: string): string[] => list.split(' ');

/** These alone show that a table is of access points. */
export const CLEAR_NAMES = titles('accesspoint accesspointname apname aphostname accesspoints apnames');

export const ACCESS_POINT_COLUMNS = {
  name: [...CLEAR_NAMES, ...titles('name devicename hostname ap aps device apid label')],
  x: SPELLINGS.x,
  y: SPELLINGS.y,
  position: titles('position coordinates xy pos place location aplocation'),
  floor: [...SPELLINGS.floor, ...titles('level map mapname')],
  height: titles('height mountingheight mountheight apheight antennaheight z'),
};

const NO_BAND = 'is no band. Write 2.4, 5 or 6, with a row for each.';
const NO_ADDRESS = 'is no MAC address. Write it like 02:00:5e:10:00:01.';

/** Where two give the same value, the later wins. */
export const RADIO_COLUMNS = {
  frequency: { titles: titles('frequency freq'), read: frequencyIn, problem: NO_BAND },
  band: {
    titles: titles('band frequencyband freqband rfband radio type phy'),
    read: frequencyIn,
    problem: NO_BAND,
  },
  slot: { titles: titles('slot slotid index number'), read: (id) => ({ id }) },
  channel: {
    titles: titles('channel primarychannel channelnumber channelno channels chan ch'),
    read: (text) => (/^(off|disabled?)$/.test(text) ? { off: true } : channelIn(text)),
    problem: 'is no channel. Write the one in use, such as 36.',
  },
  width: {
    titles: titles('channelwidth width bandwidth channelbandwidth chwidth chanwidth bw htmode ht'),
    read: widthIn,
    problem: `is no width. Write ${either(WIDTHS_MHZ)}.`,
  },
  bond: {
    titles: titles('bond'),
    read: (text) => BONDS.map((bond) => ({ bond })).find(({ bond }) => bond === text),
    problem: 'is no bond. Write up or down.',
  },
  power: {
    titles: [
      ...titles('txpower transmitpower power outputpower targetpower txpwr pwr tx'),
      ...titles('txpowerlevel transmitpowerlevel powerlevel txlevel'),
    ],
    read: powerIn,
    problem: 'is no power in dBm, from -50 to 60. Write it like 14 dBm or 25 mW.',
  },
  off: { titles: titles('off disabled'), read: offIn, problem: 'is neither yes nor no. Write one of them.' },
  bssid: {
    titles: titles('bssid bssids bss bssmac radiomac radiomacaddress baseradiomac baseradiomacaddress'),
    read: addressesIn,
    problem: NO_ADDRESS,
  },
  mac: {
    titles: titles('mac macaddress macaddr apmac apmacaddress ethernetmac ethernetmacaddress address'),
    read: addressesIn,
    problem: NO_ADDRESS,
  },
} satisfies Record<string, RadioColumn>;

const LONGEST_VALUE = 2000;

/** In lower case, and empty for the usual ways to say nothing. */
export function textAt({ cells }: Row, column?: Column): string {
  const text = column ? folded(cells[column.index].slice(0, LONGEST_VALUE)) : '';
  return /^(-+|#?n\/a|none|null|nan|unknown|\?|tbd)$/.test(text) ? '' : text;
}

const BAND_WORDS: [Band, RegExp][] = [
  ['2.4GHz', /^((2|24)(g|ghz)?|(802\.)?(11)?(b|g|bg|bgn|gn|ng))$/],
  ['5GHz', /^(802\.)?(11)?(a|ac|an|na|anac)$/],
  ['6GHz', /^(wifi)?6e$/],
];

/** A band, or the frequency of a channel. */
export function frequencyIn(text: string): Values | undefined {
  const bare = text.replace(/[\s/_-]|band|radio/g, '');
  // "2.4/5" is two bands, and not 2.45 GHz.
  const isNumber = /^\d+([.,]\d+)?(g|[gm]hz)?$/.test(bare) && !/\d[\s/-]+\d/.test(text);
  const frequencyMhz = isNumber ? megahertzIn(bare) : NaN;
  const band = bandAt(frequencyMhz) ?? BAND_WORDS.find(([, word]) => word.test(bare))?.[0];
  return channelAt(frequencyMhz) ?? (band && { band });
}

/** Aruba writes 36E for 80 MHz, and 36S for 160. */
const WIDTH_OF_MARK = { '+': 40, '-': 40, e: 80, s: 160 } as const;

function channelIn(text: string): Values | undefined {
  const plain = text.replace(/\bauto|\bdfs\b|^ch(annel)?\.?|[*()[\]]/g, ' ').trim();
  const [, digits, tail] = /^([1-9]\d*)(?:[.,]0+\b)? *(.*)$/.exec(plain) ?? [];
  if (!digits) return undefined;
  const channel = Number(digits);
  if (tail === '') return channelAt(channel) ?? { channel };
  if (/^[+\-es]$/.test(tail))
    return { channel, widthMhz: WIDTH_OF_MARK[tail as keyof typeof WIDTH_OF_MARK], bond: BOND_OF_SIGN[tail] };
  // Cisco lists the channels of the block, the primary first. "36,40" is that, and not a width.
  const block = plain.split(/[,+-]/).map(Number);
  const widthMhz = WIDTHS_MHZ.find((each) => each === 20 * block.length);
  if (widthMhz && Math.max(...block) - Math.min(...block) === 4 * (block.length - 1))
    return { channel, widthMhz, bond: block[1] > channel ? 'up' : 'down' };
  const width = widthIn(tail.replace(/^[/@,] */, ''));
  return width && { channel, ...width };
}

function powerIn(text: string, column: Column, numbers: NumberReader): Values | undefined {
  // As in Cisco's "1/8 (22 dBm)".
  const cell = /\(([^()]*(?:dbm|mw))\)/.exec(text)?.[1] ?? text;
  if (!/^[+-]? ?[\d.,]+ ?(dbm?|mw)?$/.test(cell)) return undefined;
  const { value, unit } = numbers.quantity({ line: 0, cells: [cell] }, { ...column, index: 0 });
  if (!unit && /level/.test(column.name) && value <= 8)
    throw new InputError(
      `"${cell}" under "${column.title}" is a step of the maker's scale. Give it in dBm, as in 14 dBm.`,
    );
  if (unit && !/^(dbm?|mw)$/.test(unit)) return undefined;
  const powerDbm = unit === 'mw' ? toDb(value) : value;
  return powerDbm >= -50 && powerDbm <= 60 ? { powerDbm: rounded(powerDbm, 2) } : undefined;
}

function offIn(text: string): Values | undefined {
  const off = /^(true|yes|y|x|1|off|disabled)$/.test(text);
  return off || /^(false|no|n|0|on|enabled)$/.test(text) ? { off } : undefined;
}

/** Finds addresses among other words, such as the names of their networks. */
const ADDRESS =
  /(?<![\da-f])(?:[\da-f]{2}([:. -])(?:[\da-f]{2}\1){4}[\da-f]{2}|(?:[\da-f]{4}[:.-]){2}[\da-f]{4}|[\da-f]{6}[:-]?[\da-f]{6})(?![\da-f])/g;

export function addressesIn(text: string): Values | undefined {
  const addresses = text.match(ADDRESS)?.flatMap((typed) => parseMacAddress(typed) ?? []);
  const hasBrokenOne = /([\da-f]{1,2}[:-]){3}/.test(text.replace(ADDRESS, ''));
  return addresses && !hasBrokenOne ? { addresses } : undefined;
}
