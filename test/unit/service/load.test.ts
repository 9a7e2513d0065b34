import assert from 'node:assert/strict';
import { emptyFloor } from '../../../src/plan/defaults';
import type { Plan, Requirement, UserGroup } from '../../../src/plan/plan';
import { Analysis } from '../../../src/service';
import { crowdOf } from '../../../src/service/load/crowd';
import { Load } from '../../../src/service/load/load';
import { goodputMbps } from '../../../src/wifi';
import { assertNear, scene, SILENCE_DBM, strewn, zone, type Sender } from './scenes';

/** 802.11ax at 143.4 Mb/s: 63 packets in 5.43 ms, and 0.21 ms for each turn, less 2% for beacons and repeats. */
const LINK_MBPS = (0.98 * 63 * 12_000) / (210.5 + (63 * 8 * 1544) / 143.4);
const [NEAR, HEARD, NONE] = [-40, -70, SILENCE_DBM];

/** Radio n serves cell n and client n. `hears` lists pairs; nothing else reaches anyone, unless `others` says so. */
function radios(count: number, hears: number[][] = [], others: Partial<Sender>[] = []): Sender[] {
  const indices = [...Array(count).keys()];
  return indices.map((own) => {
    const levels = indices.map((each) => (each === own ? NEAR : NONE));
    const isHeard = (other: number) =>
      other !== own && hears.some((pair) => pair.includes(own) && pair.includes(other));
    return {
      name: `ap${own}`,
      standard: '802.11ax',
      channel: 1,
      cellsDbm: levels,
      clientsDbm: levels,
      accessPointsDbm: indices.map((other) => (isHeard(other) ? HEARD : NONE)),
      ...others[own],
    };
  });
}

function withClients(senders: Sender[], demands: (number | undefined)[], settings: Partial<Plan> = {}) {
  const { plan, coverage } = scene(
    senders,
    settings,
    demands.map(() => []),
  );
  plan.clients.forEach((client, at) =>
    Object.assign(client, { demandMbps: demands[at], band: senders[0].band ?? '2.4GHz' }),
  );
  return new Analysis(plan, coverage);
}

function withUsers(senders: Sender[], users: Omit<UserGroup, 'line'>[], settings: Partial<Plan> = {}) {
  const { plan, coverage } = scene(senders, {
    ...settings,
    users: users.map((group) => ({ ...group, line: -1 })),
  });
  return new Analysis(plan, coverage);
}

const ALL = undefined;
const gets = (analysis: Analysis) => analysis.plan.clients.map((_, at) => analysis.load().clientMbps(at));
const airtime = (analysis: Analysis, radio = 'ap0') => analysis.load().radio(radio).airtime;
const assertAllNear = (actual: number[], expected: number[], tolerance: number) =>
  expected.forEach((value, at) => assertNear(actual[at], value, tolerance));
const zones = (...all: ReturnType<typeof zone>[]) => ({ floors: [{ ...emptyFloor(), zones: all }] });
const required = (metric: Requirement['metric'], threshold: number, rest: Partial<Requirement> = {}) => ({
  requirements: [{ metric, threshold, share: 1, line: 0, ...rest }],
});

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
    const hall = withUsers(radios(1), [{ count: 200, demandMbps: 2 }]);
    const { short, typicalMbps } = hall.load().figures();
    assertAllNear([short, typicalMbps, airtime(hall)], [200, LINK_MBPS / 200, 1], 1e-6);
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

