import assert from 'node:assert/strict';
import fc from 'fast-check';
import { emptyGrid, stepsAround } from '../../../src/tracing/pixels/grid';
import { skeletonOf, thin } from '../../../src/tracing/pixels/skeleton';

const SIDE = 24;
const corner = fc.integer({ min: 1, max: SIDE - 2 });
const masks = fc
  .array(fc.tuple(corner, corner, fc.nat(12), fc.nat(5), fc.boolean()), { maxLength: 14 })
  .map((bars) => {
    const mask = emptyGrid(SIDE, SIDE);
    for (const [left, top, length, thickness, upright] of bars) {
      for (let y = top; y <= Math.min(SIDE - 2, top + (upright ? length : thickness)); y++)
        for (let x = left; x <= Math.min(SIDE - 2, left + (upright ? thickness : length)); x++)
          mask.cells[y * SIDE + x] = 1;
    }
    return mask;
  });

/** By flooding. Walls hang together at corners too, and rooms only at sides. */
function regions(mask, value) {
  const steps = stepsAround(mask).filter((_, at) => value === 1 || at % 2 === 0);
  const left = new Set([...mask.cells.keys()].filter((cell) => mask.cells[cell] === value));
  let count = 0;
  for (const first of left) {
    count++;
    for (const stack = [first]; stack.length > 0;) {
      const cell = stack.pop()!;
      if (left.delete(cell)) stack.push(...steps.map((step) => cell + step));
    }
  }
  return count;
}

describe('thinning', () => {
  it('neither cuts a wall nor opens a room', () => {
    const keepsShape = (mask) => {
      const before = [regions(mask, 1), regions(mask, 0)];
      thin(mask);
      assert.deepEqual([regions(mask, 1), regions(mask, 0)], before);
    };
    fc.assert(fc.property(masks, keepsShape), { seed: 1, numRuns: 200 });
  });

  it('gives the middle and the thickness of a bar', () => {
    const mask = emptyGrid(40, 11);
    for (let y = 2; y <= 8; y++) mask.cells.fill(1, y * 40 + 2, y * 40 + 38);
    const [branch, ...others] = skeletonOf(mask, (cell) => ({ x: cell % 40, y: Math.floor(cell / 40) }), 1);
    assert.equal(others.length, 0);
    const { y, radiusM } = branch.samples[branch.samples.length >> 1];
    assert.deepEqual([y, radiusM], [5, 3.5]);
  });
});
