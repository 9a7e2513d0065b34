import assert from 'node:assert/strict';
import type { Analysis } from '../../../src/evaluation';
import { crowdOf } from '../../../src/evaluation/load/crowd';
import { Load } from '../../../src/evaluation/load/load';
import { ALL, LINK_MBPS, NEAR, NONE, radios, required, withUsers, zones } from './load-scenes';
import { assertNear, strewn, zone, type Sender } from './scenes';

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

  it('are whole on each radio, so that one device cannot draw on several', () => {
    const analysis = withUsers(radios(3), [{ count: 2, demandMbps: 200 }], required('airtime', 0.8));
    const heads = ['ap0', 'ap1', 'ap2'].map((name) => analysis.load().radio(name).users);
    assert.deepEqual([heads.sort(), analysis.load().figures().short], [[0, 1, 1], 2]);
    assert.deepEqual([analysis.requirements()[0].passed, analysis.requirements()[0].achieved], [false, 1]);
  });

  it('are unserved beyond 128 on a radio, whatever a requirement allows', () => {
    const groups = [500, 300].map((count) => ({ count, demandMbps: 0.1 }));
    const resultOf = (...asked: Parameters<typeof required>) =>
      withUsers(radios(1), groups, required(...asked)).requirements()[0];
    const load = withUsers(radios(1), groups).load();
    const { users, unserved, short, totalMbps } = load.figures();
    assert.deepEqual([load.radio('ap0').users, users, unserved, short], [128, 800, 672, 672]);
    assert.deepEqual(
      [0, 1].map((group) => load.groupFigures(group).unserved),
      [420, 252],
    );
    assertNear(totalMbps, 12.8);
    assertNear(resultOf('throughput', 0.1).achieved, 128 / 800);
    assert.deepEqual([resultOf('users', 1000).passed, resultOf('users', 1000).achieved], [false, 800]);
  });

  it('are limited on each radio by a requirement, in a zone on those that serve it', () => {
    const passes = (most: number, name?: string) =>
      withUsers(two, [{ count: 40 }], {
        ...zones(zone('desk', 3, 3)),
        ...required('users', most, { zone: name }),
      }).requirements()[0].passed;
    assert.deepEqual(
      [passes(30), passes(29), passes(10, 'desk'), passes(9, 'desk')],
      [true, false, true, false],
    );
  });

  it('have 6 GHz only by half, unless they state it', () => {
    const [low, high]: Sender[] = [
      { name: 'ap0', band: '5GHz', standard: '802.11ax', channel: 36, cellsDbm: [NEAR] },
      { name: 'ap1', band: '6GHz', standard: '802.11ax', channel: 5, cellsDbm: [NEAR] },
    ];
    assert.deepEqual(usersOf(withUsers([low, high], [{ count: 41 }])), [21, 20]);
    assert.deepEqual(usersOf(withUsers([low, high], [{ count: 41, band: '6GHz' }])), [0, 41]);
    const { users, unserved } = withUsers([high], [{ count: 40 }])
      .load()
      .groupFigures(0);
    assert.deepEqual([users, unserved], [40, 20]);
  });

  it('are not lost where their zone has no area', () => {
    const { users, unserved } = withUsers(two, [{ count: 7, zone: 'far' }], zones(zone('far', 9, 10)))
      .load()
      .figures();
    assert.deepEqual([users, unserved], [7, 7]);
  });

  it('would get no more than a whole link where a radio has none', () => {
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
