import type { Region } from '../plan/radio-terms';
import database from './regulatory-database.json';

/** A range of the regulatory database. Its flags are parted by spaces. */
type Rule = [fromMhz: number, toMhz: number, widestMhz: number, eirpDbm: number, flags: string];

export interface Country {
  name: string;
  /** Whose rules on radar it follows: `ETSI`, `FCC`, `JP` or `none`. */
  radar: string;
  rules: Rule[];
}

export const DATABASE_DATE = database.date;

export const COUNTRIES = new Map<Region, Country>(
  database.groups.flatMap(({ countries, radar, rules }) =>
    Object.entries(countries).map(([code, name]) => [code, { name, radar, rules: rules as Rule[] }] as const),
  ),
);

/** Every region by its code, in the order of their English names. */
export const REGION_NAMES = new Map<Region, string>(
  [['EU', 'European Union'], ...[...COUNTRIES].map(([code, { name }]) => [code, name])]
    .map(([code, name]): [Region, string] => [code, name.replace(' SAR China', '')])
    .sort(([, a], [, b]) => (folded(a) < folded(b) ? -1 : 1)),
);

/** What else people and other tools call a region. */
const OTHER_REGION_NAMES: Record<Region, string[]> = {
  EU: ['Europe', 'ETSI'],
  GB: ['UK', 'Great Britain', 'Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland', 'GBR'],
  US: ['USA', 'United States of America', 'FCC'],
  AE: ['UAE'],
  CZ: ['Czech Republic'],
  KR: ['Korea', 'Republic of Korea'],
  NL: ['Holland'],
  TR: ['Turkey'],
};

const REGIONS_BY_NAME = new Map(
  [...REGION_NAMES].flatMap(([code, name]) =>
    [code, name, ...(OTHER_REGION_NAMES[code] ?? [])].map((each) => [folded(each), code]),
  ),
);

/** By its code or its name, in any letter case. Never a guess: a near name is often another country's. */
export function regionNamed(name: string): Region | undefined {
  return REGIONS_BY_NAME.get(folded(name));
}

function folded(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/^the /, '')
    .replace(/^saint /, 'st ')
    .replaceAll('&', 'and')
    .replace(/[\p{M}\p{P}\s]/gu, '');
}
