import assert from 'node:assert/strict';
import fc from 'fast-check';
import { arc, box, dxf, entity, imported, line, ring, shell, type Pair } from '../formats/dxf-builder';

const RUNS = Number(process.env.WILDE_FUZZ_RUNS ?? 20);
const near = (actual: number, expected: number, slack: number) =>
  assert.ok(Math.abs(actual - expected) <= slack, `${actual} is not within ${slack} of ${expected}`);

/** An arc from 0 degrees, as separate lines. */
function chords([x, y]: Pair, radius: number, degrees: number, count: number, layer = 'Walls') {
  const at = (step: number): Pair => {
    const angle = (step * degrees * Math.PI) / 180 / count;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  };
  return Array.from({ length: count }, (_, step) => line(at(step), at(step + 1), layer)).join('');
}

describe('merging the faces of walls', () => {
  it('gives the middle line of a room drawn with two faces', () => {
    const { shapes } = imported(dxf(box(0, 0, 10, 6) + box(0.2, 0.2, 9.8, 5.8)));
    assert.equal(shapes.length, 1);
    assert.deepEqual(
      new Set(shapes[0].match(/\(.*?\)/g)),
      new Set(['(0.1, 0.1)', '(9.9, 0.1)', '(9.9, 5.9)', '(0.1, 5.9)']),
    );
  });

  it('drops the end caps of a free wall, and tells masonry by its thickness', () => {
    const { shapes } = imported(dxf(box(0, 0, 8, 0.1) + box(0, 1.2, 8, 1.5)));
    assert.deepEqual(shapes, ['wall brick (0, 1.35) (8, 1.35)', 'wall drywall (0, 0.05) (8, 0.05)']);
  });

  it('counts a cavity wall of four lines once, and a line drawn twice once', () => {
    const faces = [0, 0, 0.1, 0.16, 0.4].map((y) => line([0, y], [8, y])).join('');
    assert.deepEqual(imported(dxf(faces)).shapes, ['wall brick (0, 0.2) (8, 0.2)']);
  });

  it('merges the faces of masonry 80 cm thick', () => {
    const { lengthM } = imported(dxf(box(0, 0, 12, 8) + box(0.8, 0.8, 11.2, 7.2)));
    near(lengthM, 2 * (11.2 + 7.2), 0.01);
  });

  it('keeps both faces of a wall over 0.9 m thick, each of brick', () => {
    const { crossed } = imported(
      dxf(box(0, 0, 14, 10) + box(1, 1, 13, 9) + box(4, 1, 4.2, 9) + box(8, 1, 9, 9)),
    );
    assert.deepEqual(crossed([7, 5], [10, 5]), ['brick', 'brick']);
    assert.deepEqual(crossed([2, 5], [-1, 5]), ['brick', 'brick']);
  });

  it('leaves the single lines of stalls thin', () => {
    const stalls = [2, 3, 4].map((x) => line([x, 0.3], [x, 1.8])).join('');
    assert.deepEqual(imported(dxf(shell() + stalls)).crossed([1, 1], [5, 1]), [
      'drywall',
      'drywall',
      'drywall',
    ]);
  });

  it('leaves out the treads of stairs, but not the wall at their foot', () => {
    const treads = [1, 2, 3, 4, 5, 6]
      .map((step) => line([0.3 + 0.3 * step, 3], [0.3 + 0.3 * step, 4.2]))
      .join('');
    const { lengthM, summary } = imported(dxf(shell() + treads));
    near(lengthM, 2 * (11.7 + 7.7), 0.01);
    assert.ok(summary.leftOut.includes('6 treads of stairs'));
  });

  it('closes the gap of a column, but not a doorway', () => {
    const { crossed } = imported(dxf(box(0, 0, 3, 0.12) + box(3.4, 0, 6, 0.12) + box(6.7, 0, 9, 0.12)));
    assert.deepEqual(
      [3.2, 6.35].map((x) => crossed([x, -1], [x, 1])),
      [['drywall'], []],
    );
  });

  it('keeps the two sides of a narrow passage apart where walls are single lines', () => {
    const { crossed } = imported(dxf(box(0, 0, 20, 10) + line([5, 0], [5, 10]) + line([5.8, 0], [5.8, 10])));
    assert.equal(crossed([4, 5], [7, 5]).length, 2);
  });

  it('takes the lossier material where the faces lie on two layers', () => {
    const drawing = dxf(line([0, 0], [8, 0], 'Wall concrete') + line([0, 0.2], [8, 0.2], 'Wall drywall'));
    assert.deepEqual(imported(drawing).shapes, ['wall concrete (0, 0.1) (8, 0.1)']);
  });

  it('leaves out the hatching between the faces', () => {
    const strokes = Array.from({ length: 70 }, (_, at) => line([at / 10, 0], [at / 10 + 0.3, 0.3])).join('');
    assert.deepEqual(imported(dxf(box(0, 0, 8, 0.3) + strokes)).shapes, ['wall brick (0, 0.15) (8, 0.15)']);
  });

  for (const [radius, thickness] of [
    [1.5, 0.1],
    [3.7, 0.35],
    [4, 0.5],
    [25, 0.25],
    [70, 0.3],
  ]) {
    it(`gives one closed ring for a round wall of radius ${radius} m, ${thickness} m thick`, () => {
      const outer =
        arc([0, 0], radius + thickness / 2, 13, 200) + arc([0, 0], radius + thickness / 2, 200, 13);
      const { lengthM, crossed } = imported(
        dxf(outer + entity('CIRCLE', 'Walls', 10, 0, 20, 0, 40, radius - thickness / 2)),
      );
      near(lengthM / (2 * Math.PI * radius), 1, 0.02);
      for (let angle = 0.001; angle < 6.28; angle += 0.01) {
        assert.equal(crossed([0, 0], [99 * Math.cos(angle), 99 * Math.sin(angle)]).length, 1, `at ${angle}`);
      }
    });
  }

  it('merges the faces of a curve that was exploded into short lines', () => {
    const { lengthM, crossed } = imported(dxf(chords([0, 0], 5, 180, 50) + chords([0, 0], 5.4, 180, 61)));
    near(lengthM, Math.PI * 5.2, 0.2);
    for (let x = -9.99; x < 10; x += 0.1) assert.equal(crossed([0, 0], [x, 7]).length, 1);
  });

  it('makes a cross of a thick column, round or square, and leaves out a thin post', () => {
    const round = (x: number, radius: number) => entity('CIRCLE', 'Walls', 10, x, 20, 3, 40, radius);
    const { lengthM, crossed } = imported(
      dxf(box(0, 0, 12, 6) + round(3, 0.25) + round(6, 0.1) + box(8.75, 2.75, 9.25, 3.25)),
    );
    assert.deepEqual(crossed([1, 3.1], [11, 3.1]), ['brick', 'brick']);
    near(lengthM, 36 + 4 * 0.5, 0.01);
  });

  it('counts each wall between rooms once and leaks nowhere, at any angle and thickness', () => {
    const sizes = fc.array(fc.integer({ min: 15, max: 70 }), { minLength: 2, maxLength: 4 });
    const thicknesses = fc.array(fc.constantFrom(0.08, 0.1, 0.125, 0.2, 0.24, 0.365, 0.5), {
      minLength: 10,
      maxLength: 10,
    });
    const property = fc.property(
      sizes,
      sizes,
      thicknesses,
      fc.integer({ min: 0, max: 89 }),
      (widths, depths, walls, degrees) => {
        const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
        const turned = (x: number, y: number): Pair => [x * cos - y * sin, x * sin + y * cos];
        const axes = (steps: number[]) => steps.reduce((all, step) => [...all, all.at(-1)! + step / 10], [0]);
        const [xs, ys] = [axes(widths), axes(depths)];
        const face = (left: number, right: number, low: number, high: number, inward: number) => {
          const [x1, x2] = [xs[left] + (inward * walls[left]) / 2, xs[right] - (inward * walls[right]) / 2];
          const [y1, y2] = [
            ys[low] + (inward * walls[5 + low]) / 2,
            ys[high] - (inward * walls[5 + high]) / 2,
          ];
          return ring([turned(x1, y1), turned(x2, y1), turned(x2, y2), turned(x1, y2)]);
        };
        const rooms = widths.flatMap((_, column) =>
          depths.map((_, row) => face(column, column + 1, row, row + 1, 1)),
        );
        const { crossed, lengthM } = imported(
          dxf(face(0, widths.length, 0, depths.length, -1) + rooms.join('')),
        );
        const [width, depth] = [xs.at(-1)!, ys.at(-1)!];
        near(lengthM, xs.length * depth + ys.length * width, 0.3);
        for (let y = 0.033; y < depth - 0.03; y += 0.05) {
          if (ys.every((axis) => Math.abs(axis - y) > 0.03))
            assert.equal(crossed(turned(-1, y), turned(width + 1, y)).length, xs.length);
        }
      },
    );
    fc.assert(property, { seed: 8, numRuns: RUNS });
  }).timeout(RUNS * 3000);
});

