import assert from 'node:assert/strict';
import { inspectionText, parseCrop, parseLayers, parseUnits, parseWidth } from '../../../src/formats/import';
import { boundsOf } from '../../../src/plan/geometry';
import { arc, block, box, dxf, entity, imported, importerOf, line } from './dxf-builder';

const extent = (drawing: string, options = {}) =>
  Object.values(boundsOf(imported(drawing, options).corners)!);
const inspected = (drawing: string, options = {}) => importerOf(drawing).inspect({ options }).drawing!;
const insert = (name: string, ...pairs: number[]) => entity('INSERT', 'Walls', 2, name, ...pairs);
const MIRRORED = [210, 0, 220, 0, 230, -1];

describe('the shapes of a drawing', () => {
  const vertex = (x: number, y: number, bulge = 0) => entity('VERTEX', 'Walls', 10, x, 20, y, 42, bulge);
  const weighted = [10, 5, 20, 0, 41, 1, 10, 5, 20, 5, 41, Math.SQRT1_2, 10, 0, 20, 5, 41, 1];
  const quarterCircles = {
    'an arc': arc([0, 0], 5, 0, 90),
    'a mirrored arc': entity('ARC', 'Walls', 10, 0, 20, 0, 40, 5, 50, 90, 51, 180, ...MIRRORED),
    'a bulge': entity('LWPOLYLINE', 'Walls', 10, 5, 20, 0, 42, Math.SQRT2 - 1, 10, 0, 20, 5),
    'a clockwise bulge of an old polyline':
      entity('POLYLINE', 'Walls', 66, 1) +
      vertex(0, 5, 1 - Math.SQRT2) +
      vertex(5, 0) +
      entity('SEQEND', 'Walls'),
    'an ellipse': entity('ELLIPSE', 'Walls', 10, 0, 20, 0, 11, 5, 21, 0, 40, 1, 41, 0, 42, Math.PI / 2),
    'a rational spline': entity(
      'SPLINE',
      'Walls',
      71,
      2,
      ...[0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]),
      ...weighted,
    ),
    'a spline through points': entity(
      'SPLINE',
      'Walls',
      ...[0, 1, 2, 3, 4, 5, 6, 7, 8].flatMap((step) => [
        11,
        5 * Math.cos((step * Math.PI) / 16),
        21,
        5 * Math.sin((step * Math.PI) / 16),
      ]),
    ),
    'the clockwise edge of a hatch': entity(
      'HATCH',
      'Walls',
      91,
      1,
      92,
      1,
      93,
      1,
      72,
      2,
      10,
      0,
      20,
      0,
      40,
      5,
      50,
      270,
      51,
      360,
      73,
      0,
      75,
      0,
    ),
  };
  for (const [name, shape] of Object.entries(quarterCircles)) {
    it(`follows ${name}`, () => {
      const { corners, lengthM } = imported(dxf(shape));
      assert.ok(corners.every(({ x, y }) => x >= 0 && y >= 0 && Math.abs(Math.hypot(x, y) - 5) < 0.03));
      assert.ok(Math.abs(lengthM - 2.5 * Math.PI) < 0.04, `${lengthM} m`);
    });
  }

  it('places nested blocks by base point, scale and rotation', () => {
    const blocks =
      block('inner', line([1, 1], [3, 1], '0'), [1, 1]) +
      block('Outer', entity('INSERT', '0', 2, 'INNER', 10, 1, 20, 0, 41, 2));
    assert.deepEqual(imported(dxf(insert('outer', 10, 10, 20, 20, 50, 90), { blocks })).shapes, [
      'wall drywall (10, 21) (10, 25)',
    ]);
  });

  it('mirrors a block with its plane, and repeats an array', () => {
    const blocks = block('b', line([0, 0], [4, 0], '0'));
    assert.deepEqual(extent(dxf(insert('b', 10, 1, 20, 2, ...MIRRORED), { blocks })), [-5, 2, -1, 2]);
    assert.equal(imported(dxf(insert('b', 70, 2, 71, 3, 44, 6, 45, 3), { blocks })).shapes.length, 6);
  });

  it('keeps the layers inside a block, and leaves out paper space and invisible lines', () => {
    const blocks = block('floor', box(0, 0, 9, 6) + line([2, 2], [7, 2], 'Furniture'));
    const others = [67, 60].map((code) => entity('LINE', 'Walls', code, 1, 10, 0, 20, 3, 11, 9, 21, 3));
    const { lengthM, summary } = imported(
      dxf(entity('INSERT', '0', 2, 'floor') + others.join('') + entity('AEC_WALL', 'Walls'), { blocks }),
    );
    assert.equal(lengthM, 30);
    assert.match(
      summary.leftOut.join('\n'),
      /"Furniture"\n1 object in paper space\n1 object of type AEC_WALL/,
    );
  });

  it('gives the same plan whatever the line ends, encoding and decimal mark', () => {
    const clean = dxf(box(0, 0, 9.5, 6, 'Wände'));
    const western = `999\nmade by hand\n${clean.replace('9\n$INS', '9\n$DWGCODEPAGE\n3\nANSI_1252\n9\n$INS')}`;
    const forms = [
      clean.replaceAll('\n', '\r\n'),
      clean.replaceAll('\n', '\r'),
      clean.replaceAll('.', ','),
      clean.replace('ä', '\\U+00E4'),
      Buffer.from(western, 'latin1'),
      Buffer.from(`\ufeff${clean}`, 'utf16le'),
    ];
    for (const form of forms) assert.equal(imported(form).text, imported(clean).text);
  });
});

