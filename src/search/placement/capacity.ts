import { LIMITS, partOf, sum } from '../../base';
import { ORDINARY_SHARE } from '../../evaluation/level';
import { ENOUGH } from '../../evaluation/load/load';
import { MOST_USERS_OF_A_RADIO } from '../../plan/defaults';
import type { Radio } from '../../plan/plan';
import { installedRadios, ourAccessPoints, ourRadios } from '../../plan/radios';
import type { Balance } from './balance';
import type { Brief } from './brief';
import { ofLoad } from './demands';
import type { EquipOptions, Network } from './equip';
import { topMbps } from './hopeless';
import type { Mover } from './mover';
import type { Site } from './site';
import { equipped, MOST_ROUNDS, PATIENCE, type EquippedChoice } from './top-up';

/** Short of passing, a further access point must bring this share of what the first ones brought each. */
const WORTHWHILE = 0.15;
/** After a round that gained too little, the next may add this share of the access points, or `LEAST_ROOM` if that is more. */
const STALE_GROWTH = 0.1;
const LEAST_ROOM = 3;

/** 0 once the requirements on the users pass, and they get their demand. */
export function capacityShortfall(network: Network): number {
  const required = network.analysis.verdicts().filter((result) => ofLoad(result) && result.users !== 0);
  return sum(required.map(({ shortfall }) => shortfall)) + unmetDemand(network);
}

/** The share of the stated demand that is not carried, where more users go short than the plan accepts. */
export function unmetDemand({ analysis }: Pick<Network, 'analysis'>): number {
  const { crowd, heads, mbps } = analysis.load();
  const { users, short } = analysis.load().figures();
  const shares = analysis.plan.requirements.flatMap(({ metric, share }) =>
    metric === 'throughput' ? share : [],
  );
  if (short <= (1 - Math.min(ORDINARY_SHARE, ...shares)) * users) return 0;
  const stated = [...crowd.demandMbps.keys()].filter((party) => crowd.demandMbps[party] < Infinity);
  const askedMbps = sum(stated.map((party) => heads.present[party] * crowd.demandMbps[party]));
  const lackingMbps = askedMbps - sum(stated.map((party) => heads.seated[party] * mbps[party]));
  return lackingMbps > (1 - ENOUGH) * askedMbps ? lackingMbps / askedMbps : 0;
}

/** Shares the users out, and adds access points for as long as they lack something and that is worth it. */
export function addCapacity(
  site: Site,
  balance: Balance,
  mover: Mover,
  start: EquippedChoice,
  options: EquipOptions,
): EquippedChoice {
  const { plan, model } = site.brief;
  const mostCount = Math.floor((LIMITS.radios - installedRadios(plan).length) / model.radios.length);
  let [best, latest, stale] = [start, start, 0];
  for (let round = 0; round < MOST_ROUNDS && stale < PATIENCE; round++) {
    if (capacityShortfall(best.network) === 0 || options.control.cancelled()) break;
    // A round at most doubles the number, and far less after one that brought too little.
    const { length } = latest.chosen;
    const most = Math.min(
      mostCount,
      length + Math.ceil(Math.max(LEAST_ROOM, length * (stale > 0 ? STALE_GROWTH : 1))),
    );
    const grown = (from: number[], more: number): number[] =>
      mover.resized(from, Math.min(most, from.length + more));
    // Interference only adds to the overload, so half of it is safe to add at once.
    const more = round === 0 ? 0 : Math.max(1, Math.floor(balance.overload(latest.chosen, true) / 2));
    const chosen = withRoomForAll(balance, grown, grown(latest.chosen, more));
    if (more > 0 && chosen.length === latest.chosen.length) break;
    const control = partOf(options.control, 1 - 0.8 ** round, 1 - 0.8 ** (round + 1));
    latest = equipped(site, chosen, { ...options, control });

    // While most of the demand is not carried, room for more devices is worth nothing.
    const isSwamped = unmetDemand(best.network) > 0.5;
    const [was, is] = [best, latest].map(({ network }) =>
      (isSwamped ? unmetDemand : capacityShortfall)(network),
    );
    const added = chosen.length - best.chosen.length;
    // While the users go short by a share s, the access points together carry 1 - s of what they ask.
    const eachBrought =
      Math.max(0, 1 - was) / Math.max(1, ourAccessPoints(best.network.analysis.plan).length);
    if (is === 0 || was - is > WORTHWHILE * Math.min(was, eachBrought) * added) [best, stale] = [latest, 0];
    else if (more > 0) stale++;
  }
  return best;
}

/** Adds access points until none has too many devices, or that stops helping. This needs no search for channels. */
function withRoomForAll(
  balance: Balance,
  grown: (chosen: number[], more: number) => number[],
  start: number[],
): number[] {
  let [best, latest, least] = [start, start, balance.overload(start, false)];
  for (let round = 0, stale = 0; round < MOST_ROUNDS && stale < PATIENCE && least > 0; round++) {
    latest = grown(latest, Math.ceil(least));
    const overload = balance.overload(latest, false);
    if (overload < (1 - WORTHWHILE) * least || overload < least - 0.5)
      [best, least, stale] = [latest, overload, 0];
    else stale++;
  }
  return best;
}

/**
 * No fewer new access points could take the users, even if all their radios were full or sent at their top rate at
 * once.
 */
export function leastForUsers({ plan, model }: Brief, { analysis }: Network): number {
  // Users whom no radio reaches take up no room on one.
  const reached = sum(ourRadios(analysis.plan).map(({ name }) => analysis.load().radio(name).askingUsers));
  const counts = analysis
    .verdicts()
    .flatMap(({ requirement: { metric, threshold, share, zone, band }, users = 0 }) => {
      const isOfHeads = metric === 'users' && zone === undefined;
      // How many use a band depends on the design.
      if (band || !(isOfHeads || metric === 'throughput')) return [];
      const capacityOf = (radios: Radio[]): number =>
        sum(
          radios.map((radio) =>
            isOfHeads ? Math.min(threshold, MOST_USERS_OF_A_RADIO) : topMbps(plan, radio),
          ),
        );
      const lacking =
        (isOfHeads ? reached : ENOUGH * share * users * threshold) - capacityOf(ourRadios(plan));
      return Math.ceil(lacking / capacityOf(model.radios.filter(({ off }) => !off)));
    });
  return Math.max(0, ...counts);
}
