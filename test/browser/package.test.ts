import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { webAddressOf } from '../../scripts/repository';
import { writeVsix } from '../../scripts/vsix';
import { eventually } from '../eventually';
import { scratchFolder } from '../scratch-folder';
import { launch } from './harness/launch';
import { packagedVsix } from './harness/packaged';
import type { Workbench } from './harness/workbench';

const PLAN = `channels 2.4GHz 1, 6, 11
standard 802.11g
outline brick (0, 0) (16, 0) (16, 10) (0, 10)
wall drywall (8, 0) (8, 10)
ap west at (4, 5) channel 1 locked
ap east at (12, 5) channel 1 # to be retuned
`;

describe('the packaged extension', () => {
  it('holds only what runs, in under 6 MB', async () => {
    const bytes = readFileSync(await packagedVsix());
    assert.ok(bytes.length < 6e6, `It has ${bytes.length} bytes.`);
    const files = unzipSync(bytes);
    const names = Object.keys(files).flatMap((name) => /^extension\/(.*)/.exec(name)?.[1] ?? []);
    const expected =
      /^(package\.json|(readme|changelog)\.md|LICENSE\.txt|(media|syntaxes|examples)\/.+|docs\/.+\.(md|webp)|dist\/[\w-]+\.(js|css|ttf|txt|wasm))$/i;
    assert.deepEqual(
      names.filter((name) => !expected.test(name) || name === 'dist/cli.js'),
      [],
    );

    const { main, icon, contributes } = JSON.parse(strFromU8(files['extension/package.json']));
    const named = [
      ...JSON.stringify([main, icon, contributes]).matchAll(/"(?:\.\/)?((?:dist|media|syntaxes)\/.+?)"/g),
    ];
    assert.deepEqual(
      named.map(([, path]) => path).filter((path) => !names.includes(path)),
      [],
    );
    assert.match(strFromU8(files['extension/dist/THIRD-PARTY-NOTICES.txt']), /^fflate .*MIT/m);
  });

  describe('has a page and a manual with nothing broken', () => {
    const folder = scratchFolder();
    const contentsOf = (vsix: string) => {
      const files = unzipSync(readFileSync(vsix));
      return { names: Object.keys(files), text: (name: string) => strFromU8(files[name]) };
    };
    const linksIn = (page: string) => [...page.matchAll(/\]\(([^)#]*)/g)].map(([, target]) => target);

    it('without a repository', async () => {
      const { names, text } = contentsOf(await packagedVsix());
      assert.deepEqual(linksIn(text('extension/readme.md')), []);
      const pages = names.filter((name) => name.startsWith('extension/docs/') && name.endsWith('.md'));
      assert.ok(pages.includes('extension/docs/tutorial.md'));
      const targets = pages
        .flatMap((page) => linksIn(text(page)))
        .filter((target) => /^(?!https?:)./.test(target));
      assert.deepEqual(
        targets.filter((target) => !names.includes(posix.join('extension/docs', target))),
        [],
      );
    });

    it('with one, whose address keeps no secret', async () => {
      const address = 'https://github.com/example/wilde';
      const remotes = [
        'git@github.com:example/wilde.git\n',
        'ssh://git@github.com:22/example/wilde',
        'git+https://me:token@github.com/example/wilde.git/',
      ];
      for (const remote of remotes) assert.equal(webAddressOf(remote), address);
      for (const local of ['', '/srv/wilde.git', 'file:///srv/wilde', 'C:\\wilde', '../wilde'])
        assert.equal(webAddressOf(local), undefined);

      const { text } = contentsOf(await writeVsix(folder.path('wilde.vsix'), address));
      assert.equal(JSON.parse(text('extension/package.json')).repository.url, address);
      const links = linksIn(text('extension/readme.md'));
      assert.ok(links.includes(`${address}/raw/HEAD/docs/images/story.gif`));
      assert.deepEqual(
        links.filter((link) => !link.startsWith(address)),
        [],
      );
    });
  });

  describe('installed in a remote window in Restricted Mode', () => {
    let workbench: Workbench;

    /** The share of the map's canvas that has a colour: walls, labels and the ground are grey. */
    const colouredShare = () =>
      workbench
        .preview()
        .locator('#stage canvas')
        .first()
        .evaluate((canvas: HTMLCanvasElement) => {
          const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
          let coloured = 0;
          for (let at = 0; at < data.length; at += 4) {
            const rgb = data.subarray(at, at + 3);
            if (Math.max(...rgb) - Math.min(...rgb) > 30) coloured++;
          }
          return (4 * coloured) / data.length;
        });

    before(async () => {
      workbench = await launch({
        vsix: await packagedVsix(),
        files: { 'two rooms.wlan': PLAN },
        open: 'two rooms.wlan',
        restricted: true,
      });
      await workbench.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
    });
    afterEach(function () {
      return workbench.recordFailure(this.currentTest);
    });
    after(() => workbench?.close());

    it('shows a lens and the jammed share', async () => {
      await workbench.lens(/^ch 1 · serves [\d.]+ m² · jammed [1-9]/).waitFor();
      await workbench.page
        .locator('.statusbar')
        .getByText(/Jammed [1-9]/)
        .waitFor();
    });

    it('paints the map, from the button in the title bar', async () => {
      await workbench.page.getByRole('button', { name: /^Open Preview/ }).click();
      await workbench.mapIsCurrent();
      await eventually(async () => assert.ok((await colouredShare()) > 0.2));
    });

    it('writes the best channel, and reports the jammed area before and after', async () => {
      await workbench.clickLens('Optimize Channels', workbench.notification(/Optimizing|Tuned/));
      await workbench
        .notification(/Tuned 1 radio: east .*jammed area [1-9][\d.]*% → 0%.*proven optimal/)
        .waitFor();
      await workbench.lens(/^ch (6|11) · .* jammed 0 m²/).waitFor();
      const text = await workbench.savedText('two rooms.wlan');
      assert.equal(text.replace(/channel (6|11) #/, 'channel 1 #'), PLAN);
      assert.notEqual(text, PLAN);
    });

    it('brings the preview back after a reload', async () => {
      await workbench.reload();
      await workbench.mapIsCurrent();
      await eventually(async () => assert.ok((await colouredShare()) > 0.2));
    });

    it('says why it cannot compare with a commit', async () => {
      await workbench.command('WILDE: Compare with Last Commit');
      await workbench.notification('Git is off in Restricted Mode').waitFor();
    });

    it('opens the manual, with its pictures, and a section from a hover and from a diagnostic', async () => {
      const { page } = workbench;
      const isAtTop = (name: string) =>
        eventually(async () => {
          const heading = workbench.preview().getByRole('heading', { name, exact: true });
          const top = await heading.evaluate((each) => each.getBoundingClientRect().top, null, {
            timeout: 2000,
          });
          assert.ok(Math.abs(top) < 80, `${name} is at ${top}.`);
        });
      await workbench.goTo(3, 2);
      await workbench.command('WILDE: Open Manual');
      await workbench.preview().getByRole('link', { name: 'tutorial' }).click();
      await eventually(async () => {
        const picture = workbench.preview().locator('img').first();
        assert.ok(
          await picture.evaluate((each: HTMLImageElement) => each.naturalWidth, null, { timeout: 2000 }),
        );
      });

      await workbench.goTo(3, 2);
      await workbench.command('Show or Focus Hover');
      await page.getByText('Manual: Floors and shapes').click();
      await isAtTop('Floors and shapes');

      await workbench.goTo(7);
      await page.keyboard.insertText('ap odd at (2, 2) channel 36');
      await page.keyboard.press('ControlOrMeta+Shift+M');
      await page.locator('.markers-panel a', { hasText: 'Regions' }).click();
      await isAtTop('Regions');
    });
  });
});
