import { COST_TOLERANCE } from '../../evaluation/figures';
import type { Random } from '../random';
import { moveTo, priceMoves, solutionOf, type Cost, type KeepGoing, type Solution } from './cost';
import { randomTunings, type ChannelProblem } from './problem';

/** The paper also stops after 1000 iterations without improvement, which cannot come sooner. */
const MOST_ITERATIONS = 1000;

interface Move {
  radio: number;
  tuning: number;
}

/** The tabu search of the paper's section III, from a random plan. It stops at `endMs` on the clock of `performance`. */
export function paperTabu(
  problem: ChannelProblem,
  cost: Cost,
  random: Random,
  keepGoing: KeepGoing,
  endMs = Infinity,
): Solution {
  const shortest = Math.max(1, Math.floor(problem.free.length / 5));
  const longest = Math.max(1, Math.floor(problem.free.length / 2));
  const tabuList: Move[] = [];
  moveTo(cost, randomTunings(problem, random));
  let best = solutionOf(cost);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    if (best.value <= COST_TOLERANCE || !keepGoing(iteration / MOST_ITERATIONS, best.value)) break;
    const move = bestNeighbour(problem, cost, tabuList, random, endMs);
    if (!move) break;
    tabuList.unshift({ radio: move.radio, tuning: cost.tuning[move.radio] });
    tabuList.splice(random.between(shortest, longest));
    cost.move(move.radio, move.tuning);
    if (cost.value < best.value - COST_TOLERANCE) best = solutionOf(cost);
  }
  return best;
}

/** Of equally good neighbours, each is as likely. */
function bestNeighbour(
  problem: ChannelProblem,
  cost: Cost,
  tabuList: Move[],
  random: Random,
  endMs: number,
): Move | undefined {
  const changes = new Float64Array(problem.mostOptions);
  let best: Move | undefined;
  let [leastChange, ties] = [Infinity, 0];
  for (const radio of problem.free) {
    if (performance.now() > endMs) return undefined;
    priceMoves(cost, radio, problem.options[radio], changes);
    problem.options[radio].forEach((tuning, option) => {
      if (tuning === cost.tuning[radio] || changes[option] > leastChange + COST_TOLERANCE) return;
      if (tabuList.some((tabu) => tabu.radio === radio && tabu.tuning === tuning)) return;
      if (changes[option] < leastChange - COST_TOLERANCE) [leastChange, ties] = [changes[option], 0];
      if (random.below(++ties) === 0) best = { radio, tuning };
    });
  }
  return best;
}
