import assert from 'node:assert/strict';
import { applyEdits, parsePlan } from '../../../src/language';
import { gridsOf } from '../../../src/plan/grids';
import { changed, lines, planOf } from './support';

const OFFICE = 'outline brick (0, 0) (100, 60)';
const FAR_SHED = 'outline wood (400, 300) (406, 304)';
const CALIBRATED = 'calibration 2.4GHz offset -4';
const stepsOf = (...all: string[]) => gridsOf(planOf(lines(...all)), 0).map(({ extent }) => extent.stepM);
const warningsOf = (...all: string[]) =>
  parsePlan(lines(...all)).diagnostics.filter(({ severity }) => severity === 'warning');

describe('the step of the grid', () => {
  it('is that of each building by itself, without a word', () => {
    assert.deepEqual(stepsOf(OFFICE, FAR_SHED), [0.1, 0.1]);
    assert.deepEqual(stepsOf(OFFICE, 'outline metal (0, 100) (300, 250)'), [0.1, 0.2]);
    assert.deepEqual(stepsOf(OFFICE, 'neighbour n at (900, 900)'), [0.1]);
    assert.deepEqual(warningsOf(OFFICE, FAR_SHED), []);
  });

  it('is common to buildings that fit one grid, or stand under 10 m apart', () => {
    assert.deepEqual(stepsOf(OFFICE, 'outline wood (130, 0) (136, 4)'), [0.1]);
    assert.deepEqual(stepsOf(OFFICE, 'outline brick (109, 0) (209, 60)'), [0.125]);
  });

  it('is 0.2 m on a floor of 450 x 300 m, without a word', () => {
    assert.deepEqual(
      [stepsOf('outline brick (0, 0) (450, 300)'), warningsOf('outline brick (0, 0) (450, 300)')],
      [[0.2], []],
    );
  });

  it('grows where the buildings together have too many pixels', () => {
    const steps = stepsOf(
      ...Array.from({ length: 19 }, (_, n) => `outline brick (${101 * n}, 0) (${101 * n + 90}, 90)`),
    );
    assert.deepEqual(steps, Array(19).fill(0.125));
  });

  it('comes with the expected loss where a floor is too large for 0.2 m', () => {
    const [{ message, range }, ...others] = warningsOf('region EU', 'outline brick (0, 0) (900, 600)');
    assert.match(message, /900 by 600 m.* 0\.4 m\..*less accurate by about \d\.\d dB, and up to \d\.\d dB/);
    assert.deepEqual([range.start.line, others], [1, []]);
  });

  it('comes with the expected loss and a fix where it is stated over 0.2 m', () => {
    const text = lines('units ft', 'resolution 1', OFFICE);
    const [{ message, fixes }] = warningsOf(text);
    assert.match(message, /^A step of 1 ft is coarse\..*about 1\.\d dB/);
    assert.equal(applyEdits(text, fixes![0].edits), lines('units ft', 'resolution 0.2 m', OFFICE));
    assert.deepEqual(warningsOf('resolution 20 cm', OFFICE), []);
    assert.match(warningsOf('resolution 2', OFFICE)[0].message, /dB or more/);
  });

  it('stays, in a calibrated plan, the finest that keeps all of a floor under a million pixels', () => {
    assert.deepEqual(stepsOf(CALIBRATED, OFFICE, FAR_SHED), [0.4]);
    assert.deepEqual(stepsOf(CALIBRATED, 'outline brick (0, 0) (300, 200)'), [0.3]);
    assert.match(
      warningsOf(CALIBRATED, OFFICE, FAR_SHED)[0].message,
      /keeps the step of 0\.4 m.*"resolution 0\.1" and calibrate again/,
    );
    assert.deepEqual(warningsOf(CALIBRATED, OFFICE), []);
  });

  it('is written with a calibration, and then outlasts a new building', () => {
    const change = {
      kind: 'calibrate',
      materials: [],
      slabs: [],
      bands: [{ band: '2.4GHz', offsetDb: -4, decayDb: 0 }],
      stepM: 0.1,
    };
    const text = changed(lines('region EU', OFFICE), change);
    assert.match(text, /^region EU\nreceiver phone\nresolution 0\.1\n/);
    assert.deepEqual(stepsOf(text, FAR_SHED), [0.1, 0.1]);
    assert.throws(
      () => changed(lines('resolution 0.01', OFFICE), change),
      /line 1 has an error to fix first/,
    );
  });
});
