import { groupBy, sum } from '../../base';
import { MOST_USERS_OF_A_RADIO } from '../../plan/defaults';
import type { Requirement } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { asShare } from '../figures';
import { SHARE_TOLERANCE } from '../parts';
import { areasOf, INTERFERED, untunedIn, verdictOn, type Check } from '../requirements';
import type { RadioLoad } from '../results';
import { zoneMask } from '../zones';
import { cellOf, floorOf, forEachSpot, partiesIn, type Crowd } from './crowd';
import { ENOUGH, type Load } from './load';

/** The users that it names all ask for that much at once, or for their own demand if they state a higher one. */
export function checkThroughput(stated: Load, requirement: Requirement): Check {
  const { crowd } = stated;
  const { threshold, share } = requirement;
  const parties = partiesIn(crowd, requirement.zone, requirement.band);
  const demandMbps = crowd.demandMbps.slice();
  for (const party of parties)
    if (demandMbps[party] < threshold || demandMbps[party] === Infinity) demandMbps[party] = threshold;
  const isAsStated = demandMbps.every((mbps, party) => mbps === crowd.demandMbps[party]);
  const load = isAsStated ? stated : stated.asking(demandMbps);
  const fails = (mbps: number): boolean => mbps < ENOUGH * threshold;

  // Nobody knows where a device will stand, so this goes by how they are spread.
  const { admitted } = load.heads;
  const usersIn = (some: number[]): number => sum(some.map((party) => crowd.count[party]));
  const floors = [...groupBy(parties, (party) => floorOf(crowd, party))].map(([floor, here]) => {
    const lacking = here.flatMap((party) => {
      const [count, mbps] = [crowd.count[party], load.mbps[party]];
      const turnedAway = { count: count * (1 - admitted[party]), mbps: 0 };
      return fails(mbps) ? [turnedAway, { count: count * admitted[party], mbps }] : turnedAway;
    });
    const achieved = asShare(Math.max(0, 1 - sum(lacking.map(({ count }) => count)) / usersIn(here)));
    // The shortfall counts the users who lack least, as many as it takes to pass.
    let [toMend, missing] = [(share - achieved) * usersIn(here), 0];
    for (const { count, mbps } of toMend > 0 ? lacking.sort((a, b) => b.mbps - a.mbps) : []) {
      missing += Math.max(0, Math.min(toMend, count)) * (1 - mbps / threshold);
      toMend -= count;
    }
    return { floor, achieved, lack: share - achieved, missing };
  });
  const users = usersIn(parties);
  const bands = bandsOf(crowd, requirement);
  const untuned = untunedIn(crowd.downlinks.filter(({ band }) => bands.includes(band)));
  const isTestable = users > 0 && untuned === 0;
  const verdict = verdictOn(floors, isTestable);

  const verdicts = new Float32Array(crowd.count.length).fill(NaN);
  for (const party of parties) verdicts[party] = Number(admitted[party] < 1 || fails(load.mbps[party]));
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
    ...verdict,
    ...areasOf(crowd.coverage, fieldOf(byParty)),
    users,
    shortfall: verdict.passed ? 0 : isTestable ? sum(floors.map(({ missing }) => missing)) / users : 1,
    ...(untuned > 0 && { untuned }),
  };
  const byCell = (cell: number, party: number): boolean =>
    party < crowd.plan.clients.length || admitted[party] < 1
      ? byParty(cell, party)
      : fails(load.mbpsAt(cell, party));
  return { result, failing: () => fieldOf(byCell) };
}

export function checkAirtime(load: Load, requirement: Requirement, band: Band): Check {
  const { threshold } = requirement;
  return checkRadios(load, requirement, [band], {
    of: ({ airtime }) => airtime,
    most: threshold + SHARE_TOLERANCE,
    excess: ({ askingUsers, askedAirtime }) => Math.max(1, askingUsers) * (1 - threshold / askedAirtime),
  });
}

/** A radio that has to turn devices away fails, whatever the plan allows. */
export function checkUsers(load: Load, requirement: Requirement): Check {
  const most = Math.min(requirement.threshold, MOST_USERS_OF_A_RADIO);
  return checkRadios(load, requirement, bandsOf(load.crowd, requirement), {
    of: ({ askingUsers }) => askingUsers,
    most,
    excess: ({ askingUsers }) => askingUsers - most,
  });
}

/** A figure of a radio that has a limit. */
interface Gauge {
  of(radio: RadioLoad): number;
  most: number;
  /** For one that is over: the users that it has too many. */
  excess(radio: RadioLoad): number;
}

/** In a zone, it is about the radios that serve some part of it. */
function checkRadios(load: Load, requirement: Requirement, bands: Band[], gauge: Gauge): Check {
  const { crowd } = load;
  const { zone } = requirement;
  const failing = new Float32Array(crowd.coverage.cells.count).fill(NaN);
  const downlinks = crowd.downlinks.filter(({ band }) => bands.includes(band));
  const untuned = INTERFERED.has(requirement.metric) ? untunedIn(downlinks) : 0;
  const radios = downlinks.flatMap(({ transmitters, server, topStep, share }) => {
    const counts = zone === undefined ? share : zoneMask(crowd.plan, crowd.coverage, zone);
    const loads = transmitters.map(({ radio: { name } }) => ({ name, ...load.radio(name) }));
    const isOver = loads.map((each) => Number(gauge.of(each) > gauge.most));
    const isAbout = transmitters.map(({ neighbour }) => !neighbour && zone === undefined);
    for (let cell = 0; cell < server.length; cell++) {
      if (topStep[cell] === 0 || counts[cell] === 0) continue;
      isAbout[server[cell]] = true;
      failing[cell] ||= isOver[server[cell]];
    }
    return loads.filter((_, index) => isAbout[index]);
  });

  const busiest = radios
    .toSorted((a, b) => gauge.of(b) - gauge.of(a) || b.askedAirtime - a.askedAirtime)
    .at(0);
  // The users of all bands count, so that a band without users of its own passes as idle.
  const users = sum(crowd.count);
  const isTestable = users > 0 && untuned === 0 && radios.length > 0;
  const over = radios.filter((each) => gauge.of(each) > gauge.most);
  const result = {
    requirement,
    ...(bands.length === 1 && { band: bands[0] }),
    passed: isTestable && over.length === 0,
    achieved: busiest ? gauge.of(busiest) : 0,
    ...areasOf(crowd.coverage, failing),
    users,
    busiestRadio: busiest?.name,
    shortfall: isTestable ? sum(over.map(gauge.excess)) / users : 1,
    ...(untuned > 0 && { untuned }),
  };
  return { result, failing: () => failing };
}

function bandsOf({ downlinks }: Crowd, { band }: Requirement): Band[] {
  return band ? [band] : downlinks.map((downlink) => downlink.band);
}
