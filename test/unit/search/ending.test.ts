import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Cancelled, type Control } from '../../../src/base';
import { bandModel } from '../../../src/evaluation/band-model';
import { ourRadios } from '../../../src/plan/radios';
import { design, optimize } from '../../../src/search';
import type { Cost } from '../../../src/search/channels/cost';
import { settle } from '../../../src/search/channels/descent';
import { problemOf } from '../../../src/search/channels/problem';
import { Random } from '../../../src/search/random';
import { scene, strewn } from '../evaluation/scenes';
import { planOf, sharedPropagator } from '../propagation/support';

/** Cancels at the nth time of asking, and counts how often it is asked after that. */
function cancelAt(nth: number): Control & { late: number } {
  const control = { late: -nth, cancelled: () => ++control.late > 0, progress: () => undefined };
  return control;
}

describe('every search', function () {
  this.timeout(240_000);

  it('settles even on a cost by which every move seems to gain, and sooner when cancelled', () => {
    const { plan, coverage } = scene(strewn(1, 4));
    const problem = problemOf([bandModel(plan, coverage, '2.4GHz')]);
    const movesUntil = (cancelled: boolean) => {
      let moves = 0;
      const tuning = problem.written.slice();
      const cost: Cost = {
        ...{ tuning, value: 0, work: 0, addChangesToOthers: () => undefined },
        ownChange: (radio, to) => (to === tuning[radio] ? 0 : -1),
        move(radio, to) {
          assert.ok(++moves < 10_000);
          tuning[radio] = to;
        },
      };
      settle(problem, cost, { endMs: Infinity, cancelled: () => cancelled });
      return moves;
    };
    assert.ok(movesUntil(false) > 4);
    assert.equal(movesUntil(true), 4);
  });

  // Radios far apart make costs as small as the tolerance in which they are compared.
  const sparse = fc.noBias(
    fc.record({
      seed: fc.nat(),
      radios: fc.integer({ min: 8, max: 30 }),
      sideM: fc.integer({ min: 30, max: 400 }),
      band: fc.constantFrom('2.4GHz' as const, '5GHz' as const),
      maxChanges: fc.option(fc.nat(6), { nil: undefined, freq: 2 }),
      nth: fc.option(fc.nat(40), { nil: Infinity, freq: 2 }),
    }),
  );

  it('for channels ends on random problems, and soon after it is cancelled', () => {
    const property = fc.property(sparse, ({ seed, radios, sideM, band, maxChanges, nth }) => {
      const senders = strewn(seed, radios, sideM, 80).map((each) => ({
        ...each,
        ...{ band, standard: '802.11ax' as const, channel: undefined },
      }));
      const { plan, coverage } = scene(senders);
      const control = cancelAt(nth);
      const { changes } = optimize(plan, coverage, { seed, maxChanges, effort: 0.005, control });
      assert.equal(changes.filter(({ channel }) => channel).length, radios);
      assert.ok(control.late < 50, `${control.late}`);
    });
    fc.assert(property, { seed: 30, numRuns: 150 });
  });

  const propagator = sharedPropagator();
  function randomPlan(seed: number) {
    const random = new Random(seed);
    const oneOf = (...lines: string[]) => lines[random.below(lines.length)];
    const [width, depth] = [random.between(6, 22), random.between(5, 12)];
    const at = () => `(${random.between(1, width - 1)}, ${random.between(1, depth - 1)})`;
    const walls = () =>
      `wall ${oneOf('drywall', 'brick', 'metal')} (${random.between(1, width - 1)}, 0) (${random.between(1, width - 1)}, ${depth})`;
    return planOf(
      [
        `receiver phone\nresolution 0.5\nchannels 5GHz ${oneOf('36', '36..48')}\nmodel m band 5GHz power ${oneOf('5', '14')}`,
        `outline brick (0, 0) (${width}, ${depth})\n${walls()}\n${walls()}`,
        oneOf('', `spot s at ${at()}\nspot t at ${at()}`, `ap a at ${at()} band 5GHz`),
        oneOf('', '', 'users 30 demand 2', 'users 120', 'users 9 demand 900'),
        `require ${oneOf('signal -67 over 95%', 'signal -50', 'second-signal -70 over 90%', 'sinr 25 over 90%')}`,
      ].join('\n'),
    );
  }

  it('for a design ends on random buildings, with a channel for each radio whenever it is cancelled', () => {
    const property = fc.property(
      fc.noBias(fc.nat()),
      fc.constantFrom(Infinity, 30, 300, 3000),
      (seed, nth) => {
        const [plan, control] = [randomPlan(seed), cancelAt(nth)];
        try {
          const { change, interrupted } = design(plan, propagator, { seed }, control);
          assert.ok(ourRadios({ ...plan, accessPoints: change.added }).every(({ channel }) => channel));
          assert.equal(interrupted, control.late > 0);
        } catch (error) {
          if (!(error instanceof Cancelled)) throw error;
        }
        assert.ok(control.late < 200, `${control.late}`);
      },
    );
    fc.assert(property, { seed: 30, numRuns: 30 });
  });
});
