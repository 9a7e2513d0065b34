// The kinds of option. Each checks a value from a program, and reads one from the words of a command line.
import { inspect } from 'node:util';
import { plainCharacters, UsageError } from '../base';
import { BANDS, type Band } from '../plan/radio-terms';

export interface Option<Value = unknown> extends Kind<Value> {
  /** Without it, the command has no flag for the option. */
  help?: string;
  /** Names the value in the command's help. A switch has none. */
  placeholder?: string;
  /** For the command and the library. */
  default?: Value;
  isRequired?: boolean;
}

export type Options<Input> = { [Name in keyof Input]?: Option<Input[Name]> };

interface Kind<Value> {
  /** Such as "a number from 0 to 30". */
  wanted: string;
  /** All that it takes, where that is a few words. */
  words?: readonly string[];
  accepts(value: unknown): value is Value;
  /** What it gives must still be accepted. `earlier` is the value of the same flag, if that is repeated. */
  read?(word: string, earlier?: Value): unknown;
}

export function option<Value>(kind: Kind<Value>, placeholder: string, help: string): Option<Value> {
  return { ...kind, placeholder, help };
}

export function toggle(help?: string): Option<boolean> {
  return { wanted: 'a boolean', accepts: (value) => typeof value === 'boolean', help };
}

export const TEXT: Kind<string> = { wanted: 'a string', accepts: (value) => typeof value === 'string' };

/** On a command line, it may have its unit. */
export function numberIn(least: number, most: number, unit = ''): Kind<number> {
  const pattern = new RegExp(`^([+-]?(?:\\d+\\.?\\d*|\\.\\d+)) *(?:${unit})?$`, 'i');
  return {
    wanted: `a number from ${least} to ${most}`,
    accepts: (value): value is number => typeof value === 'number' && value >= least && value <= most,
    read: (word) => Number(pattern.exec(plainCharacters(word).trim())?.[1]),
  };
}

export function wholeNumberIn(least: number, most: number): Kind<number> {
  const { accepts, read } = numberIn(least, most);
  return {
    wanted: `a whole number from ${least} to ${most}`,
    accepts: (value): value is number => Number.isInteger(value) && accepts(value),
    read,
  };
}

/** On a command line, it may be in any letter case. */
export function oneOf<const Word extends string>(words: readonly Word[]): Kind<Word> {
  return {
    words,
    wanted: `one of ${words.join(', ')}`,
    accepts: (value): value is Word => words.includes(value as Word),
    read: (word) => words.find((each) => each.toLowerCase() === word.toLowerCase()),
  };
}

/** On a command line, the flag is repeated. */
export function listOf<Item>({ wanted, accepts }: Kind<Item>): Kind<readonly Item[]> {
  return {
    wanted: `a list in which each is ${wanted}`,
    accepts: (value): value is Item[] => Array.isArray(value) && Array.from(value).every(accepts),
    read: (word, earlier = []) => [...earlier, word],
  };
}

export const BAND: Kind<Band> = {
  ...oneOf(BANDS),
  read: (word) => BANDS.find((band) => parseFloat(band) === Number(word.replace(/ *ghz$/i, ''))),
};

/** Those that several operations take. */
export const COMMON = {
  seed: option(wholeNumberIn(0, 2 ** 32 - 1), 'number', 'the same seed gives the same result'),
  carrierSense: option(
    numberIn(-120, -30, 'dBm'),
    'dBm',
    "the level at which radios hear each other, in place of the plan's",
  ),
  uplink: { ...toggle('skip the uplink map, for which each client is simulated too'), default: true },
  floor: option(TEXT, 'name', 'the floor to draw (default: the lowest)'),
  band: option(BAND, 'band', 'the band to draw (default: the lowest in use; for airtime, the highest)'),
};

/**
 * A program in plain JavaScript has no compiler to catch a misspelt option, which would change the result silently.
 * Gives the values with their defaults. `others` are the names of options that are checked elsewhere.
 */
export function checkedOptions(
  given: object,
  options: Record<string, Option>,
  others: string[] = [],
): object {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(options, name));
  if (unknown !== undefined)
    throw new UsageError(
      `There is no option "${unknown}". Choose from ${[...others, ...Object.keys(options)].join(', ')}.`,
    );
  const values = Object.entries(options).map(([name, { wanted, accepts, isRequired, default: usual }]) => {
    const { [name]: value = usual } = given as Record<string, unknown>;
    if (value === undefined ? !isRequired : accepts(value)) return [name, value];
    const index = Array.isArray(value) && accepts([]) ? value.findIndex((item) => !accepts([item])) : -1;
    const wrong = inspect(index < 0 ? value : (value as unknown[])[index], { breakLength: Infinity });
    throw new UsageError(`"${name}" takes ${wanted}, not ${wrong}${index < 0 ? '' : ` at index ${index}`}.`);
  });
  return Object.fromEntries(values);
}
