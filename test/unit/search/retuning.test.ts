import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Analysis, retuned } from '../../../src/evaluation';
import { applyEdits, editsFor, parsePlan } from '../../../src/language';
import { emptyFloor } from '../../../src/plan/defaults';
import type { Requirement } from '../../../src/plan/plan';
import { installedRadios, ourRadios } from '../../../src/plan/radios';
import { Propagator } from '../../../src/propagation';
import { optimize, retuningOf, type SearchOptions } from '../../../src/search';
import { Random } from '../../../src/search/random';
import { combinations } from '../evaluation/plain-formula';
import { scene, strewn, zone } from '../evaluation/scenes';
import { isNotOfStep } from '../language/support';

describe('optimising with requirements', () => {
  const CHANNELS = [1, 6, 11];
  const metrics = fc.constantFrom<Requirement['metric']>('sinr', 'rate', 'jammed', 'throughput', 'airtime');

  /** Five radios, and a requirement in a small zone that only the best tenth or so of all channel plans meet. */
  function problemOf(seed: number, metric: Requirement['metric']) {
    const random = new Random(seed);
    const senders = strewn(seed, 5, 25, 40).map((each) => ({
      ...each,
      standard: '802.11g' as const,
      channel: random.pick(CHANNELS),
    }));
    const { plan, coverage } = scene(senders, {
      allowedChannels: { '2.4GHz': CHANNELS },
      criterion: 'qos',
      floors: [{ ...emptyFloor(), zones: [zone('ward', 0, 7)] }],
      users: [{ line: -1, count: 30, demandMbps: 1 }],
      requirements: [
        {
          metric,
          threshold: { sinr: 25, rate: 54, throughput: 2.5 }[metric] ?? 0,
          share: 1,
          zone: 'ward',
          line: 3,
        },
      ],
    });
    const verdictWith = (channels: number[]) =>
      new Analysis(
        retuned(
          plan,
          channels.map((channel, at) => ({ radio: `ap${at}`, channel })),
        ),
        coverage,
      ).requirements()[0];
    const all = combinations(senders.map(() => CHANNELS));
    const achieved = all.map((channels) => verdictWith(channels).achieved).sort((a, b) => a - b);
    const [requirement] = plan.requirements;
    if (metric === 'jammed' || metric === 'airtime') requirement.threshold = achieved[24];
    else requirement.share = achieved.at(-25)!;
    return { plan, coverage, passing: all.filter((channels) => verdictWith(channels).passed) };
  }

  /** Written with the first of its passing channels. */
  function metProblemOf(seed: number) {
    const problem = problemOf(seed, seed % 2 ? 'sinr' : 'airtime');
    const channels = problem.passing[0].map((channel, at) => ({ radio: `ap${at}`, channel }));
    return { ...problem, plan: retuned(problem.plan, channels) };
  }

  it('meets one that brute force can meet, within any limit on changes', () => {
    const property = fc.property(
      fc.nat(),
      metrics,
      fc.option(fc.nat(2), { nil: undefined, freq: 2 }),
      (seed, metric, maxChanges) => {
        const { plan, coverage, passing } = problemOf(seed, metric);
        const written = ourRadios(plan).map(({ channel }) => channel);
        const isPossible = passing.some(
          (channels) => channels.filter((each, at) => each !== written[at]).length <= (maxChanges ?? 5),
        );
        const { changes } = optimize(plan, coverage, { maxChanges });
        assert.ok(changes.length <= (maxChanges ?? 5));
        assert.equal(new Analysis(retuned(plan, changes), coverage).requirements()[0].passed, isPossible);
      },
    );
    fc.assert(property, { numRuns: 25, seed: 16 });
  });

  it('keeps one that the best channels by the criterion would break, and claims no proof', () => {
    let conflicts = 0;
    for (let seed = 1; seed <= 12; seed++) {
      const { plan, coverage } = metProblemOf(seed);
      const passes = (result: ReturnType<typeof optimize>) =>
        new Analysis(retuned(plan, result.changes), coverage).requirements()[0].passed;
      const result = optimize(plan, coverage);
      assert.ok(passes(result) && passes(optimize(plan, coverage, { search: 'paper' })));
      assert.ok(result.bands[0].after.jammed <= result.bands[0].before.jammed + 1e-9);
      if (passes(optimize({ ...plan, requirements: [] }, coverage))) continue;
      conflicts++;
      assert.deepEqual([result.decidingLines, result.bands[0].provenOptimal], [[3], false]);
      const stopped = { cancelled: () => true, progress: () => undefined };
      assert.ok(passes(optimize(plan, coverage, { control: stopped })));
    }
    assert.ok(conflicts > 0);
  });

  it('advises a single radio no channel that breaks one, and the best of the others', () => {
    let conflicts = 0;
    for (let seed = 1; seed <= 12; seed++) {
      const { plan, coverage, passing } = metProblemOf(seed);
      const analysis = new Analysis(plan, coverage);
      passing[0].forEach((_, at) => {
        const { choices, best } = analysis.explain(`ap${at}`)!;
        const kept = choices.filter(({ channel }) =>
          passing.some((each) => `${each}` === `${passing[0].with(at, channel)}`),
        );
        const least = (some: typeof choices) => Math.min(...some.map(({ cost }) => cost));
        const taken = kept.find(({ channel, current }) => (best === undefined ? current : channel === best));
        assert.ok(taken && taken.cost < least(kept) + 1e-6, `seed ${seed}, ap${at}`);
        if (least(choices) < least(kept) - 1e-6) conflicts++;
      });
    }
    assert.ok(conflicts > 0);
  });

  it('follows the criterion where a requirement is out of reach', () => {
    const { plan, coverage } = problemOf(1, 'sinr');
    plan.requirements[0] = { ...plan.requirements[0], threshold: 90, share: 1 };
    const [result, plain] = [plan, { ...plan, requirements: [] }].map((each) => optimize(each, coverage));
    assert.deepEqual([result.changes, result.bands[0].provenOptimal], [plain.changes, true]);
  });
});

