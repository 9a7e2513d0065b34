import { lengthInUnits, lengthUnitNamed, METRES_PER, metresPer, toDb, type PlanUnits } from '../../base';
import { rounded } from '../literals';
import { cite, count, either } from '../wording';
import type { Reader, Token } from './reader';
import { UNIT_SPELLINGS } from './spellings';

const LENGTH_WORDS = ['m', 'cm', 'mm', 'ft', 'in'] as const;

/** A kind of number: its units, and the values that make sense. */
export interface Quantity {
  /** With its article, for messages. */
  noun: string;
  /** Each converts to the first, which `least` and `most` are in. */
  units: Record<string, (value: number) => number>;
  least: number;
  most: number;
  whole?: boolean;
}

const same = (value: number): number => value;
const LENGTH_UNITS = Object.fromEntries(
  LENGTH_WORDS.map((unit) => [unit, (value: number) => value * METRES_PER[unit]]),
);

export function length(noun: string, least: number, most: number): Quantity {
  return { noun, units: LENGTH_UNITS, least, most };
}

export function measure(noun: string, units: string[], least: number, most: number): Quantity {
  return { noun, units: Object.fromEntries(units.map((unit) => [unit, same])), least, most };
}

export function whole(noun: string, least: number, most: number): Quantity {
  return { noun, units: {}, least, most, whole: true };
}

export const POWER: Quantity = {
  noun: 'a power',
  units: { dBm: same, mW: toDb, W: (watts) => toDb(watts) + 30 },
  least: -50,
  most: 60,
};

export const THROUGHPUT: Quantity = {
  noun: 'a throughput',
  units: {
    'Mb/s': same,
    Mbps: same,
    'Mbit/s': same,
    'kb/s': (value) => value / 1000,
    'Gb/s': (value) => value * 1000,
  },
  least: 0,
  most: 100_000,
};

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;

/** Empty where the text does not start with a number. */
export function leadingNumber(text: string): string {
  NUMBER.lastIndex = 0;
  return NUMBER.test(text) ? text.slice(0, NUMBER.lastIndex) : '';
}

/** Every unit of the language, so that one in the wrong place is named as such. */
export const UNITS = [
  ...LENGTH_WORDS,
  ...['dBm', 'mW', 'W', 'dB', 'dBi', 'dB/m', 'MHz', 'GHz', 'deg', '°', '%'],
  ...Object.keys(THROUGHPUT.units),
];
const UNITS_BY_WORD = new Map<string, string>([
  ...UNITS.map((unit) => [unit.toLowerCase(), unit] as const),
  ...UNIT_SPELLINGS,
]);

function unitNamed(word: string): string | undefined {
  return UNITS_BY_WORD.get(lengthUnitNamed(word) ?? word);
}

export function isUnit(word: string): boolean {
  return unitNamed(word) !== undefined;
}

export interface Amount {
  /** In the quantity's first unit. */
  value: number;
  /** As typed, if it was. */
  unit?: string;
  /** The columns of the digits alone. */
  start: number;
  end: number;
}

/** Within a point or a list a comma separates; anywhere else, one between digits is a decimal comma. */
export function readAmount(reader: Reader, quantity: Quantity, commaSeparates = false): Amount {
  const next = reader.peek();
  const digits = next?.kind === 'atom' && leadingNumber(next.text);
  if (!digits) reader.expected(quantity.noun);
  if (!commaSeparates) refuseSeparators(reader, quantity);
  const token = reader.take();
  const { start } = token;
  const end = start + digits.length;

  let unit: string | undefined;
  if (end < token.end) {
    unit = checkedUnit(reader, quantity, token, token.text.slice(digits.length), token.end);
    token.tidy = digits + unit;
  } else if (startsUnit(reader, quantity)) {
    const unitToken = reader.take();
    unit = unitToken.tidy = checkedUnit(reader, quantity, token, unitToken.text, unitToken.end);
  }

  const convert = quantity.units[unit ?? reader.units] ?? same;
  const value = rounded(convert(Number(digits)));
  if (!(value >= quantity.least && value <= quantity.most) || (quantity.whole && !Number.isInteger(value))) {
    refuseValue(reader, quantity, value, start);
  }
  return { value, unit, start, end };
}

/** `in` is also an option of `require`. */
function startsUnit(reader: Reader, quantity: Quantity): boolean {
  const word = reader.word();
  if (!word) return false;
  return word === 'in' ? word in quantity.units : isUnit(word) || (isLength(quantity) && !!metresPer(word));
}

