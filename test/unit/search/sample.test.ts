import assert from 'node:assert/strict';
import { sum } from '../../../src/base';
import { bandModel } from '../../../src/evaluation/band-model';
import { problemOf } from '../../../src/search/channels/problem';
import { affordable } from '../../../src/search/channels/solve';
import { assertNear, scene, strewn } from '../evaluation/scenes';

describe('a search that is short of time', () => {
  const { plan, coverage } = scene(strewn(3, 30, 60, 3000));
  const band = bandModel(plan, coverage, '2.4GHz');
  const problem = problemOf([band]);
  const counted = (share: Float64Array) => share.filter((weight) => weight > 0).length;
  const weightOf = (share: Float64Array, radio: number) =>
    sum(share.filter((_, cell) => band.server[cell] === radio && band.topStep[cell] > 0));

  it('keeps every cell where there is time for them', () => {
    assert.equal(affordable(problem, 60_000), problem);
  });

  it("takes fewer cells the less time there is, and keeps each radio's weight", () => {
    const shares = [10, 2, 0].map((ms) => affordable(problem, ms).bands[0].share);
    const counts = shares.map(counted);
    assert.ok(
      counts[0] < counted(band.share) && counts[1] < counts[0] && counts[2] <= 2 * 30,
      String(counts),
    );
    for (const share of shares)
      for (let radio = 0; radio < 30; radio++)
        assertNear(weightOf(share, radio), weightOf(band.share, radio));
  });
});
