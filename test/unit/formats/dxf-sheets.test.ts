import assert from 'node:assert/strict';
import { UNCONTROLLED } from '../../../src/base';
import { parseCrop, type ImportOptions } from '../../../src/formats/import';
import { readDrawing } from '../../../src/formats/import/dxf/drawing';
import { drawingReader } from '../../../src/formats/import/dxf/reader';
import { boundsOf } from '../../../src/plan/geometry';
import { block, box, door, dxf, entity, imported, line, partition, shell } from './dxf-builder';

const traced = (drawing: string, options: ImportOptions = {}) =>
  drawingReader(readDrawing(Buffer.from(drawing))).trace(1, options, UNCONTROLLED);
const extent = (drawing: string, options: ImportOptions = {}) =>
  Object.values(boundsOf(traced(drawing, options).structures.flatMap(({ points }) => points))!);
const SHELL = [0.15, 0.15, 11.85, 7.85];
const flat = (layer = 'Walls') =>
  shell(layer) + [3, 6, 9].map((x) => partition(x, layer) + door([x, 3])).join('');

describe('a drawing as its CAD program shows it', () => {
  const layer = (name: string, ...pairs: number[]) => `0\nLAYER\n2\n${name}\n${pairs.join('\n')}\n`;

  it('hides all of a block on a frozen layer, but not on one that is only off', () => {
    const blocks = block('b', line([10, 0], [10, 20]));
    const entities = box(0, 0, 30, 20) + entity('INSERT', 'option-b', 2, 'b');
    const lengthM = (tables: string) => imported(dxf(entities, { blocks, tables })).lengthM;
    assert.equal(lengthM(layer('OPTION-B', 70, 1)), 100);
    assert.equal(lengthM(layer('OPTION-B', 62, -7)), 120);
  });

  it('takes spellings that differ in case as one layer', () => {
    const { layers } = traced(dxf(box(0, 0, 9, 6, 'WALLS') + line([4, 0], [4, 6], 'walls')));
    assert.deepEqual(
      layers.map(({ name, segments }) => [name, segments]),
      [['WALLS', 2]],
    );
  });

  for (const [way, anticlockwise, tipY] of [
    ['anticlockwise', 1, 12.97],
    ['clockwise', 0, 7.03],
  ] as const) {
    it(`ends the ${way} elliptic edge of a hatch at its true angle`, () => {
      const edge = [72, 3, 10, 15, 20, 10, 11, 8, 21, 0, 40, 0.4, 50, 0, 51, 45, 73, anticlockwise];
      const { corners } = imported(dxf(entity('HATCH', 'Walls', 91, 1, 92, 1, 93, 1, ...edge, 75, 0)));
      assert.deepEqual(corners.sort((a, b) => a.x - b.x)[0], { x: 17.97, y: tipY });
    });
  }

  it('reads names in multibyte escapes', () => {
    const { layers } = traced(dxf(box(0, 0, 9, 6, '\\M+5C7BD') + line([4, 0], [4, 6], '\\M+195C7')));
    assert.deepEqual(
      layers.map(({ name, suggested }) => [name, suggested]),
      [
        ['墙', true],
        ['壁', true],
      ],
    );
  });

  it('lays a multiline to the side that its justification says', () => {
    const vertex = (y: number) => [
      11,
      10,
      21,
      y,
      13,
      -1,
      23,
      0,
      ...[0, -0.5].flatMap((offset) => [74, 2, 41, offset, 41, 0, 75, 0]),
    ];
    const { shapes } = imported(
      dxf(entity('MLINE', 'Walls', 71, 1, 72, 2, 73, 2, ...vertex(0), ...vertex(20))),
    );
    assert.deepEqual(shapes, ['wall brick (10.25, 0) (10.25, 20)']);
  });
});

