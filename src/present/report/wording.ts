import { formatNumber } from '../format';
import { peakGainDbi } from '../../plan/antennas';
import type { Antenna, Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';

export function bandName(band: Band): string {
  return band.replace('GHz', '\u00a0GHz');
}

/** With one decimal, so that a column lines up; empty where there is no signal. */
export function fixed(value: number): string {
  return Number.isFinite(value) ? Number(value.toFixed(1)).toFixed(1).replace('-', '−') : '';
}

/** Empty for the default, an isotropic one. */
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
