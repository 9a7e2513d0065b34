// Two searches that cover every plan, and so prove that their result is the best.
import { COST_TOLERANCE } from '../../evaluation/figures';
import { SILENT } from '../../evaluation/tunings';
import { moveTo, priceMoves, solutionOf, type Cost, type Found, type Solution } from './cost';
import type { PairModel } from './pair-model';
import { isChange, isMirrorSymmetric, type ChannelProblem } from './problem';

/** A radio that has no channel yet. */
interface Open {
  radio: number;
  /** The tunings that could still beat the best plan, and what each would add to the cost. */
  tunings: number[];
  changes: number[];
  /** The least that it must lose in its own cells. */
  leastOwn: number;
}

const WORK_PER_OPTION = 30;

/** Radios priced, each on all its options. This many take about a second. */
const MOST_PRICINGS = 40_000;

/**
 * Switches the radios on one by one. Interference only grows on the way, so the cost so far, plus the least
 * that each silent radio must lose in its own cells, bounds every plan below.
 */
export class BranchAndBound {
  work = 0;
  private complete = true;
  private readonly changes: Float64Array;
  /** By radio: how strongly it interferes with all others. */
  private readonly couplings: number[];

  constructor(
    private readonly problem: ChannelProblem,
    private readonly cost: Cost,
    guide: PairModel,
    private best: Solution,
    private readonly keepGoing: (bestValue: number) => boolean,
  ) {
    this.changes = new Float64Array(problem.mostOptions);
    this.couplings = guide.partners.map((partners) =>
      partners.reduce((sum, { strength }) => sum + strength, COST_TOLERANCE),
    );
  }

  run(): Found {
    const { problem } = this;
    const fixed = Int32Array.from(problem.options, (options) => (options.length > 1 ? SILENT : options[0]));
    moveTo(this.cost, fixed);
    const open = problem.free.map((radio) => ({
      radio,
      tunings: [...problem.options[radio]],
      changes: [],
      leastOwn: 0,
    }));
    this.branch(open, problem.maxChanges, isMirrorSymmetric(problem));
    return { ...this.best, proven: this.complete };
  }

  /** With `mirrored`, only the lower half of the band is tried, as the upper half gives mirror images of the same plans. */
  private branch(open: Open[], changesLeft: number, mirrored: boolean): void {
    const { problem, cost } = this;
    if (cost.value >= this.best.value - COST_TOLERANCE) return;
    if (open.length === 0) {
      this.best = solutionOf(cost);
      return;
    }
    this.complete = this.keepGoing(this.best.value);
    const narrowed = this.complete && this.narrow(open, changesLeft);
    if (!narrowed) return;
    const [{ radio, tunings, changes }, ...rest] = narrowed;
    const options = problem.options[radio];
    for (const at of [...tunings.keys()].sort((a, b) => changes[a] - changes[b])) {
      if (mirrored && 2 * options.indexOf(tunings[at]) >= options.length) continue;
      cost.move(radio, tunings[at]);
      this.branch(rest, changesLeft - Number(isChange(problem, radio, tunings[at])), false);
      if (!this.complete) break;
    }
    cost.move(radio, SILENT);
  }

  /** Drops the tunings that cannot win, and puts the radio to branch on first. Undefined if a radio has none. */
  private narrow(open: Open[], changesLeft: number): Open[] | undefined {
    const { problem, cost } = this;
    let room = this.best.value - COST_TOLERANCE - cost.value;
    for (const { leastOwn } of open) room -= leastOwn;
    const narrowed: Open[] = [];
    for (const { radio, tunings: all, leastOwn: before } of open) {
      const tunings = changesLeft > 0 ? all : all.filter((tuning) => !isChange(problem, radio, tuning));
      const changes = tunings.map((tuning) => cost.ownChange(radio, tuning));
      const leastOwn = Math.min(...changes);
      this.work += WORK_PER_OPTION * tunings.length;
      room -= leastOwn - before;
      if (room <= 0) return undefined;
      narrowed.push({ radio, tunings, changes, leastOwn });
    }

    // The radio with the least freedom and the most effect on the others keeps the tree smallest.
    let first = 0;
    let leastFreedom = Infinity;
    for (const [index, entry] of narrowed.entries()) {
      keepWithin(entry, entry.changes, room);
      this.changes.set(entry.changes);
      cost.addChangesToOthers(entry.radio, entry.tunings, this.changes);
      keepWithin(entry, this.changes, room);
      if (entry.tunings.length === 0) return undefined;
      const spare = entry.changes.reduce((sum, change) => sum + room + entry.leastOwn - change, 0);
      if (spare / this.couplings[entry.radio] >= leastFreedom) continue;
      first = index;
      leastFreedom = spare / this.couplings[entry.radio];
    }
    narrowed.unshift(...narrowed.splice(first, 1));
    return narrowed;
  }
}

function keepWithin(entry: Open, changes: ArrayLike<number>, room: number): void {
  const tunings: number[] = [];
  const kept: number[] = [];
  for (let at = 0; at < entry.tunings.length; at++) {
    if (changes[at] - entry.leastOwn >= room) continue;
    tunings.push(entry.tunings[at]);
    kept.push(changes[at]);
  }
  entry.tunings = tunings;
  entry.changes = kept;
}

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
