import assert from 'node:assert/strict';
import fc from 'fast-check';
import { distance } from '../../../src/plan/geometry';
import { alignment } from '../../../src/tracing/building/alignment';
import { BENT_INNER, BENT_OUTER, drawn, mapped, turning } from './buildings';

const LOWER = drawn(BENT_OUTER + BENT_INNER);
/** Over the long wing only, with one partition of its own. */
const WING = drawn(
  'room A brick (12, 0) (40, 10)\nwall drywall (12, 4) (40, 4)\nwall drywall (21, 4) (21, 10)\nwall drywall (31, 0) (31, 10)',
);

describe('aligning a floor to the one below', () => {
  it('finds the place of a smaller floor from anywhere, in a building at any angle', () => {
    const centimetres = fc.integer({ min: -50_000, max: 50_000 }).map((value) => value / 100);
    fc.assert(
      fc.property(centimetres, centimetres, fc.integer({ min: 0, max: 179 }), (dx, dy, degrees) => {
        const upper = mapped(mapped(WING, turning(degrees)), ({ x, y }) => ({ x: x - dx, y: y - dy }));
        const { shift, share, ambiguous } = alignment(upper, mapped(LOWER, turning(degrees)));
        assert.ok(distance(shift, { x: dx, y: dy }) < 0.03, JSON.stringify(shift));
        assert.ok(share > 0.85 && !ambiguous);
      }),
      { numRuns: Number(process.env.WILDE_FUZZ_RUNS ?? 10), seed: 1 },
    );
  });

  it('counts a large floor over a small basement as a good match', () => {
    const { shift, share } = alignment(
      mapped(LOWER, ({ x, y }) => ({ x: x + 70, y })),
      WING,
    );
    assert.deepEqual(shift, { x: -70, y: 0 });
    assert.ok(share > 0.85);
  });

  it('says when it fits in several places, and then keeps the place as drawn', () => {
    const row = drawn('room A brick (0, 0) (5, 8) repeat 6 by (5, 0)');
    const { shift, ambiguous } = alignment(drawn('room A brick (20, 0) (25, 8)'), row);
    assert.deepEqual([shift, ambiguous], [{ x: 0, y: 0 }, true]);
  });

  it('finds little in common with a floor that is turned', () => {
    assert.ok(alignment(mapped(LOWER, turning(30)), LOWER).share < 0.1);
  });
});
