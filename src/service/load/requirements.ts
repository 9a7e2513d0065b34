import { sum } from '../../base/statistics';
import type { Requirement } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { asShare } from '../figures';
import { SHARE_TOLERANCE } from '../requirements';
import type { RequirementResult } from '../results';
import { cellOf, partiesIn, zoneMask, type Crowd } from './crowd';
import { ENOUGH, Load } from './load';

export interface LoadCheck {
  result: RequirementResult;
  /** By cell: 1 where it fails, 0 where it passes, NaN where it does not apply. */
  failing: Float32Array;
}

/** The users that it names all ask for that much at once, or for their own demand if they state a higher one. */
export function checkThroughput(stated: Load, requirement: Requirement): LoadCheck {
  const { crowd } = stated;
  const { threshold, share } = requirement;
  const parties = partiesIn(crowd, requirement.zone, requirement.band);
  const demandMbps = crowd.demandMbps.slice();
  for (const party of parties)
    if (demandMbps[party] < threshold || demandMbps[party] === Infinity) demandMbps[party] = threshold;
  const isAsStated = demandMbps.every((mbps, party) => mbps === crowd.demandMbps[party]);
  const load = isAsStated ? stated : new Load(crowd, demandMbps);

  const failing = new Float32Array(crowd.coverage.cells.count).fill(NaN);
  const lacking: number[] = [];
  let users = 0;
  for (const party of parties) {
    const fails = load.mbps[party] < ENOUGH * threshold;
    const cell = cellOf(crowd, party);
    if (cell >= 0 && failing[cell] !== 1) failing[cell] = Number(fails);
    users += crowd.count[party];
    if (fails) lacking.push(party);
  }
  const achieved = users && asShare(1 - sum(lacking.map((party) => crowd.count[party])) / users);
  const bands = requirement.band ? [requirement.band] : crowd.downlinks.map(({ band }) => band);
  const untuned = untunedIn(crowd, bands);
  const isTestable = users > 0 && untuned === 0;
  const passed = isTestable && achieved - share >= -SHARE_TOLERANCE;

  // Those who lack least are the cheapest to mend.
  let [toMend, missing] = [(share - achieved) * users, 0];
  for (const party of passed ? [] : lacking.sort((a, b) => load.mbps[b] - load.mbps[a])) {
    const count = Math.max(0, Math.min(toMend, crowd.count[party]));
    missing += count * (1 - load.mbps[party] / threshold);
    toMend -= count;
  }
  const result = {
    requirement,
    ...(bands.length === 1 && { band: bands[0] }),
    passed,
    achieved,
    ...areasOf(crowd, failing),
    users,
    shortfall: isTestable ? missing / users : 1,
    ...(untuned > 0 && { untuned }),
  };
  return { result, failing };
}

/** In a zone, it is about the radios that serve some part of it. */
export function checkAirtime(load: Load, requirement: Requirement, band: Band): LoadCheck {
  const { crowd } = load;
  const { threshold, zone } = requirement;
  const downlink = crowd.downlinks.find((each) => each.band === band);
  const inside = zone === undefined ? undefined : zoneMask(crowd.plan, crowd.coverage, zone);
  const loads = downlink?.transmitters.map(({ radio }) => load.radio(radio.name)) ?? [];
  const isOver = loads.map(({ airtime }) => Number(airtime > threshold + SHARE_TOLERANCE));
  const isAbout = downlink?.transmitters.map(({ neighbour }) => !neighbour && !inside) ?? [];
  const failing = new Float32Array(crowd.coverage.cells.count).fill(NaN);
  downlink?.server.forEach((server, cell) => {
    if (downlink.topStep[cell] === 0 || !(inside ?? downlink.share)[cell]) return;
    isAbout[server] = true;
    failing[cell] = isOver[server];
  });

  const radios = [...loads.keys()].filter((index) => isAbout[index]);
  const [busiest] = radios.toSorted(
    (a, b) => loads[b].airtime - loads[a].airtime || loads[b].askedAirtime - loads[a].askedAirtime,
  );
  // A band that has no users of its own is idle, which passes.
  const users = sum(crowd.count);
  const untuned = untunedIn(crowd, [band]);
  const isTestable = users > 0 && untuned === 0 && radios.length > 0;
  const over = radios.filter((index) => isOver[index]).map((index) => loads[index]);
  const excess = sum(over.map((each) => Math.max(1, each.users) * (1 - threshold / each.askedAirtime)));
  const result = {
    requirement,
    band,
    passed: isTestable && over.length === 0,
    achieved: loads[busiest]?.airtime ?? 0,
    ...areasOf(crowd, failing),
    users,
    busiestRadio: downlink?.transmitters[busiest]?.radio.name,
    shortfall: isTestable ? excess / users : 1,
    ...(untuned > 0 && { untuned }),
  };
  return { result, failing };
}

/** A radio without a channel takes turns with nobody, so the users would fare well for the wrong reason. */
function untunedIn({ downlinks }: Crowd, bands: Band[]): number {
  return downlinks
    .flatMap(({ band, channels }) => (bands.includes(band) ? channels : []))
    .filter((channel) => channel === undefined).length;
}

function areasOf({ coverage }: Crowd, failing: Float32Array): { areaM2: number; failingAreaM2: number } {
  let [areaM2, failingAreaM2] = [0, 0];
  for (let cell = 0; cell < failing.length; cell++) {
    if (Number.isNaN(failing[cell])) continue;
    areaM2 += coverage.cells.areaM2[cell];
    failingAreaM2 += failing[cell] * coverage.cells.areaM2[cell];
  }
  return { areaM2, failingAreaM2 };
}
