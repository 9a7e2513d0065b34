import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { eventually } from '../eventually';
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
  it('holds only what runs, in under 5 MB', async () => {
    const bytes = readFileSync(await packagedVsix());
    assert.ok(bytes.length < 5e6, `It has ${bytes.length} bytes.`);
    const files = unzipSync(bytes);
    const names = Object.keys(files).flatMap((name) => /^extension\/(.*)/.exec(name)?.[1] ?? []);
    const expected =
      /^(package\.json|readme\.md|LICENSE\.txt|(media|syntaxes)\/.+|dist\/[\w-]+\.(js|css|ttf|txt|wasm))$/i;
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
      await workbench.notification(/Tuned 1 radio\. Jammed area [1-9][\d.]*% → 0%.*proven optimal/).waitFor();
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
  });
});
