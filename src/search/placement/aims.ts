import { attainable, extended, type Attainable, type Obstacle } from './attainable';
import { guardedGoalOf, roomsGoalOf, type Demand } from './demands';
import { leastMargin, type Goal } from './goal';
import { Risk } from './risk';
import type { Site } from './site';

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
