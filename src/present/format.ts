// Figures in words.
import { counted, formatNumber } from '../base';
import type { UserFigures } from '../evaluation';
import { peakGainDbi } from '../plan/antennas';
import type { Antenna, Plan, Receiver } from '../plan/plan';
import type { Band } from '../plan/radio-terms';

export {
  areaInUnits,
  areaNumber,
  areaUnit,
  formatArea,
  formatLength,
  formatNumber,
  formatPlace,
  formatSize,
  lengthInUnits,
  lengthNumber,
} from '../base';

/** A share that is neither nothing nor everything is never rounded to either. */
export function formatShare(share: number): string {
  if (share > 1e-9 && share < 0.0005) return '<0.1%';
  if (share < 1 - 1e-9 && share >= 0.9995) return '>99.9%';
  return `${formatNumber(100 * share, 1)}%`;
}

/** A part of nothing is 0%. */
export function formatPart(part: number, whole: number): string {
  return formatShare(whole && part / whole);
}

/** With its sign, and rounded down, so that it never promises more than there is. */
export function formatMargin(marginDb: number): string {
  const shownDb = Math.floor(10 * marginDb) / 10;
  return `${shownDb < 0 ? '−' : '+'}${Math.abs(shownDb).toFixed(1)}`;
}

/** With three digits at most. */
export function mbpsNumber(mbps: number): string {
  return formatNumber(mbps, mbps < 1 ? 2 : mbps < 100 ? 1 : 0);
}

export function formatMbps(mbps: number): string {
  return `${mbpsNumber(mbps)} Mb/s`;
}

export function formatUsers(users: number): string {
  return counted(users, 'user');
}

/** The largest of 1, 2 and 5 times a power of ten that is at most `most`. */
export function roundStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
}

/** The multiples of `step` from `least` to `most`. */
export function multiplesOf(step: number, least: number, most: number): number[] {
  const first = Math.ceil(least / step - 1e-9);
  const count = Math.floor(most / step + 1e-9) - first + 1;
  return Array.from({ length: Math.max(0, count) }, (_, index) => (first + index) * step + 0);
}

export function formatBand(band: Band): string {
  return band.replace('GHz', ' GHz');
}

/** For print, where a line must not break inside it. */
export function unbrokenBand(band: Band): string {
  return band.replace('GHz', '\u00a0GHz');
}

/** With its article: `a phone`. */
export function receiverName({ kind, lossDb }: Receiver): string {
  if (kind) return kind === 'ideal' ? 'an ideal receiver' : `a ${kind}`;
  return `a receiver that loses ${formatNumber(lossDb, 1)} dB`;
}

/** For where the band goes without saying. */
export function withoutBand(radio: string): string {
  return radio.replace(/\/[\d.]+GHz$/, '');
}

/** How many they are, what they get, and who goes short, if any do. */
export function userFacts({ users, typicalMbps, short, unserved, isRough }: UserFigures): string[] {
  const slow = short - unserved;
  return [
    formatUsers(users),
    `typically ${formatMbps(typicalMbps)} each`,
    ...(slow > 0 ? [`${slow} short of their demand`] : []),
    ...(unserved > 0 ? [`${unserved} without service`] : []),
    ...(isRough ? ['a rough estimate, as so many radios take turns'] : []),
  ];
}

/** `tenths` with a real minus sign, for a page. */
export function fixed(value: number): string {
  return tenths(value).replace('-', '−');
}

/** Empty for the default antenna, which is isotropic. */
export function antennaText(plan: Plan, antenna: Antenna): string {
  const { pattern, gainDbi, directionDeg, tiltDeg } = antenna;
  if (pattern === 'isotropic' && !gainDbi) return '';
  return [
    `${pattern}\u00a0${formatNumber(peakGainDbi(plan, antenna), 1)}\u00a0dBi`,
    pattern !== 'isotropic' && pattern !== 'omni' && `towards ${formatNumber(directionDeg)}°`,
    tiltDeg !== 0 && `tilt ${formatNumber(tiltDeg)}°`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** With one decimal, so that a column lines up; never "-0.0", and empty where there is no signal. */
export function tenths(value: number): string {
  return Number.isFinite(value) ? Number(value.toFixed(1)).toFixed(1) : '';
}

/** How a survey's readings differ from the prediction. */
export function errorFacts({ biasDb, rmseDb }: { biasDb: number; rmseDb: number }): string[] {
  return [`bias ${biasDb > 0 ? '+' : ''}${tenths(biasDb)} dB`, `RMSE ${tenths(rmseDb)} dB`];
}
