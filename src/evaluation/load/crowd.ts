import { cached, counted, fromDb, InputError, LIMITS } from '../../base';
import { cellAt, type Coverage } from '../../plan/coverage';
import type { Plan, UserGroup } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import type { Downlink } from '../downlink';
import { usersOf } from '../uplink';
import { cellShares, zoneMask } from '../zones';

/** Phones start to roam below about this level. */
const SERVES_WELL_MW = fromDb(-70);
/** A group of users over more cells than this is worked out on about so many. */
const PARTIES = { least: 600, perRadio: 12 };
const STEPS = 16;
const NOWHERE = -1;

/**
 * The plan's devices in parties, each of which fares alike: first each client, in the order of the plan, and then the
 * users of each group in a few cells with the same server and the same rates. The arrays are by party.
 */
export interface Crowd {
  plan: Plan;
  coverage: Coverage;
  /** Of the bands that we serve, lowest first. */
  downlinks: Downlink[];
  /** One of its cells, or for a client the number of cells plus its index. `NOWHERE` where a zone has no cell. */
  place: number[];
  /** The number of devices. It is fractional, as users are spread over an area. */
  count: number[];
  /** Infinity for all that it can get. */
  demandMbps: number[];
  /** An index into `BANDS`; -1 where none is stated and none serves. */
  band: number[];
  /** An index into the transmitters of that band; -1 without service. */
  server: number[];
  /** One for each of `Plan.users`, or two where only some of them can use a band that we serve. */
  groups: Group[];
}

interface Group {
  /** An index into `Plan.users`. */
  index: number;
  /** Its parties are `first` to `end - 1`. */
  first: number;
  end: number;
  perM2: number;
  cells: Int32Array;
  /** Of each of `cells`. */
  parties: Int32Array;
}

interface Devices {
  count: number;
  /** Lowest first. */
  bands: Band[];
}

/** A party while it is being filled with cells. */
interface Run {
  kind: number;
  party: number;
  size: number;
}

export function crowdOf(plan: Plan, coverage: Coverage, downlinks: Downlink[]): Crowd {
  const { clients } = plan;
  const crowd: Crowd = {
    plan,
    coverage,
    downlinks,
    place: clients.map((_, index) => coverage.cells.count + index),
    count: clients.map(() => 1),
    demandMbps: clients.map(({ demandMbps = Infinity }) => demandMbps),
    band: clients.map(({ band }) => BANDS.indexOf(band)),
    server: clients.map(() => -1),
    groups: [],
  };
  for (const user of downlinks.flatMap(usersOf)) if (user.connected) crowd.server[user.index] = user.server;
  if (plan.users.length === 0) return crowd;

  const radios = Math.max(1, ...downlinks.map(({ transmitters }) => transmitters.length));
  const parties = Math.max(PARTIES.least, PARTIES.perRadio * radios);
  const classes = zoneClasses(plan, coverage);
  const bands = downlinks.map(({ band }) => band);
  peopledCells(plan, coverage, downlinks.at(0)?.share).forEach((cells, index) => {
    for (const devices of devicesOf(plan.users[index], bands))
      addGroup(crowd, index, devices, cells, { stride: Math.ceil(cells.length / parties), classes, radios });
  });
  return crowd;
}

/** A group's devices by those of some bands that they can use. Of the ones that state none, only half have 6 GHz. */
export function devicesOf({ count, band }: UserGroup, bands: Band[]): Devices[] {
  if (band) return [{ count, bands: bands.filter((each) => each === band) }];
  if (!bands.includes('6GHz')) return [{ count, bands }];
  const newer = { count: Math.floor(count / 2), bands };
  const older = { count: count - newer.count, bands: bands.filter((each) => each !== '6GHz') };
  return newer.count > 0 ? [newer, older] : [older];
}

function addGroup(
  crowd: Crowd,
  index: number,
  { count: users, bands: usable }: Devices,
  cells: Int32Array,
  { stride, classes, radios }: { stride: number; classes: Int32Array; radios: number },
): void {
  const { areaM2 } = crowd.coverage.cells;
  const { place, count } = crowd;
  const { demandMbps = Infinity, band: stated } = crowd.plan.users[index];
  const choices = crowd.downlinks.filter(({ band }) => usable.includes(band));
  const bands = choices.map(({ band }) => BANDS.indexOf(band));
  const { chosen, links } = linksAt(choices, cells, radios);
  const open = (cell: number, choice: number): number => {
    crowd.band.push(bands[choice] ?? BANDS.indexOf(stated as Band));
    crowd.server.push(choices[choice]?.server[cell] ?? -1);
    crowd.demandMbps.push(demandMbps);
    count.push(0);
    return place.push(cell) - 1;
  };

  const first = place.length;
  let totalM2 = 0;
  const parties = new Int32Array(cells.length);
  const filling = new Map<number, Run>();
  let run: Run | undefined;
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    const kind = classes[cell] * (BANDS.length * radios * STEPS * STEPS + 1) + links[at];
    if (run?.kind !== kind) run = filling.get(kind);
    if (!run || run.size >= stride)
      filling.set(kind, (run = { kind, party: open(cell, chosen[at]), size: 0 }));
    // The party's middle cell represents it.
    if (2 * run.size++ < stride) place[run.party] = cell;
    count[run.party] += areaM2[cell];
    totalM2 += areaM2[cell];
    parties[at] = run.party;
  }
  const perM2 = users / totalM2;
  for (let party = first; party < count.length; party++) count[party] *= perM2;
  if (cells.length === 0) count[open(NOWHERE, -1)] = users;
  crowd.groups.push({ index, first, end: place.length, perM2, cells, parties });
}

