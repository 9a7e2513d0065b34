import assert from 'node:assert/strict';
import { WALL_EAST, WALL_NORTH } from '../../../src/plan/coverage';
import { assertWithin, planOf, point, randomWalls, seededRandom, sharedPropagator } from './support';

const total = (values) => values.reduce((sum, value) => sum + value, 0);

describe('cells', () => {
  const propagator = sharedPropagator();
  const cover = (text: string) => propagator.cover(planOf(text));

  it('add up to the service area, and are about a square metre or less', () => {
    const areas = {
      'outline brick (0, 0) (9.33, 0) (0, 7.21)': (9.33 * 7.21) / 2,
      'outline none (0, 0) (6, 4)\noutline none (4, 2) (10, 6)': 44,
      'resolution 0.25\nwall brick (0, 0) (8, 0)\nwall brick (8, 5) (0, 5)': 40,
    };
    for (const [text, areaM2] of Object.entries(areas)) {
      const { cells } = cover(text);
      assertWithin(total(cells.areaM2), areaM2, 0.01, text);
      assert.ok(Math.max(...cells.areaM2) <= 1.01);
    }
  });

  it('never straddle a wall, even where it ends', () => {
    const [{ cellOfPixel, wallsOfPixel, columns }] = cover(
      randomWalls(seededRandom(86420), 40, 12, 9).join('\n'),
    ).floors[0].grids;
    assert.ok(wallsOfPixel.some(Boolean));
    cellOfPixel.forEach((cell, pixel) => {
      if (cell >= 0 && wallsOfPixel[pixel] & WALL_EAST) assert.notEqual(cellOfPixel[pixel + 1], cell);
      if (cell >= 0 && wallsOfPixel[pixel] & WALL_NORTH) assert.notEqual(cellOfPixel[pixel + columns], cell);
    });
  });

  it('fill a zone exactly, wherever its edges and the walls fall in their tiles', () => {
    const random = seededRandom(12);
    for (let round = 0; round < 20; round++) {
      const [x, y, width, depth] = [1, 1, 2, 2].map((least) => least + Math.floor(20 * random()) / 10);
      const corners = `${point(x, y)} ${point(x + width, y + depth)}`;
      const walls = round % 2 ? [`room r brick ${corners}`] : randomWalls(random, 6, 8, 8);
      const { cells, floors } = cover(
        ['outline none (0, 0) (8, 8)', `zone desk ${corners}`, ...walls].join('\n'),
      );
      assertWithin(
        total(Array.from(floors[0].cellsOfZones[0], (cell) => cells.areaM2[cell])),
        width * depth,
        1e-6,
      );
    }
  });

  it('are absent from an empty plan', () => {
    assert.equal(cover('').cells.count, 0);
  });
});
