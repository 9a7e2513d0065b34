import { sum } from '../../base';
import { cellOf, crowdOf, forEachSpot, partiesIn } from '../../evaluation/load/crowd';
import { zoneMask } from '../../evaluation/zones';
import type { Footprint } from '../../plan/coverage';
import { MOST_USERS_OF_A_RADIO } from '../../plan/defaults';
import type { Plan, Radio } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import { goodputMbps, noiseDbmIn, rateAt, ratesOf } from '../../wifi';
import { ofLoad, sharesByBand } from './demands';
import type { Objective } from './mover';
import type { Risk } from './risk';
import type { Site } from './site';

/** One radio with too many devices fails the plan, so from this load on the excess costs this many times more. */
const FULL = 0.95;
const OVER = 30;

/** Users beyond every footprint count as served at this level. */
const FAINT_DBM = -85;
/**
 * Many layouts share the users evenly. This prefers the one that is nearest to them, by this much for each dB
 * under `NEAR_DBM`.
 */
const NEARNESS = 0.005;
const NEAR_DBM = -40;

/** What the users of one band take of its radios, by the site's cells. */
export interface Layer {
  footprints: Footprint[];
  /** The cells that have users. */
  cells: Int32Array;
  /** Whether the load is airtime, or else the number of devices. */
  isOfTime: boolean;
  /** By cell: the Mb/s that its users ask for, or their share of the devices that a radio may have. */
  amounts: Float64Array;
  /** Of the radios that are there already: the best level, and which radio gives it. */
  presentDbm: Float32Array;
  presentServer: Float32Array;
  radioCount: number;
  /** By whole dB above `FAINT_DBM`: the share of a radio that an amount of 1 takes. */
  loadOfAmount: Float64Array;
}

/** Who serves whom under one choice. The new radios are numbered after the present ones. */
interface Service {
  levelDbm: Float32Array;
  server: Int32Array;
  loads: Float64Array;
}

/**
 * How evenly access points share the users. It ignores interference: a load is the share of a radio's time, or of the
 * devices that it may have, that its users would need of it alone. The cost is the sum of their squares.
 */
export class Balance implements Objective {
  private readonly layers: Layer[];

  constructor(
    site: Site,
    private readonly risk?: Risk,
  ) {
    this.layers = layersOf(site);
  }

  /** What the users need beyond what the radios have, in radios: of time, or of room for devices. */
  overload(chosen: number[], isOfTime: boolean): number {
    const layers = this.layers.filter((layer) => layer.isOfTime === isOfTime);
    return Math.max(
      0,
      ...layers.map((layer) => sum(serviceOf(layer, chosen).loads.map((load) => Math.max(0, load - 1)))),
    );
  }

  cost(chosen: number[]): number {
    return sum(this.layers.map((layer) => costOf(layer, serviceOf(layer, chosen).loads)));
  }

  costsWith(chosen: number[], candidates: number[]): number[] {
    const services = this.layers.map((layer) => serviceOf(layer, chosen));
    return candidates.map((candidate) =>
      sum(this.layers.map((layer, index) => costOf(layer, loadsWith(layer, services[index], candidate)))),
    );
  }

  allows(before: number[], after: number[]): boolean {
    return this.risk?.isNoWorse(after, before) ?? true;
  }
}

function costOf({ isOfTime }: Layer, loads: Float64Array): number {
  return loads.reduce(
    (total, load) => total + load * load + (!isOfTime && load > FULL ? OVER * (load - FULL) ** 2 : 0),
    0,
  );
}

function serviceOf(layer: Layer, chosen: number[]): Service {
  const { footprints, presentDbm, presentServer, radioCount } = layer;
  const levelDbm = presentDbm.slice();
  // The last load is that of the users whom nothing serves.
  const loads = new Float64Array(radioCount + chosen.length + 1);
  const server = Int32Array.from(presentServer, (index) => (Number.isNaN(index) ? loads.length - 1 : index));
  chosen.forEach((candidate, turn) => {
    const { cells, levelsDbm } = footprints[candidate];
    for (let at = 0; at < cells.length; at++) {
      if (levelsDbm[at] <= levelDbm[cells[at]]) continue;
      levelDbm[cells[at]] = levelsDbm[at];
      server[cells[at]] = radioCount + turn;
    }
  });
  for (const cell of layer.cells) loads[server[cell]] += loadAt(layer, cell, levelDbm[cell]);
  return { levelDbm, server, loads };
}

