import assert from 'node:assert/strict';
import { emptyFloor } from '../../../src/plan/defaults';
import type { Plan, Requirement } from '../../../src/plan/plan';
import { Analysis } from '../../../src/evaluation';
import { assertNear, rounded, scene, SILENCE_DBM, zone, type Sender } from './scenes';

function analyse(senders: Sender[], settings?: Partial<Plan>) {
  const { plan, coverage } = scene(senders, settings);
  return new Analysis(plan, coverage);
}

const bandOf = (senders: Sender[], settings?: Partial<Plan>) => analyse(senders, settings).band('2.4GHz');

// On one channel the SINRs are about 30, 11, 5 and 20 dB, and the last cell has an SNR of 2 dB.
const WEST = { name: 'west', channel: 1, cellsDbm: [-40, -50, -60, -70, -100] };
const EAST = { name: 'east', channel: 1, cellsDbm: [-70, -61, -55, -50, -90] };
const zoned = (...zones: ReturnType<typeof zone>[]) => ({ floors: [{ ...emptyFloor(), zones }] });

describe('figures', () => {
  it('follow equations 2 to 5 on a case worked out on paper', () => {
    const band = bandOf([WEST, EAST]);
    const figures = band.figures();
    assert.deepEqual([...band.field('server')], [0, 0, 1, 1, NaN]);
    assert.deepEqual(rounded(band.field('sinr')), [29.97, 11, 5, 19.97, 1.36]);
    assert.deepEqual([...band.field('theoretical-rate')], [11, 11, 11, 11, 0]);
    assert.deepEqual([...band.field('rate')], [11, 5.5, 1, 11, 0]);
    assert.deepEqual([...band.field('jammed')], [0, 1, 1, 0, NaN]);
    assert.deepEqual(
      rounded([figures.areaM2, figures.jammed, figures.uncovered, figures.sinrAbove10, figures.meanRateMbps]),
      [5, 0.4, 0.2, 0.6, 5.7],
    );
    assertNear(figures.throughputLoss, (0.5 + 10 / 11) / 5);
    const [west] = figures.radios;
    assert.deepEqual([west.servedAreaM2, west.jammedAreaM2, west.jamsOthersM2], [2, 1, 1]);
    assert.equal(west.worstJammer?.name, 'east');
  });

  it('weigh an interferer by its own row of Table I', () => {
    const sinr = (east: Partial<Sender>) =>
      rounded(bandOf([WEST, { ...EAST, ...east }], { noiseDbm: -150 }).field('sinr'))[1];
    assert.deepEqual(
      [2, 3, 4, 5, 6].map((channel) => sinr({ channel })),
      [13.25, 16.25, 20.9, 40.8, 100],
    );
    assert.equal(sinr({ channel: 3, standard: '802.11g' }), 17.9);
  });

  it('add up interferers that are each harmless', () => {
    const others = ['b', 'c'].map((name) => ({ name, channel: 1, cellsDbm: [-64] }));
    const server = { name: 'a', channel: 1, cellsDbm: [-50] };
    assert.equal(bandOf([server, others[0]]).figures().jammed, 0);
    const { jammed, radios } = bandOf([server, ...others]).figures();
    assert.equal(jammed, 1);
    assert.deepEqual(
      radios.map((radio) => radio.jamsOthersM2),
      [0, 1, 1],
    );
    assertNear(radios[0].worstJammer?.share, 0.5);
  });

  it('count the noise, so that a weak cell is jammed by little', () => {
    const band = bandOf([
      { name: 'a', channel: 1, cellsDbm: [-79.5] },
      { name: 'b', channel: 1, cellsDbm: [-98] },
    ]);
    assert.deepEqual([band.reading(0)?.theoreticalRateMbps, band.reading(0)?.rateMbps], [11, 5.5]);
  });

  it('follow the power', () => {
    assert.deepEqual([...bandOf([WEST, { ...EAST, powerDbm: -10 }]).field('server')], [0, 0, 0, 1, NaN]);
  });

  it('let a neighbour interfere but never serve', () => {
    const band = bandOf([WEST, { ...EAST, neighbour: true }]);
    assert.deepEqual(rounded(band.field('sinr')).slice(0, 4), [29.97, 11, -5, -20]);
    assert.deepEqual(
      band.figures().radios.map(({ name }) => name),
      ['west'],
    );
    assert.equal(band.figures().radios[0].worstJammer?.name, 'east');
  });

  it('leave a radio without a channel out of the interference, and say so', () => {
    const { jammed, unassigned, radios } = bandOf([WEST, { ...EAST, channel: undefined }]).figures();
    assert.deepEqual([jammed, unassigned, radios[1].servedAreaM2], [0, ['east'], 2]);
  });

  it('weigh shares by zone, and leave excluded zones out', () => {
    const figures = bandOf(
      [WEST, EAST],
      zoned(zone('all', 0, 4, 1), zone('desk', 1, 1, 3), zone('shaft', 2, 2, 0)),
    ).figures();
    assertNear(figures.jammed, 3 / 6);
    assert.deepEqual([figures.areaM2, figures.jammedAreaM2], [4, 1]);
    const nothing = bandOf([WEST, EAST], zoned(zone('all', 0, 4, 0))).figures();
    assert.deepEqual([nothing.areaM2, nothing.jammed, nothing.sinrAbove10], [0, 0, 0]);
  });

  it('treat two primaries of one block as one channel, under wider noise', () => {
    const wide = { band: '5GHz', standard: '802.11ac', widthMhz: 80 } as const;
    const band = (channel: number) =>
      analyse([
        { ...WEST, ...wide, channel: 36 },
        { ...EAST, ...wide, channel },
      ]).band('5GHz');
    assert.deepEqual(band(48).field('sinr'), band(36).field('sinr'));
    assert.deepEqual([...band(48).field('sharing')], [2, 2, 2, 2, NaN]);
    assertNear(band(100).field('sinr')[0], -40 + 86, 1e-4);
  });

  it('give the same server to two radios on one spot, whatever their order', () => {
    const twins = [WEST, { ...WEST, name: 'twin' }];
    assert.equal(bandOf(twins).reading(0)?.server, bandOf(twins.toReversed()).reading(0)?.server);
    assert.equal(bandOf(twins).figures().jammed, 0.8);
  });

  it('are empty for a plan with no radio of ours', () => {
    assert.deepEqual(analyse([]).figures(), []);
    const onlyNeighbour = analyse([{ ...WEST, neighbour: true }]);
    assert.deepEqual(onlyNeighbour.figures(), []);
    assert.equal(onlyNeighbour.band('2.4GHz').figures().uncovered, 1);
    assert.equal(onlyNeighbour.band('2.4GHz').reading(0), undefined);
  });
});