describe('doors and windows of a drawing', () => {
  const wallWithGap = box(0, 0, 3, 0.12) + box(3.9, 0, 8, 0.12);
  const openings = (drawing: string) =>
    imported(dxf(drawing)).shapes.filter((shape) => !shape.startsWith('wall'));

  it('shuts a door that is drawn open with its swing', () => {
    const door = arc([3, 0.12], 0.9, 0, 90, 'Doors') + box(3, 0.12, 3.04, 1.02, 'Doors');
    assert.deepEqual(openings(wallWithGap + door), ['door wood (3, 0.06) (3.9, 0.06)']);
  });

  it('shuts a swing without a leaf against its jamb', () => {
    assert.deepEqual(openings(wallWithGap + arc([3.9, 0], 0.9, 180, 270, 'Doors')), [
      'door wood (3, 0.06) (3.9, 0.06)',
    ]);
  });

  it('knows a swing that was exploded into short lines', () => {
    const door = chords([3, 0.12], 0.9, 90, 12, 'Doors') + line([3, 0.12], [3, 1.02], 'Doors');
    assert.deepEqual(openings(wallWithGap + door), ['door wood (3, 0.06) (3.9, 0.06)']);
  });

  it('takes the hinge from the leaf where the swing was drawn by eye', () => {
    // Through (3.9, 0.06) and (3, 0.96), but around a point 0.3 m beyond the hinge on both axes.
    const [radius, degrees] = [Math.hypot(1.2, 0.3), (Math.atan2(0.3, 1.2) * 180) / Math.PI];
    const door =
      arc([2.7, -0.24], radius, degrees, 90 - degrees, 'Doors') + line([3, 0.06], [3, 0.96], 'Doors');
    assert.deepEqual(openings(wallWithGap + door), ['door wood (3, 0.06) (3.9, 0.06)']);
  });

  it('makes one door of two leaves that open along the walls of a corridor', () => {
    const leaves = line([4, 0], [5, 0], 'Doors') + line([4, 2], [5, 2], 'Doors');
    const swings = arc([4, 0], 1, 0, 90, 'Doors') + arc([4, 2], 1, 270, 360, 'Doors');
    assert.deepEqual(openings(line([0, 0], [9, 0]) + line([0, 2], [9, 2]) + leaves + swings), [
      'door wood (4, 0) (4, 2)',
    ]);
  });

  it('finds a door on the layer of the walls, and keeps a rounded corner a wall', () => {
    const door = arc([2, 0], 0.8, 0, 20) + line([2, 0], [2.752, 0.274]);
    const corner = line([0, 0], [7, 0]) + arc([7, 1], 1, 270, 360) + line([8, 1], [8, 6]);
    const { shapes, lengthM } = imported(dxf(door + corner));
    assert.deepEqual(
      shapes.filter((shape) => shape.startsWith('door')),
      ['door wood (2, 0) (2.8, 0)'],
    );
    near(lengthM, 12 + Math.PI / 2, 0.03);
  });

  it('lays a window of several lines on the middle of its wall', () => {
    const panes = [-0.03, 0.02, 0.05, 0.12].map((y) => line([3.05, y], [3.85, y], 'A-GLAZ')).join('');
    assert.deepEqual(openings(wallWithGap + panes), ['window glass (3, 0.06) (3.9, 0.06)']);
  });

  it('leaves out what lies on a door layer away from any wall, and says so', () => {
    const { shapes, summary } = imported(dxf(box(0, 0, 8, 6) + line([3, 3], [4, 3], 'Doors')));
    assert.equal(shapes.length, 1);
    assert.ok(summary.leftOut.includes('1 line on door layers outside any doorway'));
  });
});
