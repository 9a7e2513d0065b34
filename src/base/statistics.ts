export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** 0 without values. */
export function mean(values: number[]): number {
  return values.length && sum(values) / values.length;
}

export function rootMeanSquare(values: number[]): number {
  return Math.sqrt(mean(values.map((value) => value * value)));
}

export function standardDeviation(values: number[]): number {
  const centre = mean(values);
  return rootMeanSquare(values.map((value) => value - centre));
}

export function median(values: number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Equals the standard deviation for normal values, and ignores a minority of wild ones. */
export function robustDeviation(values: number[]): number {
  const centre = median(values);
  return 1.4826 * median(values.map((value) => Math.abs(value - centre)));
}

export function normalDensity(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}

/** The chance that a standard normal value is below `z`, within 2e-4: a logistic curve with a cubic argument. */
export function normalBelow(z: number): number {
  return 1 / (1 + Math.exp(-z * (1.5976 + 0.070566 * z * z)));
}

/** About `most` of the items. Steps of the golden ratio avoid aliasing with any period in the list. */
export function thinned<Item>(items: Item[], most: number): Item[] {
  return items.filter((_, index) => (index * 0.618033988749895) % 1 < most / items.length);
}
