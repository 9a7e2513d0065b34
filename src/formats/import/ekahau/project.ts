import { cached, groupBy } from '../../../base';
import { perBand, type Band, type PerBand } from '../../../plan/radio-terms';
import type { Archive } from '../archive';
import { byKey, Json, parseJson } from '../json';

export const BANDS_BY_NAME = new Map<string | undefined, Band>([
  ['TWO', '2.4GHz'],
  ['FIVE', '5GHz'],
  ['SIX', '6GHz'],
]);

/** The tables of an .esx file. Records refer to one another by `id`, and an empty table has no file. */
export class Project {
  private readonly tables = new Map<string, Json[]>();
  private readonly ids = new Map<string, Map<string | undefined, Json>>();
  private readonly groups = new Map<string, Map<string | undefined, Json[]>>();

  /** `folder` is empty unless the project was unpacked and zipped again. */
  constructor(
    private readonly archive: Archive,
    private readonly folder: string,
  ) {}

  document(name: string, key = name): Json {
    const bytes = this.archive.read(`${this.folder}${name}.json`);
    return bytes ? parseJson(bytes, `${name}.json`).json.at(key) : new Json();
  }

  table(name: string): Json[] {
    return cached(this.tables, name, () => this.document(name).items().filter(isLive));
  }

  record(table: string, id: string | undefined): Json {
    return cached(this.ids, table, () => byKey(this.table(table), 'id')).get(id) ?? new Json();
  }

  /** The records of a table whose `key` refers to `owner`. */
  referringTo(owner: Json, table: string, key: string): Json[] {
    const groups = cached(this.groups, `${table}.${key}`, () =>
      groupBy(this.table(table), (record) => record.text(key)),
    );
    return groups.get(owner.text('id') ?? '') ?? [];
  }

  image(id: string | undefined): Uint8Array | undefined {
    return this.archive.read(`${this.folder}image-${id}`);
  }

  track(id: string | undefined): Uint8Array | undefined {
    return this.archive.read(`${this.folder}track-${id}.bin`);
  }

  /** Of a record of `measuredRadios`. */
  measurementsOf(radio: Json): Json[] {
    return radio
      .texts('accessPointMeasurementIds')
      .map((id) => this.record('accessPointMeasurements', id))
      .filter(({ present }) => present);
  }

  /** Each has a file of its own. */
  surveys(): Json[] {
    return this.archive
      .names()
      .filter((name) => name.startsWith(`${this.folder}survey-`) && name.endsWith('.json'))
      .flatMap((name) => this.document(name.slice(this.folder.length, -'.json'.length), 'surveys').items())
      .filter(isLive);
  }
}

function isLive(record: Json): boolean {
  return record.text('status') !== 'DELETED';
}

/** Of a wall, floor or area type: by band from schema 1.5 on, one number before. A missing band takes the highest given. */
export function lossPerMetre(type: Json): PerBand<number> | undefined {
  const properties = type.list('propagationProperties');
  const factorIn = (band: Band): number | undefined =>
    properties.find((one) => BANDS_BY_NAME.get(one.text('band')) === band)?.number('attenuationFactor');
  const flat = ['attenuationPerMeter', 'attenuation', 'attenuationFactor'].map((key) => type.number(key));
  const usual = [factorIn('6GHz'), factorIn('5GHz'), factorIn('2.4GHz'), ...flat].find(
    (db) => db !== undefined,
  );
  return usual === undefined ? undefined : perBand((band) => factorIn(band) ?? usual);
}
