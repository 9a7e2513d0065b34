import { distance } from '../../plan/geometry';
import type { Location } from '../../plan/plan';
import { Cover } from './cover';
import { leastMargin, type Placing } from './goal';

/** A move is tried to so many of the places nearest to an access point. */
const NEAREST = 40;
const MOST_SWEEPS = 6;
/** Footprints and the finished map differ by less than this, so moves keep this much margin if the start had it. */
const EDGE_DB = 0.3;
/** A place that has a cable may cost more than another by this share of the mean cost of an access point. */
const CABLE_WORTH = 0.2;

/** Something to lower that changes smoothly with the places. */
export interface Objective {
  cost(chosen: number[]): number;
  /** With each of the candidates added in turn. */
  costsWith(chosen: number[], candidates: number[]): number[];
  /** Whether a move may lead from one choice to the other. */
  allows?(before: number[], after: number[]): boolean;
}

/** Adds, removes and moves access points one at a time to lower a cost, with the goals on levels kept. */
export class Mover {
  constructor(
    private readonly places: Location[],
    private readonly placing: Placing,
    private readonly objective: Objective,
    private readonly cancelled: () => boolean,
  ) {}

  /** The result has fewer than `count` where no more fit, and more where the goals need them all. */
  resized(start: number[], count: number): number[] {
    const marginDb = Math.min(EDGE_DB, leastMargin(this.placing.goals, start));
    const cover = new Cover(this.placing, start, count < start.length ? 0 : Math.max(0, marginDb));
    const slack = cover.shortfall;
    while (cover.chosen.length < count && !this.cancelled()) {
      const [best] = this.ranked(cover.chosen, cover.free());
      if (best === undefined) break;
      cover.add(best);
    }
    while (cover.chosen.length > count && !this.cancelled() && this.dropOne(cover, slack));
    for (let sweep = 0, moved = true; moved && sweep < MOST_SWEEPS; sweep++)
      moved =
        [...cover.chosen].filter((each) => !this.cancelled() && this.move(cover, each, slack)).length > 0;
    return cover.chosen;
  }

  private dropOne(cover: Cover, slack: number): boolean {
    const costs = [...cover.chosen].map((candidate) => {
      cover.remove(candidate);
      const cost = cover.shortfall > slack ? Infinity : this.objective.cost(cover.chosen);
      cover.add(candidate);
      return { candidate, cost };
    });
    const least = costs.reduce((a, b) => (b.cost < a.cost ? b : a));
    if (least.cost < Infinity) cover.remove(least.candidate);
    return least.cost < Infinity;
  }

  private move(cover: Cover, from: number, slack: number): boolean {
    const { places, objective } = this;
    const before = [...cover.chosen];
    cover.remove(from);
    const { floor, at } = places[from];
    const offM = (each: number): number => distance(at, places[each].at);
    const near = cover
      .free()
      .filter((each) => places[each].floor === floor)
      .sort((a, b) => offM(a) - offM(b));
    for (const candidate of this.ranked(cover.chosen, [from, ...near.slice(0, NEAREST)])) {
      cover.add(candidate);
      if (candidate === from) break;
      if (cover.shortfall <= slack && (objective.allows?.(before, cover.chosen) ?? true)) return true;
      cover.remove(candidate);
    }
    return false;
  }

  /** By the cost with each of them added, lowest first. */
  private ranked(chosen: number[], candidates: number[]): number[] {
    const discount = CABLE_WORTH / (chosen.length + 1);
    const costs = this.objective
      .costsWith(chosen, candidates)
      .map((cost, at) => (this.placing.preferred?.has(candidates[at]) ? (1 - discount) * cost : cost));
    return [...candidates.keys()].sort((a, b) => costs[a] - costs[b]).map((at) => candidates[at]);
  }
}
