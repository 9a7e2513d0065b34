import assert from 'node:assert/strict';
import { InputError } from '../../../src/base';
import { editsFor } from '../../../src/language';
import type { PlanChange } from '../../../src/plan/change';
import { perBand } from '../../../src/plan/radio-terms';
import { changed, lines, planOf, points } from './support';

const channels = (wanted: Record<string, number>): PlanChange => ({
  kind: 'setChannels',
  channels: Object.entries(wanted).map(([radio, channel]) => ({ radio, channel })),
});
const addAp = (floor = 0): PlanChange => ({ kind: 'addDevice', device: 'ap', floor, at: { x: 1, y: 2 } });
const addWall = (floor = 0): PlanChange => ({
  kind: 'addShape',
  shape: 'wall',
  floor,
  material: 'brick',
  points: points([0, 0], [4, 0]),
});
const WALL = 'wall brick (0, 0) (4, 0)';

describe('editsFor', () => {
  describe('channels', () => {
    it('changes only the numbers that differ', () => {
      const text = lines('ap a at (1,1)  CHANNEL 1  power 3 # channel 1', 'ap b at (2,2) channel 06');
      assert.deepEqual(editsFor(text, [channels({ a: 11, b: 6 })]), [
        { range: { start: { line: 0, column: 23 }, end: { line: 0, column: 24 } }, newText: '11' },
      ]);
    });

    it('adds a missing channel before the comment, and replaces one that is there', () => {
      const text = lines('ap a at (1, 1)   # hall', 'ap b at (2, 2) channel 9');
      assert.equal(
        changed(text, channels({ a: 6, b: 1 })),
        lines('ap a at (1, 1) channel 6   # hall', 'ap b at (2, 2) channel 1'),
      );
    });

    it('edits a channel where it is stated', () => {
      const text = lines('ap a at (1, 1) channel 1', '  radio 2.4GHz', '  radio 5GHz');
      const after = lines('ap a at (1, 1) channel 6', '  radio 2.4GHz', '  radio 5GHz channel 40');
      assert.equal(changed(text, channels({ 'a/2.4GHz': 6, 'a/5GHz': 40 })), after);
    });
  });

  describe('adding', () => {
    it('starts an empty text', () => assert.equal(changed('', addAp()), 'ap ap1 at (1, 2)\n'));

    it('keeps a byte-order mark first, and the line ends', () => {
      assert.equal(changed('\ufeffap a at (0, 0)\r\n', addWall()), `\ufeff${WALL}\r\nap a at (0, 0)\r\n`);
    });

    it('copes without a final line end', () => assert.equal(changed(WALL, addWall()), lines(WALL, WALL)));

    it('puts lines on their own floor, beside their like and with their indentation', () => {
      const text = lines(
        'floor A',
        '\twall wood (0, 0) (1, 1)',
        '\tap a at (0, 0)',
        '',
        '# upstairs',
        'floor B',
        '',
        'require sinr 20',
        '',
      );
      const after = lines(
        'floor A',
        '\twall wood (0, 0) (1, 1)',
        `\t${WALL}`,
        '\tap a at (0, 0)',
        '',
        '# upstairs',
        'floor B',
        WALL,
        '',
        'require sinr 20',
        '',
      );
      assert.equal(changed(text, addWall(0), addWall(1)), after);
    });

    it('does not come between a comment and its statement', () => {
      const text = lines('region EU', '', '# by the door', 'ap a at (0, 0)');
      assert.equal(changed(text, addWall()), lines('region EU', '', WALL, '# by the door', 'ap a at (0, 0)'));
    });

    it('invents names that are free, and starts a paragraph for the first devices', () => {
      const text = lines('zone ap2 (0, 0) (9, 9)', '');
      assert.equal(
        changed(text, addAp(), addAp()),
        lines('zone ap2 (0, 0) (9, 9)', '', 'ap ap1 at (1, 2)', 'ap ap3 at (1, 2)', ''),
      );
    });

    it('gives a new access point the radios of the last, after them and without their channels', () => {
      const text = lines(
        'ap ap1 at (0, 0) power 9',
        '  radio 5GHz width 40 channel 36 locked',
        'client c at (0, 0)',
      );
      const [head, radio, client] = text.split('\n');
      assert.equal(
        changed(text, addAp()),
        lines(head, radio, 'ap ap2 at (1, 2)', '  radio 5GHz power 9 width 40', client),
      );
    });

    it('writes rooms, zones, clients and neighbours in the units of the file', () => {
      const corners = points([0, 0], [3.048, 6.096]);
      const after = changed(
        'units ft\nmaterial "Dry stone" loss 9\n',
        { kind: 'addShape', shape: 'room', floor: 0, material: 'dry stone', points: corners },
        { kind: 'addShape', shape: 'zone', floor: 0, points: corners },
        { kind: 'addDevice', device: 'neighbour', floor: 0, at: { x: 1, y: 0 } },
        { kind: 'addDevice', device: 'client', floor: 0, at: corners[1] },
      );
      assert.deepEqual(after.split('\n').slice(2), [
        '',
        'room "Room 1" "Dry stone" (0, 0) (10, 20)',
        'zone zone1 (0, 0) (10, 20)',
        'neighbour neighbour1 at (3.28, 0) channel 6',
        'client client1 at (10, 20)',
        '',
      ]);
    });

    it('adds a picture under its floor, and later changes only what differs', () => {
      const picture = {
        kind: 'setPicture',
        floor: 0,
        path: 'my plan.png',
        at: { x: 0, y: 0 },
        widthM: 30,
      } as const;
      assert.equal(
        changed(lines('floor A', WALL), picture),
        lines('floor A', 'picture "my plan.png" at (0, 0) width 30', WALL),
      );
      assert.equal(
        changed('picture "my plan.png"  width 12 ft at (0,0) # scan', picture),
        'picture "my plan.png"  width 30 at (0,0) # scan',
      );
    });

    it('names a survey once', () => {
      const once = changed(lines('region EU', '', WALL), { kind: 'addSurvey', path: 'walks\\1.csv' });
      assert.equal(once, lines('region EU', 'survey "walks/1.csv"', '', WALL));
      assert.deepEqual(editsFor(once, [{ kind: 'addSurvey', path: 'walks/1.csv' }]), []);
    });
  });

  describe('moving', () => {
    const corner = (index: number, x: number, y: number, copy = 0): PlanChange => ({
      kind: 'moveCorner',
      line: 0,
      copy,
      corner: index,
      to: { x, y },
    });

    it('keeps the unit of each number, and a number that stays', () => {
      const move: PlanChange = { kind: 'moveDevice', line: 0, to: { x: 1.23456, y: 2 } };
      assert.equal(changed('ap a at ( 100 cm,2.00 ) # x', move), 'ap a at ( 123.5 cm,2.00 ) # x');
    });

    it('keeps a rectangle one, whichever corners were typed', () => {
      assert.equal(changed('room r wood (0, 0) (5, 6)', corner(1, 7, -1)), 'room r wood (0, -1) (7, 6)');
      assert.equal(changed('room r wood (5, 0) (0, 6)', corner(1, 7, -1)), 'room r wood (7, -1) (0, 6)');
    });

    it('puts the corner of a copy where it was dragged', () => {
      const after = changed('wall wood (0, 0) (0, 6) repeat 3 by (5, 0)', corner(1, 11, 7, 2));
      assert.equal(after, 'wall wood (0, 0) (1, 7) repeat 3 by (5, 0)');
      assert.deepEqual(planOf(after).floors[0].structures[2].points[1], { x: 11, y: 7 });
    });

    it('moves both ends of a polygon that was closed by hand', () => {
      assert.equal(
        changed('zone z (0, 0) (4, 0) (4, 4) (0, 0)', corner(0, 1, 2)),
        'zone z (1, 2) (4, 0) (4, 4) (1, 2)',
      );
    });

    it('moves a shape, but not the shift of its repeat', () => {
      const move: PlanChange = { kind: 'move', lines: [0], by: { x: 0.2, y: 0 } };
      assert.equal(
        changed('door wood (0.1, 0) (1, 0) repeat 2 by (5, 0)', move),
        'door wood (0.3, 0) (1.2, 0) repeat 2 by (5, 0)',
      );
    });
  });

  it('sets a material', () => {
    assert.equal(
      changed('room wood wood (0, 0) (1, 1)', { kind: 'setMaterial', lines: [0], material: 'glass' }),
      'room wood glass (0, 0) (1, 1)',
    );
  });

  it('deletes an access point with its radios, and keeps comments', () => {
    const text = lines(
      'ap a at (0, 0) # ask Facilities',
      '  radio 2.4GHz',
      '  # fast',
      '  radio 5GHz oops',
      'ap b at (1, 1)',
    );
    assert.equal(
      changed(text, { kind: 'delete', lines: [0] }),
      lines('# ask Facilities', '  # fast', 'ap b at (1, 1)'),
    );
  });

  it('writes a calibration as statements, and a second one over the first', () => {
    const material = (name: string, loss: number, reflection = 7) => ({
      name,
      lossDb: perBand(() => loss),
      reflectionDb: perBand(() => reflection),
    });
    const text = lines('material foam loss 2 # a guess', '', 'floor A', 'floor B', '');
    const first = changed(text, {
      kind: 'calibrate',
      materials: [
        material('foam', 3.5, 9),
        { ...material('brick', 0), lossDb: { '2.4GHz': 7.1, '5GHz': 8, '6GHz': 10 } },
        material('metal', 20),
      ],
      bands: [
        { band: '2.4GHz', offsetDb: -3.2, decayDb: 0 },
        { band: '5GHz', offsetDb: 0, decayDb: 0 },
      ],
      slabs: [{ floor: 1, lossDb: perBand(() => 11) }],
    });
    const expected = [
      'receiver phone',
      'material foam loss 3.5 reflection 9 # a guess',
      'material brick loss 2.4GHz 7.1 5GHz 8 6GHz 10',
      'calibration 2.4GHz offset -3.2',
    ];
    assert.equal(first, lines(...expected, '', 'floor A', 'floor B slab 11', ''));
    const second = changed(first, {
      kind: 'calibrate',
      materials: [],
      bands: [{ band: '2.4GHz', offsetDb: 1, decayDb: 2 }],
      slabs: [],
    });
    assert.equal(second, first.replace('offset -3.2', 'offset 1 decay 2'));
  });

  it('refuses changes that do not fit the text', () => {
    const stale: PlanChange[] = [
      channels({ gone: 1 }),
      addAp(3),
      { kind: 'delete', lines: [1] },
      { kind: 'moveDevice', line: 0, to: { x: 0, y: 0 } },
      { kind: 'moveCorner', line: 0, copy: 0, corner: 2, to: { x: 0, y: 0 } },
      { kind: 'setMaterial', lines: [0], material: 'cheese' },
      { kind: 'move', lines: [0], by: { x: NaN, y: 0 } },
    ];
    for (const change of stale) assert.throws(() => editsFor(`${WALL}\n`, [change]), InputError, change.kind);
  });
});
