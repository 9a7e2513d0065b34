import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../eventually';
import { session } from './harness/session';
import { FLOOR_PICTURE } from './preview/floor-picture';

const SHOP = `channels 2.4GHz 1, 6, 11

floor "Ground"
outline brick (0, 0) (16, 8)
ap a at (4, 4) channel 6
`;
const LONG_NAME = 'Second-floor-east-corridor-by-the-lifts';
const TRACED = `picture "floor.svg" at (0, 0) width 24
outline brick (2, 2) (22, 14)
ap a at (8, 10) height 2.5 # by the desk
`;

describe('work is neither lost nor misread', () => {
  const user = session({
    files: {
      'dual.wlan': `${SHOP}ap b at (12, 4) channel 6\nap c at (12, 6) channel 6\n`,
      'saved.wlan': SHOP,
      'storey.wlan': SHOP,
      'typed.wlan': '',
      'still.wlan': `outline brick (0, 0) (16, 8)\n`,
      'named.wlan': `${SHOP}ap ${LONG_NAME} at (12, 4) channel 1\nwall brik (8, 0) (8, 8)\n`,
      'traced.wlan': TRACED,
      'floor.svg': FLOOR_PICTURE,
      'site/notes.txt': '',
    },
  });
  const onDisk = (path: string) => readFileSync(join(user.workbench.folder, path), 'utf8');

  it('says that a radio line displaces a channel, keeps Optimize off it, and makes it dual-band', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('dual.wlan');
    await workbench.goTo(5, 99);
    await user.type('\n  radio 5GHz');
    await user.press('Escape');
    await preview.shows('.problem', /replaces the 2\.4GHz radio, so channel 6 is lost/);
    await workbench.command('WILDE: Optimize Channels');
    await workbench.notification(/"a".* has an error, and was left as it is/).waitFor();
    await user.textBecomes(/^ap a at \(4, 4\) channel 6\n {2}radio 5GHz\n/m);

    await workbench.goTo(5, 24);
    await eventually(async () => {
      await workbench.command('Quick Fix...');
      await workbench.page
        .locator('.action-widget', { hasText: 'Make dual-band' })
        .waitFor({ timeout: 5000 });
    });
    await user.press('Enter');
    await user.textBecomes(/^ap a at \(4, 4\)\n {2}radio 2\.4GHz channel 6\n {2}radio 5GHz\n/m);
  });

  it('saves on Ctrl+S in the preview, with the edit that is still on its way', async () => {
    await user.openWithPreview('saved.wlan');
    await user.preview.drag([4, 4], [6, 5]);
    await user.press('ControlOrMeta+s');
    await eventually(() => assert.equal(onDisk('saved.wlan'), SHOP.replace('(4, 4)', '(6, 5)')));
  });

  it('scales the floor with its picture', async () => {
    const { preview } = user;
    await user.openWithPreview('traced.wlan');
    await preview.button(/^Measure/).click();
    await preview.click([2, 2], [22, 2]);
    assert.ok(await preview.frame.getByRole('checkbox', { name: 'Scale what is drawn' }).isChecked());
    await preview.frame.getByLabel('Real distance').fill('30 m');
    await user.press('Enter');
    await user.textBecomes(
      TRACED.replace('24', '36').replace('(2, 2) (22, 14)', '(3, 3) (33, 21)').replace('(8, 10)', '(12, 15)'),
    );
  });

  it('gives a new plan a plain name, and keeps its picture when it is saved in a subfolder', async () => {
    const { workbench, preview } = user;
    await workbench.command('WILDE: New Plan');
    await workbench.pick('Empty floor');
    await preview.button('trace a picture').click();
    await workbench.answer('Choose a Picture', join(workbench.folder, 'floor.svg'));
    await preview.shows('.context', /Scale the picture/);
    await workbench.goTo(1);
    await workbench.command('File: Save As...');
    const offered = workbench.page.locator('.quick-input-box input');
    await eventually(async () =>
      assert.equal(await offered.inputValue(), join(workbench.folder, 'plan.wlan')),
    );
    await workbench.answer('Save As', join(workbench.folder, 'site', 'clinic.wlan'));
    await eventually(() => assert.match(onDisk('site/clinic.wlan'), /^picture "\.\.\/floor\.svg" /m));
    await workbench.page.locator('.tab', { hasText: 'Preview clinic.wlan' }).waitFor();
    await eventually(async () => assert.deepEqual(await preview.colourAt([12, 8]), [255, 255, 255, 255]));
  });

  it('stays on its floor while a wall is typed above the first one, and warns of the storey', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('storey.wlan');
    const view = await preview.view();
    await workbench.goTo(2);
    await user.type('wall ');
    await preview.shows('.problem.error', /Line 2/);
    assert.equal(await preview.frame.getByRole('combobox', { name: 'Floor' }).count(), 0);
    assert.deepEqual(await preview.view(), view);

    await user.type('brick (0, 0) (3, 0)');
    await user.press('Escape');
    await preview.shows('.problem.warning', /makes a storey of its own under "Ground"/);
    await preview.shows('select[aria-label=Floor] :checked', /^Ground$/);
    await preview.settled();
  });

  it('does not indent further as radios and access points are typed in turn', async () => {
    await user.open('typed.wlan');
    const text = 'ap a at (1, 1)\n  radio 5GHz power 9\nap b at (2, 2)\n  radio 5GHz power 9\n';
    // The editor applies no rule to a line that it has not yet coloured, which a slow machine can outrun.
    await eventually(async () => {
      await user.workbench.goTo(1);
      await user.press('ControlOrMeta+a');
      await user.press('Delete');
      for (const line of text.split('\n').slice(0, -1)) {
        await user.type(line);
        await user.press('Escape');
        await user.press('Enter');
      }
      assert.equal(await user.workbench.savedText('typed.wlan'), text);
    });
  });

  it('keeps the map still as figures, properties and the panel come and go', async () => {
    const { preview } = user;
    await user.openWithPreview('still.wlan', 'empty');
    const onScreen = async () => {
      const [[x, y, pixelsPerM], box] = [await preview.view(), (await preview.map.boundingBox())!];
      return [box.x + x, box.y + y, pixelsPerM].map(Math.round);
    };
    const before = await onScreen();
    await preview.button(/^Access point/).click();
    await preview.click([4, 4]);
    await preview.settled();
    assert.deepEqual(await onScreen(), before);
    await user.press('Escape');
    await preview.click([4, 4]);
    await preview.frame.getByRole('textbox', { name: 'Name' }).waitFor();
    assert.deepEqual(await onScreen(), before);
    for (let turn = 0; turn < 2; turn++) {
      await preview.button('Figures and properties').click();
      assert.deepEqual(await onScreen(), before);
    }
  });

  it('covers the floor with no banner, and cuts off no name', async () => {
    const { preview } = user;
    await user.openWithPreview('named.wlan');
    await preview.shows('.problem', /brik/);
    const map = (await preview.map.boundingBox())!;
    for (const banner of ['.problem', '.context']) {
      const { y, height } = (await preview.frame.locator(banner).boundingBox())!;
      assert.ok(y >= map.y + map.height - 1 || y + height <= map.y + 1, banner);
    }
    const name = preview.frame.locator('.radios tbody th', { hasText: LONG_NAME });
    const isCut = (cell: HTMLElement) =>
      [cell, ...cell.querySelectorAll('*')].some((part) => part.scrollWidth > part.clientWidth + 1);
    assert.equal(await name.evaluate(isCut), false);
  });

  it('takes the plan in sight for the steps of the walkthrough', async () => {
    const { workbench } = user;
    const step = async (title: string, action: string) => {
      await workbench.page.locator('.tab', { hasText: /Welcome|Walkthrough/ }).click();
      const card = workbench.page.locator('.getting-started-step', { hasText: title });
      if ((await card.getAttribute('aria-expanded')) !== 'true') await card.locator('.step-title').click();
      await card.getByRole('button', { name: action }).click();
    };
    await workbench.command('Welcome: Open Walkthrough...');
    await workbench.pick('Plan Wi-Fi with WILDE');
    // The first step takes the focus once it has slid in, which would close a list that is open by then.
    await workbench.page.locator('.getting-started-step:focus').waitFor();
    await step('Bring the building', 'New Plan');
    await workbench.pick('Office');
    await workbench.page.locator('.tab', { hasText: 'Preview office.wlan' }).waitFor();
    await step('Say what you need', 'Open Preview');
    await step('how many access points', 'Design Network');
    await workbench.notification('1 more access point').waitFor();
    assert.equal(await workbench.notification('Open a .wlan file first').count(), 0);
  });
});
