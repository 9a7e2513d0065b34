import { InvalidArgumentError, Option as Flag } from 'commander';
import type { Option } from '../../operations/options';

/** `maxChanges` is `--max-changes`. */
export function flagName(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A switch that is on by default gets a flag that turns it off. */
export function flagOf(name: string, option: Option): Flag {
  const { help, placeholder, words, wanted, accepts, read = String } = option;
  if (!placeholder) return new Flag(option.default ? `--no${flagName(name).slice(1)}` : flagName(name), help);
  const flag = new Flag(`${flagName(name)} <${placeholder}>`, help).makeOptionMandatory(!!option.isRequired);
  if (words) flag.choices(words);
  return flag.default(option.default).argParser((word, earlier) => {
    const value = read(word, earlier);
    if (accepts(value)) return value;
    throw new InvalidArgumentError(`Give ${wanted}.`);
  });
}