/**
 * For each of some cells. `chosen`: the highest band that serves it well, or else the one with the strongest signal
 * that serves it at all, or else -1. `links`: the same number where the band, the server and the rates are the same.
 */
function linksAt(
  downlinks: Downlink[],
  cells: Int32Array,
  radios: number,
): { chosen: Int8Array; links: Int32Array } {
  const [chosen, links] = [new Int8Array(cells.length).fill(-1), new Int32Array(cells.length)];
  const leastMw = new Float64Array(cells.length);
  downlinks.forEach(({ server, topStep, step, signalMw }, index) => {
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      if (topStep[cell] === 0 || signalMw[cell] < leastMw[at]) continue;
      leastMw[at] = Math.min(SERVES_WELL_MW, signalMw[cell]);
      chosen[at] = index;
      links[at] = ((index * radios + server[cell]) * STEPS + topStep[cell]) * STEPS + step[cell];
    }
  });
  return { chosen, links };
}

/** Calls `visit` with the users of each group in each of its cells. Clients have no cell. */
export function forEachSpot(
  { groups, coverage }: Crowd,
  visit: (cell: number, party: number, users: number) => void,
): void {
  for (const { cells, parties, perM2 } of groups)
    for (let at = 0; at < cells.length; at++)
      visit(cells[at], parties[at], perM2 * coverage.cells.areaM2[cells[at]]);
}

export function isIn({ band }: Crowd, party: number, wanted?: Band): boolean {
  return wanted === undefined || BANDS[band[party]] === wanted;
}

/** Without a zone or a band, all. The zone must be one that a requirement on throughput names. */
export function partiesIn(crowd: Crowd, zone?: string, band?: Band): number[] {
  const inside = zone === undefined ? undefined : zoneMask(crowd.plan, crowd.coverage, zone);
  return [...crowd.count.keys()].filter(
    (party) => isIn(crowd, party, band) && (!inside || inside[cellOf(crowd, party)]),
  );
}

/** For a client, the one that it stands in. Negative outside the service area. */
export function cellOf({ plan, coverage, place }: Crowd, party: number): number {
  if (party >= plan.clients.length) return place[party];
  const { floor, at } = plan.clients[party];
  const cell = cellAt(coverage.floors[floor].grids, at);
  return cell < 0 ? NOWHERE : coverage.floors[floor].firstCell + cell;
}

export function floorOf({ plan, coverage, place }: Crowd, party: number): number {
  return plan.clients.at(party)?.floor ?? coverage.cells.floor[place[party]] ?? 0;
}

/** For each of `Plan.users`. Nobody stands in an excluded zone, unless the users name it. */
function peopledCells(plan: Plan, coverage: Coverage, shares = cellShares(plan, coverage)): Int32Array[] {
  const cellsIn = (zone?: string): Int32Array => {
    const inside = zone === undefined ? undefined : zoneMask(plan, coverage, zone);
    const cells = new Int32Array(shares.length);
    let count = 0;
    for (let cell = 0; cell < shares.length; cell++)
      if (shares[cell] > 0 && inside?.[cell] !== 0) cells[count++] = cell;
    return count > 0 || !inside
      ? cells.slice(0, count)
      : Int32Array.from(inside.keys()).filter((cell) => inside[cell]);
  };
  const known = new Map<string | undefined, Int32Array>();
  let total = 0;
  return plan.users.map(({ zone, line }) => {
    const cells = cached(known, zone, () => cellsIn(zone));
    total += cells.length;
    if (total <= LIMITS.userCells) return cells;
    throw new InputError(
      `The "users" lines up to this one cover more than ${counted(LIMITS.userCells, 'cell')} together. Join lines with the same zone and demand.`,
      { line },
    );
  });
}

/** By cell: the same number for cells that no requirement on throughput tells apart by their floor or zone. */
function zoneClasses(plan: Plan, coverage: Coverage): Int32Array {
  const classes = Int32Array.from(coverage.cells.floor);
  let count = plan.floors.length;
  for (const zone of new Set(
    plan.requirements.flatMap(({ metric, zone }) => (metric === 'throughput' && zone) || []),
  )) {
    const renumbered: number[] = [];
    zoneMask(plan, coverage, zone).forEach((isInside, cell) => {
      if (isInside) classes[cell] = renumbered[classes[cell]] ??= count++;
    });
  }
  return classes;
}
