// Numbers, names and options as a plan writes them.
import { METRES_PER, plainCharacters, rounded as roundedTo } from '../base';
import type { Plan, Point } from '../plan/plan';
import { BANDS, type PerBand } from '../plan/radio-terms';

/** Six decimals: 12 ft is 3.6576 m, not 3.6576000000000004, and there is no negative zero. */
export function rounded(value: number): number {
  return roundedTo(value, 6);
}

export function shifted(point: Point, by: Point, times = 1): Point {
  return { x: rounded(point.x + by.x * times), y: rounded(point.y + by.y * times) };
}

export function numberText(value: number): string {
  return String(rounded(value));
}

/** The shortest number in `unit` that reads back within `toleranceM`. */
export function lengthText(lengthM: number, unit: keyof typeof METRES_PER, toleranceM = 5e-7): string {
  const value = lengthM / METRES_PER[unit];
  for (let decimals = 0; decimals < 6; decimals++) {
    const short = Number(value.toFixed(decimals));
    if (Math.abs(short - value) * METRES_PER[unit] <= toleranceM) return numberText(short);
  }
  return numberText(value);
}

export function pointText({ x, y }: Point, units: Plan['units'], toleranceM?: number): string {
  return `(${lengthText(x, units, toleranceM)}, ${lengthText(y, units, toleranceM)})`;
}

/** One number where all bands agree. */
export function perBandText(values: PerBand<number>): string {
  const texts = BANDS.map((band) => numberText(values[band]));
  return new Set(texts).size === 1
    ? texts[0]
    : BANDS.map((band, index) => `${band} ${texts[index]}`).join(' ');
}

/** From a share between 0 and 1. */
export function percentText(share: number): string {
  return `${numberText(100 * share)}%`;
}

const WORD = /^[\p{L}\p{M}\p{N}\p{Join_Control}_.-]+$/u;
const ESCAPE = /\\(?:(["\\])|u\{([0-9a-f]{1,5})\})/gi;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;

/** Whether a name can stand without quotes. */
export function isWord(name: string): boolean {
  return WORD.test(name) && plainCharacters(name) === name;
}

/** A name as a plan writes it: in quotes only where it needs them. */
export function nameText(name: string): string {
  return isWord(name) ? name : quote(name);
}

export function quote(text: string): string {
  const escaped = text.replace(/[^ !#-[\]-~]/gu, (character) => {
    if (character === '"' || character === '\\') return `\\${character}`;
    const invisible = UNPRINTABLE.test(character) || plainCharacters(character) === ' ';
    return invisible ? `\\u{${character.codePointAt(0)?.toString(16)}}` : character;
  });
  return `"${escaped}"`;
}

/** Any other backslash stands for itself, so that a Windows path can be pasted as it is. */
export function unescape(quoted: string): string {
  return quoted.replace(
    ESCAPE,
    (_, literal?: string, hex = '') => literal ?? String.fromCodePoint(parseInt(hex, 16)),
  );
}

/** The first of `name(from)`, `name(from + 1)` and so on that is free. */
export function freeName(
  taken: { has(name: string): boolean },
  name: (index: number) => string,
  from = 1,
): string {
  let index = from;
  while (taken.has(name(index))) index++;
  return name(index);
}

/** `hall`, `hall-2`, `hall-3` and so on. */
export function numbering(name: string): (index: number) => string {
  return (index) => (index > 1 ? `${name}-${index}` : name);
}

/** One line from its parts; an absent option is passed as `false` or `undefined`. */
export function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** Nothing where the value is absent or the default. */
export function option(word: string, value: number | undefined, usual?: number): string | false {
  return value !== undefined && value !== usual && `${word} ${numberText(value)}`;
}