function isLength({ units }: Quantity): boolean {
  return units === LENGTH_UNITS;
}

function checkedUnit(reader: Reader, quantity: Quantity, number: Token, typed: string, end: number): string {
  const value = Number(leadingNumber(number.text));
  const withNumber = { start: number.start, end };
  const unit = unitNamed(typed.toLowerCase());
  if (quantity === THROUGHPUT && /^[kKMG]B(\/s|ps)$/.test(typed)) {
    const bits = `${rounded(8 * value)} ${typed[0].replace('K', 'k')}b/s`;
    const message = `${cite(typed)} counts bytes, and WILDE counts bits. That is ${bits}.`;
    reader.refuse(withNumber, message, bits);
  }
  if (unit && unit in quantity.units) return unit;
  const units = Object.keys(quantity.units);
  const advice = units.length > 0 ? `Use ${either(units)}.` : 'Write the number alone.';
  const message = `${cite(typed)} is not a unit of ${quantity.noun}. ${advice}`;
  const metres = isLength(quantity) && metresPer(typed);
  if (metres) reader.refuse(withNumber, message, `${rounded(metres * value)}m`);
  // Units that differ by a letter mostly differ in size too, so only dB, which people say for dBm, gets a fix.
  const better = typed.toLowerCase() === 'db' ? units.find((each) => each.startsWith('dB')) : undefined;
  reader.refuse({ start: end - typed.length, end }, message, better);
}

/** A comma may part decimals or thousands, and in a whole number so may a point. */
function refuseSeparators(reader: Reader, quantity: Quantity): void {
  const first = reader.peek() as Token;
  let [typed, end] = [first.text, first.end];
  for (let ahead = 1; reader.peek(ahead)?.kind === ','; ahead += 2) {
    const next = reader.peek(ahead + 1);
    if (next?.kind !== 'atom' || next.start !== end + 1 || !/^\d/.test(next.text)) break;
    [typed, end] = [`${typed},${next.text}`, next.end];
  }
  const isGrouped = /^[+-]?[1-9]\d{0,2}(?:(,\d{3})+(?!\d)|(\.\d{3})+$)/.test(typed);
  const isDecimal = /^[+-]?\d+,\d[^,]*$/.test(typed);
  if (typed.includes(',') ? !isGrouped && !isDecimal : !(isGrouped && quantity.whole)) return;

  const [thousands, decimals] = [typed.replace(quantity.whole ? /[,.]/g : /,/g, ''), typed.replace(',', '.')];
  const hasUnit = leadingNumber(thousands) !== thousands;
  const isInRange = hasUnit || Math.abs(Number(thousands)) <= quantity.most;
  const span = { start: first.start, end };
  // A count or a price has no three decimals.
  if (isGrouped && (!isDecimal || Object.keys(quantity.units).length === 0))
    reader.refuse(span, `Write thousands without a separator: ${cite(thousands)}.`, thousands);
  if (isGrouped && isInRange)
    reader.refuse(
      span,
      `This comma could part thousands or decimals. Write ${cite(thousands)} or ${cite(decimals)}.`,
    );
  reader.refuse(span, `Write decimals with a point, not a comma: ${cite(decimals)}.`, decimals);
}

function rangeText(quantity: Quantity, units: PlanUnits): string {
  let { least, most } = quantity;
  let [unit] = Object.keys(quantity.units);
  if (isLength(quantity)) {
    // Rounded inward, so that both ends can be typed as they are shown.
    least = Math.ceil(1000 * lengthInUnits(least, units)) / 1000;
    most = Math.floor(10 * lengthInUnits(most, units)) / 10;
    unit = units;
  }
  return `from ${least > -1000 ? least : count(Math.ceil(least))} to ${count(most)}${unit ? ` ${unit}` : ''}`;
}

function refuseValue(reader: Reader, quantity: Quantity, value: number, start: number): never {
  const { noun, least, most } = quantity;
  const [unit] = Object.keys(quantity.units);
  const span = { start, end: reader.column };
  const problem = `Expected ${noun} ${rangeText(quantity, reader.units)}${quantity.whole ? ', as a whole number' : ''}.`;
  if (unit === 'dBm' && most <= 0 && -value >= least && -value <= most) {
    reader.refuse(span, `${problem} Did you mean ${-value}?`, String(-value));
  }
  if (quantity === POWER && value > most && value <= 4000) {
    reader.refuse(span, `${problem} For milliwatts, write ${value}mW.`, `${value}mW`);
  }
  reader.refuse(span, problem);
}
