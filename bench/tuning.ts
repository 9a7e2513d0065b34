// The geometric mean that a packet simulator finds for a tuned plan, and for each plain width.
import { mean } from '../src/base/statistics';
import { parsePlan } from '../src/language';
import { installedRadios } from '../src/plan/radios';
import { FLOORS, floorText } from './judged/floors';
import { inParallel, judged, NO_JUDGE, optimized } from './judged/judge';
import { rounded, type BenchOptions } from './measure';

const BANDS = [
  { band: '2.4GHz', channels: '1..13', widths: [20, 40] },
  { band: '5GHz', channels: '36..64', widths: [20, 40, 80] },
] as const;

export async function run({ judge }: BenchOptions): Promise<void> {
  if (!judge) return console.log(NO_JUDGE);
  for (const { band, channels, widths } of BANDS) {
    const rows: Record<string, object> = {};
    const ratios: number[] = [];
    for (const seed of FLOORS) {
      // The searches do not see the clients by which they are judged.
      const parts = widths.map((widthMhz) =>
        floorText(seed, { band, channels, widthMhz }).split(/(?=^client c1 )/m),
      );
      const tuned = optimized(parts[0][0], { tune: ['width', 'power'] });
      const texts = [tuned, ...parts.map(([building]) => optimized(building))];
      const distinct = [...new Set(texts)];
      const verdicts = await inParallel(distinct, (text) => judged(judge, text + parts[0][1]));
      const [mbps, ...plain] = texts.map((text) => verdicts[distinct.indexOf(text)].geomeanMbps);
      ratios.push(mbps / Math.max(...plain));
      console.log(`${band}, floor ${seed}: ${Math.round(100 * (ratios.at(-1) ?? 0))}%`);
      rows[`floor ${seed}`] = {
        ...Object.fromEntries(widths.map((widthMhz, index) => [`${widthMhz} MHz`, rounded(plain[index])])),
        tuned: rounded(mbps),
        'of the best, %': Math.round((100 * mbps) / Math.max(...plain)),
        from: settingsOf(texts[1]),
        to: settingsOf(tuned),
      };
    }
    console.log(
      `${band} on ${channels}, Mb/s. Tuned plans reach ${Math.round(100 * mean(ratios))}% on average`,
    );
    console.table(rows);
  }
}

function settingsOf(text: string): string {
  const radios = installedRadios(parsePlan(text).plan).map(({ radio }) => radio);
  const on = radios.filter(({ off }) => !off);
  const kinds = new Set(on.map(({ widthMhz, powerDbm }) => `${widthMhz} MHz, ${powerDbm} dBm`));
  return `${on.length} at ${[...kinds].join(' or ')}`;
}
