import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Cancelled, type Control } from '../../../src/base';
import { bandModel } from '../../../src/evaluation/band-model';
import { costUnder } from '../../../src/evaluation/figures';
import { CRITERIA, type Criterion } from '../../../src/plan/radio-terms';
import { compare, optimize, type SearchOptions } from '../../../src/search';
import { criterionCost, referenceModel } from '../../../src/search/channels/criterion-cost';
import { problemOf } from '../../../src/search/channels/problem';
import { BranchAndBound } from '../../../src/search/channels/proofs';
import { combinations, plainCosts } from '../evaluation/plain-formula';
import { anyScene, assertNear, scene, strewn, type Scene, type Sender } from '../evaluation/scenes';

const LISTED = { low: [1, 4, 8, 11], high: [36, 44, 52, 60] };

const search = ({ plan, coverage }: Scene, options?: SearchOptions) => optimize(plan, coverage, options);
const channelsAfter = (of: Scene, options?: SearchOptions) =>
  search(of, options).bands[0].after.radios.map(({ channel }) => channel!);
const withAll = (senders: Sender[], shared: Partial<Sender>) =>
  senders.map((sender) => ({ ...sender, ...shared }));

/** Cancels once a share of the work is done, which is the same on every machine. */
function stopAt(share: number, messages: string[] = []): Control {
  let done = 0;
  return {
    cancelled: () => done >= share,
    progress: (fraction, message) => void ((done = fraction), messages.push(message)),
  };
}

function bruteForce(of: Scene, criterion: Criterion, maxChanges = Infinity) {
  const radios = of.plan.accessPoints.map(({ neighbour, radios: [radio] }) => ({ ...radio, neighbour }));
  const choices = radios.map(({ neighbour, locked, channel, band }) =>
    neighbour || (locked && channel) ? [channel] : of.plan.allowedChannels[band]!,
  );
  const retuned = (channels: (number | undefined)[]) =>
    radios.filter(({ channel }, at) => channel && channel !== channels[at]);
  const within = combinations<number | undefined>(choices).filter(
    (channels) => retuned(channels).length <= maxChanges,
  );
  return Math.min(...within.map((channels) => plainCosts(of, channels)[criterion]));
}

describe('the default search', () => {
  const criteria = fc.constantFrom(...CRITERIA);
  const limits = fc.option(fc.nat(4), { nil: undefined, freq: 2 });

  it('finds and proves what brute force finds, within any limit on changes', () => {
    const property = fc.property(anyScene(5, LISTED), criteria, limits, (of, criterion, maxChanges) => {
      const { bands, changes } = search(of, { criterion, maxChanges });
      assertNear(costUnder(criterion, bands[0].after), bruteForce(of, criterion, maxChanges));
      assert.ok(bands[0].provenOptimal);
      assert.ok(changes.filter(({ previous }) => previous).length <= (maxChanges ?? Infinity));
      for (const change of changes) {
        const { neighbour, radios } = of.plan.accessPoints.find(({ name }) => name === change.radio)!;
        assert.ok(!neighbour && !(radios[0].locked && change.previous));
        assert.ok(of.plan.allowedChannels[radios[0].band]!.includes(change.channel));
      }
    });
    fc.assert(property, { seed: 3, numRuns: 50 });
  });

  it('reaches the optimum by branch and bound alone', () => {
    const property = fc.property(anyScene(5, LISTED), criteria, limits, (of, criterion, maxChanges) => {
      const band = bandModel({ ...of.plan, criterion }, of.coverage, of.plan.accessPoints[0].radios[0].band);
      const problem = problemOf([band], { maxChanges });
      const nothingKnown = { tuning: problem.written, value: Infinity };
      const found = new BranchAndBound(
        problem,
        criterionCost(problem),
        referenceModel(problem),
        nothingKnown,
        () => true,
      ).run();
      assertNear(found.value, bruteForce(of, criterion, maxChanges));
    });
    fc.assert(property, { seed: 4, numRuns: 100 });
  });

  it('leaves a plan alone that it cannot beat', () => {
    const senders = strewn(1, 7);
    const best = channelsAfter(scene(senders));
    const again = search(scene(senders.map((sender, at) => ({ ...sender, channel: 14 - best[at] }))), {
      seed: 9,
    });
    assert.deepEqual([again.changes, again.bands[0].provenOptimal], [[], true]);
  });

  it('gives three access points in a house channels that do not touch', () => {
    const [low, middle, high] = channelsAfter(scene(strewn(1, 3, 12), { region: 'US' })).sort(
      (a, b) => a - b,
    );
    assert.deepEqual([low, middle, high], [1, 6, 11]);
  });

  it('fits a new radio in without moving the others needlessly', () => {
    const senders = strewn(1, 3, 12).map((sender, at) => ({ ...sender, channel: [11, undefined, 1][at] }));
    assert.deepEqual(search(scene(senders)).changes, [{ radio: 'ap1', channel: 6, previous: undefined }]);
  });

  it('moves a radio off a channel that is not listed, even at a price', () => {
    const senders = strewn(1, 2).map((sender, at) => ({ ...sender, channel: [1, 11][at] }));
    assert.deepEqual(channelsAfter(scene(senders, { allowedChannels: { '2.4GHz': [1] } })), [1, 1]);
  });

  it('keeps to legal blocks, clear of DFS if asked, and to channels that allow the power', () => {
    const wide = withAll(strewn(1, 5), {
      band: '5GHz',
      standard: '802.11ax',
      widthMhz: 80,
      channel: undefined,
    });
    const used = (of: Scene) => [...new Set(channelsAfter(of))].sort((a, b) => a - b);
    assert.deepEqual(used(scene(wide)), [36, 52, 100, 116]);
    assert.deepEqual(used(scene(wide, { region: 'US', dfs: 'avoid' })), [36, 149]);
    assert.deepEqual(used(scene(withAll(wide, { powerDbm: 26 }))), [100, 116]);
    assert.deepEqual(used(scene(withAll(wide, { band: '6GHz', widthMhz: 160 }))), [5, 37, 69]);
  });

  it('says which radio has no channel left', () => {
    const wide = withAll(strewn(1, 2), { band: '5GHz', standard: '802.11ax', widthMhz: 160, channel: 36 });
    assert.throws(() => search(scene(wide, { dfs: 'avoid' })), {
      name: 'InputError',
      message: /ap0 at 5GHz and 160 MHz/,
      place: { line: 7 },
    });
  });

  it('shares one limit on changes among the bands', () => {
    const high = strewn(2, 3).map(
      (sender) =>
        ({ ...sender, name: `${sender.name}/5`, band: '5GHz', standard: '802.11a', channel: 36 }) as const,
    );
    const both = scene([...strewn(1, 3), ...high]);
    assert.equal(search(both, { maxChanges: 3 }).changes.length, 3);
    assert.deepEqual(
      search(both).bands.map(({ after }) => after.jammed),
      [0, 0],
    );
  });

  describe('on a plan too large to prove', () => {
    const large = scene(strewn(7, 30, 70, 500));

    it('gives the same plan for the same seed, and claims no proof', () => {
      const [first, second] = [0, 1].map(() => search(large, { seed: 5, control: stopAt(0.03) }));
      assert.deepEqual(first.changes, second.changes);
      assert.equal(first.bands[0].provenOptimal, false);
    });

    it('reports the best cost so far, and returns that plan when cancelled', () => {
      const messages: string[] = [];
      const { bands, cancelled } = search(large, { control: stopAt(0.03, messages) });
      const reported = Number(/^2\.4GHz: best so far ([\d.]+)% jammed$/.exec(messages.at(-1)!)![1]) / 100;
      assert.ok(cancelled);
      assert.ok(bands[0].after.jammed < bands[0].before.jammed / 2, `${bands[0].after.jammed}`);
      assertNear(bands[0].after.jammed, reported, 0.005);
    });

    it('keeps within a limit on changes, and gains from each change', () => {
      const results = [0, 2, 6, 12].map((maxChanges) => search(large, { maxChanges, control: stopAt(0.03) }));
      assert.deepEqual(
        results.map(({ changes }) => changes.length),
        [0, 2, 6, 12],
      );
      results
        .slice(1)
        .forEach(({ bands }, at) => assert.ok(bands[0].after.jammed < results[at].bands[0].after.jammed));
    });

    it('gives every radio a channel even with no time at all', () => {
      const blank = scene(withAll(strewn(7, 30, 70, 500), { channel: undefined }));
      assert.deepEqual(search(blank, { seconds: 0 }).bands[0].after.unassigned, []);
    });
  });
});

