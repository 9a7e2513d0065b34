import assert from 'node:assert/strict';
import { UNCONTROLLED } from '../../../src/base';
import { simulationOf } from '../../../src/operations/figures';
import { sessionOf } from '../operations/plans';

const HALL = 'resolution 0.2\noutline brick (0, 0) (40, 12)\nwall brick (12, 0) (12, 12)\n';
const simulated = async (text: string) => simulationOf(await sessionOf(HALL + text), {}, UNCONTROLLED);

describe('power over the limit', () => {
  it('counts in no requirement, with the antenna’s gain too', async () => {
    const resultAt = async (radio: string) =>
      (await simulated(`region DE\nap a at (3, 6) channel 1 ${radio}\nrequire signal -60 over 95%`))
        .requirements[0];
    const legal = await resultAt('power 20');
    assert.equal(legal.passed, false);
    for (const radio of ['power 30', 'power 20 gain 10']) {
      const { passed, achieved, marginDb, outcome } = await resultAt(radio);
      assert.ok(
        !passed && Math.abs(achieved - legal.achieved) < 1e-3 && Math.abs(marginDb! - legal.marginDb!) < 0.01,
      );
      assert.match(outcome, /at legal power$/);
    }
  });

  it('is not sent by a client at 6 GHz in the US: -1 dBm for each MHz', async () => {
    const uplinkAt = async (widthMhz: number, powerDbm: number) => {
      const text = `region US\nap a at (3, 6) band 6GHz channel 5 width ${widthMhz}\nclient c at (9, 6) power ${powerDbm}`;
      return (await simulated(text)).bands[0].clients[0].uplinkSinrDb;
    };
    assert.ok(Math.abs((await uplinkAt(20, 15)) - (await uplinkAt(20, 10)) - 2) < 0.05);
    assert.ok(Math.abs((await uplinkAt(80, 15)) - (await uplinkAt(80, 10)) - 5) < 0.05);
  });
});

describe('a secondary channel', () => {
  it('is busy from -72 dBm, and a primary one from carrier sense', async () => {
    const airtimeWith = async (channel: number, heardDbm: number) => {
      // Free space takes 58.7 dB over 4 m at 5.2 GHz.
      const neighbour = `neighbour b at (7, 6) band 5GHz channel ${channel} power ${heardDbm + 58.7}`;
      const text = `region GB\nap a at (3, 6) band 5GHz width 80 channel 36\n${neighbour}\nusers 2 demand 0.1`;
      return (await simulated(text)).bands[0].radios[0].airtime;
    };
    assert.equal(await airtimeWith(48, -67), 1);
    assert.ok((await airtimeWith(48, -77)) < 0.5);
    assert.equal(await airtimeWith(36, -77), 1);
  });
});
