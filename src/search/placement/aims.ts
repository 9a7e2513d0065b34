import { sum } from '../../base';
import { ORDINARY_DBM } from '../../evaluation/level';
import { SHARE_TOLERANCE } from '../../evaluation/parts';
import { Random } from '../random';
import { anneal, HOT } from './anneal';
import { Cover } from './cover';
import { guardedGoalOf, roomsGoalOf, type Demand } from './demands';
import { leastMargin, marginOf, sharesWith, type Goal, type Placing } from './goal';
import { Risk } from './risk';
import type { Site } from './site';

/** Where a demand cannot be met anyway, an access point must still serve this much more to be worth hanging. */
const WORTHWHILE = { share: 0.02, leastM2: 5, mostM2: 25, mostShare: 0.1 };
/** A goal is given up if one access point serves less than this area at its level, and more than so many would be needed. */
const CRAMPED = { reachM2: 30, mostAccessPoints: 8 };

/** Why a goal was lowered. */
export type Obstacle =
  { kind: 'level'; reachM2: number } | { kind: 'reach'; mostShare: number } | { kind: 'room' };

export interface Attainable extends Placing {
  /** Meets `goals`. */
  chosen: number[];
  /** By the goal as it was given. */
  obstacles: Map<Goal, Obstacle>;
}

/** What one search is to meet. */
export interface Aim {
  placing: Attainable;
  /** Absent where only the levels count. */
  risk?: Risk;
}

/** The requirements as the map judges them, lowered where they cannot be met. */
export function asStated(site: Site, goals: Map<Demand, Goal>, cancelled: () => boolean): Attainable {
  const placing = { goals: [...goals.values()], rivals: site.rivals(), preferred: site.preferred() };
  return attainable(placing, ({ footprints, leastDbm }) => site.reachM2(footprints, leastDbm), cancelled);
}

/** The goals of a design, on paper and with its margin. Both also ask that no room is left dark. */
export class Aims {
  readonly goals: Map<Demand, Goal>;
  readonly stated: Attainable;
  readonly onPaper: Aim;
  /** `onPaper` itself where no margin is wanted. */
  readonly withMargin: Aim;
  /** The goals by which a design's coverage and margin are reported. */
  readonly shown: Map<Demand, Goal>;

  constructor(site: Site, cancelled: () => boolean) {
    const { analysis, places, brief } = site;
    this.goals = site.goals();
    this.stated = asStated(site, this.goals, cancelled);
    const sensible = [...this.goals].filter(
      ([demand]) => (this.obstacleTo(demand)?.kind ?? 'reach') === 'reach',
    );
    const rooms = sensible.map(([demand, goal]) => roomsGoalOf(demand, goal, analysis));
    this.onPaper = this.withMargin = { placing: extended(this.stated, rooms, cancelled) };

    // An unattainable level is left out, or it would be the worst goal in every report.
    const possible = [...this.goals].filter(([demand]) => this.obstacleTo(demand)?.kind !== 'level');
    this.shown = new Map(possible.length > 0 ? possible : this.goals);
    if (brief.marginDb === 0) return;
    const guarded = sensible.map(([demand, goal]) =>
      guardedGoalOf(demand, goal, analysis, places, brief.marginDb),
    );
    sensible.forEach(([demand], index) => this.shown.set(demand, guarded[index]));
    const placing = extended(this.onPaper.placing, guarded, cancelled);
    // Whatever meets a goal with the margin meets it on paper, so the search need not follow both.
    const implied = sensible.flatMap(([, goal], index) =>
      placing.obstacles.has(guarded[index]) ? [] : goal,
    );
    const attained = sensible.filter(([demand]) => !this.obstacleTo(demand));
    this.withMargin = {
      placing: { ...placing, goals: placing.goals.filter((goal) => !implied.includes(goal)) },
      risk: brief.marginDb === undefined ? new Risk(analysis, places, attained) : undefined,
    };
  }

  /** Why a demand cannot be met, even on paper. */
  obstacleTo(demand: Demand): Obstacle | undefined {
    return this.stated.obstacles.get(this.goals.get(demand) as Goal);
  }

  /** Whether every requirement can have its level with the whole margin. */
  areAttainable(): boolean {
    const { obstacles } = this.withMargin.placing;
    return ![...this.goals.values(), ...this.shown.values()].some((goal) => obstacles.has(goal));
  }

  /** Whether a choice has all the margin that can be had, at no more risk than another. */
  keepsMargin(chosen: number[], than: number[]): boolean {
    const { placing, risk } = this.withMargin;
    return leastMargin(placing.goals, chosen) >= 0 && (risk?.isNoWorse(chosen, than) ?? true);
  }

