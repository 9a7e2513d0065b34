import { InvalidArgumentError, Option } from 'commander';
import { plainCharacters } from '../../base/characters';
import { OPTION_RANGES } from '../../runtime/threads';
import { BANDS, TUNABLES, type Band, type Tunable } from '../../plan/radio-terms';

/** A number within bounds, with or without its unit. */
export function numberIn(least: number, most: number, unit = ''): (word: string) => number {
  return (word) => {
    const digits = new RegExp(`^([+-]?(?:\\d+\\.?\\d*|\\.\\d+)) *(?:${unit})?$`, 'i').exec(
      plainCharacters(word).trim(),
    );
    const value = Number(digits?.[1]);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

export function wholeNumberIn(least: number, most: number): (word: string) => number {
  return (word) => {
    const value = /^\d+$/.test(word.trim()) ? Number(word) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** An option that takes one of some words, in any letter case. */
export function choice(flags: string, description: string, words: readonly string[]): Option {
  return new Option(flags, description).choices(words).argParser((word) => {
    const found = words.find((each) => each.toLowerCase() === word.toLowerCase());
    if (found) return found;
    throw new InvalidArgumentError(`Give one of ${words.join(', ')}.`);
  });
}

export function bandNamed(word: string): Band {
  const band = BANDS.find((each) => parseFloat(each) === Number(word.replace(/ *ghz$/i, '')));
  if (band) return band;
  throw new InvalidArgumentError(`Give one of ${BANDS.join(', ')}.`);
}

export function channelNamed(word: string): number | 'all' {
  return word.toLowerCase() === 'all' ? 'all' : wholeNumberIn(...OPTION_RANGES.channel)(word);
}

/** The option may be repeated. Channels are always chosen, so naming them does no harm. */
export function tunablesNamed(list: string, earlier: Tunable[] = []): Tunable[] {
  const words = list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((word) => word.replace(/s$/, ''));
  if (words.length === 0 || words.some((word) => word !== 'channel' && !TUNABLES.includes(word as Tunable)))
    throw new InvalidArgumentError('Give width, power or width,power.');
  return TUNABLES.filter((each) => words.includes(each) || earlier.includes(each));
}

export function repeated(word: string, earlier: string[] = []): string[] {
  return [...earlier, word];
}

/** `3,4.5`, also in brackets. With a semicolon between them, the numbers may have decimal commas. */
export function placeNamed(word: string): [number, number] {
  const text = plainCharacters(word).replace(/^\s*\((.*)\)\s*$/, '$1');
  const parts = text.includes(';') ? text.replaceAll(',', '.').split(';') : text.split(',');
  const [x, y] = parts.map((part) => (/^\s*[+-]?(\d+\.?\d*|\.\d+)\s*$/.test(part) ? Number(part) : NaN));
  if (parts.length === 2 && Number.isFinite(x + y)) return [x, y];
  throw new InvalidArgumentError('Give two numbers, as in 3,4.5.');
}
