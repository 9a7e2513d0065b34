import assert from 'node:assert/strict';
import { sum } from '../../../src/base';
import { roomsOf } from '../../../src/plan/rooms';
import { planOf, sharedPropagator } from '../propagation/support';

describe('the rooms of a floor', () => {
  const propagator = sharedPropagator();
  function assertAreas(walls: string, expectedM2: number[]) {
    for (const stepM of [0.1, 0.25]) {
      const coverage = propagator.cover(
        planOf(`resolution ${stepM}\noutline brick (0, 0) (10, 6)\n${walls}`),
      );
      const areasM2 = roomsOf(coverage)
        .map(({ cells }) => sum([...cells].map((cell) => coverage.cells.areaM2[cell])))
        .sort((a, b) => a - b);
      assert.equal(areasM2.length, expectedM2.length, `${areasM2}`);
      expectedM2.forEach((areaM2, at) => assert.ok(Math.abs(areasM2[at] - areaM2) < 1, `${areasM2}`));
    }
  }

  it('are parted by walls and doors, at any angle', () => {
    assertAreas('wall brick (4, 0) (4, 6)\ndoor wood (4, 1) (4, 2)', [24, 36]);
    assertAreas('wall brick (0, 0) (7, 6)', [21, 39]);
  });

  it('are parted by an open doorway, but not by a wide opening', () => {
    assertAreas('wall brick (4, 0) (4, 2)\nwall brick (4, 3) (4, 6)', [24, 36]);
    assertAreas('wall brick (4, 0) (4, 2)\nwall brick (4, 4.5) (4, 6)', [60]);
  });

  it('include a closed space that is too narrow for a doorway', () => {
    assertAreas('wall brick (1, 0) (1, 6)', [6, 54]);
  });
});
