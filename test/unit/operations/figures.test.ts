import assert from 'node:assert/strict';
import fc from 'fast-check';
import { UNCONTROLLED } from '../../../src/base';
import { simulationOf, type Simulation } from '../../../src/operations/figures';
import { Propagator } from '../../../src/propagation';
import { HOUSE, run, sessionOf } from './plans';

async function simulated(text: string, solver?: Propagator) {
  return simulationOf(await sessionOf(text, {}, solver), { uplink: true }, UNCONTROLLED);
}

async function optimized(text: string, options = {}) {
  return run(sessionOf(text), 'optimize', options);
}

/** Whatever the order of the lines. */
function figuresOf({ bands }: Simulation) {
  return bands.flatMap((band) => [
    ...[
      band.areaM2,
      band.jammed,
      band.throughputLoss,
      band.sinrAbove10,
      band.referenceCost,
      band.uplinkBelow10 ?? 0,
    ],
    ...band.radios
      .toSorted((a, b) => a.name.localeCompare(b.name))
      .flatMap((radio) => [radio.servedAreaM2, radio.jammedAreaM2]),
    ...band.clients.flatMap((client) => [client.signalDbm, client.uplinkSinrDb]),
  ]);
}

function assertSameFigures(actual: Simulation, expected: Simulation) {
  const [got, wanted] = [actual, expected].map(figuresOf);
  assert.equal(got.length, wanted.length);
  got.forEach((value, index) =>
    assert.ok(Math.abs(value - wanted[index]) < 1e-3, `${got} against ${wanted}`),
  );
}