function loadsWith(layer: Layer, { levelDbm, server, loads }: Service, candidate: number): Float64Array {
  const { cells, levelsDbm } = layer.footprints[candidate];
  const after = new Float64Array(loads.length + 1);
  after.set(loads);
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (layer.amounts[cell] === 0 || levelsDbm[at] <= levelDbm[cell]) continue;
    after[server[cell]] -= loadAt(layer, cell, levelDbm[cell]);
    after[loads.length] += loadAt(layer, cell, levelsDbm[at]);
  }
  return after;
}

/** Two for each band of the model that has users. */
function layersOf(site: Site): Layer[] {
  const { plan, coverage } = site.analysis;
  const crowd = crowdOf(plan, coverage, []);
  const shares = [
    ...plan.clients.map(({ band }) => new Map([[band, 1]])),
    ...crowd.groups.flatMap(({ index, first, end }) =>
      Array<Map<Band, number>>(end - first).fill(sharesByBand(site.brief, plan.users[index])),
    ),
  ];
  return BANDS.flatMap((band) => {
    const demand = site.demands.find((each) => each.radio.band === band && ofLoad(each));
    if (!demand) return [];
    // A device that takes all it can needs only what is required of it.
    const asked = crowd.demandMbps.map((mbps) => (mbps < Infinity ? mbps : 0));
    const limits = new Float64Array(coverage.cells.count).fill(MOST_USERS_OF_A_RADIO);
    for (const { metric, threshold, zone, band: named = band } of plan.requirements) {
      if (named !== band) continue;
      if (metric === 'throughput')
        for (const party of partiesIn(crowd, zone)) asked[party] = Math.max(asked[party], threshold);
      if (metric !== 'users') continue;
      const inside = zone === undefined ? undefined : zoneMask(plan, coverage, zone);
      for (const cell of limits.keys())
        if (inside?.[cell] !== 0) limits[cell] = Math.min(limits[cell], threshold);
    }

    const present = site.analysis.band(band);
    return [true, false].flatMap((isOfTime): Layer[] => {
      const amounts = new Float64Array(coverage.cells.count);
      const add = (cell: number, party: number, users: number): void => {
        if (cell >= 0)
          amounts[cell] +=
            users * (shares[party].get(band) ?? 0) * (isOfTime ? asked[party] : 1 / limits[cell]);
      };
      forEachSpot(crowd, add);
      plan.clients.forEach((_, party) => add(cellOf(crowd, party), party, 1));
      const cells = Int32Array.from(amounts.keys()).filter((cell) => amounts[cell] > 0);
      const layer = {
        footprints: site.footprintsOf(demand),
        cells,
        isOfTime,
        amounts,
        presentDbm: present.field('signal'),
        presentServer: present.field('server'),
        radioCount: present.radioNames.length,
        loadOfAmount: isOfTime ? timesOf(plan, demand.radio) : Float64Array.of(1),
      };
      return cells.length > 0 ? [layer] : [];
    });
  });
}

/** The share of a radio that the users of a cell need at a level. */
function loadAt({ amounts, loadOfAmount }: Layer, cell: number, levelDbm: number): number {
  const aboveDb = Math.max(0, Math.min(loadOfAmount.length - 1, Math.floor(levelDbm - FAINT_DBM)));
  return amounts[cell] * loadOfAmount[aboveDb];
}

/** By level: the airtime that 1 Mb/s takes, plus the small penalty of `NEARNESS`. */
function timesOf({ receiver, noiseDbm }: Plan, { standard, widthMhz }: Radio): Float64Array {
  const rates = ratesOf(standard, widthMhz, receiver.streams);
  return Float64Array.from({ length: 1 - FAINT_DBM }, (_, aboveDb) => {
    const levelDbm = FAINT_DBM + aboveDb;
    const mbps = rateAt(rates, levelDbm - noiseDbmIn(widthMhz, noiseDbm)) || rates[0].mbps;
    return (1 + NEARNESS * Math.max(0, NEAR_DBM - levelDbm)) / goodputMbps(standard, mbps);
  });
}