describe('the layers of a drawing', () => {
  const names = [
    'x$0$A-WALL',
    'x$0$S-STEM-WALL',
    'A-WALL-PATT',
    'Wall lights',
    'Mur béton',
    'A-DOOR',
    'A-DOOR-IDEN',
    'Crystal',
    'Outdoor',
    'Old walls',
  ];
  const tables = '0\nLAYER\n2\nOld walls\n70\n1\n';
  const drawing = dxf(names.map((name, row) => line([0, row], [9, row], name)).join(''), { tables });

  it('suggests walls, doors and glass, but not foundations, fittings or frozen layers', () => {
    const suggested = inspected(drawing).layers.filter((layer) => layer.suggested);
    assert.deepEqual(
      suggested.map(({ name, kind, material }) => `${name} ${kind} ${material}`),
      ['x$0$A-WALL wall auto', 'Mur béton wall concrete', 'A-DOOR door wood', 'Crystal window glass'],
    );
  });

  it('takes the layers and materials that are asked for', () => {
    const { shapes } = imported(drawing, { layers: parseLayers('a-wall=Metal, out*=window') });
    assert.deepEqual(shapes, ['wall metal (0, 0) (9, 0)', 'window glass (0, 8) (9, 8)']);
  });

  it('names the nearest layer and the known materials', () => {
    assert.throws(() => imported(drawing, { layers: parseLayers('Cristal') }), /nearest is "Crystal"/);
    assert.throws(
      () => imported(drawing, { layers: parseLayers('Crystal=jelly') }),
      /Choose from none, cubicle/,
    );
  });

  it('falls back on the fullest layer, with a warning', () => {
    const { lengthM, summary } = imported(dxf(box(0, 0, 9, 6, '0') + line([0, 3], [9, 3], 'Dimensions')));
    assert.equal(lengthM, 30);
    assert.match(summary.warnings[0], /No layer is named for walls/);
  });
});

describe('the units and extent of a drawing', () => {
  const [UNITLESS, INCHES, MILLIMETRES] = [0, 1, 4];
  const house = (scale: number) =>
    box(0, 0, 20 * scale, 12 * scale) + box(0.2 * scale, 0.2 * scale, 19.8 * scale, 11.8 * scale);
  const inMetres = [0.1, 0.1, 19.9, 11.9];

  it("takes the header's units where they are plausible", () => {
    assert.deepEqual(extent(dxf(house(1000), { units: MILLIMETRES })), inMetres);
    assert.deepEqual(imported(dxf(house(1000), { units: MILLIMETRES })).summary.warnings, []);
  });

  it('does not take a round column, for all its points, as the size of the building', () => {
    const column = entity('CIRCLE', 'Walls', 10, 5000, 20, 5000, 40, 200);
    const { units, unitsWarning } = inspected(
      dxf(box(0, 0, 20_000, 12_000) + column + column, { units: MILLIMETRES }),
    );
    assert.deepEqual([units, unitsWarning], ['mm', undefined]);
  });

  it('finds the units where the header has none or impossible ones, and shows both sizes', () => {
    assert.deepEqual(extent(dxf(house(100), { units: UNITLESS })), inMetres);
    const drawing = dxf(house(1 / 0.0254), { units: MILLIMETRES });
    assert.deepEqual(extent(drawing), inMetres);
    assert.match(
      inspected(drawing).unitsWarning!,
      /millimetres, which give 0.79 x 0.47 m.*inches, which give 20 x 12 m/,
    );
  });

  it('warns of units that are possible but unlikely, and obeys an override', () => {
    const drawing = dxf(house(1000), { units: INCHES });
    assert.match(imported(drawing).summary.warnings[0], /508 x 305 m.*Likelier are millimetres/);
    assert.deepEqual(extent(drawing, { units: parseUnits('Millimetres') }), inMetres);
    assert.throws(() => imported(drawing, { units: 'm' }), /measures 20000 x 12000 m.*--units/);
  });

  const title = entity('MTEXT', 'Text', 10, 32, 20, -2, 1, '{\\fArial|b1;Upper floor}');
  const sideBySide = dxf(box(0, 0, 20, 12) + box(30, 0, 40, 12) + title);

  it('offers plans that lie side by side, and crops to one or to a box', () => {
    assert.match(
      inspectionText(importerOf(sideBySide).inspect({ options: {} })),
      /2 {2}10 x 12 m, right, 1 line, "Upper floor"/,
    );
    assert.match(imported(sideBySide).summary.warnings[0], /2 plans side by side.*--crop 2/);
    assert.deepEqual(extent(sideBySide, { crop: parseCrop('2') }), [30, 0, 40, 12]);
    assert.deepEqual(extent(sideBySide, { crop: parseCrop('8,20,-1,-1') }), [0, 0, 8, 12]);
    assert.throws(() => imported(sideBySide, { crop: 3 }), /numbered 1 to 2/);
    assert.throws(() => imported(sideBySide, { crop: parseCrop('90,90,99,99') }), /span 0,0,40,12/);
  });

  it('moves a building on a national grid to the origin, without the stray line that stayed there', () => {
    const { corners, text, summary } = imported(
      dxf(box(500_000, 4_000_000, 500_020, 4_000_012) + line([0, 0], [1, 0])),
    );
    assert.deepEqual(Object.values(boundsOf(corners)!), [0, 0, 20, 12]);
    assert.match(text, /# \(0, 0\) is \(500000, 4000000\) m/);
    assert.ok(summary.leftOut.includes('1 stray line far from the building'));
  });

  it('reads widths with units, and refuses options that mean nothing', () => {
    assert.equal(parseWidth('100 ft'), 30.48);
    for (const parse of [parseWidth, parseUnits, parseCrop])
      assert.throws(() => parse('1,5'), /"1,5" is not/);
  });
});
