// What the figures of users add to a change of channel on the office, from new text to new figures through the worker.
import { resolve } from 'node:path';
import { EngineClient } from '../src/runtime/threads';
import { optimized } from './judged/judge';
import { median, planText, rounded } from './measure';

const EDITS = 120;
const USERS = 'users 300 demand 0.2\n';
const ADDITIONS = {
  'no users': '',
  users: USERS,
  'users and require airtime': `${USERS}require airtime 70%\n`,
  'users and require throughput, at another demand': `${USERS}require throughput 0.3 over 95%\n`,
};

export async function run(): Promise<void> {
  const client = new EngineClient({ workerPath: resolve('dist/engine-worker.js') });
  const office = planText('office');
  const document = client.open(office, () => Promise.reject(new Error('The office names no files.')));
  for (const [name, text] of Object.entries({ 'as written': office, optimised: optimized(office) })) {
    const times = Object.values(ADDITIONS).map((): number[] => []);
    // In turns, so that the machine's changes of speed meet all alike.
    for (let edit = 0; edit < EDITS; edit++) {
      const edited = text.replace(/(?<=^ap .* channel )\d+/m, String(2 + (edit % 10)));
      for (const [index, addition] of Object.values(ADDITIONS).entries()) {
        const startMs = performance.now();
        document.setText(edited + addition);
        await document.run('simulate', {});
        times[index].push(performance.now() - startMs);
      }
    }
    const medians = times.map(median);
    const rows = Object.keys(ADDITIONS).map((kind, index) => [
      kind,
      { ms: rounded(medians[index]), 'added, %': Math.round(100 * (medians[index] / medians[0] - 1)) },
    ]);
    console.log(`office.wlan, ${name}; median of ${EDITS}`);
    console.table(Object.fromEntries(rows));
  }
  client.dispose();
}
