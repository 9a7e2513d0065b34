import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parsePlan } from '../../src/language';
import { eventually } from '../eventually';
import { dxf, line } from '../unit/formats/dxf-builder';
import { onLayer, pdf, ROOMS, solid, text as words } from '../unit/formats/pdf-builder';
import { session } from './harness/session';
import { INNER, OUTER, type Line } from './review/office';
import { crossed } from './review/walls';

const drawn = (lines: Line[], layer: string, east = 0) =>
  lines.map(([x1, y1, x2, y2]) => line([x1 + east, y1], [x2 + east, y2], layer)).join('');
const OFFICE = drawn([...OUTER, ...INNER], 'A-WALL');
const SCREENS = drawn(
  [
    [18, 3, 18, 7],
    [20, 3, 20, 7],
  ],
  'Furniture',
);
/** An open floor stands 40 m east of the office. */
const TWO_PLANS = dxf(OFFICE + drawn([...OUTER, ...INNER.slice(0, 2)], 'A-WALL', 40));
const page = (rooms: Line[], title: string) => ({
  content: onLayer('w', solid(rooms)) + words(title, 40, 170, 5),
});
/** 18 by 10 m. The last page has one wall less, and states no scale. */
const SET = pdf(
  [
    { content: words('COVER', 40, 40) },
    page(ROOMS, 'GROUND FLOOR PLAN 1:100'),
    page(ROOMS.slice(0, -1), 'FIRST FLOOR PLAN'),
  ],
  { layers: { w: '(Walls)' } },
);
const GROUND = `floor "Ground"\n${OUTER.map(([x1, y1, x2, y2]) => `wall brick (${x1 + 10}, ${y1}) (${x2 + 10}, ${y2})\n`).join('')}`;
const NORTH: Line = [0, 13, 24, 13];

describe('reviewing an import', () => {
  const user = session({
    files: {
      'office.dxf': dxf(OFFICE + SCREENS),
      'two.dxf': TWO_PLANS,
      'names.dxf': dxf(drawn(OUTER, '<img src=x>')),
      'set.pdf': SET,
      'ground.wlan': GROUND,
    },
  });
  const inFolder = (name: string) => join(user.workbench.folder, name);
  async function begin(file: string) {
    await user.workbench.command('WILDE: Import…');
    await user.workbench.answer('Import a Building', inFolder(file));
    await user.review.settled();
  }
  async function saveAs(plan: string) {
    await user.review.accept('Import…');
    await user.workbench.answer('Save the Imported Plan', inFolder(plan));
    await user.workbench.notification(/Imported \d floor/).waitFor();
    return user.workbench.savedText(plan);
  }
  const isTicked = (name: string, ticked: boolean) =>
    eventually(async () => assert.equal(await user.review.checkbox(name).isChecked(), ticked));

  it('takes a layer by a click, drops a wall, and undoes a click', async () => {
    const { review } = user;
    await begin('office.dxf');
    await isTicked('Furniture', false);
    await review.click([18, 5]);
    await isTicked('Furniture', true);
    await review.pick('Material of Furniture', 'glass · 2 dB');
    await review.shows('.key', /2 glass walls/);
    for (const x of [8, 11.5]) {
      await review.settled();
      await review.click([x, 12]);
    }
    await user.press('ControlOrMeta+z');
    const text = await saveAs('mended.wlan');
    assert.deepEqual(crossed(text, [17, 5, 21, 5]), ['glass wall', 'glass wall']);
    assert.deepEqual([crossed(text, [7, 12, 9, 12]).length, crossed(text, [11, 12, 12, 12]).length], [0, 1]);
  });

  it('follows other units and a crop, and writes nothing on Cancel', async () => {
    const { review } = user;
    await begin('two.dxf');
    await review.shows('.figure', /^60 × 12 m/);
    await review.shows('.findings', /2 plans side by side/);
    await review.button(/^Crop/).click();
    await review.drag([1.5, 1.5], [30, 14.5]);
    await review.shows('.figure', /^20 × 12 m/);
    await review.frame.getByRole('combobox', { name: 'Drawn in' }).selectOption('ft');
    await review.shows('.figure', /^6\.1 × 3\.7 m/);
    await review.button('Cancel').click();
    await review.closed();
    assert.ok(!existsSync(inFolder('two.wlan')));
  });

  it('makes plans that lie side by side the floors of one building, in the order given', async () => {
    const { review } = user;
    await begin('two.dxf');
    await review.tick('Part 2');
    await review.tick('Part 1');
    await review.button('Move Part 1 one floor down').click();
    await review.shows('.figure', /^20 × 12 mSize of the lowest floor/);
    const text = await saveAs('stacked.wlan');
    assert.deepEqual([crossed(text, NORTH).length, crossed(text, NORTH, 1).length], [4, 2]);
  });

  it('opens a PDF at its plan, asks for the scale of a page without one, and stacks the pages', async () => {
    const { review } = user;
    await begin('set.pdf');
    await review.shows('.figure', /^18 × 10 m/);
    await review.tick('Page 3');
    await review.shows('.context', /Set the scale/);
    assert.ok(await review.button('Import…').isDisabled());
    await review.fill('Scale', '1:100');
    const text = await saveAs('set.wlan');
    assert.deepEqual(
      [0, 1].map((floor) => crossed(text, [0, 15, 30, 15], floor).length),
      [4, 3],
    );
    for (const { picture } of parsePlan(text).plan.floors) assert.ok(existsSync(inFolder(picture!.path)));
  });

  it('adds a floor to the open plan, aligned, in one edit that Undo takes back', async () => {
    const { workbench, preview, review } = user;
    await user.openWithPreview('ground.wlan', 'empty');
    await preview.button('More').click();
    await preview.button('Import a Floor…').click();
    await workbench.answer('Import a Floor', inFolder('office.dxf'));
    await review.accept('Add the Floor');
    await review.closed();
    const text = await user.textBecomes(/^floor [^]*^floor /m);
    assert.equal(crossed(text, [17.7, 12, 18.3, 12], 1).length, 1);
    await preview.shows(
      'select[aria-label=Floor] :checked',
      new RegExp(`^${parsePlan(text).plan.floors[1].name}$`),
    );
    await workbench.goTo(1);
    await workbench.command('Undo');
    await user.textBecomes(GROUND);
  });

  it('shows names as text, and says why no layer gives no plan', async () => {
    const { review } = user;
    await begin('names.dxf');
    await review.tick('<img src=x>');
    await review.shows('.problem.error', /layer/);
    assert.ok(await review.button('Import…').isDisabled());
    assert.equal(await review.frame.locator('img, .map svg').count(), 0);
    await review.button('Undo').click();
    await review.shows('.figure', /^20 × 12 m/);
  });
});
