import assert from 'node:assert/strict';
import { openImporter } from '../../../src/formats/import';
import { Importer } from '../../../src/formats/import/importer';
import { parseNumbers, parseScale } from '../../../src/formats/import/options';
import { openPdf } from '../../../src/formats/import/pdf/reader';
import { openPicture } from '../../../src/formats/import/picture/reader';
import { distance, type Bounds } from '../../../src/plan/geometry';
import type { Floor } from '../../../src/plan/plan';
import { extentOf } from '../../../src/tracing/boxes';
import { changed, planOf } from '../language/support';
import { box, dxf, entity, fileOf, line } from './dxf-builder';
import { onLayer, pdf, readAsset, ROOMS, solid, text, type Line } from './pdf-builder';

/** The right two thirds of `ROOMS`. */
const SMALLER: Line[] = [
  [95, 40, 220, 40],
  [95, 140, 220, 140],
  [95, 85, 220, 85],
  ...ROOMS.filter(([x1, , x2]) => x1 === x2 && x1 >= 95),
];
const moved = (lines: Line[], dx: number, dy: number) =>
  lines.map(([x1, y1, x2, y2]): Line => [x1 + dx, y1 + dy, x2 + dx, y2 + dy]);
const walls = (lines: Line[]) => onLayer('W', solid(lines));
const open = (content: string) => openImporter(fileOf(content), readAsset);
// `openImporter` loads the other readers in a way that only the bundles can follow.
async function openPages(...contents: string[]) {
  const file = pdf(
    contents.map((content) => ({ content, size: [420, 200] })),
    { layers: { W: '(A-WALL)' } },
  );
  return new Importer('set.pdf', { format: 'pdf', reader: await openPdf(file, readAsset) });
}
const sideBySide = () =>
  openPages(
    walls([...ROOMS, ...moved(SMALLER, 170, 20)]) +
      text('GROUND FLOOR', 100, 150) +
      text('FIRST FLOOR', 300, 170),
  );

function assertBounds(actual: Bounds, expected: number[], slack = 0.05) {
  const values = Object.values(actual);
  assert.ok(
    values.every((value, at) => Math.abs(value - expected[at]) <= slack),
    values.join(),
  );
}

/** At 1:100, `ROOMS` spans (4, 6) to (22, 16), and `SMALLER` belongs over it from x = 9.5. */
function assertStacked([lower, upper]: Floor[], pictureAt: [number, number]) {
  assertBounds(extentOf(lower.structures), [4, 6, 22, 16]);
  assertBounds(extentOf(upper.structures), [9.5, 6, 22, 16]);
  assert.deepEqual(
    [lower.picture!.at, lower.picture!.widthM, upper.picture!.widthM],
    [{ x: 0, y: 0 }, 42, 42],
  );
  assert.ok(distance(upper.picture!.at, { x: pictureAt[0], y: pictureAt[1] }) < 0.03);
}

