import { plainCharacters } from '../../base/characters';
import { toDb } from '../../base/decibels';
import { InputError } from '../../base/input-error';
import { rounded } from '../../base/rounding';
import { cite, either } from '../../language';
import { WIDTHS_MHZ, type Band, type Bond, type WidthMhz } from '../../plan/radio-terms';
import { channelAt } from '../../wifi';
import type { Column } from '../csv/columns';
import type { NumberReader } from '../csv/numbers';
import { parseMacAddress } from '../../base/mac-address';
import type { Row } from '../csv/table';

/** What a cell says of a radio's place in the spectrum. */
export interface Tuning {
  band?: Band;
  channel?: number;
  widthMhz?: WidthMhz;
  bond?: Bond;
}

const LONGEST_VALUE = 2000;
const BAND_SPELLINGS: [Band, RegExp][] = [
  ['2.4GHz', /^((2[.,_]?40*|2|24\d\d)(g|[gm]hz)?|(802\.)?(11)?(b|g|bg|bgn|gn|ng))$/],
  ['6GHz', /^((6([.,]\d+)?|(59[3-9]|6\d\d|7[01]\d)\d)(g|[gm]hz)?|(wifi)?6e)$/],
  ['5GHz', /^((5([.,]\d+)?|5\d\d\d)(g|[gm]hz)?|(802\.)?(11)?(a|ac|an|na|anac))$/],
];
/** Aruba writes 36E for 80 MHz, and 36S for 160. */
const WIDTH_MARKS: Record<string, Tuning> = {
  '': {},
  '+': { widthMhz: 40, bond: 'up' },
  '-': { widthMhz: 40, bond: 'down' },
  e: { widthMhz: 80 },
  s: { widthMhz: 160 },
};
const ADDRESS =
  /(?<![\da-f])(?:[\da-f]{2}([:. -])(?:[\da-f]{2}\1){4}[\da-f]{2}|(?:[\da-f]{4}[:.-]){2}[\da-f]{4}|[\da-f]{6}[:-]?[\da-f]{6})(?![\da-f])/g;

/** In lower case, and empty for the usual ways to say nothing. */
export function textAt({ cells }: Row, column?: Column): string {
  const typed = column ? cells[column.index].slice(0, LONGEST_VALUE) : '';
  const text = plainCharacters(typed).normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
  return /^(-+|#?n\/a|none|null|nan|unknown|\?|tbd)$/.test(text) ? '' : text;
}

export function refuse({ cells }: Row, { index, title }: Column, problem: string): never {
  throw new InputError(`${cite(cells[index])} under ${cite(title)} ${problem}`);
}

export function bandIn(text: string): Band | undefined {
  const bare = text.toLowerCase().replace(/[\s/-]|band|radio/g, '');
  // As in "802.11ax (5 GHz)".
  const within = /(?<![\d.,])(2[.,]4|5|6) ?ghz/.exec(text)?.[1] ?? '';
  const isOne = text.split('ghz').length === 2 && !/\d ?[/+&] ?\d/.test(text);
  return BAND_SPELLINGS.find(([, spelling]) => spelling.test(bare) || (isOne && spelling.test(within)))?.[0];
}

/** A band, or the frequency of a channel in MHz or GHz. */
export function frequencyIn(text: string): Tuning | undefined {
  const value = parseFloat(text.replace(',', '.'));
  const band = bandIn(text);
  return channelAt(value < 10 ? Math.round(value * 1000) : value) ?? (band && { band });
}

function widthIn(text: string): Tuning | undefined {
  const [, digits, sign = ''] =
    /^(?:v?ht|he|eht|bw)?[ _]?(\d+)(?:[.,]0+)? ?(?:mhz|m)?([+-])?$/.exec(text) ?? [];
  const widthMhz = WIDTHS_MHZ.find((each) => each === Number(digits));
  return widthMhz && { ...WIDTH_MARKS[sign], widthMhz };
}

export function widthAt(row: Row, column: Column): Tuning {
  return widthIn(textAt(row, column)) ?? refuse(row, column, `is no width. Write ${either(WIDTHS_MHZ)}.`);
}

function channelIn(text: string): Tuning | undefined {
  const plain = text.replace(/\bauto|\bdfs\b|^ch(annel)?\.?|[*()[\]]/g, ' ').trim();
  const [, digits, tail] = /^(\d+)(?:[.,]0+\b)? *(.*)$/.exec(plain) ?? [];
  if (!digits) return undefined;
  const channel = Number(digits);
  if (channel > 1000) return /^(mhz)?$/.test(tail) ? channelAt(channel) : undefined;
  if (Object.hasOwn(WIDTH_MARKS, tail)) return { channel, ...WIDTH_MARKS[tail] };
  // Cisco lists the channels of the block, the primary first. "36,40" is that, and not a width.
  const block = [channel, ...(/^([,+-] ?\d+)+$/.test(tail) ? tail.slice(1).split(/[,+-]/).map(Number) : [])];
  const widthMhz = WIDTHS_MHZ.find((each) => each === 20 * block.length);
  if (block.length > 1 && widthMhz && Math.max(...block) - Math.min(...block) === 4 * (block.length - 1))
    return { channel, widthMhz, bond: block[1] > channel ? 'up' : 'down' };
  const detail = tail.replace(/^[/@,] */, '');
  const more = widthIn(detail) ?? (/hz$/.test(detail) ? frequencyIn(detail) : undefined);
  return more && { ...more, channel };
}

export function tuningAt(row: Row, column: Column): Tuning {
  return (
    channelIn(textAt(row, column)) ?? refuse(row, column, 'is no channel. Write one number, such as 36.')
  );
}

export function powerAt(numbers: NumberReader, row: Row, column: Column): number {
  const text = textAt(row, column);
  // As in Cisco's "1/8 (22 dBm)".
  const cell = /\(([^()]*(?:dbm|mw))\)/.exec(text)?.[1] ?? text;
  if (!/^[+-]? ?[\d.,]+ ?(dbm?|m?w)?$/.test(cell))
    refuse(row, column, 'is no power in dBm. Give it in dBm or mW.');
  const { value, unit } = numbers.quantity({ ...row, cells: [cell] }, { ...column, index: 0 });
  if (unit ? !/^(dbm?|m?w)$/.test(unit) : /level/.test(column.name) && value <= 8)
    refuse(
      row,
      column,
      'is a step of the maker\'s scale. Give the power in dBm, under the title "Power (dBm)".',
    );
  const powerDbm = unit === 'mw' ? toDb(value) : unit === 'w' ? toDb(value) + 30 : value;
  if (powerDbm >= -50 && powerDbm <= 60) return rounded(powerDbm, 2);
  return refuse(row, column, 'is outside -50 to 60 dBm. For milliwatts, add "mW".');
}

export function addressesIn(text: string): string[] {
  return (text.match(ADDRESS) ?? []).flatMap((typed) => parseMacAddress(typed) ?? []);
}

/** Whether the text holds more than addresses and the names of their networks. */
export function hasBrokenAddress(text: string): boolean {
  return addressesIn(text).length === 0 || /([\da-f]{1,2}[:-]){3}/.test(text.replace(ADDRESS, ''));
}
