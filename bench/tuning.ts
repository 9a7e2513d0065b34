// The geometric mean that a packet simulator finds for a tuned plan, and for each plain width.
import { mean } from '../src/base';
import { parsePlan } from '../src/language';
import { installedRadios } from '../src/plan/radios';
import type { SearchOptions } from '../src/search';
import { FLOORS, floorText } from './judged/floors';
import { inParallel, judged, NO_JUDGE, optimized } from './judged/judge';
import { rounded, type BenchOptions } from './measure';

const BANDS = [
  { band: '2.4GHz', channels: '1..13', widths: [20, 40] },
  { band: '5GHz', channels: '36..64', widths: [20, 40, 80] },
] as const;
const TUNE: SearchOptions = { tune: ['width', 'power'] };

export async function run({ judge }: BenchOptions): Promise<void> {
  if (!judge) return console.log(NO_JUDGE);
  for (const { band, channels, widths } of BANDS) {
    const rows: Record<string, object> = {};
    const percents: number[][] = [];
    for (const seed of FLOORS) {
      const floors = widths.map((widthMhz) => floorText(seed, { band, channels, widthMhz }));
      // Each is set against plain widths whose channels were chosen with the same knowledge.
      const kinds = [optimized, withoutClients].map((chosen) => [
        chosen(floors[0], TUNE),
        ...floors.map((text) => chosen(text)),
      ]);
      const distinct = [...new Set(kinds.flat())];
      const verdicts = await inParallel(distinct, (text) => judged(judge, text));
      const figures = kinds.map((texts) => texts.map((text) => verdicts[distinct.indexOf(text)].geomeanMbps));
      const own = figures.map(([tuned, ...plain]) => (100 * tuned) / Math.max(...plain));
      percents.push(own);
      console.log(`${band}, floor ${seed}: ${inWords(own)}`);
      figures.forEach(([tuned, ...plain], kind) => {
        rows[`floor ${seed}, clients ${kind === 0 ? 'stated' : 'unknown'}`] = {
          ...Object.fromEntries(widths.map((widthMhz, index) => [`${widthMhz} MHz`, rounded(plain[index])])),
          from: settingsOf(floors[0]),
          tuned: `${rounded(tuned)}: ${settingsOf(kinds[kind][0])}`,
        };
      });
    }
    const means = [0, 1].map((kind) => mean(percents.map((own) => own[kind])));
    console.log(`${band} on ${channels}, Mb/s. On average, ${inWords(means)}`);
    console.table(rows);
  }
}

function withoutClients(text: string, options?: SearchOptions): string {
  const [building, clients] = text.split(/(?=^client c1 )/m);
  return optimized(building, options) + clients;
}

function inWords([stated, unknown]: number[]): string {
  return `${Math.round(stated)}% of the best plain width with the clients stated, and ${Math.round(unknown)}% with them unknown`;
}

function settingsOf(text: string): string {
  const radios = installedRadios(parsePlan(text).plan).map(({ radio }) => radio);
  const on = radios.filter(({ off }) => !off);
  const kinds = new Set(on.map(({ widthMhz, powerDbm }) => `${widthMhz} MHz, ${powerDbm} dBm`));
  return `${on.length} at ${[...kinds].join(' or ')}`;
}