describe('plans that lie side by side', () => {
  it('are all taken, each with its outline, with a warning', async () => {
    const { text, summary } = (await sideBySide()).import({ options: { scale: 100 } });
    assert.equal(text.match(/^outline none/gm)!.length, 2);
    assert.match(summary.warnings.join(), /2 plans side by side.*--crop 2.*--floors/);
  });

  it('can be taken singly, in their place on the whole picture', async () => {
    const importer = await sideBySide();
    const [floor] = planOf(importer.import({ options: { scale: 100, crop: 2 } }).text).floors;
    assertBounds(extentOf(floor.structures), [26.5, 4, 39, 14]);
    assert.deepEqual(floor.picture!.at, { x: 0, y: 0 });
    assert.throws(() => importer.import({ options: { scale: 100, crop: 3 } }), /no part 3.*Choose from 1, 2/);
  });

  it('become aligned floors that have their titles and share a picture', async () => {
    const { text, files } = (await sideBySide()).import({ options: { scale: 100, floors: [1, 2] } });
    const { floors } = planOf(text);
    assertStacked(floors, [-17, 2]);
    assert.deepEqual(
      floors.map(({ name }) => name),
      ['GROUND FLOOR', 'FIRST FLOOR'],
    );
    assert.deepEqual(
      floors.map(({ picture }) => picture!.path),
      [files[0].name, files[0].name],
    );
    assert.equal(files.length, 1);
  });

  it('in a drawing too, in the order asked for, and far from the origin', async () => {
    const house = (x: number, width: number) =>
      box(x, 7000, x + width, 7010) + line([x + 4, 7000], [x + 4, 7010]) + line([x, 7003], [x + 4, 7003]);
    const title = entity('TEXT', 'Notes', 10, 5035, 20, 6998, 1, 'Basement');
    const importer = await open(dxf(house(5000, 20) + house(5030, 11) + title));
    const { floors } = planOf(importer.import({ options: { floors: [2, 1] } }).text);
    assert.deepEqual(
      floors.map(({ name }) => name),
      ['Basement', 'Floor 2'],
    );
    assertBounds(extentOf(floors[0].structures), [0, 0, 11, 10]);
    assertBounds(extentOf(floors[1].structures), [0, 0, 20, 10]);
  });
});

describe('pages', () => {
  it('become aligned floors, each with its picture', async () => {
    const importer = await openPages(walls(moved(SMALLER, -30, 25)), walls(ROOMS));
    const { text, files } = importer.import({ options: { scale: 100, pages: [2, 1] } });
    assertStacked(planOf(text).floors, [3, 2.5]);
    assert.equal(files.length, 2);
  });

  it('that match badly get a warning, and one that is not there or has no scale an error', async () => {
    const other = '1 w 50 100 m 150 20 l 250 100 l 150 180 l h S 100 60 m 200 140 l S\n';
    const importer = await openPages(walls(ROOMS), onLayer('W', other));
    const options = { scale: 100, pages: [1, 2], layers: [{ name: 'A-WALL' }] };
    assert.match(
      importer.import({ options }).summary.warnings.join(),
      /"Floor 2" has only \d+% of its walls/,
    );
    assert.throws(() => importer.import({ options: { pages: [3] } }), /no page 3.*1 to 2/);
    assert.throws(() => importer.import({ options: { pages: [1] } }), /Page 1: .*--scale/);
  });

  it('and scales are read as people type them', () => {
    assert.deepEqual(['3, 1', '2-4', '3-2,7'].map(parseNumbers), [
      [3, 1],
      [2, 3, 4],
      [3, 2, 7],
    ]);
    for (const wrong of ['', '0', '1,1', '1.5', 'x']) assert.throws(() => parseNumbers(wrong), /not a list/);
    assert.deepEqual(['1:100', '1 / 96', '50'].map(parseScale), [100, 96, 50]);
    for (const wrong of ['', '1:0', '2:100']) assert.throws(() => parseScale(wrong), /not a scale/);
  });
});

describe('a floor for a plan that exists', () => {
  it('is aligned to the top floor, and takes no name of its files', async () => {
    const options = { scale: 100, planName: 'house' };
    const first = (await openPages(walls(ROOMS))).import({ options });
    const planText = first.text.replace(/house-Ground/, 'house-Floor-2');
    const { change, files } = (await openPages(walls(moved(SMALLER, 50, -10)))).addFloors({
      options,
      planText,
    });
    assertStacked(planOf(changed(planText, change)).floors, [-5, -1]);
    assert.match(files[0].name, /^house-Floor-2-2\./);
  });

  it('is described in feet where the plan is in feet', async () => {
    const planText = 'units ft\nwall brick (0, 0) (60, 0) (60, 30)\n';
    const importer = await openPages(walls(ROOMS));
    const { taken } = importer.addFloors({ options: { scale: 100 }, planText }).summary;
    assert.ok(taken.includes('59.1 x 32.8 ft'), taken.join('; '));
    assert.match(taken.join('; '), /moved by \(\S+, \S+\) ft/);
    assert.throws(
      () => importer.addFloors({ options: { scale: 10_000 }, planText }),
      /would cover 13800 x 6560 ft, and a side may have 1.64 to 6561.68 ft/,
    );
  });

  it('cannot come from a project', async () => {
    const importer = await open('{"floorplans": []}');
    assert.throws(() => importer.addFloors({ options: {}, planText: '' }), /as a plan of its own/);
  });
});