describe('fields', () => {
  const NORTH = { name: 'north', channel: 3, cellsDbm: [-60, -85, -85, -85, SILENCE_DBM] };

  it('show one channel as if only its radios served', () => {
    const band = bandOf([WEST, { ...EAST, channel: 11 }, NORTH], { noiseDbm: -150 });
    assert.deepEqual(rounded(band.field('sinr', 3)).slice(0, 2), [-14.75, -29.75]);
    assert.ok(band.field('sinr', 7).every((sinr) => sinr === -Infinity));
  });

  it('take the second signal from another access point', () => {
    const { plan, coverage } = scene([WEST, EAST, NORTH]);
    assert.deepEqual(
      rounded(new Analysis(plan, coverage).band('2.4GHz').field('second-signal')),
      [-60, -61, -60, -70, -100],
    );
    plan.accessPoints[0].radios.push(...plan.accessPoints.pop()!.radios);
    assertNear(new Analysis(plan, coverage).band('2.4GHz').field('second-signal')[0], -70, 1e-4);
  });

  it('count the radios on the same channel above carrier sense', () => {
    assert.deepEqual(
      [...bandOf([WEST, EAST, NORTH], { carrierSenseDbm: -65 }).field('sharing')],
      [1, 2, 2, 1, NaN],
    );
  });

  it('name the strongest interferers of a cell, after rejection', () => {
    const { interferers } = bandOf([WEST, EAST, NORTH]).reading(0)!;
    assert.deepEqual(
      interferers.map(({ name }) => name),
      ['north', 'east'],
    );
    assert.deepEqual(rounded([interferers[0].interferenceDbm]), [-65.25]);
  });
});

