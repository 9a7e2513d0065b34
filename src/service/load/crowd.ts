import { counted } from '../../base/counted';
import { fromDb } from '../../base/decibels';
import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { cellAt, type Coverage } from '../../plan/coverage';
import type { Plan } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import type { Downlink } from '../downlink';
import { usersOf } from '../uplink';
import { cellShares, forEachZoneCell } from '../zones';

/** Phones look for something better from about here. */
const SERVES_WELL_MW = fromDb(-70);
const NOWHERE = -1;

/**
 * The plan's devices in parties: first each client, in the order of the plan, and then the part of each group of users
 * that falls to each cell. The arrays are by party.
 */
export interface Crowd {
  plan: Plan;
  coverage: Coverage;
  /** Of the bands that we serve, lowest first. */
  downlinks: Downlink[];
  /** A cell, or for a client the number of cells plus its index. `NOWHERE` for users whose zone has no cell. */
  place: Int32Array;
  count: Float64Array;
  /** Infinity for all that it can get. */
  demandMbps: Float64Array;
  /** An index into `BANDS`; -1 where none is stated and none serves. */
  band: Int8Array;
  /** An index into the transmitters of that band; -1 without service. */
  server: Int16Array;
  /** The first party of each of `Plan.users`, and then the number of all. */
  groupStarts: number[];
}

export function crowdOf(plan: Plan, coverage: Coverage, downlinks: Downlink[]): Crowd {
  const { areaM2, count: cellCount } = coverage.cells;
  const shares = plan.users.length > 0 ? (downlinks.at(0)?.share ?? cellShares(plan, coverage)) : [];
  const cellsOfZones = new Map<string | undefined, number[]>();
  let size = plan.clients.length;
  const cellsOfGroups = plan.users.map(({ zone, line }) => {
    const cells = cellsOfZones.get(zone) ?? peopledCells(plan, coverage, shares, zone);
    cellsOfZones.set(zone, cells);
    size += Math.max(1, cells.length);
    if (size <= LIMITS.userCells) return cells;
    throw new InputError(
      `The "users" lines up to this one cover more than ${counted(LIMITS.userCells, 'cell')} together. Join lines with the same zone and demand.`,
      { line },
    );
  });
  const [place, count, demandMbps] = [new Int32Array(size), new Float64Array(size), new Float64Array(size)];
  const [band, server] = [new Int8Array(size), new Int16Array(size).fill(-1)];

  plan.clients.forEach((client, party) => {
    [place[party], count[party], band[party]] = [cellCount + party, 1, BANDS.indexOf(client.band)];
    demandMbps[party] = client.demandMbps ?? Infinity;
  });
  for (const user of downlinks.flatMap(usersOf)) if (user.connected) server[user.index] = user.server;

  let party = plan.clients.length;
  const groupStarts = [party];
  plan.users.forEach((group, index) => {
    const cells = cellsOfGroups[index];
    const end = party + Math.max(1, cells.length);
    demandMbps.fill(group.demandMbps ?? Infinity, party, end);
    band.fill(group.band ? BANDS.indexOf(group.band) : -1, party, end);
    [place[party], count[party]] = [NOWHERE, group.count];
    const perM2 = group.count / cells.reduce((sum, cell) => sum + areaM2[cell], 0);
    const choices = downlinks.filter((downlink) => downlink.band === (group.band ?? downlink.band));
    for (let at = 0; at < cells.length; at++, party++) {
      const cell = cells[at];
      place[party] = cell;
      count[party] = perM2 * areaM2[cell];
      const chosen = chosenIn(choices, cell);
      if (!chosen) continue;
      band[party] = BANDS.indexOf(chosen.band);
      server[party] = chosen.server[cell];
    }
    groupStarts.push((party = end));
  });
  return { plan, coverage, downlinks, place, count, demandMbps, band, server, groupStarts };
}

/** The highest band that serves well, or else the one with the strongest signal that serves at all. */
function chosenIn(downlinks: Downlink[], cell: number): Downlink | undefined {
  let chosen: Downlink | undefined;
  for (const downlink of downlinks) {
    const leastMw = Math.min(SERVES_WELL_MW, chosen?.signalMw[cell] ?? 0);
    if (downlink.topStep[cell] > 0 && downlink.signalMw[cell] >= leastMw) chosen = downlink;
  }
  return chosen;
}

/** Nobody stands in an excluded zone, unless the users name it. */
function peopledCells(plan: Plan, coverage: Coverage, shares: ArrayLike<number>, zone?: string): number[] {
  const inside = zone === undefined ? undefined : zoneMask(plan, coverage, zone);
  const [included, excluded]: number[][] = [[], []];
  for (let cell = 0; cell < shares.length; cell++) {
    if (!inside || inside[cell]) (shares[cell] > 0 ? included : excluded).push(cell);
  }
  return included.length > 0 || !inside ? included : excluded;
}

/** By cell: 1 in any zone of that name. */
export function zoneMask(plan: Plan, coverage: Coverage, zone: string): Uint8Array {
  const inside = new Uint8Array(coverage.cells.count);
  const take = (cell: number): void => void (inside[cell] = 1);
  forEachZoneCell(plan, coverage, take, ({ name }) => name === zone);
  return inside;
}

export function isIn({ band }: Crowd, party: number, wanted?: Band): boolean {
  return wanted === undefined || BANDS[band[party]] === wanted;
}

/** Without a zone or a band, all. */
export function partiesIn(crowd: Crowd, zone?: string, band?: Band): number[] {
  const inside = zone === undefined ? undefined : zoneMask(crowd.plan, crowd.coverage, zone);
  const parties: number[] = [];
  for (let party = 0; party < crowd.count.length; party++)
    if (isIn(crowd, party, band) && (!inside || inside[cellOf(crowd, party)])) parties.push(party);
  return parties;
}

export function cellOf({ plan, coverage, place }: Crowd, party: number): number {
  const client = plan.clients[party];
  if (!client) return place[party];
  const grid = coverage.floors[client.floor];
  const cell = cellAt(grid, client.at);
  return cell < 0 ? NOWHERE : grid.firstCell + cell;
}
