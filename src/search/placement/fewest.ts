import type { Random } from '../random';
import { anneal, HOT } from './anneal';
import { lowerBound } from './bound';
import { Cover } from './cover';
import { lackOf, marginOf, pressingGoals, type Placing } from './goal';

const SWEEPS = 2000;
const WORK = { perAccessPoint: 4e7, least: 1e9, most: 12e9 };
const PROOF = { mostAccessPoints: 7, work: 4e8 };

export interface Watch {
  cancelled(): boolean;
  /** A design that meets the goals with fewer than any before. */
  improved(chosen: number[]): void;
}

/** The fewest that were found, from a design that meets the goals, and the fewest that there could be. */
export function fewest(
  placing: Placing,
  first: number[],
  random: Random,
  { cancelled, improved }: Watch,
): { chosen: number[]; atLeast: number } {
  const { rivals } = placing;
  const goals = pressingGoals(placing.goals, first);
  let atLeast = lowerBound(goals, first.length, cancelled);
  let chosen = first;
  const mostWork = Math.min(WORK.most, Math.max(WORK.least, WORK.perAccessPoint * first.length));
  const effort = { heat: HOT, sweeps: SWEEPS, mostWork, stresses: true, random, cancelled };

  for (let searched = -1; searched < goals.length && chosen.length > atLeast && !cancelled();) {
    searched = goals.length;
    const cover = new Cover({ goals, rivals }, chosen);
    anneal(cover, effort, () => {
      // If a goal that was left out as safe now fails, the search starts again with it.
      goals.push(
        ...placing.goals.filter((goal) => !goals.includes(goal) && marginOf(goal, cover.chosen) < 0),
      );
      if (goals.length > searched) return false;
      if (cover.chosen.length < chosen.length) improved((chosen = [...cover.chosen]));
      if (chosen.length <= atLeast) return false;
      cover.dropOne();
      return true;
    });
  }

  while (atLeast < chosen.length && atLeast <= PROOF.mostAccessPoints) {
    const found = designOfAtMost(placing, atLeast, PROOF.work, cancelled);
    if (found === 'unknown') break;
    if (found === 'none') atLeast++;
    else improved((chosen = found));
  }
  return { chosen, atLeast };
}

/** Branch and bound: a design of at most `count`, `none` if there is no such, or `unknown` if the work ran out. */
export function designOfAtMost(
  placing: Placing,
  count: number,
  mostWork: number,
  cancelled: () => boolean,
): number[] | 'none' | 'unknown' {
  const cover = new Cover(placing);
  const { blocked } = cover;

  const search = (left: number): boolean | undefined => {
    if (cover.shortfall === 0) return true;
    if (left === 0) return false;
    if (cover.work > mostWork || cancelled()) return undefined;
    // Where a cell needs two, a candidate can gain from another, so only the last one's gain is a limit.
    const [system] = cover.systems
      .filter((each) => lackOf(each) > 0 && (each.rank === 1 || left === 1))
      .sort((a, b) => lackOf(b) - lackOf(a));
    const open = cover.free();
    const gains = system ? cover.benefits([system]).slice() : undefined;
    if (gains) open.sort((a, b) => gains[b] - gains[a]);
    cover.work += 40 * blocked.length;

    let found: boolean | undefined = false;
    let tried = 0;
    while (found === false && tried < open.length) {
      const most = gains
        ? open.slice(tried, tried + left).reduce((sum, each) => sum + gains[each], 0)
        : Infinity;
      if (system && most < lackOf(system)) break;
      cover.add(open[tried]);
      found = search(left - 1);
      if (found) return true;
      cover.remove(open[tried]);
      // All designs with this candidate have been tried, so it is blocked for the rest.
      blocked[open[tried++]]++;
    }
    for (const candidate of open.slice(0, tried)) blocked[candidate]--;
    return found;
  };
  const found = search(count);
  return found ? cover.chosen : found === false ? 'none' : 'unknown';
}