describe('users', () => {
  const two = radios(
    4,
    [],
    [{ cellsDbm: [NEAR, NEAR, NEAR, NONE] }, { cellsDbm: [NONE, NONE, NONE, NEAR] }],
  ).slice(0, 2);
  const usersOf = (analysis: Analysis) => two.map(({ name }) => analysis.load().radio(name).users);

  it('are spread by area, whatever a zone weighs, and not over excluded zones', () => {
    assert.deepEqual(usersOf(withUsers(two, [{ count: 40 }], zones(zone('desk', 3, 3, 9)))), [30, 10]);
    assert.deepEqual(usersOf(withUsers(two, [{ count: 30 }], zones(zone('yard', 0, 0, 0)))), [20, 10]);
    const groups = [
      { count: 8, zone: 'hall' },
      { count: 5, zone: 'yard' },
    ];
    assert.deepEqual(
      usersOf(withUsers(two, groups, zones(zone('hall', 2, 3), zone('hall', 3, 3), zone('yard', 0, 0, 0)))),
      [9, 4],
    );
  });

  it('take the highest band that gives -70 dBm, or else the strongest, or the one that they name', () => {
    const bands: Sender[] = [
      { name: 'ap0', channel: 1, cellsDbm: [-40, -60, -80, NONE] },
      { name: 'ap1', band: '5GHz', standard: '802.11ax', channel: 36, cellsDbm: [-69, -71, -78, NONE] },
    ];
    const free = withUsers(bands, [{ count: 4 }]);
    assert.deepEqual([usersOf(free), free.load().figures().unserved], [[1, 2], 1]);
    assert.deepEqual(usersOf(withUsers(bands, [{ count: 4, band: '2.4GHz' }])), [3, 0]);
    assert.equal(
      withUsers(bands, [{ count: 4, band: '6GHz' }])
        .load()
        .figures().unserved,
      4,
    );
  });

  it('are not lost where their zone has no area', () => {
    const { users, unserved } = withUsers(two, [{ count: 7, zone: 'far' }], zones(zone('far', 9, 10)))
      .load()
      .figures();
    assert.deepEqual([users, unserved], [7, 7]);
  });

  it('get no more than a whole link where a radio has less than one', () => {
    const { mbps } = withUsers(two, [{ count: 1 }])
      .load()
      .throughputFields();
    for (const each of mbps) assertNear(each, LINK_MBPS, 1e-3);
  });

  it('fare on a sample of a large floor as they do cell by cell', () => {
    const senders = strewn(4, 12, 50, 9000).map((each, at) => ({
      ...each,
      standard: '802.11ax' as const,
      channel: 1 + 5 * (at % 3),
    }));
    for (const demandMbps of [2, 5, ALL]) {
      const analysis = withUsers(senders, [{ count: 120, demandMbps }]);
      const { plan, coverage } = analysis;
      const exact = new Load(crowdOf(plan, coverage, [analysis.band('2.4GHz').downlink], Infinity)).figures();
      const sampled = analysis.load().figures();
      assertNear(sampled.typicalMbps / exact.typicalMbps, 1, 0.02);
      assertNear(sampled.short / 120, exact.short / 120, 0.02);
      assertNear(sampled.unserved, exact.unserved, 1e-5);
    }
  });
});

describe('a requirement', () => {
  const result = (...args: Parameters<typeof withUsers>) => withUsers(...args).requirements()[0];

  it('on throughput passes up to the share of each, whatever they usually ask', () => {
    for (const demandMbps of [0.1, ALL]) {
      const passes = (mbps: number) =>
        result(radios(1), [{ count: 50, demandMbps }], required('throughput', mbps)).passed;
      assert.deepEqual([passes(LINK_MBPS / 50 - 0.02), passes(LINK_MBPS / 50 + 0.02)], [true, false]);
    }
  });

  it('on throughput counts users, not area, and marks where they fail', () => {
    const settings = { ...zones(zone('hall', 1, 1)), ...required('throughput', 2, { share: 0.5 }) };
    const analysis = withUsers(radios(2), [{ count: 20 }, { count: 80, zone: 'hall' }], settings);
    const [{ passed, achieved, failingAreaM2, requirement }] = analysis.requirements();
    assert.deepEqual([passed, failingAreaM2], [false, 1]);
    assertNear(achieved, 0.1);
    assert.deepEqual([...analysis.failingField(requirement, '2.4GHz')], [0, 1]);
  });

  it('on throughput in a zone leaves the others at their own demand', () => {
    const settings = {
      ...zones(zone('hall', 0, 0), zone('lab', 1, 1)),
      ...required('throughput', 8, { zone: 'hall' }),
    };
    const passes = (demandMbps?: number) =>
      result(
        radios(2, [[0, 1]]),
        [
          { count: 10, zone: 'hall' },
          { count: 10, zone: 'lab', demandMbps },
        ],
        settings,
      ).passed;
    assert.deepEqual([passes(4), passes(ALL)], [true, false]);
  });

  it('on airtime names the busiest radio, of the plan or of a zone', () => {
    const groups = [
      { count: 20, demandMbps: 2 },
      { count: 40, zone: 'hall', demandMbps: 2 },
    ];
    const all = zones(zone('lab', 0, 0), zone('hall', 1, 1));
    const whole = result(radios(2), groups, { ...all, ...required('airtime', 0.7) });
    assert.deepEqual([whole.passed, whole.busiestRadio], [false, 'ap1']);
    assertNear(whole.achieved, 100 / LINK_MBPS, 1e-3);
    assert.ok(result(radios(2), groups, { ...all, ...required('airtime', 0.7, { zone: 'lab' }) }).passed);
  });

  it('on either fails without users, and while a radio has no channel', () => {
    for (const settings of [required('throughput', 1), required('airtime', 0.7)]) {
      assert.equal(result(radios(1), [], settings).passed, false);
      const { passed, untuned } = result(
        radios(1, [], [{ channel: undefined }]),
        [{ count: 1, demandMbps: 1 }],
        settings,
      );
      assert.deepEqual([passed, untuned], [false, 1]);
    }
  });
});
