// How a requirement on a level is expected to fare on site, given the errors of the model.
import { fromDb, groupBy, toDb } from '../../base';
import type { Coverage } from '../../plan/coverage';
import type { Plan, Requirement } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import type { Analysis } from '../analysis';
import type { BandModel } from '../band-model';
import { levelFor } from '../level';
import { floorParts, meanOver } from '../parts';
import { weightsIn } from '../zones';
import { Doubt, Odds, WIDEST_LEAD_DB, type Sender } from './doubt';

/** A pass is at risk where the share to expect is further than this under the required one. */
export const MOST_MISS = 0.02;

/** The dB that are taken off a link before it counts. */
export type Margin = (sender: Sender, cell: number) => number;

function linksNeeded({ metric }: Requirement): 1 | 2 {
  return metric === 'second-signal' ? 2 : 1;
}

export function oddsOf(model: BandModel, requirement: Requirement): Odds {
  const doubt = new Doubt(model.plan, model.coverage, model.band);
  const odds = new Odds(linksNeeded(requirement), model.server.length);
  forEachLink(model, requirement, WIDEST_LEAD_DB, (sender, cell, aboveDb) =>
    odds.add(cell, doubt.leadDb(sender, cell, aboveDb)),
  );
  return odds;
}

/**
 * By cell: what the best link has to spare once `marginDb` is taken off it, and then the second if two are needed.
 * -Infinity where none comes within `depthDb` of the level.
 */
export function spareOf(
  model: BandModel,
  requirement: Requirement,
  marginDb: Margin,
  depthDb = 0,
): Float32Array[] {
  const ranks = Array.from({ length: linksNeeded(requirement) }, () =>
    new Float32Array(model.server.length).fill(-Infinity),
  );
  forEachLink(model, requirement, depthDb, (sender, cell, aboveDb) =>
    rankLevel(ranks, cell, aboveDb - marginDb(sender, cell)),
  );
  return ranks;
}

/** Sorts a level into the best, the second best and so on of a cell. */
export function rankLevel(ranks: Float32Array[], cell: number, level: number): void {
  for (const levels of ranks) {
    const held = levels[cell];
    if (level <= held) continue;
    levels[cell] = level;
    level = held;
  }
}

/** The radios of one access point err together, so only its best counts. */
function forEachLink(
  { plan, transmitters, server }: BandModel,
  requirement: Requirement,
  depthDb: number,
  visit: (sender: Sender, cell: number, aboveDb: number) => void,
): void {
  const ours = transmitters.filter(({ neighbour }) => !neighbour);
  const leastRatio = fromDb(-depthDb);
  for (const [index, radios] of groupBy(ours, ({ accessPointIndex }) => accessPointIndex)) {
    const { floor, at } = plan.accessPoints[index];
    const senders = radios.map(({ reach: { surveyed } }) => ({ floor, at, surveyed }));
    const gains = radios.map(({ reach }) => reach.toCells);
    const scales = radios.map(({ radio, powerMw }) => powerMw / fromDb(levelFor(plan, requirement, radio)));
    for (let cell = 0; cell < server.length; cell++) {
      let best = 0;
      for (let other = 1; other < radios.length; other++)
        if (scales[other] * gains[other][cell] > scales[best] * gains[best][cell]) best = other;
      const ratio = scales[best] * gains[best][cell];
      if (ratio >= leastRatio) visit(senders[best], cell, toDb(ratio));
    }
  }
}

/** `flatDb` replaces the usual margin. */
export function marginIn(plan: Plan, coverage: Coverage, band: Band, flatDb?: number): Margin {
  const doubt = new Doubt(plan, coverage, band);
  return (sender, cell) => flatDb ?? doubt.marginDb(sender, cell);
}

/** For each floor that a requirement covers: the share that has its level with the margin to spare. */
export function sharesWithMargin(
  analysis: Analysis,
  requirement: Requirement,
  band: Band,
  flatDb?: number,
): number[] {
  const { plan, coverage } = analysis;
  const weights = weightsIn(analysis.band(band), requirement.zone);
  const ranks = spareOf(analysis.band(band).downlink, requirement, marginIn(plan, coverage, band, flatDb));
  const spareDb = ranks[ranks.length - 1];
  return floorParts(coverage, weights).map((part) =>
    meanOver(part, weights, (cell) => Number(spareDb[cell] >= 0)),
  );
}
