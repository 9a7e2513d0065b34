import { COST_TOLERANCE } from '../../evaluation/figures';
import { RADAR_RISKS } from '../../wifi';
import { Budget } from '../budget';
import type { Random } from '../random';
import { CellCost } from './cell-cost';
import { moveTo, solutionOf, type Cost, type Found, type KeepGoing, type Solution } from './cost';
import { criterionCost, guideModel, isReference, referenceModel, roughTable } from './criterion-cost';
import { precedes, settle } from './descent';
import { LimitedSearch } from './limited-search';
import { PairCost } from './pair-model';
import { PopulationSearch } from './population-search';
import { exposureOf, startingTunings, withinRisk, type ChannelProblem } from './problem';
import { BranchAndBound, hasFewChanges, tryFewChanges } from './proofs';

const LEAST_WORK = 1.5e9;
const WORK_PER_RADIO = 3.5e7;
const MOST_WORK = 6e9;
/** Enough for a good plan of a small problem, which is all that a proof needs to start from. */
const QUICK_WORK_PER_RADIO = 3e6;
const QUICK_SHARE = 0.2;
/** A search among safer channels gets this many times the work of a quick one. */
const RADAR_WORK = 5;
const PROOF_SHARE = 0.85;
const MOST_RADIOS_TO_PROVE = 12;
const MOST_RADIOS_TO_TRY_PROVING = 24;

/** Under a time limit: the share of it that is kept for settling the last plan. */
const SETTLING_SHARE = 0.04;

const QUICK_PLANS = 4;
const MOST_PLANS = 24;
/** With more radios than this, the population shrinks: time is better spent on improving a few plans. */
const MOST_RADIOS_FOR_MOST_PLANS = 40;

export function defaultWork({ free, effort }: ChannelProblem): number {
  return free.length > 0
    ? effort * Math.min(MOST_WORK, Math.max(LEAST_WORK, WORK_PER_RADIO * free.length))
    : 1;
}

/** A quick search, then an attempt at a proof if the problem is small, then a long search if that fails. */
export class DefaultSearch {
  private readonly budget: Budget;
  /** The criterion itself. */
  private readonly exact: Cost;
  /** The criterion without its faintest senders. */
  private readonly rough: Cost;
  private readonly guide: PairCost;
  /** Breaks ties. */
  private readonly interference: PairCost;
  private best: Solution;
  /** The best plan's cost, exposure to radar and interference. */
  private bestRank = [Infinity];
  private bestSoFar: number;
  private readonly endMs: number;

  constructor(
    private readonly problem: ChannelProblem,
    private readonly random: Random,
    private readonly keepGoing: KeepGoing,
    seconds?: number,
  ) {
    this.endMs = performance.now() + 1000 * (seconds ?? Infinity);
    const allowance = { work: defaultWork(problem), seconds: seconds && (1 - SETTLING_SHARE) * seconds };
    this.budget = new Budget(allowance, (used) => keepGoing(used, this.bestSoFar));
    const table = roughTable(problem);
    const guide = guideModel(problem, table);
    this.exact = this.budget.watch(criterionCost(problem, table));
    this.rough = this.budget.watch(
      isReference(problem) ? criterionCost(problem) : new CellCost(problem, table),
    );
    this.guide = this.budget.watch(new PairCost(isReference(problem) ? referenceModel(problem) : guide));
    this.interference = this.budget.watch(new PairCost(guide));
    moveTo(this.exact, startingTunings(problem, random));
    this.best = solutionOf(this.exact);
    this.bestSoFar = this.best.value;
  }

