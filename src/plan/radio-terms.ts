export const BANDS = ['2.4GHz', '5GHz', '6GHz'] as const;
export type Band = (typeof BANDS)[number];

export const STANDARDS = [
  '802.11b',
  '802.11g',
  '802.11a',
  '802.11n',
  '802.11ac',
  '802.11ax',
  '802.11be',
] as const;
export type Standard = (typeof STANDARDS)[number];

/** `EU`, or a country's two-letter code in capitals. */
export type Region = string;

export const WIDTHS_MHZ = [20, 40, 80, 160, 320] as const;
export type WidthMhz = (typeof WIDTHS_MHZ)[number];

/** Whether the other half of a bonded block lies above or below the half with the primary channel. */
export const BONDS = ['up', 'down'] as const;
export type Bond = (typeof BONDS)[number];

export const RECEIVER_KINDS = ['phone', 'laptop', 'ideal'] as const;
export type ReceiverKind = (typeof RECEIVER_KINDS)[number];

export const CRITERIA = ['qos', 'throughput', 'reference'] as const;
export type Criterion = (typeof CRITERIA)[number];

/** What a search may choose beside the channels. */
export const TUNABLES = ['width', 'power'] as const;
export type Tunable = (typeof TUNABLES)[number];

export type PerBand<T> = Record<Band, T>;

export function perBand<T>(valueOf: (band: Band) => T): PerBand<T> {
  return { '2.4GHz': valueOf('2.4GHz'), '5GHz': valueOf('5GHz'), '6GHz': valueOf('6GHz') };
}
