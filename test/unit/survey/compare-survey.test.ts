import assert from 'node:assert/strict';
import { distance } from '../../../src/plan/geometry';
import { withMessages } from '../../../src/present/wording/survey';
import { compareSurvey, describeUnusable, type Survey, type Suspicion } from '../../../src/survey';
import { altered, assertNear, BUILDING, planOf, solver, surveyOf, walk } from './synthetic';

const plan = planOf(BUILDING);

const suspicionsOf = (survey: Survey) =>
  compareSurvey(plan, survey, solver).radios.flatMap(({ radio, suspicion }) =>
    suspicion ? [{ radio, ...suspicion }] : [],
  );
const suspicionsIf = (truth: string) => suspicionsOf(surveyOf(planOf(truth), walk(1.5)));

describe('comparing a survey', () => {
  after(() => solver.dispose());

  it("words its suspicions in the plan's units", () => {
    const inFeet = planOf('units ft\nap a at (10, 10)\nap b at (20, 10) power 17.5');
    const messageOf = (radio: string, suspicion: Suspicion) =>
      withMessages(inFeet, { radios: [{ radio, suspicion }] } as never).radios[0].suspicion?.message ?? '';
    assert.match(
      messageOf('a', { kind: 'place', likelyAt: { x: -6.096, y: 15.24 } }),
      /^The readings of "a" fit a place near \(-20, 50\) much better, 50 ft away\./,
    );
    assert.match(
      messageOf('b', { kind: 'power', likelyPowerDbm: 8 }),
      /^"b" was measured 10 dB weaker .* 8 dBm\.$/,
    );
  });

  it('gives the bias and RMSE worked out on paper, and keeps bounds out of them', () => {
    const reading = (radio: string, levelDbm: number, heard = true) => ({
      floor: 0,
      x: 1,
      y: 1,
      radio,
      levelDbm,
      heard,
      place: {},
    });
    const readings = [
      reading('a', -61),
      reading('a', -67),
      reading('b', -58),
      reading('b', -70, false),
      reading('b', -50, false),
    ];
    const everywhere = { predict: () => new Float64Array(readings.length).fill(-60) };
    const comparison = compareSurvey(plan, { readings, unusable: [], warnings: [] }, everywhere);
    assert.deepEqual(
      comparison.readings.map(({ errorDb }) => errorDb),
      [1, 7, -2, 10, 0],
    );
    assert.deepEqual(comparison.radios, [
      { radio: 'a', count: 2, biasDb: 4, rmseDb: 5, spreadDb: 3, notHeard: 0 },
      { radio: 'b', count: 1, biasDb: -2, rmseDb: 2, spreadDb: 0, notHeard: 2 },
    ]);
    assert.deepEqual(comparison.overall, {
      count: 3,
      biasDb: 2,
      rmseDb: Math.sqrt(18),
      spreadDb: Math.sqrt(14),
    });
  });

  it('names the readings that lie off the floor', () => {
    const survey = altered(surveyOf(plan, walk(6)), (_, index) => index === 3 && { x: 3000 });
    const { overall, unusable } = compareSurvey(plan, survey, solver);
    assert.equal(overall.count, survey.readings.length - 1);
    assert.match(describeUnusable(unusable[0]), /^1 reading left out \(line 4\): The place lies outside/);
  });

  it('suspects no radio for noise, a deaf receiver, wrong walls or a wild reading', () => {
    assert.deepEqual(suspicionsIf(BUILDING), []);
    assert.deepEqual(suspicionsIf(`${BUILDING}calibration 2.4GHz offset -12`), []);
    assert.deepEqual(suspicionsIf(`material brick loss 12\n${BUILDING}`), []);
    assert.deepEqual(
      suspicionsOf(altered(surveyOf(plan, walk(1.5)), (_, index) => index === 400 && { levelDbm: -5 })),
      [],
    );
  });

  it('finds the radio that sends at another power', () => {
    const [suspicion, ...others] = suspicionsIf(BUILDING.replace('(9, 10)', '(9, 10) power 7'));
    assert.deepEqual([suspicion.radio, others], ['b', []]);
    assert.ok(suspicion.kind === 'power');
    assertNear(suspicion.likelyPowerDbm, 7, 1);
  });

  it('finds the radio that hangs in the next room', () => {
    const [suspicion, ...others] = suspicionsIf(BUILDING.replace('(15, 3)', '(9, 3)'));
    assert.deepEqual([suspicion.radio, others], ['c', []]);
    assert.ok(suspicion.kind === 'place');
    assertNear(distance(suspicion.likelyAt, { x: 9, y: 3 }), 0, 2);
  });

  it('finds the radio that hangs on the outer wall, where the readings seem to peak outside', () => {
    const [suspicion] = suspicionsIf(BUILDING.replace('(15, 3)', '(23.9, 0.1)'));
    assert.ok(suspicion.kind === 'place');
    assertNear(distance(suspicion.likelyAt, { x: 23.9, y: 0.1 }), 0, 2.5);
  });

  it('finds two radios that were swapped', () => {
    const suspicions = suspicionsIf(BUILDING.replace('ap a', 'ap d').replace('ap d at (22', 'ap a at (22'));
    assert.deepEqual(
      suspicions.map(({ radio, kind }) => `${radio} ${kind}`),
      ['a place', 'd place'],
    );
  });

  it('finds the radio that was off', () => {
    const survey = altered(
      surveyOf(plan, walk(3)),
      ({ radio }) => radio === 'c' && { heard: false, levelDbm: -85 },
    );
    assert.deepEqual(
      suspicionsOf(survey).map(({ radio, kind }) => `${radio} ${kind}`),
      ['c silent'],
    );
  });
});
