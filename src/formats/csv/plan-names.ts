import { closest } from 'fastest-levenshtein';
import { cached, InputError, parseMacAddress, plainCharacters } from '../../base';
import { DEFAULTS } from '../../plan/defaults';
import type { Plan, Radio } from '../../plan/plan';
import { bssidsOf, installedRadios, radiosOf, type PlacedRadio } from '../../plan/radios';

const LONGEST_NAME = 200;

type KeyOf = (name: string) => string;
type RadioIndex = [KeyOf, Map<string, PlacedRadio[]>];

/** Finds what a cell names in a plan, whatever its letter case or typography. Failures are `InputError`s. */
export class PlanNames {
  /** From the strictest way to name a radio to the loosest. */
  private readonly radioIndexes: RadioIndex[];
  private readonly nearestNames = new Map<string, string>();
  /** By folded name and by address. */
  private readonly idle = new Map<string, Radio>();

  constructor(private readonly plan: Plan) {
    const off = installedRadios(plan).flatMap(({ radio }) => (radio.off ? radio : []));
    for (const radio of [...off, ...plan.unplaced.flatMap(({ radios }) => radios)])
      for (const key of [folded(radio.name), ...bssidsOf(radio)]) this.idle.set(key, radio);
    const radios = radiosOf(plan);
    const index = (keyOf: KeyOf, namesOf: (placed: PlacedRadio) => string | string[]): RadioIndex => {
      const byKey = new Map<string, PlacedRadio[]>();
      for (const placed of radios)
        for (const name of [namesOf(placed)].flat())
          cached(byKey, keyOf(name), (): PlacedRadio[] => []).push(placed);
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

  /** A radio of the plan that sends nothing, being off or unplaced. */
  idleRadio(name: string): Radio | undefined {
    return this.idle.get(folded(addressOrName(name)));
  }

  /** For a name that no sending radio answers to. */
  whyUnknown(name: string): string {
    if (name === '') return 'The row names no access point.';
    const idle = this.idleRadio(name);
    if (idle?.off) return `The radio "${idle.name}" is off in the plan. Remove "off" to use it.`;
    if (idle) return `"${idle.name}" has no place yet. Drop it on the map.`;
    return parseMacAddress(name)
      ? `The plan has no radio with the address ${name}. If it is yours, add it to the radio's "bssid".`
      : `The plan has no radio "${name}".${this.nearestRadio(name)}`;
  }

  /** An index into `Plan.floors`. A plan's only floor also answers to an empty cell, 0, 1 and the default name. */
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
    const nearest = cached(this.nearestNames, name, () => closest(name.slice(0, LONGEST_NAME), names));
    return ` The nearest name is "${nearest}".`;
  }
}

export function folded(name: string): string {
  return plainCharacters(name).normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

function addressOrName(name: string): string {
  return parseMacAddress(name) ?? name;
}
