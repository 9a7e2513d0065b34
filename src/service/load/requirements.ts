import { sum } from '../../base/statistics';
import type { Requirement } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { asShare } from '../figures';
import { SHARE_TOLERANCE } from '../requirements';
import type { RequirementResult } from '../results';
import { zoneMask } from '../zones';
import { cellOf, forEachSpot, partiesIn, type Crowd } from './crowd';
import { ENOUGH, type Load } from './load';

export interface LoadCheck {
  result: RequirementResult;
  /** By cell: 1 where it fails, 0 where it passes, NaN where it does not apply. */
  failing(): Float32Array;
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
  const load = isAsStated ? stated : stated.asking(demandMbps);
  const fails = (mbps: number): boolean => mbps < ENOUGH * threshold;

  const lacking = parties.filter((party) => fails(load.mbps[party]));
  const usersIn = (some: number[]): number => sum(some.map((party) => crowd.count[party]));
  const users = usersIn(parties);
  const achieved = users && asShare(Math.max(0, 1 - usersIn(lacking) / users));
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

  const verdicts = new Float32Array(crowd.count.length).fill(NaN);
  for (const party of parties) verdicts[party] = Number(fails(load.mbps[party]));
  const fieldOf = (failsAt: (cell: number, party: number) => boolean): Float32Array => {
    const field = new Float32Array(crowd.coverage.cells.count).fill(NaN);
    const mark = (cell: number, party: number): void => {
      if (cell >= 0 && verdicts[party] >= 0 && field[cell] !== 1) field[cell] = Number(failsAt(cell, party));
    };
    forEachSpot(crowd, mark);
    crowd.plan.clients.forEach((_, party) => mark(cellOf(crowd, party), party));
    return field;
  };
  const byParty = (_: number, party: number): boolean => verdicts[party] === 1;
  const result = {
    requirement,
    ...(bands.length === 1 && { band: bands[0] }),
    passed,
    achieved,
    ...areasOf(crowd, fieldOf(byParty)),
    users,
    shortfall: isTestable ? missing / users : 1,
    ...(untuned > 0 && { untuned }),
  };
  const byCell = (cell: number, party: number): boolean =>
    party < crowd.plan.clients.length ? byParty(cell, party) : fails(load.mbpsAt(cell, party));
  return { result, failing: () => fieldOf(byCell) };
}

/** In a zone, it is about the radios that serve some part of it. */
export function checkAirtime(load: Load, requirement: Requirement, band: Band): LoadCheck {
  const { crowd } = load;
  const { threshold, zone } = requirement;
  const downlink = crowd.downlinks.find((each) => each.band === band);
  const { transmitters = [], server = [], topStep = [], share = [] } = downlink ?? {};
  const counts = zone === undefined ? share : zoneMask(crowd.plan, crowd.coverage, zone);
  const loads = transmitters.map(({ radio }) => load.radio(radio.name));
  const isOver = loads.map(({ airtime }) => Number(airtime > threshold + SHARE_TOLERANCE));
  const isAbout = transmitters.map(({ neighbour }) => !neighbour && zone === undefined);
  const failing = new Float32Array(crowd.coverage.cells.count).fill(NaN);
  for (let cell = 0; cell < server.length; cell++) {
    if (topStep[cell] === 0 || counts[cell] === 0) continue;
    isAbout[server[cell]] = true;
    failing[cell] = isOver[server[cell]];
  }

  const radios = [...loads.keys()].filter((index) => isAbout[index]);
  const [busiest] = radios.toSorted(
    (a, b) => loads[b].airtime - loads[a].airtime || loads[b].askedAirtime - loads[a].askedAirtime,
  );
  // Those of all bands: one that has no users of its own is idle, which passes.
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
    busiestRadio: transmitters[busiest]?.radio.name,
    shortfall: isTestable ? excess / users : 1,
    ...(untuned > 0 && { untuned }),
  };
  return { result, failing: () => failing };
}

/** A radio without a channel takes turns with nobody, so the users would fare well for the wrong reason. */
function untunedIn({ downlinks }: Crowd, bands: Band[]): number {
  return downlinks
    .flatMap(({ band, channels }) => (bands.includes(band) ? channels : []))
    .filter((channel) => channel === undefined).length;
}

function areasOf({ coverage }: Crowd, failing: Float32Array): { areaM2: number; failingAreaM2: number } {
  let areaM2 = 0;
  let failingAreaM2 = 0;
  for (let cell = 0; cell < failing.length; cell++) {
    if (Number.isNaN(failing[cell])) continue;
    areaM2 += coverage.cells.areaM2[cell];
    failingAreaM2 += failing[cell] * coverage.cells.areaM2[cell];
  }
  return { areaM2, failingAreaM2 };
}
