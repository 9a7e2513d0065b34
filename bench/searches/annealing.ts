import { CellCost } from '../../src/search/channels/cell-cost';
import { cellTable } from '../../src/search/channels/cell-table';
import { moveTo, priceMove, solutionOf } from '../../src/search/channels/cost';
import { randomTunings, type ChannelProblem } from '../../src/search/channels/problem';
import type { Random } from '../../src/search/random';

/** As shares of the area that one radio serves. */
const FIRST_TEMPERATURE = 0.06;
const LAST_TEMPERATURE = 0.004;
const MOVES_BETWEEN_CLOCKS = 200;

/** Simulated annealing on the same incremental cost that the default search uses. */
export function anneal(problem: ChannelProblem, random: Random, seconds: number): Int32Array {
  const startMs = performance.now();
  const cost = new CellCost(problem, cellTable(problem.bands, 0.01));
  moveTo(cost, randomTunings(problem, random));
  let best = solutionOf(cost);
  for (let done = 0; done < 1; done = (performance.now() - startMs) / 1000 / seconds) {
    const temperature =
      (FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** done) / problem.free.length;
    for (let move = 0; move < MOVES_BETWEEN_CLOCKS; move++) {
      const radio = random.pick(problem.free);
      const tuning = random.pick(problem.options[radio]);
      if (
        tuning === cost.tuning[radio] ||
        priceMove(cost, radio, tuning) > temperature * random.exponential()
      )
        continue;
      cost.move(radio, tuning);
      if (cost.value < best.value) best = solutionOf(cost);
    }
  }
  return best.tuning;
}
