import { thinned } from '../../base';
import { distance } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { correlation, VARIANCE } from './patch';

const PLACES = 3;
const MOST_CANDIDATES = 600;
/** A place is marked while a scan there would remove this share of what the best one does. */
const LEAST_WORTH = 0.2;

export interface UncertainCell extends Point {
  uncertaintyDb: number;
  /** The cell's part of the area. */
  share: number;
}

/** Where scans would remove most of a floor's variance, each given those before it. */
export function nextPlaces(cells: UncertainCell[]): Point[] {
  const sample = thinned(
    cells.filter(({ share, uncertaintyDb }) => share > 0 && uncertaintyDb > 0),
    MOST_CANDIDATES,
  );
  const variances = sample.map(({ uncertaintyDb }) => uncertaintyDb ** 2);
  // No reading removes the noise.
  const noise = VARIANCE.noise * Math.max(...variances);
  let left = variances.map((variance) => Math.max(0, variance - noise));
  const shared = sample.map((a) => sample.map((b) => correlation(distance(a, b)) ** 2));
  const places: Point[] = [];
  for (let best = 0; places.length < PLACES;) {
    const worths = shared.map(
      (row, own) =>
        (left[own] / (left[own] + noise)) *
        row.reduce((sum, part, at) => sum + part * left[at] * sample[at].share, 0),
    );
    const worth = Math.max(0, ...worths);
    if (worth <= LEAST_WORTH * best) break;
    best ||= worth;
    const chosen = worths.indexOf(worth);
    places.push({ x: sample[chosen].x, y: sample[chosen].y });
    left = left.map((variance, at) => variance * (1 - shared[chosen][at]));
  }
  return places;
}
