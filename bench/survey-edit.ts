// What a survey of 20,000 readings adds to an edit of the office, from new text to new figures through the worker.
import { resolve } from 'node:path';
import { EngineClient } from '../src/runtime/threads';
import { parsePlan } from '../src/language';
import { radiosOf } from '../src/plan/radios';
import { withPropagator } from '../src/propagation';
import { Random } from '../src/search/random';
import { median, planText, rounded } from './measure';

const ROUNDS = 7;
const PLACES = 1000;
/** At each place, the loudest of ours and of the neighbours'. */
const HEARD = { ours: 15, neighbours: 5 };
const NEIGHBOURS = 60;
const SURVEYS = { 'no survey': '', anchored: 'survey "walk.csv" anchored neighbours\n' };

const EDITS: Record<string, (text: string, round: number) => string> = {
  channel: (text, round) => text.replace(/(?<=^ap .* channel )\d+/m, String(2 + round)),
  'access point moved': (text, round) =>
    text.replace(/(?<=^ap .* at \()[\d.]+/m, (x) => String(Number(x) + 0.5 + round / 2)),
  'wall added': (text, round) => `${text}wall drywall (${20 + round}.3, 11) (${20 + round}.3, 14)\n`,
};

/** The model's own levels with noise, and neighbours around the building that fade with distance. */
function surveyOf(text: string): string {
  const { plan } = parsePlan(text);
  const random = new Random(1);
  const places = Array.from({ length: PLACES }, () => ({
    x: 1 + 98 * random.next(),
    y: 1 + 58 * random.next(),
  }));
  const radios = radiosOf(plan).map(({ radio }) => radio);
  const points = places.flatMap((place) => radios.map(({ name }) => ({ ...place, floor: 0, radio: name })));
  const levels = withPropagator((solver) => solver.predict(plan, points));
  const rows = places.flatMap(({ x, y }, place) => {
    const ours = radios.map(({ name, channel }, at) => ({
      name,
      channel,
      dbm: levels[place * radios.length + at] - 8,
    }));
    const others = Array.from({ length: NEIGHBOURS }, (_, at) => ({
      name: `next-door-${at}`,
      channel: [1, 6, 11][at % 3],
      dbm: -45 - 25 * Math.log10(Math.hypot(x - (100 * at) / NEIGHBOURS, y - (at % 2 ? 65 : -5))),
    }));
    return [ours, others].flatMap((all, kind) =>
      all
        .sort((a, b) => b.dbm - a.dbm)
        .slice(0, kind === 0 ? HEARD.ours : HEARD.neighbours)
        .map(({ name, channel, dbm }) =>
          [
            x.toFixed(2),
            y.toFixed(2),
            name,
            Math.max(-99, dbm + 10 * (random.next() - 0.5)).toFixed(1),
            channel,
          ].join(),
        ),
    );
  });
  return ['x,y,ap,rssi_dbm,channel', ...rows].join('\n');
}

export async function run(): Promise<void> {
  const office = planText('office');
  const survey = Buffer.from(surveyOf(office));
  const client = new EngineClient({ workerPath: resolve('dist/engine-worker.js') });
  const plans = Object.values(SURVEYS).map((line) => ({
    line,
    document: client.open('', async () => survey),
  }));
  const timeOf = async ({ line, document }: (typeof plans)[number], text: string): Promise<number> => {
    const startMs = performance.now();
    document.setText(line + text);
    await document.run('simulate', {});
    return performance.now() - startMs;
  };
  const rows: Record<string, object> = {};
  for (const [name, edit] of Object.entries(EDITS)) {
    const times = plans.map((): number[] => []);
    for (const plan of plans) await timeOf(plan, office);
    // In turns, so that the machine's changes of speed meet both alike.
    for (let round = 0; round < ROUNDS; round++)
      for (const [index, plan] of plans.entries()) times[index].push(await timeOf(plan, edit(office, round)));
    const [without, anchored] = times.map(median);
    rows[name] = {
      'no survey, ms': rounded(without),
      'added, ms': rounded(anchored - without),
      ratio: rounded(anchored / without),
    };
  }
  console.log(
    `office.wlan with ${PLACES * (HEARD.ours + HEARD.neighbours)} readings, anchored and with neighbours; median of ${ROUNDS}`,
  );
  console.table(rows);
  client.dispose();
}
