import { Cover } from './cover';
import { lackOf, type Placing } from './goal';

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
