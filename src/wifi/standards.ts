import {
  WIDTHS_MHZ,
  type Band,
  type Bond,
  type Criterion,
  type PerBand,
  type Standard,
  type WidthMhz,
} from '../plan/radio-terms';

/** What kind of radio it is. A plan's `Radio` is one. */
export interface RadioKind {
  band: Band;
  standard: Standard;
  widthMhz: WidthMhz;
  bond?: Bond;
}

/** Oldest first. */
export const BAND_STANDARDS: PerBand<readonly Standard[]> = {
  '2.4GHz': ['802.11b', '802.11g', '802.11n', '802.11ax', '802.11be'],
  '5GHz': ['802.11a', '802.11n', '802.11ac', '802.11ax', '802.11be'],
  '6GHz': ['802.11ax', '802.11be'],
};

const WIDEST_IN_BAND_MHZ: PerBand<WidthMhz> = { '2.4GHz': 40, '5GHz': 160, '6GHz': 320 };

const WIDEST_OF_STANDARD_MHZ: Record<Standard, WidthMhz> = {
  '802.11b': 20,
  '802.11g': 20,
  '802.11a': 20,
  '802.11n': 40,
  '802.11ac': 160,
  '802.11ax': 160,
  '802.11be': 320,
};

/**
 * What a device of this standard speaks in a band, as dual-band products do: 802.11ac is 802.11n at 2.4 GHz,
 * a and g stand in for each other, and nothing older than 802.11ax exists at 6 GHz.
 */
export function standardIn(band: Band, standard: Standard): Standard {
  if (BAND_STANDARDS[band].includes(standard)) return standard;
  if (band === '2.4GHz') return standard === '802.11ac' ? '802.11n' : '802.11g';
  return BAND_STANDARDS[band][0];
}

/** The widths that exist for a standard in a band, narrowest first. */
export function widthsOf(band: Band, standard: Standard): WidthMhz[] {
  const widestMhz = Math.min(WIDEST_IN_BAND_MHZ[band], WIDEST_OF_STANDARD_MHZ[standardIn(band, standard)]);
  return WIDTHS_MHZ.filter((widthMhz) => widthMhz <= widestMhz);
}

/** Later standards have so many rates that nearly any interference costs one, and "jammed" says little. */
export function defaultCriterion(standards: readonly Standard[]): Criterion {
  return standards.some((standard) => WIDEST_OF_STANDARD_MHZ[standard] > 20) ? 'throughput' : 'qos';
}
