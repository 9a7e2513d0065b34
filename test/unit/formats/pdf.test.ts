import assert from 'node:assert/strict';
import { convertIndexedToRgb, decode } from 'fast-png';
import { UNCONTROLLED } from '../../../src/base';
import { openPdf } from '../../../src/formats/import/pdf/reader';
import {
  assertWalls,
  onLayer,
  pdf,
  POINTS_PER_MM,
  readAsset,
  ROOMS,
  solid,
  text,
  traced,
  type Line,
} from './pdf-builder';

const EXACT_M = 0.03;
const layers = { W: '(A-WALL)', F: '(Furniture)', O: '(Old walls)' };
const WALLS = { scale: 100, layers: [{ name: 'A-WALL' }] };
const PIXELS = { scale: 100, layers: [] };
const strokes = (lines: Line[]) =>
  lines.map(([x1, y1, x2, y2]) => `${x1} ${y1} m ${x2} ${y2} l S\n`).join('');

describe('the paths of a PDF', () => {
  const layered = pdf([{ content: onLayer('W', solid(ROOMS)) + onLayer('F', '50 50 16 8 re S\n') }], {
    layers,
  });

  it('are used where a layer holds the walls', async () => {
    const sheet = await traced(layered, { scale: 100 });
    assert.equal(sheet.fromPixels, false);
    assertWalls(ROOMS, sheet, EXACT_M);
    assert.deepEqual(
      sheet.layers.map(({ name, suggested }) => [name, suggested]),
      [
        ['A-WALL', true],
        ['Furniture', false],
      ],
    );
    assert.deepEqual([...new Set(sheet.structures.map(({ material }) => material))], ['brick']);
  });

  it('give way to the pixels on request, and where the layer holds few of the walls', async () => {
    for (const choice of [[], [{ name: 'Pixels' }]])
      assert.equal((await traced(layered, { scale: 100, layers: choice })).fromPixels, true);
    const content = onLayer('W', solid(ROOMS.slice(0, 1))) + onLayer('F', solid(ROOMS.slice(1)));
    const sheet = await traced(pdf([{ content }], { layers }), { scale: 100 });
    assert.match(
      sheet.warnings[0],
      /^Only \d\d% of the walls that show are on "A-WALL", so the pixels were used/,
    );
    assertWalls(ROOMS, sheet);
  });

  it('are grouped by pen where there are no layers, and a heavy line is masonry', async () => {
    const content = `2.4 w ${strokes(ROOMS)} 0.25 w 1 0 0 RG [2 1] 0 d ${strokes([[20, 60, 250, 60]])}`;
    const sheet = await traced(pdf([{ content }]), { scale: 100, layers: [{ name: 'line*' }] });
    assert.deepEqual(
      sheet.layers.map(({ name }) => name),
      ['line #000000 2.4 mm', 'dashes #ff0000 0.25 mm'],
    );
    assertWalls(ROOMS, sheet, EXACT_M);
    assert.equal(sheet.structures[0].material, 'brick');
  });

  it('lose the inner edges of a fill that is printed as triangles', async () => {
    const content = onLayer('W', '50 50 m 70 50 l 70 54 l f 50 50 m 70 54 l 50 54 l f\n');
    assertWalls([[50, 52, 70, 52]], await traced(pdf([{ content }], { layers }), WALLS), EXACT_M);
  });

  it('are placed through nested forms, and cut by their boxes and by clipping paths', async () => {
    const objects: Record<string, [string, string]> = {
      Inner: ['/Subtype/Form/BBox[0 -5 30 5]/Matrix[2 0 0 2 0 0]', '0 0 m 100 0 l S'],
      Outer: ['/Subtype/Form/BBox[0 0 200 200]', '0 1 -1 0 10 20 cm /Inner Do'],
    };
    const triangle = 'q 100 100 m 200 100 l 100 200 l W n 50 150 m 250 150 l S Q\n';
    const content = onLayer('W', `q 1 0 0 1 30 5 cm /Outer Do Q ${triangle}`);
    const wanted: Line[] = [
      [40, 25, 40, 85],
      [100, 150, 150, 150],
    ];
    assertWalls(wanted, await traced(pdf([{ content }], { layers, objects }), WALLS), EXACT_M);
  });

  it('leave out hidden layers and forms, with their text', async () => {
    const old = solid([[60, 40, 60, 140]]) + text('Scale 1:50', 40, 160);
    const objects: Record<string, [string, string]> = {
      Form: ['/Subtype/Form/BBox[0 0 297 210]/OC @O', solid([[190, 40, 190, 140]])],
    };
    const content = onLayer('W', `${solid(ROOMS)}/Form Do `) + onLayer('O', old) + text('1:100', 40, 170);
    const sheet = await traced(pdf([{ content }], { layers, objects, hidden: ['O'] }));
    assert.deepEqual([sheet.metresPerUnit, sheet.fromPixels, sheet.warnings], [0.1, false, []]);
    assertWalls(ROOMS, sheet, EXACT_M);
    assert.ok(sheet.leftOut.phrases().includes('1 hidden layer: "Old walls"'));
  });

  it('have layers named in UTF-16 and in Latin-1', async () => {
    const names = { A: '<FEFF042104420435043D044B>', B: '(T\xfcren)' };
    const content = onLayer('A', solid(ROOMS)) + onLayer('B', '50 50 m 59 50 l S\n');
    const sheet = await traced(pdf([{ content }], { layers: names }), PIXELS);
    assert.deepEqual(
      sheet.layers.map(({ name, kind }) => `${name} ${kind}`),
      ['Стены wall', 'Türen door'],
    );
  });

  it('take the layer of a clicked line, and drop a clicked piece, on their own page only', async () => {
    const content =
      onLayer(
        'W',
        strokes([
          [40, 40, 100, 40],
          [40, 80, 100, 80],
        ]),
      ) + onLayer('F', strokes([[40, 120, 100, 120]]));
    const clicks = {
      take: [{ x: 70, y: 121 }],
      drop: [
        { x: 70, y: 81, page: 1 },
        { x: 70, y: 41, page: 2 },
      ],
    };
    assertWalls(
      [
        [40, 40, 100, 40],
        [40, 120, 100, 120],
      ],
      await traced(pdf([{ content }], { layers }), { ...WALLS, ...clicks }),
      EXACT_M,
    );
  });
});

