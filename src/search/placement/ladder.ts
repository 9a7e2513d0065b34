import type { Location } from '../../plan/plan';
import { Random } from '../random';
import type { Aim } from './aims';
import { anneal, HOT, WARM, type Effort } from './anneal';
import { Cover } from './cover';
import { leastMargin, pressingGoals, type Placing } from './goal';
import { Mover } from './mover';

const QUICK = { heat: WARM, sweeps: 120, mostWork: 3e8 };
const THOROUGH = { heat: WARM, sweeps: 400, mostWork: 1.5e9 };
/** The margin is tried in steps, which double while they succeed. */
const STEP_DB = { first: 0.4, least: 0.1 };
const MOST_TRIES = 12;
/** Further access points are placed where the level is within this of the weakest that counts. */
const WEAK_DB = 2;

/**
 * The best design that was found for each number: the most coverage, and past the goals no risk, the most spots
 * and the most margin.
 */
export class Ladder {
  private readonly rungs = new Map<number, number[]>();
  private readonly placing: Placing;

  constructor(
    private readonly aim: Aim,
    private readonly places: Location[],
    base: number[],
    private readonly seed: number,
    private readonly cancelled: () => boolean,
  ) {
    this.placing = aim.placing;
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
    // With the usual margin, a few tenths of a dB more are not worth the wait.
    const isSafe = this.aim.risk && leastMargin(this.placing.goals, this.at(count)) >= 0;
    return this.keep(count, this.at(count), isSafe ? QUICK : THOROUGH);
  }

  private effortFor(count: number, amount: typeof QUICK): Effort {
    return { ...amount, random: new Random(this.seed + count), cancelled: this.cancelled };
  }

  private keep(count: number, start: number[], amount: typeof QUICK): number[] {
    const effort = this.effortFor(count, amount);
    const isMet = leastMargin(this.placing.goals, start) >= 0;
    const free = this.secured(
      this.widened(isMet ? start : annealed(new Cover(this.placing, start), effort), effort),
    );
    const isSafer = !isMet || (this.aim.risk?.isNoWorse(free, start) ?? true);
    const chosen = this.cabled(isSafer ? free : start, effort);
    this.rungs.set(count, chosen);
    return chosen;
  }

  /** Moves the access points of a design that meets the goals, where it is at risk all the same. */
  private secured(start: number[]): number[] {
    const { placing, risk } = this.aim;
    if (!risk || risk.lackingM2(start) === 0 || leastMargin(placing.goals, start) < 0) return start;
    return new Mover(this.places, placing, risk, this.cancelled).resized(start, start.length);
  }

  /** As many access points, with more of them on spots where that adds no risk. */
  cabled(start: number[], effort = this.effortFor(start.length, THOROUGH)): number[] {
    const { placing, risk } = this.aim;
    if (!placing.preferred || leastMargin(placing.goals, start) < 0) return start;
    const moved = onPreferred(placing, start, effort);
    if (moved === start) return start;
    const chosen = this.secured(this.widened(moved, { ...effort, kept: placing.preferred }));
    const isSafe = risk?.isNoWorse(chosen, start) ?? true;
    return isSafe && countPreferred(placing, chosen) > countPreferred(placing, start) ? chosen : start;
  }

  private resized(start: number[], count: number): number[] {
    let cover = new Cover(this.placing, start);
    while (cover.chosen.length > count) cover.dropOne();
    while (cover.chosen.length < count) {
      const marginDb = cover.shortfall === 0 ? leastMargin(this.placing.goals, cover.chosen) : Infinity;
      if (marginDb < Infinity && !this.cancelled())
        cover = new Cover(this.placing, cover.chosen, marginDb + WEAK_DB);
      const best = cover.best();
      if (!best) break;
      cover.add(best.candidate);
    }
    return cover.chosen;
  }

  /** Moves the access points to gain as much margin as possible, since a design that barely passes fails on site. */
  private widened(start: number[], effort: Effort): number[] {
    const { goals, rivals } = this.placing;
    let [chosen, marginDb] = [start, leastMargin(goals, start)];
    if (!(marginDb >= 0 && marginDb < Infinity) || chosen.length === 0) return chosen;
    let stepDb = STEP_DB.first;
    for (let tries = 0; tries < MOST_TRIES && stepDb >= STEP_DB.least && !this.cancelled(); tries++) {
      const aimDb = marginDb + stepDb;
      const pressing = { goals: pressingGoals(goals, chosen, aimDb), rivals };
      const found = annealed(new Cover(pressing, chosen, aimDb), effort);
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

function countPreferred({ preferred }: Placing, chosen: number[]): number {
  return chosen.filter((candidate) => preferred?.has(candidate)).length;
}

/** As many access points as `start`, with the fewest new cables. `start` meets the goals, and so does the result. */
export function onPreferred(placing: Placing, start: number[], effort: Effort): number[] {
  const { preferred = new Set() } = placing;
  const most = Math.min(start.length, preferred.size);
  if (countPreferred(placing, start) === most) return start;

  // Moves of one access point at a time seldom find the design in which all have a cable.
  const cabled = new Cover(placing);
  for (const candidate of cabled.blocked.keys()) if (!preferred.has(candidate)) cabled.blocked[candidate]++;
  cabled.fill(-1, start.length);
  anneal(cabled, { ...effort, heat: HOT }, () => false);
  if (cabled.shortfall === 0 && cabled.chosen.length === start.length) return cabled.chosen;

  let best = start;
  const cover = new Cover(placing, start);
  anneal(cover, { ...effort, favoured: preferred }, () => {
    if (countPreferred(placing, cover.chosen) > countPreferred(placing, best)) best = [...cover.chosen];
    return countPreferred(placing, best) < most;
  });
  return best;
}
