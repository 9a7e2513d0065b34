import { partOf } from '../../base/control';
import { sum } from '../../base/statistics';
import { LOAD_METRICS } from '../../plan/defaults';
import { ourAccessPoints, ourRadios } from '../../plan/radios';
import type { Radio } from '../../plan/plan';
import type { RequirementResult } from '../../service';
import { ENOUGH } from '../../service/load/load';
import { goodputMbps, rateAt, ratesOf } from '../../wifi';
import type { Balance } from './balance';
import type { Brief } from './brief';
import { equip, type Network, type Tools } from './equip';
import type { Site } from './site';
import type { Chosen } from './top-up';

const MOST_ROUNDS = 24;
/** Rounds in a row that may bring too little. */
const PATIENCE = 3;
/** Short of passing, a further access point must bring this share of what the first ones brought each. */
const WORTHWHILE = 0.15;

export function ofLoad({ requirement }: Pick<RequirementResult, 'requirement'>): boolean {
  return LOAD_METRICS.includes(requirement.metric);
}

/** 0 once throughput and airtime pass. */
export function capacityShortfall({ analysis }: Network): number {
  return sum(
    analysis
      .verdicts()
      .filter(ofLoad)
      .map(({ shortfall }) => shortfall),
  );
}

/** Shares the users out, and adds access points for as long as throughput or airtime fails and that is worth it. */
export function addCapacity(site: Site, balance: Balance, start: Chosen, tools: Tools): Chosen {
  let [best, latest, stale] = [start, start, 0];
  for (
    let round = 0;
    round < MOST_ROUNDS && stale < PATIENCE && capacityShortfall(best.network) > 0;
    round++
  ) {
    if (tools.control.cancelled()) break;
    // Interference only adds to the overload, so half of it is safe to add at once.
    const more =
      round === 0
        ? 0
        : Math.max(1, Math.floor(Math.min(balance.overload(latest.chosen) / 2, latest.chosen.length)));
    const chosen = balance.resized(latest.chosen, latest.chosen.length + more);
    if (more > 0 && chosen.length === latest.chosen.length) break;
    const control = partOf(tools.control, 1 - 0.8 ** round, 1 - 0.8 ** (round + 1));
    const places = chosen.map((index) => site.places[index]);
    latest = { chosen, network: equip(site.brief, places, { ...tools, control }) };

    const [was, is] = [best, latest].map(({ network }) => capacityShortfall(network));
    const added = chosen.length - best.chosen.length;
    // While the users go short by a share s, the access points together carry 1 - s of what they ask.
    const eachBrought =
      Math.max(0, 1 - was) / Math.max(1, ourAccessPoints(best.network.analysis.plan).length);
    if (is === 0 || was - is > WORTHWHILE * Math.min(was, eachBrought) * added) [best, stale] = [latest, 0];
    else if (more > 0) stale++;
  }
  return best;
}

/** No fewer new access points could carry what is required, even if all their radios sent at their top rate at once. */
export function leastForThroughput({ plan, model }: Brief, results: RequirementResult[]): number {
  const topMbps = ({ standard, widthMhz }: Radio): number =>
    goodputMbps(standard, rateAt(ratesOf(standard, widthMhz, plan.receiver?.streams), Infinity));
  const counts = results.flatMap(({ requirement: { metric, threshold, share, band }, users = 0 }) => {
    // How many use a band depends on the design.
    if (metric !== 'throughput' || band) return [];
    const lackingMbps = ENOUGH * share * users * threshold - sum(ourRadios(plan).map(topMbps));
    return Math.ceil(lackingMbps / sum(model.radios.filter(({ off }) => !off).map(topMbps)));
  });
  return Math.max(0, ...counts);
}
