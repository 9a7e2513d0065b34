// A lower bound on the number of access points. With x for the candidates and y for the cells, both from 0 to 1, the problem is
//
//     least Σ x   such that   need · y ≤ Σ x over the candidates that reach the cell,   Σ weight · y ≥ shortfall,
//
// the last for each part of each goal.
//
// For any prices u ≥ 0 on the first constraints, no design has fewer than
//
//     Σ over candidates of min(0, 1 − Σ u over its cells)  +  the cheapest y, at need · u each, that make up the shortfalls.
//
// So the bound holds however the prices are found. They come from the primal-dual method of Chambolle and Pock.
import { lackOf, setSystemOf, type Goal, type SetSystem } from './goal';

const MOST_ROUNDS = 1000;
const ROUNDS_BETWEEN_CHECKS = 50;
const MOST_WORK = 6e9;
/** Prices take this much longer steps than the balance suggests, with which they settle soonest. */
const PRICE_STRIDE = 8;
const ROUNDING = 1e-6;

/** The fewest candidates that could meet the goals. It stops once it has proven `enough`. */
export function lowerBound(goals: Goal[], enough: number, cancelled: () => boolean): number {
  const relaxed = goals
    .map((goal) => setSystemOf(goal))
    .filter((system) => lackOf(system) > 0)
    .map((system) => new Relaxed(system));
  if (relaxed.length === 0) return 0;
  const count = goals[0].footprints.length;
  const [taken, ahead, worth, stiffness] = [0, 0, 0, 0].map(() => new Float64Array(count));
  for (const each of relaxed) each.addStiffness(stiffness);
  const work = relaxed.reduce((sum, each) => sum + each.work, 0);

  let bound = 1;
  for (let round = 1; round <= Math.min(MOST_ROUNDS, MOST_WORK / work); round++) {
    worth.fill(0);
    for (const each of relaxed) each.step(ahead, worth);
    for (let candidate = 0; candidate < count; candidate++) {
      if (stiffness[candidate] === 0) continue;
      const next = clamped(taken[candidate] + (worth[candidate] - 1) / stiffness[candidate]);
      ahead[candidate] = 2 * next - taken[candidate];
      taken[candidate] = next;
    }
    if (round % ROUNDS_BETWEEN_CHECKS > 0) continue;
    const ofCandidates = worth.reduce((sum, each) => sum + Math.min(0, 1 - each), 0);
    const value = relaxed.reduce((sum, each) => sum + each.cheapestCells(), ofCandidates);
    bound = Math.max(bound, Math.ceil(value - ROUNDING));
    if (bound >= enough || cancelled()) break;
  }
  return bound;
}

function clamped(value: number): number {
  return value < 0 ? 0 : value > 1 ? 1 : value;
}

/** One goal's cells and prices. */
class Relaxed {
  readonly work: number;
  /** The cells that enough candidates reach. */
  private readonly cells: Int32Array;
  private readonly served: Float64Array;
  private readonly servedAhead: Float64Array;
  private readonly prices: Float64Array;
  /** By part: the price of a unit of weight. */
  private readonly rates: Float64Array;
  /** By cell: about the price that it will have, which sets the size of its steps. */
  private readonly scales: Float64Array;
  private readonly usualRate: number;
  /** By part. */
  private readonly totalWeights: Float64Array;

  constructor(private readonly system: SetSystem) {
    const { needs, weights } = system;
    const { starts, items } = system.candidatesOf;
    this.cells = Int32Array.from(needs.keys()).filter(
      (cell) => needs[cell] > 0 && starts[cell + 1] - starts[cell] >= needs[cell],
    );
    [this.served, this.servedAhead, this.prices] = [0, 0, 0].map(() => new Float64Array(needs.length));
    this.work = 2 * items.length + 10 * this.cells.length;
    [this.rates, this.totalWeights] = [0, 0].map(() => new Float64Array(system.shortfalls.length));
    for (const cell of this.cells) this.totalWeights[system.partOf[cell]] += weights[cell];
    // A candidate of the mean size is worth about 1.
    const reached = this.cells.reduce(
      (sum, cell) => sum + weights[cell] * (starts[cell + 1] - starts[cell]),
      0,
    );
    const useful = system.cellsOf.starts.filter((start, at, all) => all[at + 1] > start).length;
    this.usualRate = (PRICE_STRIDE * useful) / reached;
    this.scales = weights.map((weight) => weight * this.usualRate);
  }

  addStiffness(stiffness: Float64Array): void {
    const { starts, items } = this.system.candidatesOf;
    for (const cell of this.cells) {
      for (let at = starts[cell]; at < starts[cell + 1]; at++) stiffness[items[at]] += this.scales[cell];
    }
  }

  /** Moves the prices and the cells, and adds what each candidate's cells would pay for it to `worth`. */
  step(taken: Float64Array, worth: Float64Array): void {
    const { cells, served, servedAhead, prices, scales, rates } = this;
    const { needs, weights, partOf, shortfalls } = this.system;
    const { starts, items } = this.system.candidatesOf;
    const lacking = shortfalls.slice();
    for (let index = 0; index < cells.length; index++)
      lacking[partOf[cells[index]]] -= weights[cells[index]] * servedAhead[cells[index]];
    this.totalWeights.forEach((total, part) => {
      rates[part] = total && Math.max(0, rates[part] + (this.usualRate * lacking[part]) / total);
    });

    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      const [first, end, need] = [starts[cell], starts[cell + 1], needs[cell]];
      let excess = need * servedAhead[cell];
      for (let at = first; at < end; at++) excess -= taken[items[at]];
      const price = (prices[cell] = Math.max(
        0,
        prices[cell] + (scales[cell] * excess) / (end - first + need),
      ));
      if (price > 0) for (let at = first; at < end; at++) worth[items[at]] += price;
      const next = clamped(
        served[cell] + (rates[partOf[cell]] * weights[cell] - need * price) / ((need + 1) * scales[cell]),
      );
      servedAhead[cell] = 2 * next - served[cell];
      served[cell] = next;
    }
  }

  /** The fractional knapsack of each part, exactly. */
  cheapestCells(): number {
    const { needs, weights, partOf, shortfalls } = this.system;
    const rates = this.prices.map((price, cell) => (needs[cell] * price) / weights[cell]);
    const lacking = shortfalls.slice();
    let cost = 0;
    for (const cell of this.cells.toSorted((a, b) => rates[a] - rates[b])) {
      cost += rates[cell] * Math.max(0, Math.min(lacking[partOf[cell]], weights[cell]));
      lacking[partOf[cell]] -= weights[cell];
    }
    return cost;
  }
}
