import assert from 'node:assert/strict';
import { Propagator } from '../../../src/propagation';
import { lines, planOf } from '../language/support';

describe('a footprint', () => {
  it('is the strong part of the full signal, on every floor', () => {
    const floor = (name: string) =>
      lines(
        `floor ${name} slab 9`,
        'outline brick (0, 0) (24, 10)',
        'wall concrete (4, 0) (4, 10) repeat 5 by (4, 0)',
      );
    const plan = planOf(
      lines(
        'resolution 0.25',
        'receiver laptop',
        floor('a'),
        'ap x at (2, 3) power 12 antenna omni',
        floor('b'),
        'ap y at (14, 7) power 12 antenna omni',
        floor('c'),
      ),
    );
    const [
      {
        radios: [radio],
      },
    ] = plan.accessPoints;
    const trial = { radio, accessPoints: plan.accessPoints, leastDbm: -70 };
    const footprints = new Propagator({ threads: 1 }).footprints(plan, trial);
    const { radios, cells: all } = new Propagator({ threads: 1 }).cover(plan, { exhaustive: true });
    ['x', 'y'].forEach((name, index) => {
      const { cells, levelsDbm } = footprints[index];
      const found = new Map(Array.from(cells, (cell, at) => [cell, levelsDbm[at]]));
      radios.get(name)!.toCells.forEach((gain, cell) => {
        const levelDbm = 12 + 10 * Math.log10(gain);
        if (levelDbm > -69.9 || found.has(cell)) assert.ok(Math.abs(found.get(cell)! - levelDbm) < 0.05);
      });
      assert.ok(
        cells.length < all.count / 2 && new Set(Array.from(cells, (cell) => all.floor[cell])).size > 1,
      );
    });
  });
});
