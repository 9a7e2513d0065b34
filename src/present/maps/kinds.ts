// Apart from the rows in './table', since the library publishes this type and not what the rows import.
export const MAP_KINDS = [
  'sinr',
  'signal',
  'pass-fail',
  'second-signal',
  'snr',
  'server',
  'jammed',
  'rate',
  'theoretical-rate',
  'throughput',
  'airtime',
  'sharing',
  'uplink',
  'survey-error',
  'uncertainty',
  'best-place',
] as const;
export type MapKind = (typeof MAP_KINDS)[number];