describe('every search', () => {
  for (const options of [{ search: 'auto' }, { search: 'paper' }] as const) {
    it(`answers sensibly on empty, single, locked and stacked plans (${options.search})`, () => {
      const [one] = strewn(1, 1);
      assert.deepEqual(search(scene([]), options).bands, []);
      assert.deepEqual(search(scene([one]), options).changes, []);
      assert.equal(search(scene([{ ...one, channel: undefined }]), options).changes.length, 1);
      const locked = search(scene(withAll(strewn(1, 4), { locked: true })), options);
      assert.deepEqual([locked.changes, locked.bands[0].provenOptimal], [[], true]);
      assert.equal(search(scene([one, { ...one, name: 'twin' }]), options).bands[0].after.jammed, 0);
    });
  }
});

describe('comparing criteria', () => {
  const crowded = scene(strewn(1, 6, 20, 100));

  it('gives each method the figures of its plans', () => {
    const [{ rows }] = compare(crowded.plan, crowded.coverage, { runs: 1 });
    assert.deepEqual(
      rows.map(({ method }) => method),
      ['reference', 'qos', 'written', 'non-overlapping', 'default'],
    );
    for (const { best, jammed, referenceCost } of rows) {
      const plain = plainCosts(
        crowded,
        best.map(({ channel }) => channel),
      );
      assertNear(jammed.mean, plain.qos);
      assert.equal(referenceCost.mean, plain.reference);
      assert.ok(jammed.mean >= rows[4].jammed.mean - 1e-9);
    }
    crowded.plan.allowedChannels = { '2.4GHz': [1, 6, 11] };
    assertNear(rows[3].jammed.mean, bruteForce(crowded, 'qos'));
    crowded.plan.allowedChannels = {};
  });

  it('gives the mean and the sample deviation over seeded runs', () => {
    const jammed = (runs: number, seed: number) =>
      compare(crowded.plan, crowded.coverage, { runs, seed })[0].rows[0].jammed;
    const [a, b, both] = [jammed(1, 1).mean, jammed(1, 2).mean, jammed(2, 1)];
    assert.notEqual(a, b);
    assertNear(both.mean, (a + b) / 2);
    assertNear(both.deviation, Math.abs(a - b) / Math.SQRT2);
  });

  it('can be cancelled', () => {
    assert.throws(() => compare(crowded.plan, crowded.coverage, { control: stopAt(0.01) }), Cancelled);
  });
});
