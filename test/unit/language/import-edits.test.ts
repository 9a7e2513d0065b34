import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { PlanChange } from '../../../src/plan/change';
import { planText, runs } from './arbitraries';
import { changed, errorsOf, lines, planOf, withoutLines } from './support';

const [FOUND] = planOf(
  lines(
    'floor "Upper"',
    'picture "up.png" at (-3.048, 0) width 30.48',
    'outline none (0, 0) (6.096, 0) (0, 3.048)',
    'wall brick (0, 0) (6.096, 0)',
    'door wood (0.3048, 0) (1.2192, 0)',
    'zone courtyard (0.3048, 0.3048) (0.6096, 0.6096) excluded',
  ),
).floors;
const IN_FEET = [
  'picture "up.png" at (-10, 0) width 100',
  'outline none (0, 0) (20, 0) (0, 10)',
  'wall brick (0, 0) (20, 0)',
  'door wood (1, 0) (4, 0)',
  'zone courtyard (1, 1) (2, 2) excluded',
];
const ADD: PlanChange = { kind: 'addFloors', floors: [FOUND] };
const setWalls = (replace: boolean): PlanChange => ({ kind: 'setWalls', floor: 0, replace, ...FOUND });
const faultless = planText.filter((text) => errorsOf(text).length === 0);

describe('adding imported floors', () => {
  it("writes them in the plan's units, and gives the floor below a line", () => {
    assert.equal(
      changed(lines('units ft', 'wall brick (0, 0) (9, 0) # mine', '', 'require signal -67'), ADD),
      lines(
        'units ft',
        'floor "Ground"',
        'wall brick (0, 0) (9, 0) # mine',
        '',
        'floor "Upper"',
        ...IN_FEET,
        '',
        'require signal -67',
      ),
    );
  });

  it('fills a top floor that is empty', () => {
    assert.equal(
      changed('units ft\nfloor "Attic" height 9\n', ADD),
      lines('units ft', 'floor "Attic" height 9', ...IN_FEET, ''),
    );
    assert.deepEqual(
      planOf(changed('units ft\n', ADD)).floors.map(({ name }) => name),
      ['Upper'],
    );
  });

  it('renames a floor or a zone whose name is taken', () => {
    const text = changed('floor upper\nzone courtyard (0, 0) (1, 1)\n', {
      kind: 'addFloors',
      floors: [FOUND, FOUND],
    });
    assert.deepEqual(
      planOf(text).floors.map(({ name, zones }) => `${name} ${zones[0].name}`),
      ['upper courtyard', 'Upper-2 courtyard-2', 'Upper-3 courtyard-3'],
    );
  });

  it('leaves the floors and devices of any plan as they are', () => {
    fc.assert(
      fc.property(faultless, (text) => {
        const [before, after] = [text, changed(text, ADD)].map(planOf);
        const kept = after.floors.length - 1;
        assert.deepEqual(
          withoutLines([after.floors.slice(0, kept), after.accessPoints, after.clients]),
          withoutLines([before.floors.slice(0, kept), before.accessPoints, before.clients]),
        );
        assert.equal(after.floors[kept].structures.length, 3);
      }),
      runs(30),
    );
  });
});

describe('writing found walls onto a floor', () => {
  const text = lines(
    'units ft',
    IN_FEET[0],
    'room A glass (0, 0) (5, 5)',
    'wall metal (1, 1) (2, 2)',
    '',
    'ap a at (1, 1)',
  );

  it('replaces its walls and nothing else', () => {
    assert.equal(changed(text, setWalls(true)), lines('units ft', ...IN_FEET, '', 'ap a at (1, 1)'));
  });

  it('or adds to them', () => {
    const { structures } = planOf(changed(text, setWalls(false))).floors[0];
    assert.deepEqual(
      structures.map(({ material }) => material),
      ['none', 'glass', 'metal', 'brick', 'wood'],
    );
  });

  it('replaces them where the last line is a wall without a line end', () => {
    const { structures } = planOf(
      changed('wall metal (0, 0) (1, 1)\nwall metal (2, 0) (1, 1)', setWalls(true)),
    ).floors[0];
    assert.deepEqual(
      structures.map(({ kind }) => kind),
      ['outline', 'wall', 'door'],
    );
  });
});
