import assert from 'node:assert/strict';
import { Cancelled, sum, Tally, UNCONTROLLED } from '../../../src/base';
import { distance, distanceToSegment } from '../../../src/plan/geometry';
import { WallFinder } from '../../../src/tracing/pixels';
import {
  DOORS,
  floorPicture,
  OUTER_WALLS,
  PARTITIONS,
  rendered,
  segment,
  segmentsOf,
  shareNear,
  SHEET_M,
  WINDOWS,
  type Look,
} from './drawn-floor';

const WALLS = [...OUTER_WALLS, ...PARTITIONS];
const lengthOf = (segments) => sum(segments.map(([a, b]) => distance(a, b)));
const finderOf = async (look: Look) => new WallFinder(await floorPicture(look), SHEET_M, UNCONTROLLED);
const wallsOf = (finder, mending = {}) => segmentsOf(finder.walls(mending, new Tally()), 'wall');

describe('finding walls in a picture', () => {
  const LOOKS: Record<string, Look> = {
    solid: { walls: 'solid' },
    hollow: { walls: 'hollow' },
    hatched: { walls: 'hatched' },
    'orange, at an angle': { walls: 'solid', wallColour: '#f5a030', turnDeg: 27 },
    'on a faint, yellowed and skewed scan': {
      walls: 'hollow',
      ink: '#8f8a78',
      paper: '#e4d7a8',
      turnDeg: 1.3,
    },
    'light on a blueprint': { walls: 'hatched', ink: '#e8f0ff', paper: '#16306b' },
  };
  for (const [name, look] of Object.entries(LOOKS)) {
    it(`finds walls that are ${name}, once each, and no text, furniture, stairs, dimensions, grid or title`, async () => {
      const found = segmentsOf((await finderOf(look)).walls({}, new Tally()), 'wall', look.turnDeg);
      assert.ok(shareNear(WALLS, found, 0.12) > 0.97, `found ${shareNear(WALLS, found, 0.12)}`);
      assert.ok(shareNear(found, WALLS, 0.12) > 0.97, `right ${shareNear(found, WALLS, 0.12)}`);
      assert.ok(Math.abs(lengthOf(found) / lengthOf(WALLS) - 1) < 0.03);
    });
  }

  describe('the result', () => {
    let finder;
    let structures;
    before(async () => {
      finder = await finderOf({ walls: 'solid' });
      structures = finder.walls({}, new Tally());
    });

    it('has one square line for each straight wall, along its middle', () => {
      const found = segmentsOf(structures, 'wall');
      for (const wall of WALLS.filter(([a, b]) => distance(a, b) > 5)) {
        const own = found.filter((line) => shareNear([line], [wall], 0.06) > 0.9);
        assert.equal(own.length, 1, JSON.stringify(wall));
        const [[a, b]] = own;
        assert.ok(Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < 1e-9, JSON.stringify(own));
      }
      assert.ok(found.length <= 20, `${found.length} lines`);
    });

    it('leaves no end loose', () => {
      const found = segmentsOf(structures, 'wall');
      for (const line of found) {
        for (const end of line)
          assert.ok(
            found.some((other) => other !== line && distanceToSegment(...other, end) < 0.015),
            JSON.stringify(end),
          );
      }
    });

    it('has the doors and windows, on their walls', () => {
      for (const [kind, drawn] of [
        ['door', DOORS],
        ['window', WINDOWS],
      ] as const) {
        const found = segmentsOf(structures, kind);
        assert.equal(found.length, drawn.length, kind);
        assert.ok(shareNear(drawn, found, 0.12) > 0.95 && shareNear(found, drawn, 0.12) > 0.95, kind);
        assert.equal(shareNear(found, segmentsOf(structures, 'wall'), 0.015), 1);
      }
    });

    it('makes thick walls brick and thin ones drywall', () => {
      const of = (material) =>
        segmentsOf(
          structures.filter((each) => each.material === material),
          'wall',
        );
      assert.ok(shareNear(OUTER_WALLS, of('brick'), 0.12) > 0.97);
      assert.ok(shareNear(PARTITIONS, of('drywall'), 0.12) > 0.97);
    });

    it('keeps within a crop', () => {
      const found = wallsOf(finder, { crop: { minX: 0, minY: 13, maxX: 12, maxY: 20 } });
      const inside = [
        segment(5, 13, 5, 18),
        segment(5, 18, 12, 18),
        segment(5, 14, 12, 14),
        PARTITIONS[1],
        segment(11, 13, 11, 14),
      ];
      assert.ok(shareNear(inside, found, 0.15) > 0.97);
      assert.equal(shareNear(found, inside, 0.15), 1);
    });

    it('loses the wall that is clicked, and no other', () => {
      const found = wallsOf(finder, { drop: [{ x: 9.6, y: 16 }] });
      assert.ok(shareNear([PARTITIONS[1]], found, 0.12) < 0.1);
      assert.ok(
        shareNear(
          WALLS.filter((wall) => wall !== PARTITIONS[1]),
          found,
          0.12,
        ) > 0.97,
      );
    });

    it('says so where a click finds no line', () => {
      const leftOut = new Tally();
      assert.deepEqual(finder.walls({ take: [{ x: 2, y: 23 }] }, leftOut), structures);
      assert.ok(leftOut.phrases().includes('1 click with no line near'));
    });
  });

  it('takes a missed wall at a click, with those like it that hang on the building', async () => {
    const screens = [segment(16.5, 8, 16.5, 14), segment(5, 10.5, 11, 10.5)];
    const apart = segment(2, 22.5, 9, 22.5);
    const extra = [...screens, apart].map(
      ([a, b]) =>
        `<path d="M${a.x} ${a.y}L${b.x} ${b.y}" stroke="#777" stroke-width=".1" stroke-dasharray=".15 .15"/>`,
    );
    const finder = await finderOf({ walls: 'solid', extra: extra.join('') });
    assert.ok(shareNear(screens, wallsOf(finder, { sensitivity: 0 }), 0.12) < 0.5);
    const found = wallsOf(finder, { sensitivity: 0, take: [{ x: 16.6, y: 9.5 }] });
    assert.ok(shareNear(screens, found, 0.12) > 0.97, `${shareNear(screens, found, 0.12)}`);
    assert.ok(shareNear(found, [...WALLS, ...screens], 0.12) > 0.97);
  });

  it('finds nothing on blank paper or a single pixel, and says that a picture is too coarse', async () => {
    const blank = new WallFinder(await rendered('', 10, 400, '#eee'), 10, UNCONTROLLED);
    assert.deepEqual([wallsOf(blank), blank.warnings], [[], []]);
    const dot = new WallFinder({ width: 1, height: 1, rgba: new Uint8Array(4) }, 2, UNCONTROLLED);
    assert.deepEqual(wallsOf(dot), []);
    assert.match(dot.warnings[0], /only 0.50 pixels a metre/);
  });

  it('reports its progress, and stops when it is cancelled', async () => {
    const fractions: number[] = [];
    const control = {
      cancelled: () => fractions.at(-1)! > 0.4,
      progress: (fraction) => fractions.push(fraction),
    };
    const picture = await floorPicture({ walls: 'solid' }, 600);
    assert.throws(() => new WallFinder(picture, SHEET_M, control), Cancelled);
    assert.deepEqual(
      fractions,
      fractions.toSorted((a, b) => a - b),
    );
    assert.ok(fractions.length > 5 && fractions.at(-1)! < 0.6);
  });
});