describe('requirements', () => {
  function check(requirement: Partial<Requirement>, senders: Sender[] = [WEST, EAST]) {
    const full: Requirement = { line: 3, metric: 'signal', threshold: -52, share: 1, ...requirement };
    const analysis = analyse(senders, { requirements: [full], ...zoned(zone('desk', 0, 1)) });
    const [{ passed, achieved }] = analysis.requirements();
    return {
      verdict: [passed, ...rounded([achieved])],
      failing: () => [...analysis.failingField(full, '2.4GHz')],
    };
  }

  it('pass when enough of the area reaches the threshold', () => {
    assert.deepEqual(check({ share: 0.6 }).verdict, [true, 0.6]);
    assert.deepEqual(check({ share: 0.61 }).verdict, [false, 0.6]);
    assert.deepEqual(check({}).failing(), [0, 0, 1, 0, 1]);
    assert.deepEqual(check({ metric: 'second-signal', threshold: -65 }).verdict, [false, 0.4]);
    assert.deepEqual(check({ metric: 'sinr', threshold: 15 }).verdict, [false, 0.4]);
    assert.deepEqual(check({ metric: 'rate', threshold: 5.5 }).verdict, [false, 0.6]);
  });

  it('take the jammed share as a ceiling', () => {
    assert.deepEqual(check({ metric: 'jammed', threshold: 0.4 }).verdict, [true, 0.4]);
    assert.deepEqual(check({ metric: 'jammed', threshold: 0.4, zone: 'desk' }).verdict, [false, 0.5]);
  });

  it('look only at their zone', () => {
    assert.deepEqual(check({ zone: 'desk' }).verdict, [true, 1]);
    assert.deepEqual(check({ zone: 'desk' }).failing(), [0, 0, NaN, NaN, NaN]);
  });

  it('fail where there is nothing to test', () => {
    assert.equal(check({ band: '5GHz' }).verdict[0], false);
    assert.equal(check({ metric: 'jammed', threshold: 1, band: '5GHz' }).verdict[0], false);
    assert.equal(check({ zone: 'nowhere' }).verdict[0], false);
    assert.equal(check({}, []).verdict[0], false);
  });
});

describe('the margin of a requirement', () => {
  // The best levels are -40, -50, -55, -50 and -90 dBm, over a noise of -92.
  const marginOf = (
    metric: Requirement['metric'],
    threshold: number,
    share: number,
    senders = [WEST, EAST],
    settings = {},
  ) =>
    analyse(senders, { ...settings, requirements: [{ line: 0, metric, threshold, share }] }).requirements()[0]
      .marginDb;

  it('is how far the level that just the required share reaches lies above the threshold', () => {
    assert.deepEqual(
      rounded([1, 0.81, 0.8, 0.6, 0.2].map((share) => marginOf('signal', -67, share)!)),
      [-23, -23, 12, 17, 27],
    );
    assertNear(marginOf('snr', 25, 0.8), 12, 1e-4);
    assertNear(marginOf('second-signal', -75, 0.8), 5, 1e-4);
  });

  it('follows the weights of zones', () => {
    assertNear(marginOf('signal', -67, 0.8, [WEST, EAST], zoned(zone('desk', 4, 4, 2))), -23, 1e-4);
    assertNear(marginOf('signal', -67, 1, [WEST, EAST], zoned(zone('shaft', 4, 4, 0))), 12, 1e-4);
  });

  it('is absent where no change of level would turn the verdict', () => {
    assert.deepEqual(
      [marginOf('sinr', 10, 0.5), marginOf('second-signal', -75, 0.5, [WEST]), marginOf('signal', -67, 0)],
      [undefined, undefined, undefined],
    );
  });

  it('counts the noise of a wider channel in the SNR', () => {
    assertNear(
      marginOf('snr', 25, 0.2, [{ ...WEST, standard: '802.11n', widthMhz: 40 } as Sender]),
      -40 + 89 - 25,
      1e-4,
    );
  });
});
