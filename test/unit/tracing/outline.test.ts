import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sum } from '../../../src/base';
import { distance, edgesOf, pointAlong, polygonArea } from '../../../src/plan/geometry';
import type { Point, Structure } from '../../../src/plan/plan';
import { buildingOf } from '../../../src/tracing/building/outline';
import { BENT_INNER, BENT_M2, BENT_OUTER, drawn, mapped, turning } from './buildings';

const RUNS = Number(process.env.WILDE_FUZZ_RUNS ?? 30);
function building(plan: string, label?: string) {
  const found = buildingOf(drawn(plan), label ? [{ text: label, at: { x: 15, y: 15 } }] : []);
  return { ...found, guesses: found.guesses.map(({ text }) => text) };
}
const areas = (rings: Point[][]) => rings.map((ring) => Math.round(polygonArea(ring))).sort((a, b) => b - a);
const corners = (ring: Point[]) => ring.map(({ x, y }) => `${x},${y}`).sort();

describe('the outline of a building', () => {
  it('runs along the middles of the walls of a bent building, with its six corners', () => {
    const { outlines, guesses } = building(BENT_OUTER + BENT_INNER);
    assert.deepEqual(outlines.map(corners), [['0,0', '0,30', '12,10', '12,30', '40,0', '40,10']]);
    assert.deepEqual(guesses, []);
  });

  it('bears gaps of up to 4 m in the outer wall, at any angle', () => {
    const gap = fc.record({
      start: fc.double({ min: 0, max: 1, noNaN: true }),
      widthM: fc.constantFrom(0.9, 1.8, 4),
    });
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 359 }),
        fc.array(gap, { minLength: 6, maxLength: 6 }),
        (degrees, gaps) => {
          const [outer] = drawn(BENT_OUTER);
          const broken = edgesOf(outer.points, false).flatMap(([from, to], side): Structure[] => {
            const { start, widthM } = gaps[side];
            const lengthM = distance(from, to);
            const at = (metres: number) => pointAlong(from, to, metres / lengthM);
            const startM = 0.5 + start * (lengthM - widthM - 1);
            return [
              [from, at(startM)],
              [at(startM + widthM), to],
            ].map((points) => ({ ...outer, points }));
          });
          const { outlines } = buildingOf(mapped([...broken, ...drawn(BENT_INNER)], turning(degrees)), []);
          assert.equal(outlines.length, 1);
          assert.ok(Math.abs(polygonArea(outlines[0]) / BENT_M2 - 1) < 0.02, `${areas(outlines)} m²`);
          assert.ok(outlines[0].length <= 12, `${outlines[0].length} corners`);
        },
      ),
      { numRuns: RUNS, seed: 1 },
    );
  });

  it('crosses a missing front, and says where', () => {
    const { outlines, guesses } = building('wall brick (0, 0) (0, 10) (24, 10) (24, 0)');
    assert.deepEqual(outlines.map(corners), [['0,0', '0,10', '24,0', '24,10']]);
    assert.match(guesses.join(), /1 wide gap.*24 m at \(12, 0\)/);
  });

  it('follows a glass front that was missed along the ends of its partitions', () => {
    const text = 'wall brick (0, 0) (0, 6) (20, 6) (20, 0)\nwall drywall (4, 0) (4, 6) repeat 4 by (4, 0)';
    assert.deepEqual(building(text).outlines.map(corners), [['0,0', '0,6', '20,0', '20,6']]);
  });

  it('leaves out the yard between two wings', () => {
    const wings = (gap: number) =>
      `wall brick (0, 0) (${20 + gap}, 0) (${20 + gap}, 30) (${10 + gap}, 30) (${10 + gap}, 10) (10, 10) (10, 30) (0, 30) (0, 0)\n`;
    assert.deepEqual(areas(building(wings(20)).outlines), [800]);
    assert.match(building(wings(8)).guesses.join(), /at \(14, 20.*stands open, and was taken for outdoors/);
    const lit = building(`${wings(4)}window glass (10, 12) (10, 14) repeat 4 by (0, 4)`);
    assert.deepEqual([areas(lit.outlines), lit.guesses], [[640], []]);
  });

  it('gives each building its own, and none to a pillar or a garden wall', () => {
    const text =
      'room A brick (0, 0) (20, 10)\nroom B brick (28, 0) (38, 10)\nroom C brick (5, 20) (6, 21)\nwall brick (0, 0) (-6, 0)';
    assert.deepEqual(areas(building(text).outlines), [200, 100]);
  });

  it('keeps a curve within 10 cm', () => {
    const points = Array.from({ length: 181 }, (_, step) => turning(2 * step)({ x: 15, y: 0 }));
    const [ring] = buildingOf([{ ...drawn(BENT_OUTER)[0], points }], []).outlines;
    assert.ok(ring.length <= 40);
    for (const edge of edgesOf(ring, true))
      assert.ok(Math.abs(distance(pointAlong(...edge, 0.5), { x: 0, y: 0 }) - 15) <= 0.11);
  });

  it('falls back on the hull with a word, and on nothing for one wall', () => {
    const { outlines, guesses } = building('wall brick (0, 10) (0, 0) (20, 0)');
    assert.deepEqual(areas(outlines), [100]);
    assert.match(guesses.join(), /enclose too little/);
    assert.deepEqual(building('wall brick (0, 0) (20, 0)').outlines, []);
  });

  it('gives sound rings for any heap of lines', () => {
    const place = fc.record({ x: fc.integer({ min: 0, max: 40 }), y: fc.integer({ min: 0, max: 40 }) });
    fc.assert(
      fc.property(fc.array(fc.tuple(place, place), { maxLength: 25 }), (ends) => {
        const { outlines } = buildingOf(
          ends.map((points) => ({ ...drawn(BENT_OUTER)[0], points })),
          [],
        );
        assert.ok(outlines.every((ring) => ring.length >= 3 && polygonArea(ring) >= 3.9));
        assert.ok(sum(outlines.map(polygonArea)) <= 41 * 41);
      }),
      { numRuns: RUNS, seed: 2 },
    );
  });
});

