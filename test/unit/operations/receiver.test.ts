import assert from 'node:assert/strict';
import { UNCONTROLLED } from '../../../src/base';
import { mutualSignalMw } from '../../../src/evaluation/graph';
import { simulationOf } from '../../../src/operations/figures';
import type { PlanChange } from '../../../src/plan/change';
import { Propagator } from '../../../src/propagation';
import { changed, planOf } from '../language/support';
import { assertWithin } from '../propagation/support';
import { sessionOf } from './plans';

const OPEN = `outline none (0, 0) (30, 10)
resolution 0.25
ap a at (3, 5) channel 1
ap b at (27, 5) channel 11
client c at (8, 5)
`;

describe('a receiver', () => {
  const solver = new Propagator({ threads: 1 });
  const studyWith = (line: string) => sessionOf(`${line}\n${OPEN}`, {}, solver);
  const clientWith = async (line: string) =>
    simulationOf(await studyWith(line), {}, UNCONTROLLED).bands[0].clients[0];

  it('loses its decibels in both directions, without a new run of the solver', async () => {
    const ideal = await clientWith('receiver ideal');
    const { sources } = solver.work;
    for (const [line, lossDb] of [
      ['ideal', 0],
      ['laptop', 6],
      ['phone', 10],
      ['loss 3.5', 3.5],
    ] as const) {
      const client = await clientWith(`receiver ${line}`);
      assertWithin(ideal.signalDbm - client.signalDbm, lossDb, 1e-4);
      assertWithin(ideal.uplinkSinrDb - client.uplinkSinrDb, lossDb, 1e-4);
    }
    assert.equal(solver.work.sources, sources);
  });

  it('is a phone where the plan names none', async () => {
    assert.equal((await clientWith('')).signalDbm, (await clientWith('receiver phone')).signalDbm);
  });

  it('stays ideal in a plan that was calibrated or anchored without one', async () => {
    const { signalDbm } = await clientWith('receiver ideal');
    assertWithin((await clientWith('calibration 2.4GHz offset -4')).signalDbm, signalDbm - 4, 1e-3);
    assert.equal((await clientWith('survey "walk.csv" anchored')).signalDbm, signalDbm);
    assertWithin((await clientWith('survey "walk.csv"')).signalDbm, signalDbm - 10, 1e-3);
  });

  it('stays a phone when a survey is anchored or a calibration written', async () => {
    const bands = [{ band: '5GHz' as const, offsetDb: 2, decayDb: 0 }];
    for (const change of [
      { kind: 'addSurvey', path: 'walk.csv', anchored: true },
      { kind: 'calibrate', materials: [], slabs: [], bands },
    ] satisfies PlanChange[])
      assert.equal(planOf(changed(OPEN, change)).receiver.kind, 'phone');
  });

  it('loses nothing between access points', async () => {
    const levelWith = async (line: string) => {
      const [a, b] = (await studyWith(line)).analysis({}, UNCONTROLLED).band('2.4GHz').downlink.transmitters;
      return mutualSignalMw(a, b);
    };
    assert.equal(await levelWith('receiver phone'), await levelWith('receiver ideal'));
  });

  it('multiplies the rates by its streams, where the standard has several', async () => {
    assert.equal((await clientWith('receiver ideal streams 2')).downlinkMbps, 286.8);
    assert.equal((await clientWith('receiver ideal streams 2\nstandard 802.11g')).downlinkMbps, 54);
  });
});