describe('a review', () => {
  it("has the walls in the sheet's own places, also of floors that were moved, and the backdrop once", async () => {
    const importer = await sideBySide();
    const options = { scale: 100, floors: [1, 2] };
    const { structures, parts, backdrop, backdropKey } = importer.review({ options });
    assertBounds(extentOf(structures), [40, 40, 390, 160], 0.5);
    assertBounds(parts[1].bounds, [265, 60, 390, 160], 6);
    assert.ok(backdrop);
    assert.equal(importer.review({ options, knownBackdropKey: backdropKey }).backdrop, undefined);
  });

  it('marks the places of its doubts', async () => {
    const importer = await openPages(walls([ROOMS[0], ROOMS[2], ROOMS[3]]));
    const { doubtful } = importer.review({ options: { scale: 100, layers: [{ name: 'A-WALL' }] } });
    assert.equal(doubtful.length, 1);
    assert.ok(distance(doubtful[0], { x: 130, y: 140 }) < 2, 'in the middle of the missing front');
  });

  it('still shows the sheet where the answers give no plan', async () => {
    const importer = await sideBySide();
    for (const [options, cause] of [
      [{}, /scale/],
      [{ scale: 100, layers: [{ name: 'none such' }] }, /none such/],
      [{ scale: 100, crop: { minX: 0, minY: 0, maxX: 9, maxY: 9 } }, /crop/],
    ] as [object, RegExp][]) {
      const { problem, backdrop, structures } = importer.review({ options });
      assert.match(problem!, cause);
      assert.deepEqual([!!backdrop, structures], [true, []]);
    }
  });
});

describe("the walls of a floor's picture", () => {
  const rects = ROOMS.map(
    ([x1, y1, x2, y2]) =>
      `<rect x="${x1 - 1}" y="${y1 - 1}" width="${x2 - x1 + 2}" height="${y2 - y1 + 2}"/>`,
  );
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 260 160">${rects.join('')}</svg>`;
  const planText = 'picture "a.svg" at (100, 50) width 26\nwall metal (104, 52.1) (122, 52.1)\n';
  const found = async (replace: boolean) => {
    const reader = await openPicture(Buffer.from(picture), readAsset);
    const { change, summary } = new Importer('a.svg', { format: 'picture', reader }).findWalls({
      options: {},
      planText,
      floor: 0,
      replace,
    });
    const { structures } = planOf(changed(planText, change)).floors[0];
    const alongBottom = structures.filter(
      ({ kind, points }) =>
        kind !== 'outline' &&
        points.some((at, index) => index > 0 && Math.max(at.y, points[index - 1].y) < 52.4),
    );
    return { structures, summary, materials: new Set(alongBottom.map(({ material }) => material)) };
  };

  it('lie where the picture does', async () => {
    const { structures, materials } = await found(true);
    assertBounds(extentOf(structures), [104, 52, 122, 62], 0.15);
    assert.ok(materials.size > 0 && !materials.has('metal'));
  });

  it('do not double those that are kept', async () => {
    const { summary, materials } = await found(false);
    assert.deepEqual([...materials], ['metal']);
    assert.match(summary.leftOut.join(), /that the floor has already/);
  });
});

describe('the messages of an import', () => {
  it('name the flags of the command, unless the host has none', async () => {
    const importer = await open(dxf(box(0, 0, 9, 6)));
    const failing = (hidesFlags: boolean) => () => importer.import({ options: { pages: [2], hidesFlags } });
    assert.throws(failing(false), { message: 'The file has no page 2. It has just one (--page).' });
    assert.throws(failing(true), { message: 'The file has no page 2. It has just one.' });
  });
});
