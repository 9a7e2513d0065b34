// `wilde design` beside an even spread and greedy choice among the same places, and its time beside a cold simulation.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mean, UNCONTROLLED } from '../src/base';
import { Analysis } from '../src/evaluation';
import { withOurRadios } from '../src/evaluation/with-channels';
import { parsePlan } from '../src/language';
import type { Plan } from '../src/plan/plan';
import { Propagator } from '../src/propagation';
import { briefOf } from '../src/search/placement/brief';
import { Cover } from '../src/search/placement/cover';
import { marginOf } from '../src/search/placement/goal';
import { Site } from '../src/search/placement/site';
import { Random } from '../src/search/random';
import { coldRun, wholeProcess } from './cold-run';
import { median, planText, rounded, type BenchOptions } from './measure';
import { evenSpread } from './searches/even-spread';

const OFF_M = 0.5;
const MOUNTINGS = 10;
const SPREADS = 3;
/** The even spread is given up at this many times greedy's number. */
const MOST_SPREAD = 4;
/** The museum's sheet also holds a section through the building, which the import advises to crop away. */
const DRAWINGS = ['ensal-lyon.dxf', 'museum.dxf'];

interface Designed {
  placed: unknown[];
  atLeast: number;
  candidates: number;
}

function emptied(name: string): string {
  return planText(name).replace(/^(ap|receiver) .*\n/gm, '');
}

function imported(folder: string, file: string): string {
  const scratch = mkdtempSync(join(tmpdir(), 'wilde-bench-'));
  try {
    const plan = join(scratch, 'plan.wlan');
    execFileSync(process.execPath, ['dist/cli.js', 'import', join(folder, file), '-o', plan], {
      stdio: 'ignore',
    });
    return readFileSync(plan, 'utf8');
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** The fewest with which each of the other methods meets the requirement. The spread has its best of several starts. */
function baselines(
  text: string,
  { candidates }: Designed,
  solver: Propagator,
): { even: number; greedy: number } {
  const site = new Site(briefOf(parsePlan(text).plan, {}), solver, UNCONTROLLED);
  site.solve(UNCONTROLLED);
  // They get the same places as the design had.
  if (candidates > site.solved) site.places = [...site.places, ...site.openPlaces];
  site.solve(UNCONTROLLED);
  const [goal] = site.goals().values();
  const greedy = new Cover({ goals: [goal], rivals: site.rivals() }).fill().chosen.length;
  const { cells } = site.analysis.coverage;
  const meets = (count: number): boolean =>
    Array.from({ length: SPREADS }, (_, seed) => new Random(seed)).some(
      (random) => marginOf(goal, evenSpread(cells, site.places, count, random)) >= 0,
    );
  let even = Math.floor(0.8 * greedy);
  while (even < MOST_SPREAD * greedy && !meets(even)) even++;
  return { even, greedy };
}

/** In points of coverage, with every access point moved in a direction of its own. */
function lossesWhenMisplaced(text: string, solver: Propagator): number[] {
  const plan = withOurRadios(parsePlan(text).plan, (radio) =>
    radio.band === '5GHz' ? radio : { ...radio, off: true },
  );
  const coverageOf = (each: Plan): number =>
    new Analysis(each, solver.cover(each)).requirements()[0].achieved;
  const [asPlanned, random] = [coverageOf(plan), new Random(1)];
  return Array.from({ length: MOUNTINGS }, () => {
    const accessPoints = plan.accessPoints.map(({ at, ...rest }) => {
      const radians = 2 * Math.PI * random.next();
      return { ...rest, at: { x: at.x + OFF_M * Math.cos(radians), y: at.y + OFF_M * Math.sin(radians) } };
    });
    return 100 * (asPlanned - coverageOf({ ...plan, accessPoints }));
  });
}

export async function run({ drawings }: BenchOptions): Promise<void> {
  const plans = new Map([['office.wlan', emptied('office')]]);
  for (const drawing of DRAWINGS) {
    if (drawings && existsSync(join(drawings, drawing))) plans.set(drawing, imported(drawings, drawing));
    else console.log(`Left out: ${drawing}. Name its folder with --drawings.`);
  }
  const rows = [...plans].map(([name, text]) => {
    const { json } = wholeProcess<Designed>(text, 'design', '--margin', '0');
    const usual = wholeProcess<Designed>(text, 'design', '--write');
    const solver = new Propagator();
    const { even, greedy } = baselines(text, json, solver);
    const losses = lossesWhenMisplaced(usual.text, solver);
    solver.dispose();
    const count = json.placed.length;
    const row = {
      'even spread': even < MOST_SPREAD * greedy ? even : `${even} or more`,
      greedy,
      'on paper': count,
      bound: json.atLeast,
      'fewer than even, %': Math.round(100 * (1 - count / even)),
      'with margin': usual.json.placed.length,
      'its bound': usual.json.atLeast,
      'misplaced, mean loss': rounded(mean(losses)),
      'worst loss': rounded(Math.max(...losses)),
    };
    return [name, row];
  });
  console.table(Object.fromEntries(rows));

  const pairs = [0, 1, 2].map(() => ({
    cold: coldRun(planText('office')),
    design: wholeProcess<Designed>(emptied('office'), 'design'),
  }));
  const huge = wholeProcess<Designed>(emptied('huge'), 'design');
  const [coldMs, officeMs] = (['cold', 'design'] as const).map((kind) =>
    median(pairs.map((pair) => pair[kind].ms)),
  );
  const rowOf = (ms: number, peakMb: number, { placed, atLeast }: Designed): object => ({
    design: placed.length,
    bound: atLeast,
    s: rounded(ms / 1000),
    'cold simulations of the office': rounded(ms / coldMs),
    'designs of the office': rounded(ms / officeMs),
    'peak, MB': rounded(peakMb),
  });
  console.table({
    'office.wlan': rowOf(
      officeMs,
      Math.max(...pairs.map(({ design }) => design.peakMb)),
      pairs[0].design.json,
    ),
    'huge.wlan': rowOf(huge.ms, huge.peakMb, huge.json),
  });
}
