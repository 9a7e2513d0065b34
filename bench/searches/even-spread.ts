import type { Cells } from '../../src/plan/coverage';
import { distance } from '../../src/plan/geometry';
import type { Location, Point } from '../../src/plan/plan';
import type { Random } from '../../src/search/random';

const ROUNDS = 25;

/** Lloyd's method on one floor, with each centre then moved to the nearest of `places`, whose indices it gives. */
export function evenSpread(
  { x, y, areaM2, count: cells }: Cells,
  places: Location[],
  count: number,
  random: Random,
): number[] {
  const nearest = (points: Point[], to: Point): number => {
    let [best, least] = [0, Infinity];
    points.forEach((point, index) => {
      const squared = (point.x - to.x) ** 2 + (point.y - to.y) ** 2;
      if (squared < least) [best, least] = [index, squared];
    });
    return best;
  };
  // Starting far apart, it settles in a few rounds.
  const all = places.map(({ at }) => at);
  let centres = [all[random.below(all.length)]];
  while (centres.length < count) {
    const gaps = all.map((at) => distance(at, centres[nearest(centres, at)]));
    centres.push(all[gaps.indexOf(Math.max(...gaps))]);
  }
  for (let round = 0; round < ROUNDS; round++) {
    const sums = centres.map(() => ({ x: 0, y: 0, areaM2: 0 }));
    for (let cell = 0; cell < cells; cell++) {
      const sum = sums[nearest(centres, { x: x[cell], y: y[cell] })];
      sum.x += x[cell] * areaM2[cell];
      sum.y += y[cell] * areaM2[cell];
      sum.areaM2 += areaM2[cell];
    }
    centres = sums.map((sum, index) =>
      sum.areaM2 ? { x: sum.x / sum.areaM2, y: sum.y / sum.areaM2 } : centres[index],
    );
  }
  return centres.map((centre) => nearest(all, centre));
}
