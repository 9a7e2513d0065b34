import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CROWD } from '../unit/operations/plans';
import { esx, TABLES } from '../unit/formats/esx-builder';
import { session } from './harness/session';
import { FLOOR_PICTURE } from './preview/floor-picture';

const ROOM = 'resolution 0.25\noutline brick (0, 0) (20, 10)\n';
const row = (count: number, options: string) =>
  Array.from({ length: count }, (_, n) => `ap a${n} at (${2 + 3 * n}, 5) ${options}\n`).join('');
const WARD = `resolution 0.5
picture "floor.svg" at (-20, -20) width 120
outline brick (0, 0) (80, 40)
${Array.from({ length: 50 }, (_, n) => `ap Hospital-Ward-AP-${n + 101} at (${4 + 8 * (n % 10)}, ${4 + 8 * Math.floor(n / 10)}) channel ${1 + 5 * (n % 3)}`).join('\n')}
`;
const channelsOf = (text: string) => [...text.matchAll(/channel (\d+)/g)].map(([, each]) => Number(each));

describe('advice that an installer would follow', () => {
  const user = session({
    files: {
      'three.wlan': `region US\n${ROOM}${row(3, 'band 5GHz channel 128')}`,
      'six.wlan': `region EU\nchannels 5GHz 36, 44, 52, 60, 100, 120\n${ROOM}${row(4, 'band 5GHz')}`,
      'crowd.wlan': CROWD.replace(/^wall .*\n/m, ''),
      'ward.wlan': WARD,
      'floor.svg': FLOOR_PICTURE,
      'first.wlan': `${ROOM}ap first at (5, 5) channel 1\n`,
      'second.wlan': `${ROOM}ap second at (5, 5) channel 1\n`,
      'depot.esx': esx(TABLES),
    },
  });
  const inFolder = (name: string) => join(user.workbench.folder, name);

  it('leaves DFS channels where others are as good', async () => {
    await user.open('three.wlan');
    await user.workbench.command('WILDE: Optimize Channels');
    await user.workbench.notification('Tuned 3 radios').waitFor();
    const channels = channelsOf(await user.workbench.savedText('three.wlan'));
    assert.deepEqual(
      channels.filter((channel) => channel > 48 && channel < 149),
      [],
    );
  });

  it('takes weather-radar channels last, says that it uses DFS, and avoids that on a click', async () => {
    const { workbench } = user;
    await user.open('six.wlan');
    await workbench.command('WILDE: Optimize Channels');
    await workbench.notification('2 radios at 5 GHz are on DFS channels').waitFor();
    assert.ok(!channelsOf(await workbench.savedText('six.wlan')).includes(120));
    await workbench.button('Avoid DFS').click();
    await user.textBecomes(/^dfs avoid$[^]*(^ap .* channel (36|44)\n){4}/m);
  });

  it('offers channels that do not overlap, where the paper’s criterion gives others', async () => {
    await user.open('crowd.wlan');
    await user.workbench.command('WILDE: Optimize Channels');
    await user.workbench.notification(/jammed area.*partly overlap/).waitFor();
    await user.workbench.button('Use 1, 6, 11').click();
    await user.textBecomes(/(^ap .* channel (1|6|11)\n){40}/m);
  });

  it('imports with clear channels, names the access points, and switches on the requirements', async () => {
    const { workbench, preview } = user;
    await workbench.command('WILDE: Import…');
    await workbench.answer('Import a Building', inFolder('depot.esx'));
    await workbench.answer('Save the Imported Plan', inFolder('depot.wlan'));
    await workbench.notification(/Imported 1 floor, 1 access point/).waitFor();
    const text = readFileSync(inFolder('depot.wlan'), 'utf8');
    assert.match(text, /^channels 2\.4GHz 1, 6, 11$[^]*^# require signal -67$[^]*^floor /m);
    await workbench.button('Switch On Requirements').click();
    await preview.shows('.requirement', /Signal ≥ −67 dBm.*(Passes|Fails)/);
    assert.equal(await workbench.savedText('depot.wlan'), text.replace('# require', 'require'));

    await workbench.goTo(1);
    await workbench.command('Undo');
    await workbench.clickLens('Switch on 1 requirement', workbench.lens(/pass|fail/i));
  });

  it('numbers 50 access points on a report’s maps, with a key', async () => {
    const { workbench } = user;
    await user.open('ward.wlan');
    await workbench.command('WILDE: Export Report');
    await workbench.answer('Export Report', inFolder('ward.html'));
    await workbench.notification('Saved ward.html').waitFor();
    const report = await workbench.page.context().browser()!.newPage();
    await report.setContent(readFileSync(inFolder('ward.html'), 'utf8'));
    const boxes = await report
      .locator('svg', { hasText: 'pass or fail' })
      .first()
      .locator('text')
      .evaluateAll((all) =>
        all.map((each) => ({ text: each.textContent, top: each.getBoundingClientRect().top })),
      );
    const title = report.locator('svg text', { hasText: 'pass or fail' }).first();
    await title.scrollIntoViewIfNeeded();
    const isOnTop = await title.evaluate((text) => {
      const { x, y, width, height } = text.getBoundingClientRect();
      return document.elementFromPoint(x + 0.9 * width, y + height / 2) === text;
    });
    await report.close();
    assert.ok(isOnTop, 'the picture covers the title');
    const legendTop = boxes.find(({ text }) => text.startsWith('Passes'))!.top;
    const [onMap, inKey] = [true, false].map((above) =>
      boxes.filter(({ top }) => top < legendTop === above).map(({ text }) => text),
    );
    for (let n = 1; n <= 50; n++) {
      assert.ok(onMap.includes(String(n)), `${n}`);
      assert.match(inKey[inKey.indexOf(String(n)) + 1], new RegExp(`^Hospital-Ward-AP-${100 + n} `));
    }
    assert.ok(!onMap.some((text) => text.includes('Hospital')));
  });

  it('lets the preview follow the active plan, until it is pinned', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('first.wlan');
    await workbench.command('WILDE: Let the Preview Follow the Active Plan');
    await user.open('second.wlan');
    await preview.shows('.radios tbody th', /^second$/);
    assert.equal(await workbench.page.locator('.tab', { hasText: 'Preview' }).count(), 1);

    await workbench.command('WILDE: Keep the Preview on Its Plan');
    await workbench.page.locator('.tab', { hasText: 'Preview' }).click();
    await workbench.page.getByRole('button', { name: 'Let the Preview Follow' }).waitFor();
    await workbench.goTo(1);
    await user.open('first.wlan');
    await workbench.lens(/^ch 1 /).waitFor();
    await preview.shows('.radios tbody th', /^second$/);
  });
});
