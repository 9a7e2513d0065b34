import assert from 'node:assert/strict';
import { Cancelled } from '../../../src/base';
import { applyEdits, editsFor } from '../../../src/language';
import { withSummary } from '../../../src/present/wording/calibration';
import { calibrate, compareSurvey, type CalibrationFit } from '../../../src/survey';
import { spatialBlocks } from '../../../src/survey/calibrate/calibrate';
import { altered, assertNear, BUILDING, planOf, solver, surveyOf, walk } from './synthetic';

/** The built-in losses that the plan starts from are 6 and 3 dB. */
const TRUTH = `material brick loss 11\nmaterial drywall loss 5.5\ncalibration 2.4GHz offset -6\n`;
const plan = planOf(BUILDING);

const written = (text: string, { change }: CalibrationFit) =>
  planOf(applyEdits(text, editsFor(text, [change!])));

function assertRecovered(result: CalibrationFit, toleranceDb: number) {
  const { materials } = written(BUILDING, result);
  assertNear(materials.get('brick')!.lossDb['2.4GHz'], 11, toleranceDb);
  assertNear(materials.get('drywall')!.lossDb['2.4GHz'], 5.5, toleranceDb);
}

describe('calibrating', function () {
  this.timeout(60_000);
  after(() => solver.dispose());
  const dense = () => surveyOf(planOf(TRUTH + BUILDING), walk(1));

  it('recovers known losses through 3 dB of noise, and the written plan has the reported fit', () => {
    const survey = dense();
    const result = calibrate(plan, survey, solver);
    assertRecovered(result, 1);
    assert.ok(result.helps && result.beforeRmseDb > 10);
    assertNear(result.afterRmseDb, 3, 0.25);
    const { rmseDb } = compareSurvey(written(BUILDING, result), survey, solver).overall;
    assertNear(rmseDb, result.fittedRmseDb, 1e-3);
  });

  it('fits a plan that states no step at that of the surveyed building, and writes it', () => {
    const room =
      'receiver ideal\noutline none (0, 0) (12, 6)\nwall brick (6, 0) (6, 6)\nap a at (2, 2)\nap b at (9, 5)\n';
    const text = `${room}outline wood (400, 300) (404, 303)\n`;
    const places = walk(1).filter(({ x, y }) => x < 12 && y < 6);
    const survey = surveyOf(planOf(`material brick loss 13\ncalibration 2.4GHz offset -7\n${room}`), places);
    const result = calibrate(planOf(text), survey, solver);
    const after = written(text, result);
    assert.equal(after.resolution?.stepM, 0.1);
    assert.match(withSummary(plan, result).summary, /step of 0\.1 m/);
    assert.match(withSummary(planOf(`units ft\n${BUILDING}`), result).summary, /step of 0\.328 ft,/);
    assertNear(compareSurvey(after, survey, solver).overall.rmseDb, result.fittedRmseDb, 1e-3);
    assert.equal(
      calibrate(
        after,
        altered(survey, ({ levelDbm }) => ({ levelDbm: levelDbm - 9 })),
        solver,
      ).change?.stepM,
      undefined,
    );
  });

  it('is not spoilt by wild readings', () => {
    assertRecovered(
      calibrate(
        plan,
        altered(dense(), (_, index) => index % 23 === 0 && { levelDbm: -15 }),
        solver,
      ),
      1,
    );
  });

  it('takes "not heard" as a bound, and forgives missed scans', () => {
    const survey = altered(
      dense(),
      ({ levelDbm }, index) => (levelDbm < -66 || index % 29 === 0) && { heard: false },
    );
    assert.ok(survey.readings.filter(({ heard }) => !heard).length > survey.readings.length / 3);
    assertRecovered(calibrate(plan, survey, solver), 1.2);
  });

  it('makes sense of ten readings: the plan gets nearer the truth, also where nobody measured', () => {
    const exact = surveyOf(planOf(TRUTH + BUILDING), walk(2), 0);
    const beforeDb = compareSurvey(plan, exact, solver).overall.rmseDb;
    for (const first of [0, 31, 70]) {
      const survey = dense();
      const readings = survey.readings
        .slice(first)
        .filter((_, index) => index % 109 === 0)
        .slice(0, 10);
      const result = calibrate(plan, { ...survey, readings }, solver);
      assert.ok(compareSurvey(written(BUILDING, result), exact, solver).overall.rmseDb < beforeDb / 3);
      for (const { kind, afterDb } of result.bands[0].values) {
        if (kind === 'loss' || kind === 'reflection')
          assert.ok(afterDb >= 2 && afterDb <= 13, `${kind} ${afterDb}`);
      }
    }
  });

  it('leaves alone a material that the walk did not meet, and the other bands', () => {
    const text = `${BUILDING}room safe metal (26, 0) (29, 3)\nwall wood (27, 1) (28, 2)\n`;
    const { change } = calibrate(planOf(text), surveyOf(planOf(TRUTH + text), walk(2)), solver);
    assert.deepEqual(
      change!.materials.map(({ name }) => name),
      ['drywall', 'brick'],
    );
    assert.deepEqual(
      change!.materials.map(({ lossDb }) => lossDb['5GHz']),
      [4, 8],
    );
    assert.deepEqual(
      change!.bands.map(({ band }) => band),
      ['2.4GHz'],
    );
  });

  it('changes nothing where the plan is right already, and says so', () => {
    const result = calibrate(plan, surveyOf(plan, walk(2)), solver);
    assert.deepEqual([result.helps, result.change], [false, undefined]);
    assert.match(withSummary(plan, result).summary, /does not help.* left as it is/);
  });

  it('judges each band alone', () => {
    const text = BUILDING.replace(/^ap .*$/gm, '$&\nradio 2.4GHz\nradio 5GHz');
    const truth = planOf(`material brick loss 2.4GHz 6 5GHz 14 6GHz 10\n${text}`);
    const result = calibrate(planOf(text), surveyOf(truth, walk(1.5)), solver);
    assert.deepEqual(
      result.bands.map(({ helps }) => helps),
      [false, true],
    );
    const { lossDb } = written(text, result).materials.get('brick')!;
    assert.equal(lossDb['2.4GHz'], 6);
    assertNear(lossDb['5GHz'], 14, 1.2);
  });

  it('recovers the loss of a slab', () => {
    const text = `resolution 0.5\nfloor A\noutline none (0, 0) (24, 12)\nap a at (4, 4)\nfloor B\noutline none (0, 0) (24, 12)\nap b at (19, 7)\n`;
    const survey = surveyOf(planOf(text.replace('floor B', 'floor B slab 24')), walk(2));
    assertNear(written(text, calibrate(planOf(text), survey, solver)).floors[1].slabLossDb['2.4GHz'], 24, 1);
  });

  it("runs the solver at the same values for a block, whatever that block's own levels are", () => {
    const survey = surveyOf(planOf(TRUTH + BUILDING), walk(3));
    const [block] = spatialBlocks(survey.readings);
    const runsUntilSecondBlock = (shiftDb: number) => {
      const runs: unknown[] = [];
      let reached = false;
      const control = {
        cancelled: () => reached,
        progress: (_: number, message: string) => (reached ||= /block 2/.test(message)),
      };
      const spy: Parameters<typeof calibrate>[2] = {
        predict(tried, points) {
          if (!reached) runs.push([tried.materials, tried.calibration]);
          return solver.predict(tried, points);
        },
      };
      const shifted = altered(
        survey,
        ({ levelDbm }, index) => block.includes(index) && { levelDbm: levelDbm + shiftDb },
      );
      assert.throws(() => calibrate(plan, shifted, spy, control), Cancelled);
      return runs;
    };
    const runs = runsUntilSecondBlock(0);
    assert.notDeepEqual(
      (runs.at(-1) as unknown[])[1],
      plan.calibration,
      'the last run is a fit, not a probe',
    );
    assert.deepEqual(runsUntilSecondBlock(9), runs);
  });

  it('reports progress that only rises', () => {
    const fractions: number[] = [];
    calibrate(plan, surveyOf(planOf(TRUTH + BUILDING), walk(3)), solver, {
      cancelled: () => false,
      progress: (fraction) => fractions.push(fraction),
    });
    assert.deepEqual(
      fractions,
      [...fractions].sort((a, b) => a - b),
    );
    assert.ok(fractions[0] < 0.1 && fractions.at(-1)! > 0.8 && fractions.at(-1)! <= 1);
  });

  it('declines readings from one place, and refuses a survey without any', () => {
    const survey = surveyOf(planOf(TRUTH + BUILDING), new Array(5).fill({ x: 3, y: 3 }));
    const result = calibrate(plan, survey, solver);
    assert.equal(result.change, undefined);
    assert.match(withSummary(plan, result).summary, /too little/);
    const inMillimetres = altered(survey, () => ({ x: 3000, y: 3000 }));
    assert.throws(
      () => calibrate(plan, inMillimetres, solver),
      /no level that can be used.*origin, and its unit/,
    );
  });
});
