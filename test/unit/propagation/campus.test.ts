import assert from 'node:assert/strict';
import { cellAt } from '../../../src/plan/coverage';
import { assertWithin, db, friisDb, levels, planOf, sharedPropagator, withPropagator } from './support';

function building(name: string, x: number, y: number, material = 'brick') {
  const at = (east: number, north: number) => `(${x + east}, ${y + north})`;
  return `outline ${material} ${at(0, 0)} ${at(20, 12)}
${material === 'none' ? '' : `wall drywall ${at(4.3, 0)} ${at(4.3, 12)} repeat 4 by (4, 0)\nwall concrete ${at(0, 7)} ${at(13, 7)}`}
ap ${name} at ${at(6, 3)}
ap ${name}2 at ${at(18, 10)}`;
}

/** A wall without loss changes nothing, but leaves no open ground to cut along. */
const onOneGrid = (text: string, x: number, y: number) => `${text}\nwall none (1, 1) (${x + 1}, ${y + 1})`;

describe('buildings that stand apart', function () {
  this.timeout(120_000);
  const propagator = sharedPropagator();

  it('each keep the fine step, and the levels that they have alone', () => {
    const alone = propagator.cover(planOf(building('a', 0, 0)));
    const both = propagator.cover(planOf(`${building('a', 0, 0)}\n${building('b', 300, 200)}`));
    assert.deepEqual(
      both.floors[0].grids.map(({ stepM }) => stepM),
      [0.1, 0.1],
    );
    assertWithin(
      both.cells.areaM2.reduce((sum, area) => sum + area),
      480,
      1e-6,
    );
    assert.deepEqual(
      both.radios.get('a').toCells.subarray(0, alone.cells.count),
      alone.radios.get('a').toCells,
    );
    const far = cellAt(both.floors[0].grids, { x: 310, y: 206 });
    assert.ok(Math.hypot(both.cells.x[far] - 310, both.cells.y[far] - 206) < 0.6);
  });

  it('reach each other, and the ground between them, as Friis says where there are no walls', () => {
    const text = `${building('a', 0, 0, 'none')}\n${building('b', 170, -260, 'none')}`;
    const points = [
      [171, -259],
      [189, -249],
      [180, -254],
      [90, -100],
      [180, 10],
    ];
    levels(propagator, `${text}`.replace('(6, 3)', '(6, 3) power 17 height 1'), points).forEach(
      (level, index) =>
        assertWithin(
          level,
          17 + friisDb(Math.hypot(points[index][0] - 6, points[index][1] - 3)),
          0.2,
          `${points[index]}`,
        ),
    );
    assert.ok(Number.isNaN(levels(propagator, text, [[400, 0]])[0]));
  });

  for (const [resolution, x, y, rmsDb] of [
    [0.1, 110, 80, 3],
    [0.025, 32, 9, 4],
    [0.05, -30, 45, 3],
  ]) {
    it(`interfere as on one grid, from (${x}, ${y})`, () => {
      const text = `resolution ${resolution}\n${building('a', 0, 0)}\n${building('b', x, y)}`;
      const [apart, joined] = [text, onOneGrid(text, x, y)].map((each) =>
        propagator.cover(planOf(each), { exhaustive: true }),
      );
      assert.deepEqual(
        [apart, joined].map(({ floors }) => floors[0].grids.length),
        [2, 1],
      );
      const errorsDb = [...apart.cells.x.keys()].flatMap((cell) => {
        const at = { x: apart.cells.x[cell], y: apart.cells.y[cell] };
        const senders = at.x >= 0 && at.x <= 20 && at.y <= 12 ? ['b', 'b2'] : ['a', 'a2'];
        const there = cellAt(joined.floors[0].grids, at);
        return senders.map((name) =>
          db(apart.radios.get(name).toCells[cell] / joined.radios.get(name).toCells[there]),
        );
      });
      const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
      assertWithin(mean(errorsDb), 0, 1.5, 'mean error');
      assertWithin(Math.sqrt(mean(errorsDb.map((error) => error ** 2))), 0, rmsDb, 'RMS error');
    });
  }

  it('hear each other equally well both ways', () => {
    const { radios } = propagator.cover(planOf(`${building('a', 0, 0)}\n${building('b', 300, 200)}`));
    assertWithin(db(radios.get('a').toAccessPoints[2]), db(radios.get('b').toAccessPoints[0]), 0.01);
  });

  it('are shaded by a building between them', () => {
    const text = `${building('a', 0, 0, 'none')}\n${building('b', 400, 300, 'none')}`;
    const [open, shaded] = [text, `${text}\nroom block concrete (180, 125) (240, 185)`].map(
      (each) => levels(propagator, each, [[410, 306]])[0],
    );
    assertWithin(open - shaded, 24, 4, 'two walls of 12 dB');
  });

  it('are reached by a neighbour far from all of them, and through a slab', () => {
    const text = `floor low\n${building('a', 0, 0, 'none')}\nneighbour n at (500, 500) power 20 height 1\nfloor high\n${building('b', -400, 0, 'none')}`;
    const [low, high] = levels(
      propagator,
      text,
      [
        [10, 6, 0],
        [-390, 6, 1],
      ],
      'n',
    );
    assertWithin(low, 20 + friisDb(Math.hypot(490, 494)), 0.2);
    assertWithin(high, 20 + friisDb(Math.hypot(890, 494)) - 15, 0.2);
  });

  it('leave one as it was when the other is edited, and still equal a cold run', () => {
    const text = `${building('a', 0, 0)}\n${building('b', 300, 200)}\nzone both (10, 0) (310, 212)`;
    const edited = planOf(text.replace('(313, 207)', '(311, 207)'));
    const before = propagator.cover(planOf(text));
    const after = propagator.cover(edited);
    assert.equal(after.floors[0].grids[0].cellOfPixel, before.floors[0].grids[0].cellOfPixel);
    assert.deepEqual(
      [...after.radios],
      [...withPropagator({ threads: 1 }, (fresh) => fresh.cover(edited)).radios],
    );
    assertWithin(
      after.floors[0].cellsOfZones[0].reduce((sum, cell) => sum + after.cells.areaM2[cell], 0),
      240,
      0.01,
    );
  });
});
