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
  'sharing',
  'uplink',
  'survey-error',
  'best-place',
] as const;
export type MapKind = (typeof MAP_KINDS)[number];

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
  sharing: { title: 'Channel sharing', unit: 'radios' },
  uplink: { title: 'Uplink SINR', unit: 'dB' },
  'survey-error': { title: 'Survey error', unit: 'dB' },
  'best-place': { title: 'Best place', unit: 'm²' },
};
