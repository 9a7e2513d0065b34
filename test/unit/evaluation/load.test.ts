import assert from 'node:assert/strict';
import { goodputMbps } from '../../../src/wifi';
import {
  airtime,
  ALL,
  assertAllNear,
  gets,
  LINK_MBPS,
  NEAR,
  radios,
  withClients,
  withUsers,
} from './load-scenes';
import { assertNear } from './scenes';

describe('one link', () => {
  it('carries its rate less the overhead, and keeps the channel busy', () => {
    const alone = withClients(radios(1), [ALL]);
    assertNear(gets(alone)[0], LINK_MBPS, 1e-6);
    assert.equal(airtime(alone), 1);
  });

  it('carries within 3% of what ns-3 gives for the standards with aggregation', () => {
    for (const [standard, rate, mbps] of [
      ['802.11n', 65, 60.7],
      ['802.11n', 135, 124.5],
      ['802.11ac', 390, 363.8],
      ['802.11ax', 143.4, 128.8],
      ['802.11ax', 600.5, 558.2],
    ] as const)
      assertNear(goodputMbps(standard, rate) / mbps, 1, 0.03);
  });

  it('carries about 30 of 54 Mb/s and 6 of 11 without aggregation, as the textbooks have it', () => {
    assertNear(gets(withClients(radios(1, [], [{ standard: '802.11g' }]), [ALL]))[0], 30, 1);
    assertNear(gets(withClients(radios(1, [], [{ standard: '802.11b' }]), [ALL]))[0], 6, 0.2);
  });

  it('carries twice as much with two streams', () => {
    const receiver = { lossDb: 0, streams: 2 };
    assertNear(gets(withClients(radios(1), [ALL], { receiver }))[0] / LINK_MBPS, 2, 0.01);
  });

  it('never carries more than its rate, nor less for a stronger signal', () => {
    let last = 0;
    for (let levelDbm = -90; levelDbm < -50; levelDbm += 0.25) {
      const analysis = withClients(radios(1, [], [{ clientsDbm: [levelDbm] }]), [ALL]);
      const [mbps] = gets(analysis);
      assert.ok(
        mbps >= last && mbps <= analysis.band('2.4GHz').uplink().clients[0].downlinkMbps,
        `${levelDbm}`,
      );
      last = mbps;
    }
  });

  it('gives a slow and a fast client equal time', () => {
    const senders = radios(1, [], [{ clientsDbm: [NEAR, -80] }]);
    const [, slowAlone] = gets(withClients(senders, [0, ALL]));
    assertAllNear(gets(withClients(senders, [ALL, ALL])), [LINK_MBPS / 2, slowAlone / 2], 1e-6);
  });
});

