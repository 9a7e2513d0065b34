import { closest } from 'fastest-levenshtein';
import { plainCharacters } from '../../base/characters';
import { InputError } from '../../base/input-error';
import { parseMacAddress } from '../../base/mac-address';
import { DEFAULTS } from '../../plan/defaults';
import type { Plan } from '../../plan/plan';
import { bssidsOf, installedRadios, radiosOf, type PlacedRadio } from '../../plan/radios';

const LONGEST_NAME = 200;

/** Finds what a cell names in a plan, whatever its letter case or typography. Failures are `InputError`s. */
export class PlanNames {
  /** From the strictest way to name a radio to the loosest. */
  private readonly radioIndexes: [(name: string) => string, Map<string, PlacedRadio[]>][];
  private readonly advice = new Map<string, string>();
  /** Their names, by folded name and by address. */
  private readonly switchedOff = new Map<string, string>();

  constructor(private readonly plan: Plan) {
    for (const { radio } of installedRadios(plan).filter(({ radio }) => radio.off))
      for (const key of [folded(radio.name), ...bssidsOf(radio)]) this.switchedOff.set(key, radio.name);
    const radios = radiosOf(plan);
    const index = (
      keyOf: (name: string) => string,
      namesOf: (placed: PlacedRadio) => string | string[],
    ): [(name: string) => string, Map<string, PlacedRadio[]>] => {
      const byKey = new Map<string, PlacedRadio[]>();
      for (const placed of radios) {
        for (const key of [namesOf(placed)].flat().map(keyOf))
          byKey.set(key, [...(byKey.get(key) ?? []), placed]);
      }
      return [keyOf, byKey];
    };
    this.radioIndexes = [
      index(String, ({ radio }) => radio.name),
      index(folded, ({ radio }) => radio.name),
      index(folded, ({ accessPoint, radio }) => `${accessPoint.name}/${radio.band}`),
      index(folded, ({ accessPoint }) => accessPoint.name),
      index(addressOrName, ({ radio }) => bssidsOf(radio)),
    ];
  }

  /** The radios that a name, an access point's name or a BSSID may mean. */
  radiosNamed(name: string): PlacedRadio[] {
    for (const [keyOf, byKey] of this.radioIndexes) {
      const found = byKey.get(keyOf(name));
      if (found) return found;
    }
    return [];
  }

  radio(name: string, line: number): PlacedRadio {
    const found = this.radiosNamed(name);
    if (found.length === 1) return found[0];
    if (found.length === 0) throw new InputError(this.whyUnknown(name), { line });
    const choices = found.map(({ radio }) => `"${radio.name}"`).join(' or ');
    throw new InputError(`"${name}" could be several radios. Write ${choices}.`, { line });
  }

  /** For a name that no radio answers to. */
  whyUnknown(name: string): string {
    if (name === '') return 'The row names no access point.';
    const off = this.switchedOff.get(folded(addressOrName(name)));
    if (off) return `The radio "${off}" is off in the plan. Remove "off" to use it.`;
    return parseMacAddress(name)
      ? `The plan has no radio with the address ${name}. If it is yours, add it to the radio's "bssid".`
      : `The plan has no radio "${name}".${this.nearestRadio(name)}`;
  }

  /** An index into `Plan.floors`. A plan's only floor also answers to an empty cell, to 0 and 1, and to the name that it had without a line. */
  floor(name: string, line: number): number {
    const names = this.plan.floors.map((floor) => floor.name);
    if (names.includes(name)) return names.indexOf(name);
    const index = names.map(folded).indexOf(folded(name));
    if (index >= 0) return index;
    if (names.length === 1 && ['', '0', '1', DEFAULTS.floorName].includes(name)) return 0;
    const problem = name === '' ? 'The row names no floor.' : `The plan has no floor "${name}".`;
    throw new InputError(`${problem} Write ${names.map((one) => `"${one}"`).join(' or ')}.`, { line });
  }

  private nearestRadio(name: string): string {
    const names = [...this.radioIndexes[0][1].keys()];
    if (names.length === 0) return '';
    const advice =
      this.advice.get(name) ?? ` The nearest name is "${closest(name.slice(0, LONGEST_NAME), names)}".`;
    this.advice.set(name, advice);
    return advice;
  }
}

export function folded(name: string): string {
  return plainCharacters(name).normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

function addressOrName(name: string): string {
  return parseMacAddress(name) ?? name;
}
