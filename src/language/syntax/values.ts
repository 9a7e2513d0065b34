import { lengthUnitNamed, plainCharacters } from '../../base';
import { RECEIVER_LOSSES_DB } from '../../plan/defaults';
import type { Plan, Receiver } from '../../plan/plan';
import { BANDS, perBand, RECEIVER_KINDS, type Band, type PerBand, type Region } from '../../plan/radio-terms';
import { bandsBetween, DATABASE_DATE, regionNamed } from '../../wifi';
import { isWord, quote, rounded, unescape } from '../literals';
import { cite, codePointOf, either, nearestWord } from '../wording';
import { isUnit, leadingNumber, measure, readAmount, type Quantity } from './quantities';
import type { Reader } from './reader';
import { CHOICE_SPELLINGS } from './spellings';

const LONGEST_COUNTRY_WORDS = 6;
const SHARE = measure('a share', ['%'], 0, 100);

export function readName(reader: Reader, noun: string): string {
  const token = reader.peek();
  if (token?.kind === 'string') {
    if (token.text === '') reader.refuse(token, 'A name cannot be empty. Write it between the quotes.');
    return unescape(
      reader.take().text.replace(/[^!-~]/g, (typed) => (plainCharacters(typed) === ' ' ? ' ' : typed)),
    );
  }
  if (token?.kind !== 'atom') reader.expected(noun);
  if (token.text.startsWith("'")) {
    const last = reader.tokens.find(({ start, text }) => start >= token.start && text.endsWith("'")) ?? token;
    const words = reader.tokens.filter(({ start }) => start >= token.start && start <= last.start);
    const name = words.map(({ text }) => text).join(' ');
    const quoted = quote(name.replace(/^'|'$/g, ''));
    reader.refuse({ ...token, end: last.end }, 'Put a name in double quotes.', quoted);
  }
  if (!isWord(token.text)) {
    const odd = [...token.text].find((character) => !isWord(character)) ?? '';
    const message = /[!-~]/.test(odd)
      ? `${cite(token.text)} needs quotes: without them, a name has only letters, digits, "-", "_" and ".".`
      : `${cite(token.text)} holds the character ${cite(odd)} (${codePointOf(odd)}). Remove it if it is a stray one, perhaps of another encoding; otherwise put the name in quotes.`;
    reader.refuse(token, message, quote(token.text));
  }
  return reader.take().text;
}

/** With forward slashes, so that a plan written on Windows works everywhere. */
export function readPath(reader: Reader): string {
  const token = reader.peek();
  if ((token?.kind !== 'string' && token?.kind !== 'atom') || token.text === '')
    reader.expected('a file name');
  return unescape(reader.take().text).replaceAll('\\', '/');
}

export function readChoice<T extends string>(reader: Reader, choices: readonly T[]): T {
  const word = reader.word();
  const exact = choices.find((candidate) => candidate.toLowerCase() === word);
  if (exact) {
    reader.take(exact);
    return exact;
  }
  // As in "Wi-Fi 6" and "802.11 ax".
  for (const count of [2, 1]) {
    const joined = reader.phrase(count).replace(/[ -]/g, '');
    const choice = choices.find((each) => each === joined || each === CHOICE_SPELLINGS.get(joined));
    if (!choice) continue;
    reader.takeAs(choice, count);
    return choice;
  }
  // A standard that differs by a letter is another standard.
  reader.expected(either(choices), /\d/.test(word) ? undefined : nearestWord(word, choices));
}

export function readUnits(reader: Reader): Plan['units'] {
  const token = reader.peek();
  const unit = lengthUnitNamed(reader.word());
  if (token && unit && unit !== 'm' && unit !== 'ft') {
    const advice = isUnit(unit)
      ? `Give each length its unit, as in (2500${unit}, 0), or convert them`
      : 'Convert the lengths';
    reader.refuse(
      token,
      `A plan's bare lengths are in m or ft, never in ${unit}. ${advice}, and remove this line.`,
    );
  }
  return readChoice(reader, ['m', 'ft']);
}

