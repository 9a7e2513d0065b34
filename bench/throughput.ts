// What each client gets, by WILDE and by a packet simulator.
import { mean, sum } from '../src/base';
import type { Analysis } from '../src/evaluation';
import { goodputMbps } from '../src/wifi';
import { FLOORS, floorText, type Equipment } from './judged/floors';
import { analysed, inParallel, judged, NO_JUDGE, optimized, type Verdict } from './judged/judge';
import type { BenchOptions } from './measure';

const EQUIPMENT: Record<string, Equipment> = {
  '2.4 GHz on 1, 6, 11': { band: '2.4GHz', widthMhz: 20, channels: '1, 6, 11' },
  '2.4 GHz on 13 channels': { band: '2.4GHz', widthMhz: 20, channels: '1..13' },
  '5 GHz, 4 blocks of 40 MHz': { band: '5GHz', widthMhz: 40, channels: '36..64' },
  '5 GHz, 2 blocks of 80 MHz': { band: '5GHz', widthMhz: 80, channels: '36..64' },
};
/** As in the judge's geometric mean. */
const STARVED_MBPS = 0.5;

/** In per cent. */
interface Errors {
  /** The mean error of a station, over the mean throughput. */
  station: number;
  /** The mean of each station's error over its own throughput. */
  relative: number;
  total: number;
}

export async function run({ judge }: BenchOptions): Promise<void> {
  if (!judge) return console.log(NO_JUDGE);
  console.log(`Errors in per cent, the mean of ${FLOORS.length} floors`);
  const all: Record<string, Errors[][]> = { saturated: [], limited: [] };
  for (const [name, equipment] of Object.entries(EQUIPMENT)) {
    const texts = FLOORS.map((seed) => optimized(floorText(seed, equipment)));
    const floors = await inParallel(texts, async (text) => {
      const analysis = analysed(text);
      const saturated = await judged(judge, text);
      // Some get this much and some do not, which is the hardest case.
      const demandMbps = Math.round(saturated.geomeanMbps);
      const limited = await judged(judge, text, `--load ${demandMbps}`);
      return {
        saturated: errorsOf(analysis, saturated, Infinity),
        limited: errorsOf(analysis, limited, demandMbps),
      };
    });
    for (const load of ['saturated', 'limited'] as const) {
      all[load].push(...floors.map((floor) => floor[load]));
      console.table({ [`${name}, ${load}`]: rowOf(floors.map((floor) => floor[load])) });
    }
  }
  console.table(
    Object.fromEntries(Object.entries(all).map(([load, errors]) => [`all, ${load}`, rowOf(errors)])),
  );
}

/** Of the model, and of the one in which every radio always sends. */
function errorsOf(written: Analysis, { stations, totalMbps }: Verdict, demandMbps: number): Errors[] {
  const { plan } = written;
  const analysis = written.variant({
    ...plan,
    clients: plan.clients.map((client) => ({ ...client, demandMbps })),
  });
  const models = [
    plan.clients.map((_, index) => analysis.load().clientMbps(index)),
    alwaysOn(analysis, demandMbps),
  ];
  const truths = plan.clients.map(
    ({ name }) => stations.find((each) => each.name === `judge-${name}`)?.mbps ?? 0,
  );
  return models.map((mbps) => {
    const errors = mbps.map((each, index) => Math.abs(each - truths[index]));
    return {
      station: (100 * sum(errors)) / totalMbps,
      relative: 100 * mean(errors.map((error, index) => error / Math.max(STARVED_MBPS, truths[index]))),
      total: 100 * Math.abs(sum(mbps) / totalMbps - 1),
    };
  });
}

/** Each radio has all the time, at the available rate. Its clients share that equally, and leave what they do not need. */
function alwaysOn(analysis: Analysis, demandMbps: number): number[] {
  const { clients } = analysis.band(analysis.bands[0]).uplink();
  const links = clients.map(({ downlinkMbps }) => downlinkMbps && goodputMbps('802.11ax', downlinkMbps));
  const mbps: number[] = [];
  for (const server of new Set(clients.map((client) => client.server))) {
    const fastestFirst = [...clients.keys()]
      .filter((index) => clients[index].server === server)
      .sort((a, b) => links[b] - links[a]);
    let left = 1;
    fastestFirst.forEach((index, turn) => {
      const share = Math.min(demandMbps / links[index], left / (fastestFirst.length - turn));
      mbps[index] = share * links[index];
      left -= share;
    });
  }
  return mbps;
}

function rowOf(floors: Errors[][]): object {
  const of = (model: number, key: keyof Errors): number[] => floors.map((errors) => errors[model][key]);
  const text = (values: number[]): string =>
    `${mean(values).toFixed(1)} (worst ${Math.max(...values).toFixed(0)})`;
  return {
    station: text(of(0, 'station')),
    'each against its own': text(of(0, 'relative')),
    total: text(of(0, 'total')),
    'always on: station': text(of(1, 'station')),
    'always on: each': text(of(1, 'relative')),
    'always on: total': text(of(1, 'total')),
  };
}