describe('tuning', () => {
  const solver = new Propagator({ threads: 1 });
  after(() => solver.dispose());
  const ROOM = 'region GB\nreceiver ideal\nresolution 0.5\noutline brick (0, 0) (24, 12)\n';
  const row = (count: number, options: (index: number) => string) =>
    Array.from(
      { length: count },
      (_, at) => `ap a${at} at (${3 + 6 * (at % 4)}, ${3 + 6 * (at >> 2)}) ${options(at)}\n`,
    ).join('');

  /** Through the text, which must come out without a fault. */
  function tuned(text: string, options: SearchOptions) {
    const { plan } = parsePlan(text);
    const result = optimize(plan, solver.cover(plan), { effort: 0.2, ...options });
    const radios = result.changes.map(retuningOf);
    const after = parsePlan(applyEdits(text, editsFor(text, [{ kind: 'retune', radios }])));
    assert.deepEqual(after.diagnostics.filter(({ severity }) => severity !== 'hint').filter(isNotOfStep), []);
    const analysis = new Analysis(after.plan, solver.cover(after.plan));
    return { ...result, analysis, radios: installedRadios(after.plan).map(({ radio }) => radio) };
  }
  const distinct = (values: unknown[]) => [...new Set(values)];

  it('gives a lone radio all the width that the channels allow', () => {
    const { radios, bands } = tuned(`${ROOM}channels 5GHz 36..48\n${row(1, () => 'band 5GHz channel 36')}`, {
      tune: ['width'],
    });
    assert.deepEqual([radios[0].widthMhz, radios[0].powerDbm], [80, 17]);
    assert.ok(bands[0].capacity!.afterMbps > 3.5 * bands[0].capacity!.beforeMbps);
  });

  it('narrows radios that would jam each other, all to one width', () => {
    const text = `${ROOM}carrier-sense -30\nchannels 5GHz 36..64\n${row(4, () => 'band 5GHz width 160 channel 36 power 0')}`;
    const { radios } = tuned(text, { tune: ['width'] });
    assert.equal(distinct(radios.map(({ widthMhz }) => widthMhz)).length, 1);
    assert.ok(radios[0].widthMhz < 160);
  });

  it('parts the two of three radios that have the users, whichever the criterion puts on one channel', () => {
    for (const idle of [0, 1, 2]) {
      const busy = [0, 1, 2].filter((at) => at !== idle);
      const clients = busy.flatMap((at) =>
        [2, 3, 4].map((y) => `client c${at}-${y} at (${4 + 6 * at}, ${y})\n`),
      );
      const text = `${ROOM}standard 802.11a\nchannels 5GHz 36, 44\n${row(3, () => 'band 5GHz')}${clients.join('')}`;
      const { radios } = tuned(text, { tune: ['width'] });
      assert.notEqual(radios[busy[0]].channel, radios[busy[1]].channel);
    }
  });

  it('keeps the channels of the text where the best by the criterion would give the users less', () => {
    // Only the corners have users, and three of them are clear of each other.
    const clients = ['3, 4', '21, 4', '3, 16'].flatMap((at, corner) =>
      Array.from({ length: 8 }, (_, each) => `client c${corner}-${each} at (${at})\n`),
    );
    const radios = row(12, (at) => `channel ${{ 3: 6, 8: 11 }[at] ?? 1}`);
    const text = `${ROOM.replace('12', '18')}standard 802.11g\n${radios}${clients.join('')}`;
    const mbps = (options: SearchOptions) =>
      tuned(text, { effort: 0.02, ...options })
        .analysis.load()
        .figures().typicalMbps;
    const written = mbps({ maxChanges: 0 });
    assert.ok(mbps({ criterion: 'qos' }) < 0.95 * written);
    assert.ok(mbps({ tune: ['width'] }) >= written);
  });

  it('leaves a locked radio alone, and changes no more radios than it may', () => {
    const text = `${ROOM}${row(4, (at) => `band 5GHz channel ${[36, 52, 100, 116][at]}${at === 0 ? ' locked' : ''}`)}`;
    for (const maxChanges of [0, 1, 2, undefined]) {
      const { radios, changes } = tuned(text, { tune: ['width', 'power'], maxChanges });
      assert.equal(changes.length, maxChanges ?? 3);
      assert.deepEqual([radios[0].channel, radios[0].widthMhz, radios[0].powerDbm], [36, 20, 17]);
    }
  });

  it('brings the power within the limit, with the antenna, and takes no width at which it is over', () => {
    const { radios } = tuned(`${ROOM}${row(2, () => 'power 20 gain 6')}`, { tune: ['power'] });
    for (const { powerDbm } of radios) assert.ok(powerDbm <= 14);
    // At 6 GHz in the US, 24 dBm takes 80 MHz.
    const crowded = `${ROOM.replace('GB', 'US')}channels 6GHz 1..29\n${row(8, () => 'band 6GHz width 80 power 24')}`;
    for (const { widthMhz } of tuned(crowded, { tune: ['width'] }).radios) assert.ok(widthMhz >= 80);
  });

  it('switches off radios that only interfere at 2.4 GHz, and none at 5 GHz', () => {
    const text = `${ROOM}channels 2.4GHz 1, 6, 11\nchannels 5GHz 36, 44\nusers 80 band 2.4GHz\nusers 80\n${row(8, () => '\n radio 2.4GHz\n radio 5GHz')}`;
    const { radios, analysis } = tuned(text, { tune: ['power'] });
    assert.deepEqual(distinct(radios.filter(({ off }) => off).map(({ band }) => band)), ['2.4GHz']);
    assert.ok(ourRadios(analysis.plan, '2.4GHz').length >= 3);
    assert.equal(analysis.band('2.4GHz').figures().uncovered, 0);
  });

  it('keeps 2.4 GHz at 20 MHz, and leaves alone a band that nobody uses', () => {
    const pair = `${ROOM}ap a at (6, 6) channel 1\nap b at (18, 6) channel 11\n`;
    assert.deepEqual(tuned(pair, { tune: ['width', 'power'] }).changes, []);
    const dual = row(8, (at) => `\n radio 2.4GHz channel ${[1, 5, 9, 13, 9, 13, 1, 5][at]}\n radio 5GHz`);
    const { changes } = tuned(`${ROOM}users 80 demand 20\n${dual}`, { tune: ['width', 'power'] });
    assert.deepEqual(distinct(changes.map(({ radio }) => radio.split('/')[1])), ['5GHz']);
  });

  it('shares wide channels only for users who need more, and raises no power unasked', () => {
    const walled = `${ROOM}wall metal (6, 0) (6, 12) repeat 3 by (6, 0)\nwall metal (0, 6) (24, 6)\nchannels 5GHz 36..64, 100..128\n`;
    const settings = (users: string) => {
      const { radios } = tuned(`${walled}${users}\n${row(8, () => 'band 5GHz power 8')}`, {
        tune: ['width', 'power'],
      });
      assert.ok(radios.every(({ powerDbm }) => powerDbm <= 8));
      return radios[0].widthMhz;
    };
    // Two users on a radio get about 65 Mb/s each at 20 MHz, and 40 MHz still gives each radio a block of its own.
    assert.equal(settings('users 16 demand 2'), 40);
    assert.ok(settings('users 16 demand 200') >= 80);
  });

  it('keeps a requirement that more width would break, and meets one that takes more power', () => {
    const lone = `${ROOM}${row(1, () => 'band 5GHz channel 36 power 5')}`;
    const { analysis: written } = tuned(`${lone}require snr 0\n`, {});
    const snrDb = Math.floor(written.requirements()[0].marginDb!);
    const kept = tuned(`${lone}require snr ${snrDb}\n`, { tune: ['width'] });
    assert.deepEqual([kept.radios[0].widthMhz, kept.analysis.requirements()[0].passed], [20, true]);
    assert.ok(
      tuned(`${lone}require snr ${snrDb + 14}\n`, { tune: ['power'] }).analysis.requirements()[0].passed,
    );
  });

  it('spends none of the margin of a requirement, where less power would still pass on paper', () => {
    const crowded = `${ROOM}wall brick (6, 0) (6, 12) repeat 3 by (6, 0)\nchannels 5GHz 36, 40\ncarrier-sense -62\nusers 60\n${row(8, () => 'band 5GHz')}`;
    const powerWith = (requirement: string) => {
      const { radios, analysis } = tuned(`${crowded}${requirement}\n`, { tune: ['power'] });
      assert.ok(analysis.requirements().every(({ passed, isAtRisk }) => passed && !isAtRisk));
      return radios[0].powerDbm;
    };
    const spareDb = tuned(`${crowded}require signal -60 over 95%\n`, {}).analysis.requirements()[0].marginDb!;
    const freeDbm = powerWith('');
    assert.ok(freeDbm <= 11);
    // Every user is within 10 m of a radio, where the margin is 3 dB.
    const level = Math.floor(-60 + spareDb - (17 - freeDbm));
    assert.ok(powerWith(`require signal ${level} over 95%`) >= freeDbm + 3);
  });

  it('does not take the signal from where the plan states no users', () => {
    const text = `${ROOM.replace('24', '60').replace('ideal', 'phone')}wall brick (30, 0) (30, 12)\nzone hall (0, 0) (24, 12)\nusers 80 in hall\n${row(4, () => 'channel 1')}`;
    const probe = (options: SearchOptions) => {
      const { analysis } = tuned(text, options);
      const requirements = [{ metric: 'signal' as const, threshold: -67, share: 1, line: 0 }];
      return analysis.variant({ ...analysis.plan, requirements }).requirements()[0].achieved;
    };
    assert.ok(probe({ tune: ['power'] }) >= Math.min(0.95, probe({}) - 0.005));
  });
});
