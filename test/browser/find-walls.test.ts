import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePlan } from '../../src/language';
import { polygonArea } from '../../src/plan/geometry';
import { session } from './harness/session';
import { officePng, officeSvg, type Line } from './review/office';
import { crossed } from './review/walls';

const BARE = 'picture "office.png" at (0, 0) width 24\n';
const BEGUN = `${BARE}wall metal (8, 8.5) (8, 14)\n`;
/** From west to east through the studio, the store and the kitchen. */
const NORTH: Line = [0, 13.3, 24, 13.3];
const SCREEN: Line = [20.5, 2, 20.5, 8.5];

describe('finding the walls in a picture', () => {
  const user = session({
    files: {
      'begun.wlan': BEGUN,
      'replaced.wlan': BEGUN,
      'edited.wlan': BARE,
      'misjudged.wlan': BARE.replace('at (0, 0) width 24', 'at (100, 50) width 30'),
      'screened.wlan': BARE.replace('office.png', 'screened.svg'),
      'screened.svg': officeSvg([SCREEN]),
      'blank.wlan': '',
    },
  });
  const inFolder = (name: string) => join(user.workbench.folder, name);
  async function findWalls(file: string) {
    await user.open(file);
    await user.workbench.page.locator('.statusbar').getByText('No access points').waitFor();
    await user.workbench.command('WILDE: Find Walls');
    await user.review.settled();
  }
  async function written(button = 'Add the Walls') {
    await user.review.accept(button);
    await user.review.closed();
    await user.workbench.notification(/Added \d+ walls/).waitFor();
    return user.textBecomes(/^wall (brick|drywall) /m);
  }
  before(async () => writeFileSync(inFolder('office.png'), await officePng()));

  it('keeps the floor’s walls without doubling them, in one edit that Undo takes back', async () => {
    await findWalls('begun.wlan');
    await user.review.shows('.key', /In the plan already/);
    assert.deepEqual(crossed(await written(), NORTH), [
      'brick wall',
      'brick wall',
      'drywall wall',
      'metal wall',
    ]);
    await user.workbench.goTo(1);
    await user.workbench.command('Undo');
    await user.textBecomes(BEGUN);
  });

  it('removes them only when it is told to', async () => {
    await findWalls('replaced.wlan');
    await user.review.pick('Where the walls go', 'Remove the floor’s walls');
    const text = await written('Replace the Walls');
    assert.deepEqual(crossed(text, NORTH), ['brick wall', 'brick wall', 'drywall wall', 'drywall wall']);
  });

  it('writes nothing over walls that came after the review', async () => {
    await findWalls('edited.wlan');
    await user.open('edited.wlan');
    await user.workbench.goTo(2);
    await user.type('wall metal (8, 9) (8, 14)');
    await user.workbench.page.locator('.tab', { hasText: 'Walls of' }).click();
    await user.review.accept('Add the Walls');
    await user.review.shows('.problem', /walls have changed meanwhile/);
    await user.textBecomes(`${BARE}wall metal (8, 9) (8, 14)`);
  });

  it('corrects the scale of the picture in the same edit', async () => {
    await findWalls('misjudged.wlan');
    await user.review.fill('Width of the whole picture', '24 m');
    const text = await written();
    assert.match(text, /^picture "office.png" at \(100, 50\) width 24$/m);
    assert.deepEqual(crossed(text, [107.7, 62, 108.3, 62]), ['drywall wall']);
  });

  it('takes a missed wall by a click, and drops a wrong one by the keys', async () => {
    const { review } = user;
    await findWalls('screened.wlan');
    await review.click([20.5, 7]);
    await review.settled();
    await review.hover([8, 12.5]);
    await user.press('ArrowUp');
    await user.press('Space');
    const text = await written();
    assert.equal(crossed(text, [20, 5, 21, 5]).length, 1);
    assert.deepEqual(crossed(text, NORTH), ['brick wall', 'brick wall', 'drywall wall']);
  });

  it('leads to a picture where the plan has none', async () => {
    await user.open('blank.wlan');
    await user.workbench.command('WILDE: Find Walls');
    await user.workbench.button('Choose a Picture…').click();
    await user.workbench.answer('Choose a Picture', inFolder('office.png'));
    await user.preview.shows('.context', /Scale the picture/);
  });

  it('imports a picture once it is measured, and writes nothing before', async () => {
    const { workbench, review } = user;
    const files = readdirSync(workbench.folder);
    await workbench.page.locator('.explorer-item', { hasText: 'office.png' }).click({ button: 'right' });
    await workbench.menu('WILDE', 'Import…');
    await review.settled();
    assert.ok(await review.button('Import…').isDisabled());
    await review.click([120, 60], [1320, 60]);
    await review.fill('Real distance', '20 m');
    await review.shows('.figure', /^(19\.9|20|20\.1) × (11\.9|12|12\.1) m/);
    assert.deepEqual(readdirSync(workbench.folder), files);
    await review.accept('Import…');
    await workbench.answer('Save the Imported Plan', inFolder('office.wlan'));
    await workbench.notification(/Imported \d floor/).waitFor();
    const text = await workbench.savedText('office.wlan');
    assert.match(text, /^picture "office.png" /m);
    assert.equal(crossed(text, NORTH).length, 4);
    assert.deepEqual(readdirSync(workbench.folder), [...files, 'office.wlan'].sort());
  });

  it('goes from a picture to a plan that passes, without typing a statement', async () => {
    const { workbench, preview, review } = user;
    await workbench.command('WILDE: New Plan');
    await workbench.pick('Empty floor');
    await preview.button('trace a picture').click();
    await workbench.answer('Choose a Picture', inFolder('office.png'));
    await preview.shows('.context', /Scale the picture/);
    // The ends of the dimension line, while the picture is still 30 m wide.
    await preview.click([2.5, 1.25], [27.5, 1.25]);
    await preview.frame.getByLabel('Real distance').fill('20 m');
    await user.press('Enter');
    await preview.button('Find Walls').click();
    await review.accept('Add the Walls');
    await review.closed();
    await workbench.notification(/Added \d+ walls/).waitFor();
    await preview.button(/^Design$/).click();
    await preview.shows('.requirement', /Signal ≥ −67 dBm over 95% at 5 GHzPasses/);
    assert.equal(await preview.frame.locator('.requirement.failed').count(), 0);

    const text = await workbench.savedText('plan.wlan');
    const { plan, diagnostics } = parsePlan(text);
    assert.deepEqual(diagnostics, []);
    assert.ok(plan.accessPoints.length > 0);
    assert.deepEqual(crossed(text, NORTH), ['brick wall', 'brick wall', 'drywall wall', 'drywall wall']);
    assert.deepEqual(crossed(text, [5.55, 1.5, 5.55, 7]), ['brick wall', 'wood door']);
    assert.deepEqual(crossed(text, [21, 5, 23, 5]), ['glass window']);
    const [outline] = plan.floors[0].structures.filter(({ kind }) => kind === 'outline');
    assert.ok(Math.abs(polygonArea(outline.points) - 204) < 10, text);
  });
});