describe('a space within a building', () => {
  const around = (material: string) => `room A brick (0, 0) (30, 30)\nroom B ${material} (8, 8) (22, 22)\n`;
  const WINDOWS =
    'window glass (9, 8) (11, 8) repeat 3 by (4, 0)\nwindow glass (9, 22) (11, 22) repeat 3 by (4, 0)\n';

  it('is a courtyard where windows look onto it, even with a door missed', () => {
    const open = 'room A brick (0, 0) (30, 30)\nwall brick (8, 14) (8, 8) (22, 8) (22, 22) (8, 22) (8, 15)\n';
    for (const walls of [around('brick'), open]) {
      const { outlines, courtyards, guesses } = building(walls + WINDOWS);
      assert.deepEqual([areas(outlines), areas(courtyards)], [[900], [196]]);
      assert.match(guesses.join(), /196 m² at \(15, 15\) was taken for a courtyard by its windows/);
    }
  });

  it('is a hall where many doors lead to it, its walls are light, or its label says so', () => {
    const doors =
      'door wood (8, 9) (8, 10) repeat 4 by (0, 3)\ndoor wood (22, 9) (22, 10) repeat 4 by (0, 3)';
    assert.deepEqual(building(around('brick') + WINDOWS + doors).courtyards, []);
    assert.deepEqual(building(around('drywall') + WINDOWS).courtyards, []);
    assert.deepEqual(building(around('brick') + WINDOWS, 'Atrium').courtyards, []);
  });

  it('is a room where it is small and all glass', () => {
    const panes =
      'window glass (12, 12) (18, 12) repeat 2 by (0, 7)\nwindow glass (12, 12) (12, 19) repeat 2 by (6, 0)';
    assert.deepEqual(building(`room A brick (0, 0) (30, 30)\n${panes}`).courtyards, []);
  });

  it('goes by a label that names a yard, but not a court of law or sport', () => {
    for (const label of ['COURTYARD', 'Innenhof', 'Patio 2'])
      assert.deepEqual(areas(building(around('drywall'), label).courtyards), [196]);
    for (const label of ['Basketball court', 'Court 2', 'Food court'])
      assert.deepEqual(building(around('drywall'), label).courtyards, []);
  });

  it('is served, with a word, where nothing tells', () => {
    const { courtyards, guesses } = building(around('brick'));
    assert.deepEqual(courtyards, []);
    assert.match(guesses.join(), /196 m².*taken for a hall/);
  });
});