describe('radios on one channel', () => {
  it('halve the time if they hear each other, and keep it on channels far apart', () => {
    const pair = withClients(radios(2, [[0, 1]]), [ALL, ALL]);
    assertAllNear(gets(pair), [LINK_MBPS / 2, LINK_MBPS / 2], 1e-3);
    assert.deepEqual(pair.load().radio('ap0').waitsFor, ['ap1']);
    assertAllNear(
      gets(withClients(radios(2, [[0, 1]], [{}, { channel: 11 }]), [ALL, ALL])),
      [LINK_MBPS, LINK_MBPS],
      1e-6,
    );
  });

  it('lose a tenth to collisions where each is as loud as the other at the clients', () => {
    const loud = [{ clientsDbm: [NEAR, NEAR - 1] }, { clientsDbm: [NEAR - 1, NEAR] }];
    assertNear(gets(withClients(radios(2, [[0, 1]], loud), [ALL, ALL]))[0], 0.45 * LINK_MBPS, 0.1);
  });

  it('hear each other from the carrier sense in each 20 MHz', () => {
    const at = (levelDbm: number) => {
      const wide = {
        band: '5GHz',
        channel: 36,
        widthMhz: 80,
        accessPointsDbm: [levelDbm, levelDbm],
      } as const;
      return withClients(radios(2, [], [wide, wide]), [ALL, ALL])
        .load()
        .radio('ap0').ownAirtime;
    };
    assertAllNear([at(-75.5), at(-76.5)], [0.5, 1], 1e-3);
  });

  it('wait on partly overlapping channels only from -62 dBm', () => {
    // The mask lets about half of the power into a channel 10 MHz away.
    const at = (levelDbm: number) => {
      const heard = [1, 3].map((channel) => ({ channel, accessPointsDbm: [levelDbm, levelDbm] }));
      return withClients(radios(2, [], heard), [ALL, ALL])
        .load()
        .radio('ap0').ownAirtime;
    };
    assertAllNear([at(-58), at(-60)], [0.5, 1], 1e-3);
  });

  it('send at once if hidden from each other, and the client between them pays', () => {
    // An SINR of 12 dB carries 34.4 Mb/s.
    const hidden = radios(2, [], [{}, { clientsDbm: [NEAR - 12, NEAR] }]);
    assertAllNear(gets(withClients(hidden, [ALL, ALL])), [0.91 * 34.4, LINK_MBPS], 0.3);
    // A sender that is on for a tenth of the time costs that tenth.
    assertNear(gets(withClients(hidden, [ALL, LINK_MBPS / 10]))[0], 0.9 * LINK_MBPS, 0.1);
    assertNear(gets(withClients(hidden, [ALL, 0]))[0], LINK_MBPS, 1e-6);
  });

  it('starve the middle of a chain, unless the ends leave it time', () => {
    const chain = radios(3, [
      [0, 1],
      [1, 2],
    ]);
    // The sets weigh 1, 20, 20, 20 and 400, and the empty one is the pause that a link allows for anyway.
    const shares = gets(withClients(chain, [ALL, ALL, ALL])).map((mbps) => mbps / LINK_MBPS);
    assertAllNear(shares, [21 / 22, 1 / 23, 21 / 22], 1e-3);
    const [, middle] = gets(withClients(chain, [0.3 * LINK_MBPS, ALL, 0.3 * LINK_MBPS]));
    assert.ok(middle > 0.49 * LINK_MBPS && middle < 0.7 * LINK_MBPS, `${middle}`);
  });

  it('cost nothing without users, and half the time as a neighbour', () => {
    const idle = withClients(radios(2, [[0, 1]]), [ALL]);
    assertNear(gets(idle)[0], LINK_MBPS, 1e-6);
    assert.deepEqual([idle.load().radio('ap1').users, airtime(idle, 'ap1')], [0, 1]);
    const foreign = radios(2, [[0, 1]], [{}, { neighbour: true }]);
    assertNear(gets(withClients(foreign, [ALL]))[0], LINK_MBPS / 2, 1e-3);
    assert.equal(airtime(withClients(foreign, [1])), 1);
  });

  it('leave a weak radio less than a loud one that does not hear it', () => {
    const uneven = [{ accessPointsDbm: [-85, -85] }, { accessPointsDbm: [-85, -85], powerDbm: 10 }];
    const [weak, loud] = gets(withClients(radios(2, [], uneven), [ALL, ALL]));
    assertNear(loud, LINK_MBPS, 1e-6);
    assert.ok(weak > 0.3 * LINK_MBPS && weak < 0.7 * LINK_MBPS, `${weak}`);
  });
});

describe('demand', () => {
  it('is met under capacity, and takes only its share of the time', () => {
    const hall = withUsers(radios(1), [{ count: 30, demandMbps: 2 }]);
    const { users, short, typicalMbps, totalMbps } = hall.load().figures();
    assertAllNear([users, short, typicalMbps, totalMbps], [30, 0, 2, 60], 1e-6);
    assertNear(airtime(hall), 60 / LINK_MBPS, 1e-6);
  });

  it('is cut to an equal share over capacity', () => {
    const hall = withUsers(radios(1), [{ count: 100, demandMbps: 2 }]);
    const { short, typicalMbps } = hall.load().figures();
    assertAllNear([short, typicalMbps, airtime(hall)], [100, LINK_MBPS / 100, 1], 1e-6);
  });

  it('leaves the rest to those who want more, on its own radio and on another', () => {
    const one = radios(1, [], [{ clientsDbm: [NEAR, NEAR, NEAR] }]);
    assertAllNear(
      gets(withClients(one, [10, ALL, ALL])),
      [10, (LINK_MBPS - 10) / 2, (LINK_MBPS - 10) / 2],
      1e-6,
    );
    assertAllNear(gets(withClients(radios(2, [[0, 1]]), [10, ALL])), [10, LINK_MBPS - 10], 0.5);
  });

  it('of radios that hear each other adds up to their airtime', () => {
    const three = withClients(radios(3, [[0, 1, 2]]), [20, 30, 40]);
    assert.deepEqual(gets(three), [20, 30, 40]);
    for (const radio of ['ap0', 'ap1', 'ap2']) assertNear(airtime(three, radio), 90 / LINK_MBPS, 1e-3);
  });
});
