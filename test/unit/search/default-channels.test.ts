import assert from 'node:assert/strict';
import { parsePlan } from '../../../src/language';
import { ourRadios } from '../../../src/plan/radios';
import { Propagator } from '../../../src/propagation';
import { explain, optimize, type SearchOptions } from '../../../src/search';
import { Random } from '../../../src/search/random';
import { Analysis, retuned } from '../../../src/evaluation';
import { combinations } from '../evaluation/plain-formula';

describe('the channels that Optimize gives by default', () => {
  const solver = new Propagator({ threads: 1 });
  after(() => solver.dispose());

  function floorOf(seed: number, count: number, head: string, radio = 'channel 1') {
    const random = new Random(seed);
    const radios = Array.from(
      { length: count },
      (_, at) => `ap a${at} at (${random.between(1, 35)}, ${random.between(1, 15)}) ${radio}`,
    );
    const walls =
      'resolution 0.5\noutline brick (0, 0) (36, 16)\nroom A drywall (0, 0) (6, 6) repeat 6 by (6, 0)';
    const { plan } = parsePlan([head, walls, ...radios].join('\n'));
    return new Analysis(plan, solver.cover(plan));
  }
  const optimized = ({ plan, coverage }: Analysis, options: SearchOptions = {}) =>
    new Analysis(retuned(plan, optimize(plan, coverage, options).changes), coverage);
  const mbpsOf = (analysis: Analysis) => analysis.load().figures().typicalMbps;
  const channelsOf = ({ plan }: Analysis) => ourRadios(plan).map(({ channel }) => channel!);

  it('give the users as much as any plan on 1, 6 and 11, in every standard', () => {
    ['GB', 'US', 'GB', 'US', 'GB', 'US'].forEach((region, seed) => {
      const standard = ['802.11ax', '802.11g', '802.11n'][seed % 3];
      const written = floorOf(seed, 5, `region ${region}\nstandard ${standard}\nusers 60`);
      const all = combinations(channelsOf(written).map(() => [1, 6, 11])).map((channels) => {
        const plan = retuned(
          written.plan,
          channels.map((channel, at) => ({ radio: `a${at}`, channel })),
        );
        return mbpsOf(new Analysis(plan, written.coverage));
      });
      const mbps = mbpsOf(optimized(written));
      assert.ok(mbps >= mbpsOf(optimized(written, { nonOverlapping: true })), `seed ${seed}`);
      // A move must gain 1%.
      assert.ok(mbps >= 0.98 * Math.max(...all), `seed ${seed}: ${mbps} of ${Math.max(...all)}`);
    });
  });

  it('stay on a second run, after tuning too, and no lens advises another', () => {
    for (const options of [{}, { tune: ['width', 'power'] } as SearchOptions]) {
      const once = optimized(floorOf(3, 6, 'region GB\nusers 60'), { effort: 0.3, ...options });
      assert.deepEqual(optimize(once.plan, once.coverage).changes, []);
      for (const { name } of ourRadios(once.plan)) assert.equal(explain(once, name)!.best, undefined, name);
    }
  });

  it('are those that devices scan at 6 GHz, until there are too few', () => {
    const isScanned = (channel: number) => (channel - 5) % 16 === 0;
    assert.ok(channelsOf(optimized(floorOf(1, 3, 'region US', 'band 6GHz'))).every(isScanned));
    assert.ok(channelsOf(optimized(floorOf(1, 1, 'region US', 'band 6GHz channel 217'))).every(isScanned));
    const crowded = channelsOf(
      optimized(floorOf(1, 12, 'region EU\nusers 100 band 6GHz', 'band 6GHz'), { effort: 0.2 }),
    );
    assert.ok(new Set(crowded).size > 6);
  });
});
