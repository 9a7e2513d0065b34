/** Never gives -0. */
export function rounded(value: number, decimals: number): number {
  return Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
}

/** A power ratio from dB, or milliwatts from dBm. */
export function fromDb(db: number): number {
  return 10 ** (db / 10);
}

/** The same but for the last digits, and several times quicker. */
export function quickFromDb(db: number): number {
  return Math.exp((db * Math.LN10) / 10);
}

/** dB from a power ratio, or dBm from milliwatts. Zero gives -Infinity. */
export function toDb(ratio: number): number {
  return 10 * Math.log10(ratio);
}
