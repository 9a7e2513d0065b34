import { cellOf, crowdOf, devicesOf, forEachSpot, partiesIn } from '../../evaluation/load/crowd';
import { zoneMask } from '../../evaluation/zones';
import type { Footprint } from '../../plan/coverage';
import { MOST_USERS_OF_A_RADIO } from '../../plan/defaults';
import type { Plan, Radio, UserGroup } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import { goodputMbps, noiseDbmIn, rateAt, ratesOf } from '../../wifi';
import type { Brief } from './brief';
import { ofLoad } from './demands';
import type { Site } from './site';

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

/** The model's bands in which users will be. Each device is taken to use the highest that it can. */
export function bandsOfUsers(brief: Brief): Band[] {
  const { users, clients } = brief.plan;
  return [
    ...users.flatMap((group) => [...sharesByBand(brief, group).keys()]),
    ...clients.map(({ band }) => band),
  ];
}

/** The share of a group's devices that each band of the model gets. */
export function sharesByBand({ model }: Brief, group: UserGroup): Map<Band, number> {
  const offered = BANDS.filter((band) => model.radios.some((radio) => radio.band === band && !radio.off));
  return new Map(
    devicesOf(group, offered).flatMap(({ count, bands }) =>
      bands.slice(-1).map((band) => [band, count / group.count] as const),
    ),
  );
}

/** Two for each band of the model that has users. */
export function layersOf(site: Site): Layer[] {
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
export function loadAt({ amounts, loadOfAmount }: Layer, cell: number, levelDbm: number): number {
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