describe('what else is on the sheet', () => {
  it('leaves out the windows of an elevation', () => {
    const elevation =
      box(0, 16, 12, 19, 'Elevation') + box(2, 17, 3.2, 18.3, 'Windows') + box(8, 17, 9.2, 18.3, 'Windows');
    assert.deepEqual(extent(dxf(shell() + elevation)), SHELL);
    assert.ok(
      traced(dxf(shell() + elevation))
        .leftOut.phrases()
        .includes('2 lines of doors and windows away from all walls'),
    );
  });

  it('leaves out a section without doors, and names the crop that takes it', () => {
    const drawing = dxf(flat() + box(0, 15, 12, 18) + box(0.2, 15.2, 11.8, 17.8));
    assert.deepEqual(extent(drawing), SHELL);
    const [, crop] = /section or an elevation.*12 x 3 m.*--crop ([^)]+)/.exec(traced(drawing).warnings[0])!;
    assert.deepEqual(extent(drawing, { crop: parseCrop(crop) }), [0.1, 15.1, 11.9, 17.9]);
  });

  it('numbers the plans as if no section were left out', () => {
    const section = box(0, 15, 30, 18) + box(0.2, 15.2, 29.8, 17.8);
    const drawing = dxf(flat() + section + shell('Walls', 20));
    assert.match(traced(drawing).warnings[0], /--crop 1\)/);
    assert.deepEqual(extent(drawing, { crop: 2 }), SHELL);
    assert.deepEqual(
      traced(drawing).drawing!.parts.map(({ number }) => number),
      [2, 3],
    );
  });

  it('knows a section by its title too', () => {
    const title = entity('TEXT', 'Text', 10, 4, 20, 14, 1, 'Section A-A');
    assert.deepEqual(extent(dxf(shell() + box(0, 15, 12, 18) + title)), SHELL);
  });

  it('keeps a floor without doors that has the size of the other', () => {
    assert.equal(traced(dxf(flat() + shell('Walls', 20))).drawing!.parts.length, 2);
  });

  it('finds the plans inside a frame and title block on the same layer', () => {
    const frame = box(-4, -6, 36, 12, '0') + box(26, -6, 36, -3, '0') + line([26, -5.8], [36, -5.8], '0');
    const drawing = dxf(frame + flat('0') + shell('0', 20));
    assert.deepEqual(extent(drawing), [0.15, 0.15, 31.85, 7.85]);
    assert.equal(traced(drawing).drawing!.parts.length, 2);
  });

  it('does not take the outer wall of an open floor for a frame', () => {
    const core = dxf(box(-14, -11, 26, 19, '0') + box(-13.7, -10.7, 25.7, 18.7, '0') + flat('0'));
    assert.deepEqual(extent(core), [-13.85, -10.85, 25.85, 18.85]);
  });
});

describe('reviewing a drawing', () => {
  const screens = line([4, 0.3], [4, 7.7], 'Screens') + line([8, 0.3], [8, 7.7], 'Screens');
  const uprights = (drawing: string, options: ImportOptions) =>
    traced(drawing, options)
      .structures.filter(({ points }) => points.length === 2)
      .map(({ points }) => points[0].x);

  it('takes the layer of a line that is clicked', () => {
    assert.deepEqual(uprights(dxf(shell() + screens), {}), []);
    assert.deepEqual(uprights(dxf(shell() + screens), { take: [{ x: 4.1, y: 5 }] }), [4, 8]);
  });

  it('takes a clicked line that was thought to be a marking', () => {
    const drawing = dxf(shell('0') + screens.replaceAll('Screens', '0'));
    assert.deepEqual(uprights(drawing, {}), []);
    assert.deepEqual(uprights(drawing, { take: [{ x: 4.1, y: 5 }] }), [4]);
  });

  it('drops just the side of a room that is clicked', () => {
    const { lengthM, crossed } = imported(dxf(box(0, 0, 9000, 6000), { units: 4 }), {
      drop: [{ x: 8900, y: 3000 }],
    });
    assert.equal(lengthM, 24);
    assert.deepEqual(crossed([5, 3], [12, 3]), []);
  });

  it('draws every visible layer, in a frame that a stray does not stretch', () => {
    const others =
      line([2, 2], [4, 2], 'Furniture') + line([2, 5], [4, 5], 'Old') + line([900, 0], [901, 0], 'Notes');
    const sheet = traced(dxf(shell() + others, { tables: '0\nLAYER\n2\nOld\n70\n1\n' }));
    const { minX, minY, maxX, maxY } = sheet.frame;
    assert.ok(minX < 0 && minX > -2 && minY < 0 && maxX > 12 && maxX < 14 && maxY > 8);
    const svg = Buffer.from(sheet.backdrop().bytes).toString();
    const scale = Number(/viewBox="0 0 (\S+)/.exec(svg)![1]) / (maxX - minX);
    const starts = (x: number, y: number) =>
      svg.includes(`M${Math.round((x - minX) * scale)} ${Math.round((maxY - y) * scale)} `);
    assert.deepEqual([starts(2, 2), starts(2, 5)], [true, false]);
  });
});
