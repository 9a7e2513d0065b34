// What an indoor access point may do on each channel. docs/channels.md gives the sources.
import { rounded } from '../base';
import { BANDS, perBand, type Band, type PerBand, type Region } from '../plan/radio-terms';
import { BAND_CHANNELS, centreMhz } from './bands';
import { COUNTRIES, type Country } from './countries';

export interface Allowance {
  eirpDbm: number;
  eirpDbmPerMhz?: number;
  /** Into the antenna. */
  conductedDbm?: number;
  /** Of a block that holds the channel. */
  widestMhz?: number;
  /** Whether the radio must listen for radar. */
  dfs?: boolean;
  /** Legal, but so weak or so new that the search takes it only where the plan asks. */
  unusual?: boolean;
}

type Runs = PerBand<(Allowance & { first: number; last: number })[]>;

const INDOOR_6GHZ = { eirpDbm: 30, eirpDbmPerMhz: 5 };

/** A plan without a region may do what all of these allow. Saved plans rely on their channels, so the database does not change them. */
const MAIN_RUNS: Record<Region, Runs> = {
  EU: {
    '2.4GHz': [{ first: 1, last: 13, eirpDbm: 20 }],
    '5GHz': [
      { first: 36, last: 48, eirpDbm: 23 },
      { first: 52, last: 64, eirpDbm: 23, dfs: true },
      { first: 100, last: 140, eirpDbm: 30, dfs: true },
    ],
    '6GHz': [{ first: 1, last: 93, eirpDbm: 23 }],
  },
  US: {
    '2.4GHz': [{ first: 1, last: 11, eirpDbm: 36, conductedDbm: 30 }],
    '5GHz': [
      { first: 36, last: 48, eirpDbm: 36, conductedDbm: 30 },
      { first: 52, last: 144, eirpDbm: 30, conductedDbm: 24, dfs: true },
      { first: 149, last: 165, eirpDbm: 36, conductedDbm: 30 },
    ],
    '6GHz': [{ first: 1, last: 233, ...INDOOR_6GHZ }],
  },
  JP: {
    '2.4GHz': [{ first: 1, last: 14, eirpDbm: 20 }],
    '5GHz': [
      { first: 36, last: 48, eirpDbm: 20 },
      { first: 52, last: 64, eirpDbm: 20, dfs: true },
      { first: 100, last: 144, eirpDbm: 23, dfs: true },
    ],
    '6GHz': [{ first: 1, last: 93, eirpDbm: 23 }],
  },
};
export const MAIN_REGIONS = Object.keys(MAIN_RUNS);

/** The database's figure for a client under a limit of -1 dBm in each MHz. An access point has 6 dB more. */
const CLIENT_6GHZ_DBM = 12;
/** 25 mW, the allowance for short-range devices of any kind. */
const SHORT_RANGE_DBM = 14;
const LAST_COMMON_5GHZ_CHANNEL = 165;

const known = new Map<Region | undefined, PerBand<Map<number, Allowance>>>();

function allowancesIn(region?: Region): PerBand<Map<number, Allowance>> {
  let allowances = known.get(region);
  if (!allowances) {
    allowances = perBand((band) => {
      const all = BAND_CHANNELS[band].map((channel) => [channel, workedOut(band, channel, region)] as const);
      return new Map(all.flatMap(([channel, allowance]) => (allowance ? [[channel, allowance]] : [])));
    });
    known.set(region, allowances);
  }
  return allowances;
}

/** Undefined on a channel that may not be used. */
export function allowanceOf(band: Band, channel: number, region?: Region): Allowance | undefined {
  return allowancesIn(region)[band].get(channel);
}

/** The 20 MHz channels of a region, lowest first. */
export function regionChannels(band: Band, region?: Region): number[] {
  return [...allowancesIn(region)[band].keys()];
}

/** Those in which a region has a channel. */
export function regionBands(region?: Region): Band[] {
  return BANDS.filter((band) => allowancesIn(region)[band].size > 0);
}

function workedOut(band: Band, channel: number, region?: Region): Allowance | undefined {
  if (!region) return strictest(MAIN_REGIONS.map((each) => allowanceOf(band, channel, each)));
  const runs = MAIN_RUNS[region]?.[band];
  if (runs) return runs.find(({ first, last }) => channel >= first && channel <= last);
  const country = COUNTRIES.get(region);
  const listed = country && fromDatabase(country, band, channel);
  return listed && forAccessPoints(listed, region, country, band, channel);
}

/** Undefined unless all allow it. */
export function strictest(allowances: (Allowance | undefined)[]): Required<Allowance> | undefined {
  if (!allowances.every((each) => each !== undefined)) return undefined;
  const least = (key: 'eirpDbm' | 'eirpDbmPerMhz' | 'conductedDbm' | 'widestMhz'): number =>
    Math.min(...allowances.map((each) => each[key] ?? Infinity));
  return {
    eirpDbm: least('eirpDbm'),
    eirpDbmPerMhz: least('eirpDbmPerMhz'),
    conductedDbm: least('conductedDbm'),
    widestMhz: least('widestMhz'),
    dfs: allowances.some(({ dfs }) => dfs),
    unusual: allowances.some(({ unusual }) => unusual),
  };
}

/** A channel must lie within one rule. Under NO-IR a radio may answer but not begin, which is no use to an access point. */
function fromDatabase({ rules }: Country, band: Band, channel: number): Allowance | undefined {
  const mhz = centreMhz(band, channel);
  const rule = rules.find(([fromMhz, toMhz]) => fromMhz <= mhz - 10 && mhz + 10 <= toMhz);
  if (!rule || (band === '2.4GHz' && channel === 14)) return undefined;
  const [, , widestMhz, listedDbm, flags] = rule;
  if (flags.includes('NO-IR')) return undefined;
  const eirpDbm = rounded(listedDbm, 1);
  return {
    eirpDbm,
    widestMhz: flags.includes('AUTO-BW') ? undefined : widestMhz,
    dfs: flags.includes('DFS'),
    unusual: band === '5GHz' && (eirpDbm <= SHORT_RANGE_DBM || channel > LAST_COMMON_5GHZ_CHANNEL),
  };
}

/** The database holds what Linux may do as a client, and without transmit power control. */
function forAccessPoints(
  listed: Allowance,
  region: Region,
  country: Country,
  band: Band,
  channel: number,
): Allowance {
  if (band === '6GHz') return listed.eirpDbm === CLIENT_6GHZ_DBM ? { ...listed, ...INDOOR_6GHZ } : listed;
  const eirpAt = (other: number): number | undefined => fromDatabase(country, '5GHz', other)?.eirpDbm;
  const isHarmonised = country.radar === 'ETSI' && eirpAt(36) === 23 && eirpAt(100) === 27;
  if (isHarmonised && listed.dfs && band === '5GHz' && channel <= 144)
    return { ...listed, eirpDbm: channel < 100 ? 23 : 30 };
  if (region !== 'CA') return listed;
  return listed.dfs ? { ...listed, eirpDbm: 30, conductedDbm: 24 } : { ...listed, conductedDbm: 30 };
}
