import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits, parsePlan } from '../../../src/language';
import type { Plan, Point } from '../../../src/plan/plan';
import { planText, runs } from './arbitraries';
import { changed, errorsOf, lines, planOf } from './support';

function pointsOn({ floors, accessPoints, clients }: Plan, floor: number, withNeighbours = true) {
  const { structures, zones, areas } = floors[floor];
  const devices = [...accessPoints.filter(({ neighbour }) => withNeighbours || !neighbour), ...clients];
  return [
    ...structures.flatMap(({ points }) => points),
    ...[...zones, ...areas].flatMap(({ polygon }) => polygon),
    ...devices.filter((device) => device.floor === floor).map(({ at }) => at),
  ];
}

function assertSamePoints(actual: Point[], expected: Point[]) {
  assert.equal(actual.length, expected.length);
  for (const { x, y } of expected)
    assert.ok(
      actual.some((point) => Math.hypot(point.x - x, point.y - y) < 0.003),
      `(${x}, ${y})`,
    );
}

describe('editing a whole floor', () => {
  const faultless = planText.filter((text) => errorsOf(text).length === 0);

  it('scales and moves every point of it, repeats included, and nothing on other floors', () => {
    const property = fc.property(faultless, (text) => {
      const before = planOf(text);
      const scaled = changed(text, { kind: 'scaleFloor', floor: 0, about: { x: 1, y: 2 }, factor: 1.37 });
      const after = planOf(changed(scaled, { kind: 'moveFloor', floor: 0, by: { x: 3, y: -1 } }));
      assertSamePoints(
        pointsOn(after, 0),
        pointsOn(before, 0).map(({ x, y }) => ({ x: 4 + 1.37 * (x - 1), y: 1 + 1.37 * (y - 2) })),
      );
      for (let floor = 1; floor < before.floors.length; floor++)
        assert.deepEqual(pointsOn(after, floor), pointsOn(before, floor));
    });
    fc.assert(property, runs(80));
  });

  it('copies it straight above, without the neighbours, and keeps the others in their order', () => {
    const property = fc.property(faultless, (text) => {
      const before = planOf(text);
      const after = planOf(changed(text, { kind: 'addFloor', above: 0, copy: true }));
      assertSamePoints(pointsOn(after, 1), pointsOn(before, 0, false));
      before.floors.forEach(({ name }, floor) => {
        const moved = floor > 0 ? floor + 1 : 0;
        assert.deepEqual([after.floors[moved].name, pointsOn(after, moved)], [name, pointsOn(before, floor)]);
      });
    });
    fc.assert(property, runs(80));
  });

  it('gives a copied radio no channel, lock or address', () => {
    const text = 'ap ap07 at (1, 1) power 9 channel 6 locked bssid 02:00:00:00:00:10\n';
    assert.equal(
      changed(text, { kind: 'addFloor', above: 0, copy: true }),
      `floor "Ground"\n${text}\nfloor "Floor 2"\nap ap08 at (1, 1) power 9\n`,
    );
  });

  it('refuses where a line that cannot be read would stay behind', () => {
    const text = lines('wall brick (0, 0) (4, 0)', 'wall brick (0, 0) (4,');
    assert.throws(
      () => changed(text, { kind: 'moveFloor', floor: 0, by: { x: 1, y: 1 } }),
      /Line 2 has an error/,
    );
  });
});

describe('what stands above the first floor line', () => {
  const FLOOR = lines('floor First', 'outline brick (0, 0) (9, 9)');
  const namesOf = (text: string) => parsePlan(text).plan.floors.map(({ name }) => name);

  it('makes no storey while it is half typed', () => {
    assert.deepEqual(namesOf(`wall bri\n${FLOOR}`), ['First']);
  });

  it('makes one when whole, with a warning that either fix ends', () => {
    const text = `wall brick (0, 0) (4, 0)\n${FLOOR}`;
    assert.deepEqual(namesOf(text), ['Ground', 'First']);
    const warningsOf = (of: string) =>
      parsePlan(of).diagnostics.filter(({ severity }) => severity !== 'hint');
    const fixed = warningsOf(text)[0].fixes!.map(({ edits }) => applyEdits(text, edits));
    assert.deepEqual(fixed.map(namesOf), [['First'], ['Ground', 'First']]);
    assert.deepEqual(fixed.flatMap(warningsOf), []);
  });
});
