import assert from 'node:assert/strict';
import { Analysis } from '../../../src/evaluation';
import { sharesWithMargin } from '../../../src/evaluation/on-site/outlook';
import { PHONE } from '../../../src/plan/defaults';
import type { Plan, Requirement } from '../../../src/plan/plan';
import { Random } from '../../../src/search/random';
import { required } from './load-scenes';
import { assertNear, scene, strewn, type Sender } from './scenes';

function analysisOf(senders: Sender[], settings: Partial<Plan>) {
  const { plan, coverage } = scene(senders, settings);
  return new Analysis(plan, coverage);
}

/** The rule of docs/on-site.md, by drawing the errors. All senders hang at the origin. */
function drawnShare(senders: Sender[], leastDbm: number, needed: number) {
  const random = new Random(7);
  const normal = () => Math.sqrt(2 * random.exponential()) * Math.cos(2 * Math.PI * random.next());
  const [draws, { length }] = [2000, senders[0].cellsDbm];
  let served = 0;
  for (let draw = 0; draw < draws * length; draw++) {
    const cell = draw % length;
    const shiftDb = 3 * normal() - 10 * Math.log10(Math.max(1, Math.hypot(cell + 0.5, 0.5) / 10));
    const heard = senders.filter(({ cellsDbm }) => cellsDbm[cell] + shiftDb + 6 * normal() >= leastDbm);
    served += Number(heard.length >= needed);
  }
  return served / draws / length;
}

describe('what to expect on site', () => {
  it('is what drawing the errors gives, for signal, second signal and SNR', () => {
    const cases: [Requirement['metric'], number, number, number][] = [
      ['signal', -67, -67, 1],
      ['signal', -50, -50, 1],
      ['second-signal', -75, -75, 2],
      ['snr', 25, -92 + 25, 1],
    ];
    for (const [seed, [metric, threshold, leastDbm, needed]] of cases.entries()) {
      const senders = strewn(seed, 5);
      const [{ expected }] = analysisOf(senders, required(metric, threshold)).requirements();
      assertNear(expected, drawnShare(senders, leastDbm, needed), 0.005);
    }
  });

  const flat = (levelDbm: number) => [{ name: 'a', channel: 1, cellsDbm: Array(5).fill(levelDbm) }];
  const resultAt = (levelDbm: number, settings: Partial<Plan> = {}) =>
    analysisOf(flat(levelDbm), {
      ...required('signal', -67, { share: 0.95 }),
      ...settings,
    }).requirements()[0];

  it('puts a pass at risk from two points under its share, and never a failure', () => {
    // 93% is 1.476 standard deviations of 6.7 dB.
    const verdicts = [-68, -66, -57.4, -56.8].map((dbm) => [resultAt(dbm).passed, resultAt(dbm).isAtRisk]);
    assert.deepEqual(verdicts, [
      [false, false],
      [true, true],
      [true, true],
      [true, false],
    ]);
    assert.equal(analysisOf(flat(-50), required('sinr', 20)).requirements()[0].expected, undefined);
  });

  const calibrated = (band: string) => ({
    calibration: { ...scene([]).plan.calibration, [band]: { offsetDb: -1, decayDb: 0 } },
  });

  it('is surer in a calibrated band, and only there', () => {
    assert.ok(resultAt(-60, calibrated('2.4GHz')).expected! > resultAt(-60).expected! + 0.03);
    assert.equal(resultAt(-60, calibrated('5GHz')).expected, resultAt(-60).expected);
  });

  it('is that of a phone where only a survey of another band made the receiver ideal', () => {
    const receiver = { ...PHONE, kind: 'ideal', lossDb: 0, isImplied: true } as const;
    assertNear(resultAt(-50, { ...calibrated('5GHz'), receiver }).expected, resultAt(-60).expected!, 1e-3);
  });

  it('goes with a margin of 3 dB, and 15 more for each tenfold distance beyond 10 m', () => {
    const sender = (levelDbm: number) => ({ name: 'a', cellsDbm: Array(100).fill(levelDbm) });
    const reachM = (spareDb: number, settings = {}) => {
      const analysis = analysisOf([sender(-67 + spareDb)], { ...required('signal', -67), ...settings });
      return Math.round(100 * sharesWithMargin(analysis, analysis.plan.requirements[0], '2.4GHz')[0]);
    };
    assert.deepEqual(
      [2.9, 3.01, 3 + 15 * Math.log10(4), 18].map((db) => reachM(db)),
      [0, 10, 40, 100],
    );
    assert.ok(reachM(3.01, calibrated('2.4GHz')) > 10);
  });
});
