import type { Footprint } from '../../plan/coverage';
import { LOAD_METRICS } from '../../plan/defaults';
import type { Plan, Radio } from '../../plan/plan';
import { BANDS } from '../../plan/radio-terms';
import { cellOf, crowdOf, forEachSpot, partiesIn } from '../../service/load/crowd';
import { goodputMbps, noiseDbmIn, rateAt, ratesOf } from '../../wifi';
import type { Site } from './site';

/** Users beyond every footprint count as served at this level. */
const FAINT_DBM = -85;
/** Many layouts share the users evenly. This prefers the one that is nearest to them, by this much for each dB under `NEAR_DBM`. */
const NEARNESS = 0.005;
const NEAR_DBM = -40;

/** The users of one band, by the site's cells. */
export interface Layer {
  footprints: Footprint[];
  /** Those that have users. */
  cells: Int32Array;
  /** What the users of each cell ask for together. */
  mbps: Float64Array;
  /** Of the radios that are there already: the best level, and which radio gives it. */
  presentDbm: Float32Array;
  presentServer: Float32Array;
  radioCount: number;
  /** By whole dB above `FAINT_DBM`: the time that 1 Mb/s takes, and a little for the distance. */
  timeOfMbps: Float64Array;
}

/** For each band of the model that has users. Those who state none are taken to use its highest. */
export function layersOf(site: Site): Layer[] {
  const { plan, coverage } = site.analysis;
  const demands = site.demands.filter(({ requirement }) => LOAD_METRICS.includes(requirement.metric));
  const bands = BANDS.filter((band) => demands.some(({ radio }) => radio.band === band));
  const crowd = crowdOf(plan, coverage, []);
  const bandOf = (party: number): string | undefined => BANDS[crowd.band[party]] ?? bands.at(-1);
  // A device that takes all it can needs only what is required of it.
  const asked = crowd.demandMbps.map((mbps) => (mbps < Infinity ? mbps : 0));
  for (const { metric, threshold, zone, band } of plan.requirements) {
    for (const party of metric === 'throughput' ? partiesIn(crowd, zone) : [])
      if (bandOf(party) === (band ?? bandOf(party))) asked[party] = Math.max(asked[party], threshold);
  }

  return bands.flatMap((band) => {
    const mbps = new Float64Array(coverage.cells.count);
    const add = (cell: number, party: number, users: number): void => {
      if (cell >= 0 && bandOf(party) === band) mbps[cell] += users * asked[party];
    };
    forEachSpot(crowd, add);
    plan.clients.forEach((_, party) => add(cellOf(crowd, party), party, 1));
    const cells = Int32Array.from(mbps.keys()).filter((cell) => mbps[cell] > 0);
    const demand = demands.find(({ radio }) => radio.band === band);
    if (!demand || cells.length === 0) return [];
    const present = site.analysis.band(band);
    return {
      footprints: site.footprintsOf(demand),
      cells,
      mbps,
      presentDbm: present.field('signal'),
      presentServer: present.field('server'),
      radioCount: present.radioNames.length,
      timeOfMbps: timesOf(plan, demand.radio),
    };
  });
}

/** The share of a radio's time that the users of a cell need at a level. */
export function timeAt({ mbps, timeOfMbps }: Layer, cell: number, levelDbm: number): number {
  return (
    mbps[cell] * timeOfMbps[Math.max(0, Math.min(timeOfMbps.length - 1, Math.floor(levelDbm - FAINT_DBM)))]
  );
}

function timesOf({ receiver, noiseDbm }: Plan, { standard, widthMhz }: Radio): Float64Array {
  const rates = ratesOf(standard, widthMhz, receiver?.streams);
  return Float64Array.from({ length: 1 - FAINT_DBM }, (_, aboveDb) => {
    const levelDbm = FAINT_DBM + aboveDb;
    const mbps = rateAt(rates, levelDbm - noiseDbmIn(widthMhz, noiseDbm)) || rates[0].mbps;
    return (1 + NEARNESS * Math.max(0, NEAR_DBM - levelDbm)) / goodputMbps(standard, mbps);
  });
}
