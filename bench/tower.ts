// Whether a time limit holds on a tall building, and whether a report's time grows with the floors and no faster.
import { UNCONTROLLED } from '../src/base';
import { OPERATIONS } from '../src/operations/table';
import { Engine } from '../src/runtime/engine';
import { NamedFiles } from '../src/runtime/named-files';
import { rounded } from './measure';

const LIMITS_S = [1, 3];
const ACCESS_POINTS_A_FLOOR = 16;

function tower(floors: number): string {
  const storeys = Array.from({ length: floors }, (_, floor) => [
    `floor f${floor}`,
    'outline brick (0, 0) (30, 20)',
    'room r drywall (0, 0) (5, 6) repeat 6 by (5, 0)',
    ...Array.from(
      { length: ACCESS_POINTS_A_FLOOR },
      (_, n) =>
        `ap f${floor}-${n} at (${3 + 8 * (n % 4)}, ${2 + 5 * Math.floor(n / 4)}) channel ${1 + 5 * (n % 3)}`,
    ),
  ]);
  return ['region US', 'require second-signal -67', ...storeys.flat()].join('\n');
}

export async function run(): Promise<void> {
  const rows: Record<string, object> = {};
  for (const floors of [16, 32, 64]) {
    const engine = new Engine();
    const session = await engine.open(tower(floors), new NamedFiles(() => Promise.resolve(new Uint8Array())));
    const startMs = performance.now();
    await OPERATIONS.report.run(session, { title: 'Tower' }, UNCONTROLLED);
    const row: Record<string, number> = {
      'report, ms a floor': rounded((performance.now() - startMs) / floors),
    };
    for (const seconds of LIMITS_S) {
      const { after } = await OPERATIONS.optimize.run(session, { seconds }, UNCONTROLLED);
      row[`search / limit of ${seconds} s`] = rounded(after.timing.searchMs / 1000 / seconds);
    }
    engine.release();
    rows[`${floors} floors, ${floors * ACCESS_POINTS_A_FLOOR} radios`] = row;
  }
  console.table(rows);
}
