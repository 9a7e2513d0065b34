// npm run validate -- FOLDER: the error of the model against each survey in a folder, and what designs get there.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { groupBy, InputError, mean, rounded, sum } from '../src/base';
import { RECEIVER_LOSSES_DB } from '../src/plan/defaults';
import type { ReceiverKind } from '../src/plan/radio-terms';
import { withPropagator } from '../src/propagation';
import { compareSurvey, describeUnusable, type SurveyComparison } from '../src/survey';
import { anchoredErrors } from './anchored-error';
import { timedCalibration } from './calibration';
import { LEAST_MOVE_M, misplacedRadios } from './misplaced-radios';
import { multiWallRmseDb } from './multi-wall';
import { isReplayable, replay, type Replayed } from './replay';
import { surveyedPlans, type SurveyedPlan } from './surveyed-plans';

const LEGEND = `RMSE in dB.
  as written     the plan alone, with its stated powers
  offset         how far the plan as written is above the readings, on average
  uncalibrated   the plan after one offset for each band
  calibrated     cross-validated: five spatial blocks are held out in turn
  multi-wall     COST 231, fitted and cross-validated on the same blocks
  lower, %       how far calibrated is below multi-wall
  time           of the calibration, in cold simulations of the plan`;

const ANCHORED_LEGEND = `RMSE in dB, with a tenth of the places as the survey and the rest as the test.
  interpolated   the readings alone, by inverse squared distance
  model          the plan, with one offset for each band from the same readings
  lower, %       how far anchored is below interpolated
  within 2σ, %   errors within twice the map of uncertainty`;

const FLAGS_LEGEND = `Radios that the survey flags.
  for place, for power   in the plan as written
  moved                  one at a time, to a random surveyed place ${LEAST_MOVE_M} m or more away
  found                  those of the moved that are flagged for their place
  worst miss, m          from the suggested place to the true one`;

const DESIGNS_LEGEND = `Designs for 95% of the surveyed places at four levels, among the places of the surveyed access points.
  on the map, expected   the mean share that WILDE shows, and tells to expect on site
  got, worst             the share by the readings: the mean, and the least
  times hindsight        access points, over the fewest that the readings show to be enough`;

const STEPS_M = [0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1];

type BandErrors = SurveyComparison<unknown>['bands'][number];

function pooled(bands: BandErrors[], rmseOf: (figures: BandErrors) => number): number {
  const heard = bands.filter(({ count }) => count > 0);
  return Math.sqrt(
    sum(heard.map((figures) => figures.count * rmseOf(figures) ** 2)) / sum(heard.map(({ count }) => count)),
  );
}

function figuresOf(surveyed: SurveyedPlan): Record<string, number> {
  const { name, plan, survey } = surveyed;
  console.error(`Calibrating ${name}…`);
  const { result, calibrationMs, simulationMs } = timedCalibration(surveyed);
  const { readings, bands, overall, unusable } = withPropagator((propagator) =>
    compareSurvey(plan, survey, propagator),
  );
  for (const rows of unusable) console.error(describeUnusable(rows));

  const byBand = groupBy(readings, ({ band }) => band);
  const baselineDb = pooled(bands, ({ band }) => multiWallRmseDb(plan, byBand.get(band) ?? []));
  return {
    readings: overall.count,
    'as written': rounded(overall.rmseDb, 2),
    offset: rounded(overall.biasDb, 1),
    uncalibrated: rounded(
      pooled(bands, ({ spreadDb }) => spreadDb),
      2,
    ),
    calibrated: rounded(result.afterRmseDb, 2),
    'multi-wall': rounded(baselineDb, 2),
    'lower, %': rounded(100 * (1 - result.afterRmseDb / baselineDb), 1),
    time: rounded(calibrationMs / simulationMs, 1),
  };
}

/** Uncalibrated, with one offset for each band. */
function errorsByStep(plans: SurveyedPlan[]): Record<string, object> {
  const rows = STEPS_M.map((stepM) =>
    plans.map(({ plan, survey }) => {
      const { bands } = withPropagator((propagator) =>
        compareSurvey({ ...plan, resolution: { line: -1, stepM } }, survey, propagator),
      );
      return pooled(bands, ({ spreadDb }) => spreadDb);
    }),
  );
  return Object.fromEntries(
    rows.map((errorsDb, index) => {
      const addedDb = errorsDb.map((errorDb, plan) => errorDb - rows[0][plan]);
      const byPlan = Object.fromEntries(
        errorsDb.map((errorDb, plan) => [plans[plan].name, rounded(errorDb, 2)]),
      );
      return [
        `${STEPS_M[index]} m`,
        {
          ...byPlan,
          'added, mean': rounded(mean(addedDb), 1),
          'added, most': rounded(Math.max(...addedDb), 1),
        },
      ];
    }),
  );
}

