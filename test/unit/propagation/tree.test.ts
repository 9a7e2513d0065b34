import { UNCONTROLLED } from '../../../src/base';
import { gridsOf } from '../../../src/plan/grids';
import { Layout } from '../../../src/propagation/grid/layout';
import { toGrid } from '../../../src/propagation/grid/raster';
import { Threads } from '../../../src/propagation/kernels/threads';
import { Forest } from '../../../src/propagation/tree/forest';
import { Medium } from '../../../src/propagation/tree/medium';
import { propagate } from '../../../src/propagation/tree/passes';
import { preprocess } from '../../../src/propagation/tree/preprocess';
import { referencePowers } from './reference-solver';
import { assertWithin, db, planOf, randomWalls, seededRandom } from './support';

describe('the tree of scattering matrices', () => {
  let threads: Threads;
  before(() => (threads = new Threads(3)));
  after(() => threads.dispose());

  function randomFloor(seed: number, wallCount: number, pixelwise: boolean) {
    const random = seededRandom(seed);
    const plan = planOf(
      ['outline none (0, 0) (5.5, 3.8)', ...randomWalls(random, wallCount, 5.5, 3.8)].join('\n'),
    );
    const [grid] = gridsOf(plan, 0);
    const { extent } = grid;
    const layout = new Layout(plan, { floor: 0, grid, pixelwise });
    const walls = plan.floors[0].structures.slice(1).map(({ points, material }) => {
      const [a, b] = points.map((end) => Object.values(toGrid(extent, end)));
      return { a, b, lossDb: plan.materials.get(material)!.lossDb['2.4GHz'] };
    });
    const pixels = [0, 1].map(() => ({
      x: 16 + Math.floor(random() * 55),
      y: 16 + Math.floor(random() * 38),
    }));
    return { layout, walls, pixels, indices: pixels.map(({ x, y }) => y * extent.columns + x) };
  }

  function treePowers(layout: Layout, pixels, allPorts = true) {
    const { root } = new Forest(threads.heap, Infinity, allPorts).plant(
      '',
      0,
      () => new Medium(layout, '2.4GHz'),
    );
    preprocess(root, threads, UNCONTROLLED);
    const sources = pixels.map((pixel, lane) => ({
      lanes: [pixel],
      centre: pixel,
      excitations: [{ ...pixel, lane, weight: { re: 1, im: 0 } }],
      faintest: 0,
    }));
    const found: Float32Array[] = [];
    propagate(
      { root },
      layout.patches,
      sources,
      threads,
      UNCONTROLLED,
      (index, powers) => (found[index] = powers.slice()),
    );
    return found;
  }

  for (const [seed, wallCount, pixelwise] of [
    [11111, 10, true],
    [22222, 25, true],
    [33333, 3, false],
  ] as const) {
    it(`gives ${pixelwise ? 'each pixel' : 'each cell'} the field of a direct solution, among ${wallCount} random walls`, () => {
      const { layout, walls, pixels, indices } = randomFloor(seed, wallCount, pixelwise);
      const { patchOfPixel, count } = layout.patches;
      const found = treePowers(layout, pixels);
      referencePowers(layout.extent.columns, layout.extent.rows, walls, indices).forEach((powers, source) => {
        const expected = new Float64Array(count);
        powers.forEach(
          (power, pixel) => patchOfPixel[pixel] >= 0 && (expected[patchOfPixel[pixel]] += power),
        );
        expected.forEach((power, patch) =>
          assertWithin(db(found[source][patch]), db(power), 0.02, `patch ${patch}`),
        );
      });
    });
  }

  it('gives the same field with sender and receiver swapped', () => {
    for (const [seed, allPorts] of [44444, 55555, 66666].flatMap(
      (one) =>
        [
          [one, true],
          [one, false],
        ] as const,
    )) {
      const { layout, pixels, indices } = randomFloor(seed, 15, true);
      const [fromFirst, fromSecond] = treePowers(layout, pixels, allPorts);
      const [first, second] = indices.map((pixel) => layout.patches.patchOfPixel[pixel]);
      assertWithin(db(fromFirst[second]), db(fromSecond[first]), 0.001);
    }
  });
});
