import assert from 'node:assert/strict';
import { distanceToSegment } from '../../../src/plan/geometry';
import { mountingPlaces } from '../../../src/plan/mounting-places';
import { wallsOf } from '../../../src/plan/walls';
import { lines, planOf } from '../language/support';

const placesOf = (...text: string[]) => mountingPlaces(planOf(lines(...text)), 0, 3);
const countIn = (places: ReturnType<typeof placesOf>, [left, bottom, right, top]: number[]) =>
  places.filter(({ at: { x, y } }) => x > left && x < right && y > bottom && y < top).length;
const HALL = 'outline brick (0, 0) (30, 20)';

describe('the places for an access point', () => {
  it('are round, clear of walls, and in every room and corridor', () => {
    const text = lines(
      HALL,
      'room r drywall (0.13, 0.2) (2.93, 3.1) repeat 10 by (2.8, 0)',
      'wall brick (0, 4.9) (30, 4.9)',
      'wall brick (3, 8) (17, 19)',
    );
    const places = placesOf(text);
    const plan = planOf(text);
    for (const { at } of places) {
      assert.deepEqual([(2 * at.x) % 1, (2 * at.y) % 1], [0, 0]);
      assert.ok(
        wallsOf(plan.floors[0], plan.materials).every(
          ({ from, to }) => distanceToSegment(from, to, at) >= 0.6,
        ),
      );
    }
    for (let room = 0; room < 10; room++)
      assert.ok(countIn(places, [0.13 + 2.8 * room, 0.2, 2.93 + 2.8 * room, 3.1]) > 0);
    assert.ok(countIn(places, [0, 3.1, 28, 4.9]) >= 8);
  });

  it('are in no open doorway', () => {
    const text = lines('outline brick (0, 0) (8, 4)', 'wall brick (4, 0) (4, 1)', 'wall brick (4, 3) (4, 4)');
    assert.equal(countIn(mountingPlaces(planOf(text), 0, 0.5), [3.9, 0, 4.1, 4]), 0);
  });

  it('are whole feet in a plan in feet', () => {
    const feet = placesOf('units ft', 'outline brick (0, 0) (61, 41)').map(({ at }) => at.x / 0.3048);
    assert.ok(feet.length > 20 && feet.every((x) => Math.abs(x - Math.round(x)) < 1e-5));
  });

  it('keep half a metre out of no-ap and excluded zones, unless a later zone takes the exclusion back', () => {
    const places = placesOf(
      HALL,
      'zone a (0, 0) (10, 10) no-ap',
      'zone b (15, 0) (30, 20) excluded',
      'zone c (20, 5) (26, 11)',
      'zone d (2, 2) (8, 8)',
    );
    assert.equal(countIn(places, [-1, -1, 10.5, 10.5]), 0);
    assert.ok(countIn(places, [20, 5, 26, 11]) > 0);
    assert.equal(countIn(places, [14.5, -1, 31, 21]), countIn(places, [20, 5, 26, 11]));
  });

  it('are in no shaft, pier or cupboard', () => {
    const places = placesOf(
      HALL,
      'room car elevator (2, 2) (7, 6)',
      'room "Lift 2" brick (10, 2) (15, 6)',
      'room pier brick (18, 2) (21, 5)',
      'room cupboard drywall (2, 10) (4, 12)',
      'door wood (2.5, 10) (3.4, 10)',
      'room "Lift lobby" drywall (18, 10) (21, 13)',
      'door wood (19, 10) (19.9, 10)',
    );
    const rooms = [
      [2, 2, 7, 6],
      [10, 2, 15, 6],
      [18, 2, 21, 5],
      [2, 10, 4, 12],
      [18, 10, 21, 13],
    ];
    assert.deepEqual(
      rooms.map((room) => countIn(places, room) > 0),
      [false, false, false, false, true],
    );
  });

  it('are marked as in the open in the yard of a building without an outline', () => {
    const shape = '(0, 0) (30, 0) (30, 8) (8, 8) (8, 30) (0, 30) (0, 0)';
    const places = placesOf(`wall brick ${shape}`);
    assert.ok(countIn(places, [8, 8, 30, 30]) > 0);
    for (const { at, isOpen } of places) assert.equal(isOpen, at.x > 8 && at.y > 8);
    assert.equal(countIn(placesOf(`outline brick ${shape}`), [8, 8, 30, 30]), 0);
  });
});