describe('a page of a PDF', () => {
  it('is read as it is shown, cropped and turned, by paths and by pixels', async () => {
    const box = [20, 50, 240, 190].map((mm) => mm * POINTS_PER_MM).join(' ');
    const file = pdf([{ content: onLayer('W', solid(ROOMS)), entries: `/CropBox[${box}]/Rotate 90` }], {
      layers,
    });
    // The crop box runs from (20, 20) to (240, 160) from above, and a quarter turn takes its lower left to the upper left.
    const turned = ROOMS.map(([x1, y1, x2, y2]): Line => [160 - y1, x1 - 20, 160 - y2, x2 - 20]);
    for (const options of [WALLS, PIXELS]) {
      const sheet = await traced(file, options);
      assert.deepEqual([sheet.frame.maxX, sheet.frame.maxY].map(Math.round), [140, 220]);
      assertWalls(turned, sheet);
    }
  });

  it('has its walls found in a scan', async () => {
    const dark = (x: number, y: number) =>
      ROOMS.some(([x1, y1, x2, y2]) => x > x1 - 1 && x < x2 + 1 && y > y1 - 1 && y < y2 + 1);
    const data = Array.from({ length: 594 * 420 }, (_, at) =>
      dark((at % 594) / 2 + 0.25, Math.floor(at / 594) / 2 + 0.25) ? '\x10' : '\xf0',
    ).join('');
    const objects: Record<string, [string, string]> = {
      Scan: ['/Subtype/Image/Width 594/Height 420/ColorSpace/DeviceGray/BitsPerComponent 8', data],
    };
    const source = await openPdf(
      pdf([{ content: '297 0 0 -210 0 210 cm /Scan Do' }], { objects }),
      readAsset,
    );
    assert.equal(source.pages[0].showsPlan, true);
    const sheet = source.trace(1, { widthM: 29.7 }, UNCONTROLLED);
    assert.ok(sheet.facts.includes('walls found in its pixels'));
    assertWalls(ROOMS, sheet);
  });

  it('is looked at without its border, title block and text, unless the crop says so', async () => {
    const block: Line[] = [
      [8, 170, 289, 170],
      [240, 170, 240, 202],
    ];
    const content = `8 8 281 194 re S ${solid([...ROOMS, ...block])}${text('HILL', 100, 125, 20)}`;
    const source = await openPdf(pdf([{ content }]), readAsset);
    assertWalls(ROOMS, source.trace(1, PIXELS, UNCONTROLLED));
    const crop = { minX: 30, minY: 30, maxX: 230, maxY: 150 };
    assertWalls(ROOMS, source.trace(1, { ...PIXELS, crop }, UNCONTROLLED));
    assert.deepEqual(
      source.trace(1, { ...PIXELS, crop: { ...crop, minX: 400, maxX: 500 } }, UNCONTROLLED).structures,
      [],
    );
  });

  it('has a backdrop of the whole page in its colours, text included', async () => {
    const content = `${solid(ROOMS)}1 0 0 rg 250 20 20 20 re f 0 0 1 rg ${text('I', 250, 190, 60)}`;
    const picture = decode((await traced(pdf([{ content }]), PIXELS)).backdrop().bytes);
    const rgb = convertIndexedToRgb(picture);
    const at = (x: number, y: number) => {
      const from =
        3 * (Math.round((y * picture.height) / 210) * picture.width + Math.round((x * picture.width) / 297));
      return [...rgb.subarray(from, from + 3)].join();
    };
    assert.deepEqual(
      [at(10, 10), at(100, 40), at(260, 30), at(258, 170)],
      ['255,255,255', '0,0,0', '255,0,0', '0,0,255'],
    );
  });

  it('is described by its title, size and scale', async () => {
    const sheet = (title: string, scale: string) => ({
      content:
        onLayer('W', solid(ROOMS)) +
        text(title, 40, 160, 6) +
        text(scale, 40, 166) +
        text('See roof plan', 200, 190, 8),
    });
    const pages = [
      { content: text('Hello', 9, 9) },
      sheet('SITE PLAN', '1:500'),
      sheet('FIRST FLOOR PLAN', '1:100'),
      sheet('Schnitt A-A', 'M 1:50'),
    ];
    const bytes = pdf(pages, { layers });
    assert.deepEqual(
      (await openPdf(bytes, readAsset)).pages.map(({ description, showsPlan }) => [description, showsPlan]),
      [
        ['297 x 210 mm', false],
        ['"SITE PLAN", 297 x 210 mm, 1:500', false],
        ['"FIRST FLOOR PLAN", 297 x 210 mm, 1:100', true],
        ['"Schnitt A-A", 297 x 210 mm, 1:50', false],
      ],
    );
  });
});

describe('a PDF is refused', () => {
  const page = { content: solid(ROOMS) };
  const refused = (file: Uint8Array, message: RegExp, number = 1) =>
    assert.rejects(traced(file, {}, number), { name: 'InputError', message });

  it('if it needs a password', async () => {
    const key = `<${'ab'.repeat(32)}>`;
    const trailer = `/ID[${key}${key}]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${key}/U${key}>>`;
    await refused(pdf([page], { trailer }), /needs a password/);
  });

  it('if it is cut off, and the next one is still read', async () => {
    await refused(pdf([page]).subarray(0, 200), /damaged or cut off/);
    assert.equal((await traced(pdf([page]))).frame.maxX.toFixed(), '297');
  });

  it('past the limits, of which a page spoils only itself', async () => {
    await refused(pdf(Array(501).fill({ content: '' })), /has 501 pages, and the limit is 500/);
    const file = pdf([{ ...page, size: [6000, 100] }, page]);
    await refused(file, /Page 1 measures 6000 x 100 mm/);
    await refused(file, /no page 3. Its pages are numbered 1 to 2/, 3);
    assert.equal((await traced(file, {}, 2)).frame.maxY.toFixed(), '210');
  });
});
