import { sum } from '../../base';
import { ORDINARY_DBM } from '../../evaluation/level';
import { SHARE_TOLERANCE } from '../../evaluation/parts';
import { Random } from '../random';
import { anneal, HOT } from './anneal';
import { Cover } from './cover';
import { leastMargin, marginOf, sharesWith, type Goal, type Placing } from './goal';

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
export function extended(base: Attainable, further: Goal[], cancelled: () => boolean): Attainable {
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
