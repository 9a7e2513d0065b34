import { Random } from '../random';
import { anneal, HOT } from './anneal';
import { ORDINARY_DBM } from '../ordinary';
import { Cover } from './cover';
import { marginOf, shareWith, type Goal, type Placing } from './goal';

/** Where a demand cannot be met anyway, an access point must still serve this much more to be worth hanging. */
const WORTHWHILE = { share: 0.02, leastM2: 5, mostM2: 25, mostShare: 0.1 };
/** A level that one access point gives to less than this would take one every few metres. That is fine for a few. */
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
export function attainable({ goals, rivals }: Placing, reachM2Of: (goal: Goal) => number): Attainable {
  const obstacles = new Map<Goal, Obstacle>();
  for (const goal of goals) {
    const obstacle = obstacleTo(goal, reachM2Of(goal));
    if (obstacle) obstacles.set(goal, obstacle);
  }
  const hopeful = goals.filter((goal) => !obstacles.has(goal));
  const cover = new Cover({ goals: hopeful, rivals }).fill();
  if (cover.shortfall > 0) {
    // Those taken first stand in the way of others that are needed.
    const effort = {
      heat: HOT,
      sweeps: 300,
      mostWork: 3e8,
      stresses: true,
      random: new Random(1),
      cancelled: () => false,
    };
    anneal(cover, effort, () => false);
    cover.fill();
  }
  let { chosen } = cover;
  const missed = cover.shortfall > 0 ? hopeful.filter((goal) => marginOf(goal, chosen) < 0) : [];
  for (const goal of missed) obstacles.set(goal, { kind: 'room' });

  const lowered = goals.map((goal) => {
    const obstacle = obstacles.get(goal);
    if (!obstacle) return goal;
    const leastDbm = obstacle.kind === 'level' ? Math.min(goal.leastDbm, ORDINARY_DBM) : goal.leastDbm;
    const easier = { ...goal, leastDbm };
    chosen = new Cover({ goals: [easier], rivals }, chosen).fill(worthwhileShare(goal)).chosen;
    return { ...easier, share: Math.min(goal.share, shareWith(easier, chosen)) };
  });
  return { goals: lowered, rivals, chosen, obstacles };
}

function obstacleTo(goal: Goal, reachM2: number): Obstacle | undefined {
  const mostShare = shareWith(goal, goal.footprints.keys());
  const isReached = mostShare >= goal.share - 1e-9;
  if (!isReached && goal.footprints.length === 0) return { kind: 'room' };
  const lackingM2 = (goal.share - shareWith(goal, [])) * goal.areaM2;
  if (
    reachM2 < Math.min(CRAMPED.reachM2, goal.areaM2) &&
    (!isReached || lackingM2 > CRAMPED.mostAccessPoints * reachM2)
  )
    return { kind: 'level', reachM2 };
  return isReached ? undefined : { kind: 'reach', mostShare };
}