  run(): Found {
    const { problem, budget, rough, exact, guide, interference } = this;
    const radios = problem.free.length;
    const quickWork = QUICK_WORK_PER_RADIO * radios;
    let proven = false;
    // Under a limit on changes, the search must start from the written channels, so they are not settled first.
    if (problem.maxChanges >= radios) this.consider(this.best.tuning);
    if (hasFewChanges(problem)) {
      proven = this.prove(budget.stage(PROOF_SHARE));
    } else if (radios > 0 && radios <= MOST_RADIOS_TO_TRY_PROVING) {
      this.improve(rough, guide, budget.stage(QUICK_SHARE, quickWork), QUICK_PLANS);
      proven = this.prove(budget.stage(radios <= MOST_RADIOS_TO_PROVE ? PROOF_SHARE : QUICK_SHARE));
    }
    if (!proven) {
      const plans = Math.ceil(MOST_PLANS * Math.min(1, MOST_RADIOS_FOR_MOST_PLANS / radios) ** 2);
      // The exact cost gets any budget only if the rough one reaches zero, so that just the faint senders are left.
      for (const cost of [rough, exact]) this.improve(cost, guide, budget.stage(1), plans);
    }
    if (this.best.value <= COST_TOLERANCE && problem.maxChanges === Infinity) {
      // Many plans cost nothing, and the first one found may put neighbours on closer channels than need be.
      const spacing = budget.watch(new PairCost(interference.model));
      this.improve(spacing, interference, budget.stage(1, quickWork), 1);
    }
    // A large plan that still has a cost would only get worse without the radar channels.
    if (this.best.value <= COST_TOLERANCE || radios <= MOST_RADIOS_TO_TRY_PROVING) this.avoidRadar(quickWork);
    return { ...this.best, proven };
  }

  /**
   * Searches again without the radar channels. Leaving them at no cost may take several moves at once, which
   * `settle` cannot make.
   */
  private avoidRadar(work: number): void {
    const { problem, random, keepGoing } = this;
    if (problem.maxChanges < Infinity) return;
    const inTime = (): boolean => keepGoing(1, this.best.value) && performance.now() < this.endMs;
    for (const mostRisk of [RADAR_RISKS.dfs, RADAR_RISKS.none]) {
      const safer = withinRisk(problem, mostRisk);
      const isWithin = this.best.tuning.every((tuning, radio) => safer.options[radio].includes(tuning));
      if (isWithin) continue;
      if (!inTime()) return;
      const effort = problem.effort * Math.min(QUICK_SHARE, (RADAR_WORK * work) / defaultWork(safer));
      const found = new DefaultSearch({ ...safer, effort }, random, inTime).run();
      // That search calls `avoidRadar` too, so it has tried the next lower risk.
      return this.consider(found.tuning);
    }
  }

  private improve(cost: Cost, guide: PairCost, done: () => number, plans: number): void {
    const { problem, random, budget } = this;
    if (problem.free.length === 0 || done() >= 1) return;
    moveTo(cost, this.best.tuning);
    const search = budget.watch(
      problem.maxChanges < problem.free.length
        ? new LimitedSearch(problem, cost, guide, random)
        : new PopulationSearch(problem, cost, guide, random, plans),
    );
    for (let fraction = done(); fraction < 1 && search.best.value > COST_TOLERANCE; fraction = done()) {
      search.step(fraction);
      if (guide === this.guide) this.bestSoFar = Math.min(this.bestSoFar, search.best.value);
    }
    this.consider(search.best.tuning);
  }

  private prove(done: () => number): boolean {
    const keepGoing = (value: number): boolean => {
      this.bestSoFar = value;
      return done() < 1;
    };
    const { problem, exact, guide, best } = this;
    const { tuning, proven } = hasFewChanges(problem)
      ? tryFewChanges(problem, exact, keepGoing)
      : this.budget.watch(new BranchAndBound(problem, exact, guide.model, best, keepGoing)).run();
    this.consider(tuning);
    return proven;
  }

  /** Settles a plan on the exact cost, and keeps it if it beats the best. */
  private consider(tuning: Int32Array): void {
    const { problem, exact, interference } = this;
    moveTo(exact, tuning);
    moveTo(interference, tuning);
    settle(problem, exact, { interference, endMs: this.endMs, cancelled: () => this.budget.isStopped });
    const rank = [exact.value, ...exposureOf(problem, exact.tuning), interference.value];
    if (precedes(rank, this.bestRank)) [this.best, this.bestRank] = [solutionOf(exact), rank];
    this.bestSoFar = this.best.value;
  }
}
