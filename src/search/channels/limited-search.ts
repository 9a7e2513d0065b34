import { COST_TOLERANCE } from '../../evaluation/figures';
import type { Random } from '../random';
import { moveTo, solutionOf, type Cost, type Solution } from './cost';
import { steepestDescent } from './descent';
import type { PairCost } from './pair-model';
import { countChanges, isChange, type ChannelProblem } from './problem';
import { Regions } from './regions';

const SMALLEST_REGION = 3;
const LARGEST_REGION = 13;
const MOST_TAKEN_BACK = 3;
/** The guide counts a cell twice where two senders jam it, which is common in a poor plan, so some steps skip the guide. */
const CHANCE_TO_USE_GUIDE = 0.5;
const TABU_ITERATIONS_PER_RADIO = 5;
/** In units of the mean gain of a change. */
const FIRST_TEMPERATURE = 0.1;

/**
 * The search under a limit on changes. A step takes back a few changes, spends them afresh in one region, and
 * keeps the result by the rule of annealing. The cost must start within the limit.
 */
export class LimitedSearch {
  best: Solution;
  private current: Solution;
  private readonly startValue: number;
  private readonly regions: Regions;
  private steps = 0;

  constructor(
    private readonly problem: ChannelProblem,
    private readonly cost: Cost,
    private readonly guide: PairCost,
    private readonly random: Random,
  ) {
    this.regions = new Regions(problem, guide, random);
    this.best = this.current = solutionOf(cost);
    this.startValue = cost.value;
  }

  get work(): number {
    return this.regions.work + this.steps * (2000 + 50 * this.problem.radios.length);
  }

  /** `done` rises from 0 to 1 over the run. */
  step(done: number): void {
    const { problem, cost, guide, random } = this;
    this.steps++;
    const region = this.regions.next(random.between(SMALLEST_REGION, LARGEST_REGION));
    const radios = [...new Set([...region, ...this.takeBack()])];
    if (random.next() < CHANCE_TO_USE_GUIDE) {
      moveTo(guide, cost.tuning);
      const start = radios.map((radio) => cost.tuning[radio]);
      const { tunings } = this.regions.search(radios, start, TABU_ITERATIONS_PER_RADIO * radios.length);
      radios.forEach((radio, index) => cost.move(radio, tunings[index]));
    } else if (countChanges(problem, cost.tuning) < problem.maxChanges) {
      cost.move(region[0], random.pick(problem.options[region[0]]));
    }
    steepestDescent(problem, cost, radios);

    const gainPerChange = Math.max(0, this.startValue - this.best.value) / Math.max(1, problem.maxChanges);
    const allowedRise = random.exponential() * FIRST_TEMPERATURE * (1 - done) * gainPerChange;
    if (cost.value <= this.current.value + allowedRise) this.current = solutionOf(cost);
    if (this.current.value < this.best.value - COST_TOLERANCE) this.best = this.current;
    moveTo(cost, this.current.tuning);
  }

  private takeBack(): number[] {
    const { problem, cost, random } = this;
    const changed = problem.free.filter((radio) => isChange(problem, radio, cost.tuning[radio]));
    const count = Math.min(changed.length, random.between(1, MOST_TAKEN_BACK));
    const radios = Array.from({ length: count }, () => random.pick(changed));
    for (const radio of radios) cost.move(radio, problem.written[radio]);
    return radios;
  }
}