describe('the figures of a plan', () => {
  const SEEDED = { seed: 7, numRuns: 4 };
  const MIXED = HOUSE.replace('(6.1, 2.6) channel 1', '(6.1, 2.6) channel 3');

  it('stay the same when the whole plan moves by whole pixels', async () => {
    const expected = await simulated(MIXED);
    const pixels = fc.integer({ min: -40_000, max: 40_000 });
    const property = fc.asyncProperty(pixels, pixels, async (right, up) => {
      const shifted = (value: string, steps: number) => (Number(value) + 0.2 * steps).toFixed(2);
      const text = MIXED.replace(
        /\(([\d.]+), ([\d.]+)\)/g,
        (_, x, y) => `(${shifted(x, right)}, ${shifted(y, up)})`,
      );
      assertSameFigures(await simulated(text), expected);
    });
    await fc.assert(property, SEEDED);
  });

  it('stay the same when the lines are reordered', async () => {
    const expected = await simulated(MIXED);
    const lines = MIXED.split('\n');
    const property = fc.asyncProperty(
      fc.shuffledSubarray(lines, { minLength: lines.length }),
      async (shuffled) => {
        assertSameFigures(await simulated(shuffled.join('\n')), expected);
      },
    );
    await fc.assert(property, SEEDED);
  });

  it('are after any series of edits what a cold run gives', async () => {
    const edits = [
      ['(4, 0) (4, 5)', '(4.5, 0) (3.5, 5)'],
      ['drywall (8', 'concrete (8'],
      ['(2.1, 2.4)', '(3.1, 4.1)'],
      ['(12, 0) (12, 5)', '(14, 0) (14, 5)'],
      ['(10.1, 2.4) channel 1', '(10.1, 2.4) power 8 channel 4'],
      ['ap middle', 'ap renamed'],
      ['client desk', '# client desk'],
      ['resolution 0.2', 'resolution 0.5'],
    ];
    const solver = new Propagator({ threads: 1 });
    const property = fc.asyncProperty(fc.shuffledSubarray(edits, { minLength: 4 }), async (series) => {
      let text = HOUSE;
      for (const [from, to] of series) {
        text = text.replace(from, to);
        assertSameFigures(await simulated(text, solver), await simulated(text));
      }
    });
    await fc.assert(property, { ...SEEDED, numRuns: 2 });
  });

  it('need no propagation after a change of channel, power or comment', async () => {
    const solver = new Propagator({ threads: 1 });
    const before = await simulated(HOUSE, solver);
    const { sources, flops } = solver.work;
    const after = await simulated(`# new\n${HOUSE.replace('channel 1', 'power 9 channel 11')}`, solver);
    assert.deepEqual([solver.work.sources, solver.work.flops], [sources, flops]);
    assert.ok(after.bands[0].jammed < before.bands[0].jammed);
  });

  it('word a near miss so that it does not read like a pass', async () => {
    const { jammed } = (await simulated(MIXED)).bands[0];
    const limit = (100 * jammed - 0.01).toFixed(3);
    const [row] = (await simulated(`${MIXED}require jammed ${limit}%`)).requirements;
    assert.equal(row.passed, false);
    assert.ok(parseFloat(row.outcome) > Number(limit), row.outcome);
  });

  describe('at the edges', () => {
    const ROOM = 'region EU\nstandard 802.11g\nresolution 0.25\noutline brick (0, 0) (8, 0) (8, 5) (0, 5)\n';

    for (const [name, text] of [
      ['an empty plan', ''],
      ['a plan without radios', ROOM],
    ]) {
      it(`${name} has no bands, and nothing to optimise`, async () => {
        const { after, change } = await optimized(text);
        assert.deepEqual([after.bands, change], [[], undefined]);
      });
    }

    it('one access point without walls serves all around it, unjammed', async () => {
      const { before, change } = await optimized('resolution 0.5\nap only at (0, 0) channel 6');
      const [{ areaM2, jammed, radios }] = before.bands;
      assert.deepEqual(
        [Math.round(areaM2), Math.round(radios[0].servedAreaM2), jammed, change],
        [400, 400, 0, undefined],
      );
    });

    it('two on one spot jam everything, until they get separate channels', async () => {
      const { before, after } = await optimized(`${ROOM}ap a at (4, 2) channel 1\nap b at (4, 2) channel 1`);
      assert.deepEqual([before.bands[0].jammed, after.bands[0].jammed], [1, 0]);
    });

    it('one exactly on a wall serves both sides', async () => {
      const [band] = (await simulated(`${ROOM}wall concrete (4, 0) (4, 5)\nap a at (4, 2) channel 1`)).bands;
      assert.deepEqual([band.uncovered, Math.round(band.radios[0].servedAreaM2)], [0, 40]);
    });

    it('all locked leaves the channels alone, which is optimal', async () => {
      const { before, after, change, bands } = await optimized(
        HOUSE.replaceAll('channel 1', 'channel 1 locked'),
      );
      assert.deepEqual([change, bands[0].provenOptimal], [undefined, true]);
      assertSameFigures(after, before);
    });
  });
});

describe('the result of a search, in words', () => {
  const ROW = `region GB\nresolution 0.5\noutline brick (0, 0) (24, 8)\n${[3, 9, 15, 21].map((x) => `ap a${x} at (${x}, 4) band 5GHz channel 36\n`).join('')}`;

  it('says what changed, what became of the requirements, and one next step', async () => {
    const { summary, next } = await optimized(
      `${ROW}users 100 demand 8\nrequire sinr 10\nrequire throughput 8`,
    );
    assert.match(
      summary.join('\n'),
      /^Tuned .*\n(5 GHz: channels .*\n)?Each user typically gets [\d.]+ → [\d.]+ Mb\/s\.\n1 of 2 requirements pass\. Throughput .* still fails.*$/,
    );
    assert.equal(next?.action, 'tune');
  });

  it('names a limit on changes in place of a proof', async () => {
    const { summary, details } = await optimized(ROW, { criterion: 'qos', maxChanges: 1 });
    assert.match(summary.join(' '), /within the limit of 1 change.*the best with at most 1 change/);
    assert.doesNotMatch([...summary, ...details].join(' '), /proven optimal/);
  });

  it('does not compare with a plan whose radios had no channels', async () => {
    const { summary } = await optimized(ROW.replaceAll(' channel 36', ''));
    assert.doesNotMatch(summary.join(' '), /→/);
  });
});
