// A share must hold on each floor, so a requirement's area is judged in parts.
import { sum } from '../base';
import type { Coverage } from '../plan/coverage';

export const SHARE_TOLERANCE = 1e-9;

/** Some cells that have a weight, all on one floor. */
export interface Part {
  floor: number;
  cells: Int32Array;
  weight: number;
}

export function weighedPart(floor: number, cells: Int32Array, weights: Float64Array): Part {
  return { floor, cells, weight: cells.reduce((total, cell) => total + weights[cell], 0) };
}

/** One for each floor that has any weight. */
export function floorParts({ floors }: Coverage, weights: Float64Array): Part[] {
  return floors.flatMap(({ firstCell, cellCount }, floor) => {
    const cells = new Int32Array(cellCount);
    let count = 0;
    for (let cell = firstCell; cell < firstCell + cellCount; cell++)
      if (weights[cell] > 0) cells[count++] = cell;
    return count > 0 ? weighedPart(floor, cells.subarray(0, count), weights) : [];
  });
}

export function meanOver(
  { cells, weight }: Part,
  weights: Float64Array,
  valueAt: (cell: number) => number,
): number {
  let total = 0;
  for (let at = 0; at < cells.length; at++) total += weights[cells[at]] * valueAt(cells[at]);
  return total / weight;
}

/** The highest level that a share of a part reaches; Infinity for a share of nothing. */
export function levelOver(
  { cells, weight }: Part,
  weights: Float64Array,
  levels: Float32Array,
  share: number,
): number {
  const weakestFirst = cells.toSorted(
    (a, b) => Number(levels[a] > levels[b]) - Number(levels[a] < levels[b]),
  );
  let mayFail = (1 - share + SHARE_TOLERANCE) * weight;
  const decisive = weakestFirst.find((cell) => (mayFail -= weights[cell]) < 0);
  return decisive === undefined ? Infinity : levels[decisive];
}

/** Scaled to add up to 1. */
export function asShares(weights: Float64Array): Float64Array {
  const total = sum(weights) || 1;
  return weights.map((weight) => weight / total);
}
