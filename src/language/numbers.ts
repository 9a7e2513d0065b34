import { METRES_PER, rounded as roundedTo } from '../base';
import type { Plan, Point } from '../plan/plan';
import { BANDS, type PerBand } from '../plan/radio-terms';

/** Six decimals: 12 ft is 3.6576 m, not 3.6576000000000004, and there is no negative zero. */
export function rounded(value: number): number {
  return roundedTo(value, 6);
}

export function shifted(point: Point, by: Point, times = 1): Point {
  return { x: rounded(point.x + by.x * times), y: rounded(point.y + by.y * times) };
}

export function numberText(value: number): string {
  return String(rounded(value));
}

/** The shortest number in `unit` that reads back within `toleranceM`. */
export function lengthText(lengthM: number, unit: keyof typeof METRES_PER, toleranceM = 5e-7): string {
  const value = lengthM / METRES_PER[unit];
  for (let decimals = 0; decimals < 6; decimals++) {
    const short = Number(value.toFixed(decimals));
    if (Math.abs(short - value) * METRES_PER[unit] <= toleranceM) return numberText(short);
  }
  return numberText(value);
}

export function pointText({ x, y }: Point, units: Plan['units'], toleranceM?: number): string {
  return `(${lengthText(x, units, toleranceM)}, ${lengthText(y, units, toleranceM)})`;
}

/** One number where all bands agree. */
export function perBandText(values: PerBand<number>): string {
  const texts = BANDS.map((band) => numberText(values[band]));
  return new Set(texts).size === 1
    ? texts[0]
    : BANDS.map((band, index) => `${band} ${texts[index]}`).join(' ');
}

/** From a share between 0 and 1. */
export function percentText(share: number): string {
  return `${numberText(100 * share)}%`;
}
