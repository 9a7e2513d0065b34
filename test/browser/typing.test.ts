import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/programs';
import { eventually } from '../eventually';
import { session } from './harness/session';

const ROOM = 'resolution 0.2\noutline brick (0, 0) (20, 10)\n';
const COLLEGE = readFileSync(join(ROOT, 'examples', 'college.wlan'), 'utf8');

describe('what is typed stays typed', () => {
  const user = session({
    files: {
      'enter.wlan': '',
      'fixes.wlan': `users 1,000\nroom Kitchen (0, 0) (5, 5)\nap a at (2, 2) channel 1 height 250\n${ROOM}`,
      'heads.wlan': `region GB\n${ROOM}`,
      'by-hand.wlan': ROOM,
      'zone.wlan': `${ROOM}zone desk (2, 2) (8, 8) weight 3\nap a at (15, 5) channel 1\n`,
      'limit.wlan': `standard 802.11b\n${ROOM}${[2, 6, 10, 14, 18].map((x) => `ap a${x} at (${x}, 5) channel 1\n`).join('')}`,
      'college.wlan': COLLEGE,
    },
  });
  const suggestions = () => user.workbench.page.locator('.suggest-widget.visible');

  it('starts a new line on Enter, and takes a suggestion only on Tab', async () => {
    await user.open('enter.wlan');
    await user.workbench.goTo(1);
    await user.workbench.page.getByText('No access points').waitFor();
    for (const [start, last] of [
      ['region', 'GB'],
      ['users 200 demand', '1'],
      ['require rate', '5'],
    ]) {
      await user.type(`${start} `);
      await suggestions().waitFor();
      await user.type(last);
      await user.press('Enter');
    }
    await user.type('receiver lap');
    await suggestions().getByText('laptop').waitFor();
    await user.press('Tab');
    await user.textBecomes('region GB\nusers 200 demand 1\nrequire rate 5\nreceiver laptop');
  });

  it('keeps the meaning in the first quick fix', async () => {
    const { workbench } = user;
    await user.open('fixes.wlan');
    for (const [line, column, fixed] of [
      [1, 8, /^users 1000$/m],
      [2, 8, /^room Kitchen drywall \(0, 0\)/m],
      [3, 34, /height 250cm$/m],
    ] as const) {
      await workbench.goTo(line, column);
      await eventually(async () => {
        await user.press('ControlOrMeta+.');
        await workbench.page
          .locator('.action-widget .monaco-list-row.action')
          .first()
          .waitFor({ timeout: 3000 });
      });
      await user.press('Enter');
      await user.textBecomes(fixed);
    }
  });

  it('designs for the head count over the map, from the lens too, and after a reload', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('heads.wlan', 'empty');
    await preview.frame.getByLabel('How many users?').fill('120');
    await preview.shows('.context', /Now press Design/);
    await workbench.reload();
    await eventually(async () =>
      assert.equal(await preview.frame.getByLabel('How many users?').inputValue(), '120'),
    );
    await workbench.clickLens('Design Network', workbench.notification(/Designing|access point/));
    const text = await user.textBecomes(/^ap /m);
    assert.equal(text.match(/^users 120 demand 2$/gm)?.length, 1);
    assert.ok(text.match(/^ap /gm)!.length >= 3);
  });

  it('writes the head count when an access point is added by hand', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('by-hand.wlan', 'empty');
    await preview.frame.getByLabel('How many users?').fill('30');
    await workbench.goTo(3);
    await workbench.page.keyboard.insertText('ap a at (5, 5) channel 1\n');
    await user.textBecomes(/^users 30 demand 2$/m);
  });

  it('keeps a zone’s weight while it is left out', async () => {
    const { preview } = user;
    await user.openWithPreview('zone.wlan');
    await preview.click([5, 2]);
    const leftOut = preview.frame.getByLabel('Left out of the figures');
    await leftOut.click();
    await user.textBecomes(/weight 3 excluded$/m);
    await leftOut.click();
    await user.textBecomes(/weight 3$/m);
  });

  it('names the limit of a search, and claims no more than that', async () => {
    const { workbench } = user;
    await user.open('limit.wlan');
    await workbench.command('WILDE: Optimize Channels with Options…');
    await workbench.pick('As the plan says');
    await workbench.answer('Retune at most', '2');
    const told = workbench.notification(/within the limit of 2 changes.*allow more changes/);
    assert.doesNotMatch(await told.innerText(), /proven optimal/);
  });

  it('lists the requirements of all bands, leads to the band that fails, and agrees with itself', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('college.wlan');
    await preview.shows('.figures', /100%\s*Top airtime/);
    await preview.frame.locator('.requirement', { hasText: /Airtime.* at 5 GHz.*Fails/ }).click();
    await preview.shows('.radios tbody', /hall-south/);

    await workbench.command('WILDE: Optimize Channels, Width and Power');
    await workbench.notification(/5 GHz: 80 MHz.*All 3 requirements now pass/).waitFor();
    const tuned = await workbench.savedText('college.wlan');
    assert.deepEqual(tuned.match(/2\.4GHz.*/g), COLLEGE.match(/2\.4GHz.*/g));
    await workbench.command('WILDE: Optimize Channels');
    const again = workbench.notification(/Found no better channels.*All 3 requirements still pass/);
    assert.doesNotMatch(await again.innerText(), /Next/);
  });

  it('has one document for a new plan after a reload', async () => {
    const { workbench, preview } = user;
    await workbench.command('WILDE: New Plan');
    await workbench.pick('Office');
    await workbench.mapIsCurrent();
    await workbench.reload();
    await workbench.mapIsCurrent();
    await preview.button('Optimize').click();
    await workbench.notification(/Tuned/).waitFor();
    assert.equal(await workbench.page.locator('.tab[data-resource-name="office.wlan"]').count(), 1);
    assert.match(await workbench.savedText('office.wlan'), /channel 11/);
  });
});
