// An error, measured less predicted, is the sum of five normal parts:
//   the band's offset + its slope × the predicted gain + the radio's own offset + a field that is alike nearby + noise.
// Only the ratios of their variances shape the correction, so one rule serves every building.
export const VARIANCE = {
  offset: 4,
  /** For each dB² of predicted gain. */
  slope: 0.2 / 20 ** 2,
  own: 0.15,
  local: 0.55,
  noise: 0.3,
};

/** Beyond this, two errors of the field have nothing in common. */
export const RANGE_M = 30;

/** Askey's function: nearly e^(-d / 7 m), but it ends. */
export function correlation(distanceM: number): number {
  const left = Math.max(0, 1 - distanceM / RANGE_M);
  return left * left * left * left;
}