/** A code, or a name of up to a few words. */
export function readRegion(reader: Reader): Region {
  for (let count = LONGEST_COUNTRY_WORDS; count > 0; count--) {
    const region = regionNamed(reader.phrase(count));
    if (!region) continue;
    reader.takeAs(region, count);
    return region;
  }
  const token = reader.peek();
  if (!token || !reader.phrase(1)) reader.expected("a country's two-letter code, or EU");
  reader.refuse(
    token,
    `The regulatory database of ${DATABASE_DATE} has no country ${cite(token.text)}. Give a two-letter code such as GB, or EU; completion lists them by name.`,
  );
}

export function readReceiver(reader: Reader): Omit<Receiver, 'streams'> {
  if (reader.word() !== 'loss') {
    if (leadingNumber(reader.word())) reader.expected('phone, laptop, ideal or "loss DB"');
    const kind = readChoice(reader, RECEIVER_KINDS);
    return { kind, lossDb: RECEIVER_LOSSES_DB[kind] };
  }
  reader.take('loss');
  return { lossDb: readAmount(reader, measure('a loss', ['dB'], 0, 60)).value };
}

/** `bare` lists the bands whose number will do without a unit. */
function acceptBand(reader: Reader, bare: readonly Band[] = []): Band | undefined {
  const spaced = reader.word(1) === 'ghz';
  const [, number, unit] = /^(2\.4|2|5|6)(g|ghz)?$/.exec(reader.word() + (spaced ? 'ghz' : '')) ?? [];
  const band = BANDS.find((each) => each[0] === number?.[0]);
  if (!band || !(unit || (number !== '2' && bare.includes(band)))) return undefined;
  reader.takeAs(band, spaced ? 2 : 1);
  return band;
}

export function readBand(reader: Reader, bare: readonly Band[] = BANDS): Band {
  const band = acceptBand(reader, bare);
  if (band) return band;
  const [first, comma, third] = [reader.peek(), reader.peek(1), reader.peek(2)];
  if (first?.text === '2' && comma?.kind === ',' && third && /^4(ghz)?$/i.test(third.text)) {
    const span = { ...first, end: third.end };
    reader.refuse(span, 'Write decimals with a point, not a comma: 2.4GHz.', '2.4GHz');
  }
  const ghz = parseFloat(reader.word());
  reader.expected(`a band (${either(BANDS)})`, bandsBetween(1000 * ghz, 1000 * ghz).at(0));
}

/** `3`, `2.4GHz 3 5GHz 4` or `3 6GHz 5`. A band without a value takes the plain one, or the nearest band's. */
export function readPerBand(reader: Reader, quantity: Quantity): PerBand<number> {
  const stated: Partial<PerBand<number>> = {};
  let band = acceptBand(reader);
  const plain = band ? undefined : readAmount(reader, quantity).value;
  for (band ??= nextBand(reader); band; band = nextBand(reader)) {
    const { value, start } = readAmount(reader, quantity);
    if (band in stated)
      reader.refuse({ start, end: reader.column }, `${band} already has a value. Remove one.`);
    stated[band] = value;
  }
  const nearest = stated['5GHz'] ?? stated['6GHz'] ?? stated['2.4GHz'] ?? 0;
  return perBand((each) => stated[each] ?? plain ?? nearest);
}

function nextBand(reader: Reader): Band | undefined {
  if (leadingNumber(reader.word(1))) reader.accept(',');
  return acceptBand(reader);
}

/** From 0 to 1. `isSmall`: the usual one is a few per cent, so that a bare 1 or 0.5 may well mean that. */
export function readShare(reader: Reader, isSmall = false): number {
  const { value, unit, start, end } = readAmount(reader, SHARE);
  if (!unit && value > 0 && value <= 1) {
    const percent = `${rounded(value * 100)}%`;
    reader.refuse(
      { start, end },
      `Write a share in per cent: ${percent}, or ${value}% if you mean that.`,
      isSmall ? undefined : percent,
    );
  }
  return Math.round(value * 1e6) / 1e8;
}
