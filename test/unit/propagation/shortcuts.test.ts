import assert from 'node:assert/strict';
import { Cancelled, InputError } from '../../../src/base';
import { Propagator, SolverPool } from '../../../src/propagation';
import {
  assertWithin,
  db,
  planOf,
  point,
  randomWalls,
  seededRandom,
  sharedPropagator,
  withPropagator,
} from './support';

const gainsOf = (coverage) => [...coverage.radios];
const coldRun = (text: string, options = {}) =>
  withPropagator({ threads: 1 }, (fresh) => fresh.cover(planOf(text), options));

function building(seed: number) {
  const walls = randomWalls(seededRandom(seed), 12, 16, 10);
  return ['outline brick (0, 0) (16, 10)', 'ap a at (3, 3) channel 1', 'ap b at (12, 7) channel 6', ...walls];
}

describe('the shortcuts of the solver', () => {
  const propagator = sharedPropagator();

  it('skips faint subtrees without changing any cell above the noise', () => {
    const text =
      'resolution 0.2\noutline concrete (0, 0) (60, 12)\nwall metal (3, 0) (3, 12) repeat 19 by (3, 0)\nwall metal (0, 6) (60, 6)\nap a at (1, 2)';
    const [quick, plain] = [false, true].map(
      (exhaustive) => coldRun(text, { exhaustive }).radios.get('a').toCells,
    );
    assert.ok(
      quick.some((gain, cell) => gain < plain[cell] / 2),
      'nothing was skipped',
    );
    plain.forEach(
      (gain, cell) => 30 + db(gain) > -92 && assertWithin(db(quick[cell]), db(gain), 0.1, `cell ${cell}`),
    );
  });

  it('gives after any series of edits exactly what a cold run on one thread gives', () => {
    const random = seededRandom(97531);
    const lines = building(13579);
    const edits = [
      () => (lines[1] = `ap a at ${point(16 * random(), 10 * random())}`),
      () => (lines[3 + Math.floor(12 * random())] = randomWalls(random, 1, 16, 10)[0]),
      () => (lines[0] = `outline brick (0, 0) ${point(16 + random(), 10)}`),
      () => (lines[15] = `material brick loss ${(3 + 9 * random()).toFixed(1)}`),
      () => (lines[16] = `area racks (2, 2) ${point(4 + 4 * random(), 6)} loss 4`),
      () => (lines[17] = `zone desks (9, 1) ${point(11 + random(), 4)}`),
      () => (lines[2] = `ap b at (12, 7) height 2 antenna patch direction ${Math.round(360 * random())}`),
    ];
    for (let turn = 0; turn < 14; turn++) {
      edits[turn % edits.length]();
      const text = lines.join('\n');
      assert.deepEqual(gainsOf(propagator.cover(planOf(text))), gainsOf(coldRun(text)), `edit ${turn}`);
    }
  });

  it('recovers from a cancel at any point', () => {
    for (const patience of [2, 30, 120, 200, 260]) {
      const text = building(1000 + patience).join('\n');
      let asked = 0;
      const control = { cancelled: () => ++asked > patience, progress: () => undefined };
      try {
        propagator.cover(planOf(text), { control });
        assert.ok(patience > 2, 'the cancel went unnoticed');
      } catch (error) {
        assert.ok(error instanceof Cancelled, String(error));
      }
      assert.deepEqual(gainsOf(propagator.cover(planOf(text))), gainsOf(coldRun(text)));
    }
  });

  it('propagates nothing for a channel, a power or a comment, and one source for a move', () => {
    const text = building(24680).join('\n');
    propagator.cover(planOf(text));
    const before = propagator.work;
    propagator.cover(planOf(`# retuned\n${text.replace('channel 6', 'channel 11 power 5')}`));
    assert.equal(propagator.work.sources, before.sources);
    propagator.cover(planOf(text.replace('(12, 7)', '(11, 7)')));
    assert.equal(propagator.work.sources, before.sources + 1);
    assert.equal(propagator.work.flops, before.flops);
  });

  it('keeps its caches under their cap, and still gives the same result', () => {
    withPropagator({ cacheBytes: 1 }, (frugal) => {
      const texts = [1, 2, 3, 4].map((site) => `site "Site ${site}"\n${building(77777 * site).join('\n')}`);
      const held = texts.map((text) => (frugal.cover(planOf(text)), frugal.work.cachedBytes));
      assert.ok(held[3] < 1.5 * held[0], `${held}`);
      assert.deepEqual(gainsOf(frugal.cover(planOf(texts[0]))), gainsOf(coldRun(texts[0])));
    });
  });

  it('keeps a plan warm while another of the same site is edited and closed', () => {
    const pool = new SolverPool();
    const [kept, closed] = [new Propagator(pool), new Propagator(pool)];
    const text = building(11223).join('\n');
    kept.cover(planOf(text));
    const before = kept.work;
    for (let edit = 1; edit <= 10; edit++) closed.cover(planOf(building(33445 * edit).join('\n')));
    closed.dispose();
    assert.equal(kept.work.cachedBytes, before.cachedBytes);
    const moved = text.replace('(12, 7)', '(11, 7)');
    assert.deepEqual(gainsOf(kept.cover(planOf(moved))), gainsOf(coldRun(moved)));
    assert.deepEqual([kept.work.sources, kept.work.flops], [before.sources + 1, before.flops]);
    kept.dispose();
  });

  it('refuses a grid past the limit before allocating it', () => {
    const plan = planOf('outline brick (0, 0) (900, 900)\nap a at (1, 1)');
    plan.resolution = { stepM: 0.01, line: 4 };
    assert.throws(
      () => propagator.cover(plan),
      (error) => error instanceof InputError && error.place.line === 4 && /resolution/.test(error.message),
    );
  });
});
