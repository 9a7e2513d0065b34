import { COST_TOLERANCE } from '../../evaluation/figures';
import { moveTo, priceMoves, solutionOf, type Cost, type Found } from './cost';
import type { ChannelProblem } from './problem';

/** Radios priced, each on all its options. This many take about a second. */
const MOST_PRICINGS = 40_000;

/** Whether so few radios may change that every plan within the limit can be tried. */
export function hasFewChanges({ free, mostOptions, maxChanges, writtenIsAllowed }: ChannelProblem): boolean {
  if (!writtenIsAllowed || maxChanges >= free.length) return false;
  let pricings = 1 / (mostOptions - 1);
  for (let count = 1; count <= maxChanges; count++)
    pricings *= ((free.length - count + 1) / count) * (mostOptions - 1);
  return pricings <= MOST_PRICINGS;
}

/** The best of all plans within the limit on changes. `keepGoing` gets the best cost so far. */
export function tryFewChanges(
  problem: ChannelProblem,
  cost: Cost,
  keepGoing: (bestValue: number) => boolean,
): Found {
  const { free, options, written } = problem;
  moveTo(cost, written);
  let best = solutionOf(cost);
  const changeFrom = (first: number, changesLeft: number): boolean => {
    const { value } = cost;
    const changes = new Float64Array(problem.mostOptions);
    for (let at = first; at < free.length && changesLeft > 0; at++) {
      if (!keepGoing(best.value)) return false;
      const radio = free[at];
      priceMoves(cost, radio, options[radio], changes);
      for (const [option, tuning] of options[radio].entries()) {
        const isRecord = value + changes[option] < best.value - COST_TOLERANCE;
        if (tuning === written[radio] || (changesLeft === 1 && !isRecord)) continue;
        cost.move(radio, tuning);
        if (isRecord) best = solutionOf(cost);
        if (!changeFrom(at + 1, changesLeft - 1)) return false;
      }
      if (cost.tuning[radio] !== written[radio]) cost.move(radio, written[radio]);
    }
    return true;
  };
  const proven = changeFrom(0, problem.maxChanges);
  return { ...best, proven };
}
