// Large plans, as multiples of the office's cold time in the same run.
import { coldRun, type ColdRun } from './cold-run';
import { campus, tower, wideFloor } from './large-plans';
import { median, planText, rounded } from './measure';

/** 1, 3, 10 and 20 times the office's area. */
const SIZES_M = [
  [100, 60],
  [300, 60],
  [200, 300],
  [400, 300],
];

function typicalRun(text: string): ColdRun {
  const runs = [0, 1, 2].map(() => coldRun(text));
  return { ...runs[0], ms: median(runs.map(({ ms }) => ms)) };
}

function growth(): object[] {
  const runs = SIZES_M.map(([widthM, depthM]) => typicalRun(wideFloor(widthM, depthM, 'resolution 0.2')));
  return runs.map(({ ms, peakMb }, index) => ({
    'times the area': (SIZES_M[index][0] * SIZES_M[index][1]) / (SIZES_M[0][0] * SIZES_M[0][1]),
    ms: rounded(ms),
    'times the first': rounded(ms / runs[0].ms),
    'peak, MB': rounded(peakMb),
  }));
}

export async function run(): Promise<void> {
  const plans = {
    office: planText('office'),
    hospital: planText('hospital'),
    huge: planText('huge'),
    'four offices, 30 m apart': campus(30),
    'one floor of 450 x 300 m': wideFloor(450, 300, ''),
    'five equal floors, two bands': tower(false),
    'five different floors, two bands': tower(true),
  };
  const runs = Object.values(plans).map(typicalRun);
  const rows = runs.map(({ ms, peakMb, step }, index) => [
    Object.keys(plans)[index],
    {
      'step, m': step,
      ms: rounded(ms),
      'times the office': rounded(ms / runs[0].ms),
      'peak, MB': rounded(peakMb),
    },
  ]);
  console.table(Object.fromEntries(rows));
  console.log('One floor at 0.2 m, with access points as dense as in the office.');
  console.table(growth());
}
