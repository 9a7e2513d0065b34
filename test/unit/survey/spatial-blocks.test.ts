import assert from 'node:assert/strict';
import { spatialBlocks } from '../../../src/survey/calibrate/calibrate';

const at = (x: number, y: number, radio = 'a', floor = 0) => ({ x, y, radio, floor });

describe('spatial blocks', () => {
  it('cut a slanting walk across its length, whatever the order of the rows', () => {
    const steps = [7, 2, 9, 0, 4, 1, 8, 3, 6, 5];
    const blocks = spatialBlocks(steps.map((step) => at(100 + step + (step % 2) * 2, 3 * step)));
    assert.deepEqual(
      blocks.map((block) => block.map((index) => steps[index])),
      [
        [0, 1],
        [2, 3],
        [4, 5],
        [6, 7],
        [8, 9],
      ],
    );
  });

  it('keep all readings of a place together, and those above it', () => {
    const points = [at(0, 0), at(5, 0), at(0, 0, 'b'), at(9, 0), at(5, 0, 'a', 1)];
    assert.deepEqual(spatialBlocks(points), [[0, 2], [1, 4], [3]]);
  });
});
