import { COST_TOLERANCE } from '../../evaluation/figures';
import { priceMove, priceMoves, type Cost } from './cost';
import { countChanges, isChange, riskOf, type ChannelProblem } from './problem';

/** Bounds a descent, which can cycle because costs are compared within a tolerance. A normal one needs far fewer sweeps. */
export const MOST_SWEEPS = 40;

/** Makes the best move among some radios, again and again, until none helps. */
export function steepestDescent(problem: ChannelProblem, cost: Cost, radios: number[]): void {
  const changes = new Float64Array(problem.mostOptions);
  for (let moves = 0; moves < MOST_SWEEPS * radios.length; moves++) {
    const mayChangeMore = countChanges(problem, cost.tuning) < problem.maxChanges;
    let best = { change: -COST_TOLERANCE, radio: -1, tuning: 0 };
    for (const radio of radios) {
      if (!mayChangeMore && cost.tuning[radio] === problem.written[radio]) continue;
      priceMoves(cost, radio, problem.options[radio], changes);
      problem.options[radio].forEach((tuning, option) => {
        if (changes[option] < best.change) best = { change: changes[option], radio, tuning };
      });
    }
    if (best.radio < 0) return;
    cost.move(best.radio, best.tuning);
  }
}

/**
 * Moves each radio in turn to its best channel until none moves. Ties go to less risk of radar, to less
 * interference, and then to the channel in the text; under a limit on changes, to the text first.
 * `interference` must follow `cost`. It stops at `endMs` on the clock of `performance`. A search that is cancelled
 * at once still gets one sweep, or its best so far would be random.
 */
export function settle(
  problem: ChannelProblem,
  cost: Cost,
  { interference, endMs, cancelled }: { interference?: Cost; endMs: number; cancelled(): boolean },
): void {
  const changes = new Float64Array(problem.mostOptions);
  // Radios that are off their written channel go first, or the others would move to avoid channels that are about to change.
  const stays = (radio: number): number => Number(cost.tuning[radio] === problem.written[radio]);
  const radios = problem.free.toSorted((a, b) => stays(a) - stays(b));
  for (let sweep = 0, moved = true; moved && sweep < MOST_SWEEPS; sweep++) {
    moved = false;
    for (const radio of radios) {
      if (performance.now() > endMs || (sweep > 0 && cancelled())) return;
      if (stays(radio) && countChanges(problem, cost.tuning) >= problem.maxChanges) continue;
      priceMoves(cost, radio, problem.options[radio], changes);
      const rank = (tuning: number, change: number): number[] => {
        const ties = [
          riskOf(problem, radio, tuning),
          interference ? priceMove(interference, radio, tuning) : 0,
          Number(isChange(problem, radio, tuning)),
        ];
        // More clients support the lower DFS channels.
        const height = ties[0] > 0 ? problem.options[radio].indexOf(tuning) : 0;
        return [change, ...(problem.maxChanges < Infinity ? ties.reverse() : ties), height];
      };
      let best = { tuning: cost.tuning[radio], rank: rank(cost.tuning[radio], 0) };
      problem.options[radio].forEach((tuning, option) => {
        const own = rank(tuning, changes[option]);
        if (precedes(own, best.rank)) best = { tuning, rank: own };
      });
      if (best.tuning === cost.tuning[radio]) continue;
      cost.move(radio, best.tuning);
      interference?.move(radio, best.tuning);
      moved = true;
    }
  }
}

/** Compares by the first place in which they differ. */
export function precedes(a: number[], b: number[]): boolean {
  const at = a.findIndex((value, index) => Math.abs(value - b[index]) > COST_TOLERANCE);
  return at >= 0 && a[at] < b[at];
}
