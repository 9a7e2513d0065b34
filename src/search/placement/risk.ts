import { sum } from '../../base';
import type { Analysis } from '../../evaluation';
import { Doubt, type Odds } from '../../evaluation/on-site/doubt';
import { MOST_MISS, oddsOf } from '../../evaluation/on-site/outlook';
import { meanOver } from '../../evaluation/parts';
import { LEVEL_METRICS } from '../../plan/defaults';
import type { Location } from '../../plan/plan';
import type { Demand } from './demands';
import { partsOfCells, type Goal } from './goal';
import type { Objective } from './mover';

/** Short of ending the risk, an access point must raise what is expected by this share of the area, or this much. */
const WORTHWHILE = { share: 0.005, m2: 3 };

/** The weight of expected coverage in the cost, so that more still counts once the risk is gone. */
const BEYOND = 0.05;

type PartValue = (share: number, expected: number, part: number) => number;
const lackOf = (share: number, expected: number): number => Math.max(0, share - MOST_MISS - expected);
const costOf: PartValue = (share, expected) => lackOf(share, expected) + BEYOND * (1 - expected);

interface GoalAtRisk {
  goal: Goal;
  partOf: Int32Array;
  doubt: Doubt;
  /** Of the access points that are there already. */
  present: Odds;
}

/**
 * How far a choice of candidates is expected to miss the requirements on site, in square metres. Footprints leave out
 * the faintest links, so the finished design expects a little more than this does.
 */
export class Risk implements Objective {
  private readonly goalsAtRisk: GoalAtRisk[];

  constructor(
    analysis: Analysis,
    private readonly places: Location[],
    goals: [Demand, Goal][],
  ) {
    this.goalsAtRisk = goals
      .filter(([{ requirement }]) => LEVEL_METRICS.includes(requirement.metric))
      .map(([{ requirement, radio }, goal]) => ({
        goal,
        partOf: partsOfCells(goal),
        doubt: new Doubt(analysis.plan, analysis.coverage, radio.band),
        present: oddsOf(analysis.band(radio.band).downlink, requirement),
      }));
  }

  /** 0 where none is at risk. */
  lackingM2(chosen: number[]): number {
    return this.totalM2(chosen, lackOf);
  }

  /** Whether one choice is at no more risk than another. */
  isNoWorse(chosen: number[], than: number[]): boolean {
    const lackingM2 = this.lackingM2(chosen);
    return lackingM2 === 0 || lackingM2 <= this.lackingM2(than);
  }

  cost(chosen: number[]): number {
    return this.totalM2(chosen, costOf);
  }

  costsWith(chosen: number[], candidates: number[]): number[] {
    const costs = candidates.map(() => 0);
    for (const atRisk of this.goalsAtRisk) {
      const { goal, partOf } = atRisk;
      const { odds, expected } = this.outlook(atRisk, chosen);
      candidates.forEach((candidate, at) => {
        const after = expected.slice();
        this.forEachLead(atRisk, candidate, (cell, leadDb) => {
          after[partOf[cell]] +=
            (goal.weights[cell] * odds.gain(cell, leadDb)) / goal.parts[partOf[cell]].weight;
        });
        costs[at] += overParts(goal, after, costOf);
      });
    }
    return costs;
  }

  isWorthwhile(before: number[], after: number[]): boolean {
    const gains = this.goalsAtRisk.map((atRisk) => {
      const [was, is] = [before, after].map((chosen) => this.outlook(atRisk, chosen).expected);
      return overParts(atRisk.goal, was, (share, expected, part) =>
        lackOf(share, expected) > 0 ? is[part] - expected : 0,
      );
    });
    const leastM2 = Math.min(
      WORTHWHILE.m2,
      ...this.goalsAtRisk.map(({ goal }) => WORTHWHILE.share * goal.areaM2),
    );
    return sum(gains) > leastM2 * (after.length - before.length) || this.lackingM2(after) === 0;
  }

  private totalM2(chosen: number[], valueOf: PartValue): number {
    return sum(
      this.goalsAtRisk.map((atRisk) =>
        overParts(atRisk.goal, this.outlook(atRisk, chosen).expected, valueOf),
      ),
    );
  }

  /** `expected` is by part. */
  private outlook(atRisk: GoalAtRisk, chosen: number[]): { odds: Odds; expected: number[] } {
    const odds = atRisk.present.copy();
    for (const candidate of chosen)
      this.forEachLead(atRisk, candidate, (cell, leadDb) => odds.add(cell, leadDb));
    const { parts, weights } = atRisk.goal;
    return { odds, expected: parts.map((part) => meanOver(part, weights, (cell) => odds.chance(cell))) };
  }

  private forEachLead(
    { goal, partOf, doubt }: GoalAtRisk,
    candidate: number,
    visit: (cell: number, leadDb: number) => void,
  ): void {
    const { cells, levelsDbm } = goal.footprints[candidate];
    for (let at = 0; at < cells.length; at++) {
      if (partOf[cells[at]] >= 0)
        visit(cells[at], doubt.leadDb(this.places[candidate], cells[at], levelsDbm[at] - goal.leastDbm));
    }
  }
}

/** A share of each part, added up in square metres. */
function overParts({ parts, areaM2 }: Goal, expected: number[], valueOf: PartValue): number {
  return areaM2 * sum(parts.map(({ share, weight }, part) => weight * valueOf(share, expected[part], part)));
}
