import assert from 'node:assert/strict';
import { sum } from '../../../src/base';
import { Analysis } from '../../../src/evaluation';
import { drawsOf } from '../../../src/search/retuning/fairness';
import { scene } from '../evaluation/scenes';

describe('draws of users', () => {
  /** Of twenty cells, `a` serves the first five. */
  function draws(count: number) {
    const levels = (isOwn: (cell: number) => boolean) =>
      Array.from({ length: 20 }, (_, cell) => (isOwn(cell) ? -40 : -70));
    const { plan, coverage } = scene(
      [
        { name: 'a', channel: 1, cellsDbm: levels((cell) => cell < 5) },
        { name: 'b', channel: 11, cellsDbm: levels((cell) => cell >= 5) },
      ],
      { users: [{ line: -1, count }] },
    );
    return drawsOf(new Analysis(plan, coverage).load().crowd, count);
  }

  it('has all users in each draw, and together covers the area evenly', () => {
    const all = draws(4);
    for (const { count } of all) assert.deepEqual(count, [1, 1, 1, 1]);
    const ofA = sum(all.map(({ server }) => server.filter((radio) => radio === 0).length));
    assert.ok(Math.abs(ofA - all.length) <= 1, `${ofA} in ${all.length} draws`);
  });

  it('leaves a radio without users as often as chance does', () => {
    const all = draws(4);
    const silent = all.filter(({ server }) => !server.includes(0)).length / all.length;
    assert.ok(Math.abs(silent - 0.75 ** 4) < 0.05, String(silent));
  });
});
