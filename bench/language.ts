import { readFileSync } from 'node:fs';
import * as language from '../src/language';

const RUNS = 5;
const ACCESS_POINTS = 400;

/** Walls, doors and rooms on a 300 x 200 m floor, no two lines alike. */
function planText(lineCount: number): string {
  const shapes = Array.from({ length: lineCount - ACCESS_POINTS - 1 }, (_, index) => {
    const [x, y] = [(index * 7.31) % 295, (index * 3.77) % 195];
    const ends = `(${x.toFixed(2)}, ${y.toFixed(2)}) (${(x + 4).toFixed(2)}, ${(y + 3).toFixed(2)})`;
    return `${['wall brick', 'wall drywall', 'door wood', `room "Room ${index}" drywall`][index % 4]} ${ends}`;
  });
  const accessPoints = Array.from(
    { length: ACCESS_POINTS },
    (_, index) => `ap ap${index} at (${5 + 15 * (index % 20)}, ${5 + 10 * Math.floor(index / 20)}) channel 1`,
  );
  return ['outline concrete (0, 0) (300, 200)', ...accessPoints, ...shapes].join('\n');
}

function elapsedMs(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export async function run(): Promise<void> {
  const office = readFileSync('test/plans/office.wlan', 'utf8');
  const large = planText(50_000);
  const texts = {
    'office.wlan': office,
    '5,000 lines': planText(5_000),
    '50,000 lines': large,
    '50,000 bad lines': large.replaceAll('.', ','),
  };
  const cursor = { line: 1, column: 3 };
  const tasks: Record<string, (text: string) => unknown> = {
    diagnostics: language.parsePlan,
    completion: (text) => language.completionsAt(text, cursor),
    hover: (text) => language.hoverAt(text, cursor),
    outline: language.outlineOf,
    format: language.formatEdits,
    edit: (text) => language.editsFor(text, [{ kind: 'addSurvey', path: 'walk.csv' }]),
  };

  const coldMs = elapsedMs(() => language.parsePlan(large));
  const medianMs = (work: () => unknown): number =>
    Math.round(Array.from({ length: RUNS }, () => elapsedMs(work)).sort((a, b) => a - b)[RUNS >> 1]);
  const rows = Object.entries(texts).map(([name, text]) => [
    name,
    Object.fromEntries(Object.entries(tasks).map(([task, work]) => [task, medianMs(() => work(text))])),
  ]);
  console.log(`Language service: ms, median of ${RUNS} runs`);
  console.table(Object.fromEntries(rows));
  console.log(`First diagnostics of 50,000 lines: ${coldMs.toFixed(0)} ms.`);
}