function showAnchored(plans: SurveyedPlan[]): void {
  const rows = plans.map((surveyed) => {
    const { interpolatedDb, modelDb, anchoredDb, withinTwice } = anchoredErrors(surveyed);
    const row = {
      interpolated: rounded(interpolatedDb, 2),
      model: rounded(modelDb, 2),
      anchored: rounded(anchoredDb, 2),
      'lower, %': rounded(100 * (1 - anchoredDb / interpolatedDb), 1),
      'within 2σ, %': rounded(100 * withinTwice, 1),
    };
    return [surveyed.name, row] as const;
  });
  console.table(Object.fromEntries(rows));
  console.log(ANCHORED_LEGEND);
  const worse = rows.filter(([, row]) => row.anchored > row.model).map(([name]) => name);
  console.log(
    `\nAnchored is ${mean(rows.map(([, row]) => row['lower, %'])).toFixed(1)}% below interpolation on average, and above the model in ${worse.join(', ') || 'none'}.\n`,
  );
}

function showFlags(plans: SurveyedPlan[]): void {
  const rows = plans.map((surveyed) => {
    const { forPlace, forPower, moved, missesM } = misplacedRadios(surveyed);
    const row = {
      'for place': forPlace,
      'for power': forPower,
      moved,
      found: missesM.length,
      ...(missesM.length > 0 && { 'worst miss, m': rounded(Math.max(...missesM), 1) }),
    };
    return [surveyed.name, row] as const;
  });
  console.table(Object.fromEntries(rows));
  console.log(FLAGS_LEGEND);
  const [found, moved] = (['found', 'moved'] as const).map((key) => sum(rows.map(([, row]) => row[key])));
  console.log(`\n${found} of ${moved} moved radios are found.\n`);
}

/** For a plan that states no receiver. */
function takenBy(kind: ReceiverKind, surveyed: SurveyedPlan): SurveyedPlan {
  const { plan } = surveyed;
  const receiver = { kind, lossDb: RECEIVER_LOSSES_DB[kind], streams: 1 };
  return plan.receiver.isImplied && plan.receiver.lossDb > 0
    ? { ...surveyed, plan: { ...plan, receiver } }
    : surveyed;
}

function showDesigns(plans: SurveyedPlan[]): void {
  const rowOf = (cases: Replayed[]): object => {
    const percent = (key: keyof Replayed, of = mean): number =>
      rounded(100 * of(cases.map((each) => each[key])), 1);
    const [count, hindsight] = (['count', 'hindsight'] as const).map((key) =>
      sum(cases.map((each) => each[key])),
    );
    return {
      'on the map, %': percent('onMap'),
      'expected, %': percent('expected'),
      'got, %': percent('got'),
      'worst, %': percent('got', (shares) => Math.min(...shares)),
      'times hindsight': rounded(count / hindsight, 2),
    };
  };
  const [usual, bare] = [undefined, 0].map((margin) =>
    plans.map(({ plan, survey }) => replay(plan, survey, margin)),
  );
  console.table({
    ...Object.fromEntries(plans.map(({ name }, at) => [name, rowOf(usual[at])])),
    all: rowOf(usual.flat()),
    'all, with --margin 0': rowOf(bare.flat()),
  });
  console.log(`${DESIGNS_LEGEND}\n`);
}

function validate(folder: string, laptops: string[], notWifi: string[]): void {
  const written = surveyedPlans(folder);
  const replayable = written.filter(({ name, plan }) => isReplayable(plan) && !notWifi.includes(name));
  if (replayable.length > 0)
    showDesigns(replayable.map((each) => takenBy(laptops.includes(each.name) ? 'laptop' : 'phone', each)));
  const plans = written.map((each) => takenBy('ideal', each));
  showAnchored(plans);
  showFlags(plans);
  const rows = plans.map((surveyed) => [surveyed.name, figuresOf(surveyed)] as const);
  console.table(Object.fromEntries(rows));
  console.log(LEGEND);
  console.log(
    `\nCalibrated is ${mean(rows.map(([, row]) => row['lower, %'])).toFixed(1)}% below multi-wall on average.`,
  );
  console.log('\nUncalibrated, by step:');
  console.table(errorsByStep(plans));
}

const NAMES = { type: 'string', multiple: true, default: [] as string[] } as const;
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { laptop: NAMES, 'not-wifi': NAMES },
});
const [folder, ...extra] = positionals;
if (folder === undefined || extra.length > 0) {
  console.error(
    'Usage: npm run validate -- FOLDER [--laptop NAME] [--not-wifi NAME]\nFOLDER holds plans and their surveys, as NAME.wlan and NAME.csv. Try "examples".\nDesigns are replayed for a phone. --laptop names a survey that one took, and --not-wifi one to leave out of that.',
  );
  process.exitCode = 2;
} else {
  try {
    // npm runs scripts in the project's root, and says in INIT_CWD where it was called.
    validate(resolve(process.env.INIT_CWD ?? '', folder), values.laptop, values['not-wifi']);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { file, line = 0, column = 0 } = error.place;
    console.error(`${file ? `${file}:${line + 1}:${column + 1}: ` : ''}error: ${error.message}`);
    process.exitCode = 1;
  }
}
