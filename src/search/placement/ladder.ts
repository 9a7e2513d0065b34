import { Random } from '../random';
import { anneal, HOT, WARM, type Effort } from './anneal';
import { Cover } from './cover';
import { leastMargin, pressingGoals, type Placing } from './goal';

const QUICK = { heat: WARM, sweeps: 120, mostWork: 3e8 };
const THOROUGH = { heat: WARM, sweeps: 400, mostWork: 1.5e9 };
/** The margin is tried in steps, which double while they succeed. */
const STEP_DB = { first: 0.4, least: 0.1 };
const MOST_TRIES = 12;
/** Further access points are placed where the level is within this of the weakest that counts. */
const WEAK_DB = 2;

/** The best design that was found for each number: the most coverage, and past the goals the most margin. */
export class Ladder {
  private readonly rungs = new Map<number, number[]>();

  constructor(
    private readonly placing: Placing,
    base: number[],
    private readonly seed: number,
    private readonly cancelled: () => boolean,
  ) {
    this.rungs.set(base.length, base);
  }

  /** From the nearest that is known. It has fewer than `count` where no more fit. */
  at(count: number): number[] {
    const known = this.rungs.get(count);
    if (known) return known;
    const [nearest] = [...this.rungs.values()].sort(
      (a, b) => Math.abs(a.length - count) - Math.abs(b.length - count),
    );
    const isFar = Math.abs(nearest.length - count) > 1;
    return this.keep(count, this.resized(nearest, count), isFar ? { ...THOROUGH, heat: HOT } : QUICK);
  }

  /** The same, after a longer search. */
  polished(count: number): number[] {
    return this.keep(count, this.at(count), THOROUGH);
  }

  private keep(count: number, start: number[], { heat, sweeps, mostWork }: typeof QUICK): number[] {
    const effort = {
      heat,
      sweeps,
      mostWork,
      random: new Random(this.seed + count),
      cancelled: this.cancelled,
    };
    const isMet = leastMargin(this.placing.goals, start) >= 0;
    const chosen = this.widened(isMet ? start : annealed(new Cover(this.placing, start), effort), effort);
    this.rungs.set(count, chosen);
    return chosen;
  }

  private resized(start: number[], count: number): number[] {
    let cover = new Cover(this.placing, start);
    while (cover.chosen.length > count) cover.dropOne();
    while (cover.chosen.length < count) {
      const marginDb = cover.shortfall === 0 ? leastMargin(this.placing.goals, cover.chosen) : Infinity;
      if (marginDb < Infinity) cover = new Cover(this.placing, cover.chosen, marginDb + WEAK_DB);
      const best = cover.best();
      if (!best) break;
      cover.add(best.candidate);
    }
    return cover.chosen;
  }

  /** A design on the edge fails on site, so the levels are raised for as long as the goals can still be met. */
  private widened(start: number[], effort: Effort): number[] {
    const { goals, rivals } = this.placing;
    let [chosen, marginDb] = [start, leastMargin(goals, start)];
    if (!(marginDb >= 0 && marginDb < Infinity) || chosen.length === 0) return chosen;
    for (
      let tries = 0, stepDb = STEP_DB.first;
      tries < MOST_TRIES && stepDb >= STEP_DB.least && !this.cancelled();
      tries++
    ) {
      const aimDb = marginDb + stepDb;
      const found = annealed(
        new Cover({ goals: pressingGoals(goals, chosen, aimDb), rivals }, chosen, aimDb),
        effort,
      );
      const foundDb = leastMargin(goals, found);
      stepDb *= foundDb >= aimDb ? 2 : 1 / 3;
      if (foundDb > marginDb) [chosen, marginDb] = [found, foundDb];
    }
    return chosen;
  }
}

function annealed(cover: Cover, effort: Effort): number[] {
  anneal(cover, effort, () => false);
  return cover.chosen;
}
