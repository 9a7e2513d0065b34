import assert from 'node:assert/strict';
import { parseLayers } from '../../../src/formats/import';
import {
  arc,
  block,
  box,
  door,
  dxf,
  entity,
  imported,
  importerOf,
  line,
  partition,
  shell,
} from './dxf-builder';

const suggested = (entities: string) =>
  importerOf(dxf(entities))
    .inspect({ options: {} })
    .drawing!.layers.filter((layer) => layer.suggested)
    .map(({ name, kind }) => `${name}: ${kind}`)
    .sort();
const SHELL_M = 2 * (11.7 + 7.7);
const near = (actual: number, expected: number) =>
  assert.ok(Math.abs(actual - expected) < 0.05, `${actual} is not ${expected}`);
const rows = (count: number, draw: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => draw(at)).join('');

describe('judging layers by name', () => {
  it('takes walls in section, unless they lie away from plainly named ones', () => {
    const thin = rows(6, (at) => line([1, 1 + 0.7 * at], [3, 1 + 0.7 * at], 'Thin lines'));
    assert.deepEqual(suggested(shell('Walls in section') + thin), ['Walls in section: wall']);
    assert.deepEqual(suggested(shell() + shell('A-SECT-WALL', 30)), ['Walls: wall']);
  });

  it('forgives a slip in a long word', () => {
    const names = ['winows', 'Widnows', 'Partiton', 'Pillow', 'Wall furnture'];
    const entities = shell() + names.map((name, at) => line([1, 1 + at], [3, 1 + at], name)).join('');
    assert.deepEqual(suggested(entities), [
      'Partiton: wall',
      'Walls: wall',
      'Widnows: window',
      'winows: window',
    ]);
  });

  it('tells glazing from doors on a layer for both', () => {
    const both = 'Doors and windows';
    const walls = box(0, 0, 2, 0.3) + box(11, 0, 12, 0.3) + box(0, 7.7, 20, 8) + partition(6);
    const glass = box(2, 0.1, 11, 0.2, both) + box(12, 0.1, 20, 0.2, both) + box(19.9, 0.1, 20, 7.7, both);
    assert.deepEqual(
      imported(dxf(walls + glass + door([6, 3], both))).shapes.filter((shape) => !shape.startsWith('wall')),
      [
        'door wood (6, 3) (6, 3.9)',
        'window glass (2, 0.15) (11, 0.15)',
        'window glass (12, 0.15) (19.95, 0.15)',
        'window glass (19.95, 0.15) (19.95, 7.85)',
      ],
    );
  });
});

describe('judging layers by shape', () => {
  const partitions = {
    'is named for its material': partition(6, 'Gips'),
    'is named for its material, and has single lines':
      line([6, 0.3], [6, 3], 'Gips') + line([6, 3.9], [6, 7.7], 'Gips') + door([6, 3]),
    'has a door standing in it': partition(6, 'L7') + door([6, 3]),
    'closes a room': box(5.95, 0.3, 6.05, 7.7, 'L7'),
  };
  for (const [sign, entities] of Object.entries(partitions)) {
    it(`takes a partition whose layer ${sign}`, () => {
      const { crossed, summary } = imported(dxf(shell() + entities));
      assert.deepEqual(crossed([1, 5], [11, 5]), ['drywall']);
      assert.match(summary.warnings.join('\n'), /^The lines on "\w+" look like walls too[^\n]*$/);
    });
  }

  it('takes the building around a small layer that is named for walls', () => {
    const { lengthM } = imported(dxf(shell('Base') + box(8, 0.3, 8.1, 3, 'Wall (new)')));
    near(lengthM, SHELL_M + 2.85);
  });

  it('says how little was taken where the rest is of single lines', () => {
    const { summary } = imported(dxf(box(0, 0, 20, 10, 'Base') + box(4, 2, 8, 7, 'Wall (new)')));
    assert.match(summary.warnings[0], /cover just 10% of what layer "Base" draws/);
  });

  it('leaves out desks, stairs, joists, a grid and a fill, whatever their layers are called', () => {
    const others = [
      rows(4, (at) => box(1 + 2 * at, 1, 2.6 + 2 * at, 1.8, 'L1')),
      rows(12, (at) => line([1 + 0.28 * at, 5], [1 + 0.28 * at, 6.2], 'L2')),
      rows(28, (at) => box(0.5 + 0.4 * at, 0.3, 0.54 + 0.4 * at, 7.7, 'L3')),
      rows(3, (at) => line([0.15 + 5.85 * at, -2], [0.15 + 5.85 * at, 10], 'L4')),
      shell('L5'),
    ];
    assert.deepEqual(suggested(shell() + others.join('')), ['Walls: wall']);
  });

  it('is not stopped by a dense hatch on a layer of its own', () => {
    const hatch = rows(5000, (at) => line([0.5 + at / 1000, 0.5], [6.5 + at / 1000, 7.5], 'L1'));
    assert.deepEqual(suggested(shell() + hatch), ['Walls: wall']);
  });

  it('shuts a door whose swing lies on another layer than its leaf', () => {
    const walls = shell() + box(0.3, 3.9, 5, 4) + box(5.95, 3.9, 11.7, 4) + box(5.95, 4, 6.05, 7.7);
    const { shapes, crossed } = imported(
      dxf(walls + box(5.88, 4, 5.92, 4.9, 'Doors') + arc([5.92, 4], 0.9, 90, 180, 'Thin lines')),
    );
    assert.deepEqual(
      shapes.filter((shape) => shape.startsWith('door')),
      ['door wood (5, 3.95) (6, 3.95)'],
    );
    assert.deepEqual(crossed([5, 4.5], [7, 4.5]), ['drywall']);
  });

  it('finds the windows of an unnamed layer, and nothing else of it', () => {
    const thin = box(5.98, 3, 6.02, 3.9, 'L2') + box(1, 1, 2, 1.05, 'L2');
    const drawing = dxf(shell() + partition(6) + thin);
    const windows = (options = {}) =>
      imported(drawing, options).shapes.filter((shape) => shape.startsWith('window'));
    assert.deepEqual(windows(), ['window glass (6, 3) (6, 3.9)']);
    assert.deepEqual(windows({ layers: parseLayers('Walls') }), []);
  });

  it('finds the walls and doors among all else on layer 0', () => {
    const blocks = block('bed', box(0, 0, 2, 1, '0') + box(0.1, 0.1, 1.9, 0.9, '0'));
    const clutter = [
      entity('INSERT', '0', 2, 'bed', 10, 0.3, 20, 0.8),
      box(8, 2, 9.6, 2.3, '0'),
      rows(9, (at) => line([7 + 0.28 * at, 6.5], [7 + 0.28 * at, 7.7], '0')),
      line([3, -2], [3, 10], '0'),
      entity('LINE', '0', 6, 'DASHED', 10, 4, 20, 0.3, 11, 4, 21, 7.7),
      entity('LINE', '0', 6, 'DASHED', 10, 4.3, 20, 0.3, 11, 4.3, 21, 7.7),
    ];
    const drawing = dxf(shell('0') + partition(6, '0') + door([6, 3], '0') + clutter.join(''), { blocks });
    for (const layers of [undefined, parseLayers('0=wall:auto')]) {
      const { lengthM, crossed } = imported(drawing, { layers });
      near(lengthM, SHELL_M + 7.7);
      assert.deepEqual(crossed([1, 3.5], [11, 3.5]), ['wood']);
    }
  });
});
