import { COST_TOLERANCE } from '../../evaluation/figures';
import type { Random } from '../random';
import { moveTo, priceMove, solutionOf, type Cost, type Solution } from './cost';
import { MOST_SWEEPS } from './descent';
import type { PairCost } from './pair-model';
import { randomTunings, type ChannelProblem } from './problem';
import { Regions, type Proposal } from './regions';

const SMALLEST_REGION = 4;
const LARGEST_SCRAMBLED_REGION = 18;
const LARGEST_REGION = 30;
/** Tabu iterations per radio. A graft or a reversal needs fewer than a scramble. */
const MENDING_A_SCRAMBLE = 5;
const MENDING = 2;
const CHANCE_TO_GRAFT = 0.1;
const CHANCE_TO_REVERSE = 0.65;

/** The shares of the run after which plans copy regions from each other, and after which the worse ones are dropped. */
const GRAFTING_STARTS = 0.1;
const NARROWING_STARTS = 0.2;

// In units of the guide's value per radio.
const MOST_RISE_TO_JUDGE = 2;
const MOST_RISE_TO_POLISH = 1;
const MOST_RISE_OF_A_POLISHING_MOVE = 0.5;
const FIRST_TEMPERATURE = 0.5;
/** A small population needs a higher temperature to explore. Not under `throughput`, where most of the cost is unavoidable. */
const FIRST_TEMPERATURE_OF_ONE_PLAN = 2.4;

const WORK_PER_STEP = 1000;

/**
 * Improves several plans in turn, region by region, and gives ever more of the time to the better ones. A step
 * kicks a region, mends it by tabu search on the guide, and polishes and judges the result on the true cost.
 */
export class PopulationSearch {
  best: Solution;
  private readonly plans: Solution[];
  private readonly regions: Regions;
  private readonly firstTemperature: number;
  private turn = -1;
  private steps = 0;
  /** The guide's change of each proposal judged in this turn. Many kicks end at the same plan. */
  private readonly judged = new Set<number>();

  constructor(
    private readonly problem: ChannelProblem,
    private readonly cost: Cost,
    private readonly guide: PairCost,
    private readonly random: Random,
    size: number,
  ) {
    this.regions = new Regions(problem, guide, random);
    this.firstTemperature = problem.bands.some(({ criterion }) => criterion === 'throughput')
      ? FIRST_TEMPERATURE
      : Math.max(FIRST_TEMPERATURE, FIRST_TEMPERATURE_OF_ONE_PLAN / Math.sqrt(size));
    this.best = solutionOf(cost);
    this.plans = [this.best];
    while (this.plans.length < size)
      this.plans.push({ tuning: randomTunings(problem, random), value: Infinity });
  }

  get work(): number {
    return this.regions.work + WORK_PER_STEP * this.steps;
  }

  /** `done` rises from 0 to 1 over the run. */
  step(done: number): void {
    const { problem, cost, guide, random } = this;
    if (this.steps++ % problem.free.length === 0) this.nextTurn(done);
    const unit = guide.value / problem.free.length;
    const allowedRise = random.exponential() * this.firstTemperature * (1 - done) * unit;
    const { region, tunings, change } = this.propose(done);
    const key = Math.fround(change);
    const isNew =
      region.some((radio, index) => tunings[index] !== guide.tuning[radio]) &&
      (key === 0 || !this.judged.has(key));
    if (change > MOST_RISE_TO_JUDGE * unit + allowedRise || !isNew) return;
    this.judged.add(key);

    const before = this.plans[this.turn];
    region.forEach((radio, index) => cost.move(radio, tunings[index]));
    if (cost.value < before.value + MOST_RISE_TO_POLISH * unit)
      this.polish(region, MOST_RISE_OF_A_POLISHING_MOVE * unit);
    if (cost.value <= before.value + allowedRise) this.keep();
    moveTo(cost, this.plans[this.turn].tuning);
    moveTo(guide, cost.tuning);
  }

  private nextTurn(done: number): void {
    const { plans } = this;
    const narrowing = Math.max(0, (done - NARROWING_STARTS) / (1 - NARROWING_STARTS));
    const contenders = plans.length ** (1 - narrowing / 2);
    if (++this.turn >= Math.round(contenders)) {
      plans.sort((a, b) => a.value - b.value);
      this.turn = 0;
    }
    moveTo(this.cost, plans[this.turn].tuning);
    moveTo(this.guide, this.cost.tuning);
    this.keep();
    this.judged.clear();
  }

  private keep(): void {
    const plan = (this.plans[this.turn] = solutionOf(this.cost));
    if (plan.value < this.best.value - COST_TOLERANCE) this.best = plan;
  }

  private propose(done: number): Proposal {
    const { problem, guide, random, plans } = this;
    const chance = random.next();
    const isGraft = chance < CHANCE_TO_GRAFT && done > GRAFTING_STARTS;
    const isScramble = !isGraft && chance < 1 - CHANCE_TO_REVERSE;
    const region = this.regions.next(
      random.between(SMALLEST_REGION, isScramble ? LARGEST_SCRAMBLED_REGION : LARGEST_REGION),
    );
    if (isScramble)
      return this.regions.search(
        region,
        scramble(problem, region, random),
        MENDING_A_SCRAMBLE * region.length,
      );
    const start = isGraft
      ? graft(problem, region, plans[random.below(plans.length)].tuning, random)
      : reverse(problem, region, guide.tuning, random);
    return this.regions.search(region, start, MENDING * region.length);
  }

  /** A descent on the true cost that tries only the moves that the guide finds likely. */
  private polish(region: number[], mostGuideRise: number): void {
    const { problem, cost, guide } = this;
    moveTo(guide, cost.tuning);
    for (let sweep = 0, moved = true; moved && sweep < MOST_SWEEPS; sweep++) {
      moved = false;
      for (const radio of region) {
        for (const tuning of problem.options[radio]) {
          if (tuning === cost.tuning[radio] || guide.ownChange(radio, tuning) > mostGuideRise) continue;
          if (priceMove(cost, radio, tuning) >= -COST_TOLERANCE) continue;
          cost.move(radio, tuning);
          guide.move(radio, tuning);
          moved = true;
        }
      }
    }
  }
}

// The three kicks. Each gives new tunings for the radios of a region, from which a tabu search then starts.

function scramble({ options }: ChannelProblem, region: number[], random: Random): number[] {
  return region.map((radio) => random.pick(options[radio]));
}

/**
 * Turns the stretch of the band between two of the region's channels upside down, so that those two trade
 * places. Radios within it keep their distances. No series of single moves does that without a steep climb.
 */
function reverse(
  { options }: ChannelProblem,
  region: number[],
  tuning: Int32Array,
  random: Random,
): number[] {
  const places = region.map((radio) => options[radio].indexOf(tuning[radio]));
  const other = places[Math.min(places.length - 1, random.between(1, 3))];
  const [low, high] = [Math.min(places[0], other), Math.max(places[0], other)];
  return region.map((radio, index) => {
    const place = places[index];
    return place < low || place > high
      ? tuning[radio]
      : (options[radio].at(low + high - place) ?? tuning[radio]);
  });
}

/** Takes the region from another plan, as it is or mirrored. */
function graft({ options }: ChannelProblem, region: number[], donor: Int32Array, random: Random): number[] {
  if (random.next() < 0.5) return region.map((radio) => donor[radio]);
  return region.map(
    (radio) => options[radio][options[radio].length - 1 - options[radio].indexOf(donor[radio])],
  );
}