  /** Whether a choice meets all goals as stated, with no margin. */
  passes(chosen: number[]): boolean {
    return leastMargin([...this.goals.values()], chosen) >= 0;
  }
}

export function worthwhileShare({ areaM2 }: Pick<Goal, 'areaM2'>): number {
  const { share, leastM2, mostM2, mostShare } = WORTHWHILE;
  return Math.min(mostShare, mostM2 / areaM2, Math.max(share, leastM2 / areaM2));
}

/** Lowers each goal that cannot be met to what is worth having, and finds a first design for them all. */
export function attainable(
  placing: Placing,
  reachM2Of: (goal: Goal) => number,
  cancelled: () => boolean,
): Attainable {
  const { goals } = placing;
  const obstacles = new Map<Goal, Obstacle>();
  const hopeful = goals.flatMap((goal) => {
    const within = withinReach(goal, obstacles);
    const reachM2 = reachM2Of(goal);
    if (goal.footprints.length > 0 && isCramped(goal, reachM2, within === goal))
      obstacles.set(goal, { kind: 'level', reachM2 });
    return (obstacles.get(goal)?.kind ?? 'reach') === 'reach' ? { goal, within } : [];
  });
  const chosen = firstDesign({ ...placing, goals: hopeful.map(({ within }) => within) }, cancelled);
  for (const { goal, within } of hopeful)
    if (!obstacles.has(goal) && marginOf(within, chosen) < 0) obstacles.set(goal, { kind: 'room' });
  return lowered({ ...placing, chosen, obstacles });
}

/** Adds further goals. Where they conflict with those of `base`, the further ones are lowered. */
function extended(base: Attainable, further: Goal[], cancelled: () => boolean): Attainable {
  const obstacles = new Map(base.obstacles);
  const hopeful = [...base.goals, ...further.map((goal) => withinReach(goal, obstacles))];
  const chosen = firstDesign({ ...base, goals: hopeful }, cancelled);
  const isMet = leastMargin(hopeful, chosen) >= 0;
  if (!isMet) for (const goal of further) if (!obstacles.has(goal)) obstacles.set(goal, { kind: 'room' });
  return lowered({
    ...base,
    goals: [...base.goals, ...further],
    chosen: isMet ? chosen : base.chosen,
    obstacles,
  });
}

/** The goal without the parts that even all candidates together cannot serve. It notes those in `obstacles`. */
function withinReach(goal: Goal, obstacles: Map<Goal, Obstacle>): Goal {
  const most = sharesWith(goal, goal.footprints.keys());
  const isBeyond = goal.parts.map(({ share }, part) => most[part] < share - SHARE_TOLERANCE);
  if (!isBeyond.includes(true)) return goal;
  const mostShare = Math.min(...most);
  obstacles.set(goal, goal.footprints.length > 0 ? { kind: 'reach', mostShare } : { kind: 'room' });
  return { ...goal, parts: goal.parts.filter((_, part) => !isBeyond[part]) };
}

function isCramped(goal: Goal, reachM2: number, isReached: boolean): boolean {
  const present = sharesWith(goal, []);
  const lacking = sum(
    goal.parts.map(({ share, weight }, part) => weight * Math.max(0, share - present[part])),
  );
  return (
    reachM2 < Math.min(CRAMPED.reachM2, goal.areaM2) &&
    (!isReached || lacking * goal.areaM2 > CRAMPED.mostAccessPoints * reachM2)
  );
}

function firstDesign(placing: Placing, cancelled: () => boolean): number[] {
  const cover = new Cover(placing).fill();
  if (cover.shortfall === 0) return cover.chosen;
  // The greedy choice has blocked candidates that are needed, so the access points must move.
  const effort = { heat: HOT, sweeps: 300, mostWork: 3e8, stresses: true, random: new Random(1), cancelled };
  anneal(cover, effort, () => false);
  return cover.fill().chosen;
}

/** For each goal that has an obstacle, adds what is worthwhile, and asks no more of it than that. */
function lowered(first: Attainable): Attainable {
  let { chosen } = first;
  const goals = first.goals.map((goal) => {
    const obstacle = first.obstacles.get(goal);
    if (!obstacle) return goal;
    const leastDbm = obstacle.kind === 'level' ? Math.min(goal.leastDbm, ORDINARY_DBM) : goal.leastDbm;
    const easier = { ...goal, leastDbm };
    chosen = new Cover({ ...first, goals: [easier] }, chosen).fill(worthwhileShare(goal)).chosen;
    const served = sharesWith(easier, chosen);
    const parts = goal.parts.map((part, at) => ({ ...part, share: Math.min(part.share, served[at]) }));
    return { ...easier, parts };
  });
  return { ...first, goals, chosen };
}
