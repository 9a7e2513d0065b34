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

/** They are worked out for the users of all floors and bands at once, and so never pixel by pixel. */
export const LOAD_KINDS: readonly MapKind[] = ['throughput', 'airtime'];

export const MAP_NAMES: Record<MapKind, { title: string; unit: string }> = {
  sinr: { title: 'SINR', unit: 'dB' },
  signal: { title: 'Signal', unit: 'dBm' },
  'pass-fail': { title: 'Signal: pass or fail', unit: 'dBm' },
  'second-signal': { title: 'Second signal', unit: 'dBm' },
  snr: { title: 'SNR', unit: 'dB' },
  server: { title: 'Best server', unit: '' },
  jammed: { title: 'Jammed area', unit: '' },
  rate: { title: 'Available rate', unit: 'Mb/s' },
  'theoretical-rate': { title: 'Theoretical rate', unit: 'Mb/s' },
  throughput: { title: 'Throughput per user', unit: 'Mb/s' },
  airtime: { title: 'Airtime', unit: '%' },
  sharing: { title: 'Channel sharing', unit: 'radios' },
  uplink: { title: 'Uplink SINR', unit: 'dB' },
  'survey-error': { title: 'Survey error', unit: 'dB' },
  uncertainty: { title: 'Uncertainty', unit: 'dB' },
  'best-place': { title: 'Best place', unit: 'm²' },
};
