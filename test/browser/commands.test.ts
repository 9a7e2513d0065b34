import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../eventually';
import { launch } from './harness/launch';
import type { Workbench } from './harness/workbench';
import { ReviewDriver } from './review/driver';

const ROOMS = `channels 2.4GHz 1, 6, 11
standard 802.11g
outline brick (0, 0) (16, 0) (16, 10) (0, 10)
wall drywall (8, 0) (8, 10)
ap west at (4, 5) channel 1
ap east at (12, 5) channel 1
ap north at (7, 9) channel 1
`;

/** A room of 12 x 8 m in millimetres, and a table on another layer. */
const DRAWING = [
  '0\nSECTION\n2\nENTITIES\n',
  ...[
    ['A-WALL', 0, 0, 12000, 0],
    ['A-WALL', 12000, 0, 12000, 8000],
    ['A-WALL', 12000, 8000, 0, 8000],
    ['A-WALL', 0, 8000, 0, 0],
    ['FURNITURE', 3000, 3000, 5000, 3000],
  ].map(([layer, x1, y1, x2, y2]) => `0\nLINE\n8\n${layer}\n10\n${x1}\n20\n${y1}\n11\n${x2}\n21\n${y2}\n`),
  '0\nENDSEC\n0\nEOF\n',
].join('');

const example = (name: string) => readFileSync(join(__dirname, '../../examples', name), 'utf8');
const channelsOf = (text: string) => [...text.matchAll(/channel (\d+)/g)].map(([, channel]) => channel);

describe('the commands', () => {
  let workbench: Workbench;
  const inFolder = (name: string) => join(workbench.folder, name);

  before(async () => {
    workbench = await launch({
      files: {
        'explain.wlan': ROOMS,
        'limit.wlan': ROOMS,
        'rooms.wlan': ROOMS,
        'surveyed.wlan': `${ROOMS}survey "later.csv"\n`,
        'flat.dxf': DRAWING,
        'cut-off.esx': 'PK\x03\x04',
        'clinic.wlan': example('clinic.wlan').replace(/^survey .*\n/m, ''),
        'walk.csv': example('clinic-survey.csv'),
      },
    });
  });
  afterEach(async function () {
    await workbench.recordFailure(this.currentTest);
    await workbench.closeAll();
  });
  after(() => workbench?.close());

  it('say what to do when no plan is open', async () => {
    await workbench.command('WILDE: Optimize Channels');
    await workbench.notification('Open a .wlan file first').waitFor();
  });

  it('explain a radio, and take the channel that is chosen', async () => {
    await workbench.open('explain.wlan');
    await workbench.clickLens(/^ch 1 · serves/, workbench.page.getByPlaceholder('Choose a channel'));
    await workbench.pick('Channel 11');
    await workbench.lens(/^ch 11 /).waitFor();
    assert.deepEqual(channelsOf(await workbench.savedText('explain.wlan')).sort(), ['1', '1', '11']);
  });

  it('ask how many radios may be retuned', async () => {
    await workbench.open('limit.wlan');
    await workbench.command('WILDE: Optimize Channels with Options…');
    await workbench.pick('throughput');
    await workbench.answer('Retune at most', '1');
    await workbench.notification(/Tuned 1 radio within the limit.*rate lost/).waitFor();
    assert.equal(
      channelsOf(await workbench.savedText('limit.wlan')).filter((channel) => channel === '1').length,
      2,
    );
  });

  it('compare the criteria in the preview', async () => {
    await workbench.open('rooms.wlan');
    await workbench.command('WILDE: Compare Criteria');
    await workbench
      .preview()
      .getByText(/as written/i)
      .first()
      .waitFor();
    await workbench.mapIsCurrent();
    assert.equal(await workbench.preview().locator('#stage .pane').count(), 2);
  });

  it('export the channel plan and the report', async () => {
    await workbench.open('rooms.wlan');
    await workbench.command('WILDE: Export…');
    await workbench.pick('Channel plan as CSV');
    await workbench.answer('Export Channel plan', inFolder('channels.csv'));
    await workbench.notification('Saved channels.csv').waitFor();
    assert.match(readFileSync(inFolder('channels.csv'), 'utf8'), /^north,.*7,9,.*2\.4GHz,1,/m);

    await workbench.command('WILDE: Export Report');
    await workbench.answer('Export Report', inFolder('report.html'));
    await workbench.notification('Saved report.html').waitFor();
    assert.match(readFileSync(inFolder('report.html'), 'utf8'), /<svg[^]*north/);
  });

  it('do not export over a file that the plan names', async () => {
    await workbench.open('surveyed.wlan');
    await workbench.command('WILDE: Export…');
    await workbench.pick('Channel plan as CSV');
    await workbench.answer('Export Channel plan', inFolder('later.csv'));
    await workbench.notification('later.csv is part of the plan').waitFor();
    assert.equal(existsSync(inFolder('later.csv')), false);
  });

  it('calibrate from a survey that the same edit names', async () => {
    await workbench.open('clinic.wlan');
    await workbench.command('WILDE: Calibrate from Survey');
    await workbench.answer('Choose a Survey', inFolder('walk.csv'));
    await workbench.notification(/cross-validated/).waitFor();
    const calibrated = await workbench.savedText('clinic.wlan');
    assert.match(calibrated, /^survey "walk.csv"$/m);
    assert.match(calibrated, /^calibration 5GHz offset/m);

    await workbench.goTo(1);
    await workbench.command('Undo');
    await workbench.page.locator('.tab.dirty').waitFor();
    assert.doesNotMatch(await workbench.savedText('clinic.wlan'), /^(survey|calibration) /m);
  });

  it('import a drawing from the explorer, with the materials that are chosen', async () => {
    const { page } = workbench;
    await page.locator('.explorer-item', { hasText: 'flat.dxf' }).click({ button: 'right' });
    await workbench.menu('WILDE', 'Import…');
    const review = new ReviewDriver(workbench);
    await review.settled();
    await review.pick('Material of A-WALL', 'concrete · 12 dB');
    await review.shows('.key', /4 concrete walls/);
    await review.shows('.figure', /^12 × 8 m/);
    await review.accept('Import…');
    await workbench.answer('Save the Imported Plan', inFolder('flat.wlan'));
    await workbench.notification(/Imported .*4 walls/).waitFor();
    await workbench.preview().locator('#stage').waitFor();
    const text = readFileSync(inFolder('flat.wlan'), 'utf8');
    assert.match(text, /^(wall|outline) concrete .*\(12, 8\)/m);
    assert.doesNotMatch(text, /\(3, 3\)/);
  });

  it('name the cause of a failed import, and write nothing', async () => {
    await workbench.command('WILDE: Import…');
    await workbench.answer('Import a Building', inFolder('cut-off.esx'));
    await workbench.notification(/damaged|cut off/).waitFor();
    assert.ok(!existsSync(inFolder('cut-off.wlan')));
  });

  it('start a plan from a template, as a file with its preview', async () => {
    await workbench.command('WILDE: New Plan');
    await workbench.pick('Home');
    await workbench.mapIsCurrent();
    await workbench.page.locator('.tab', { hasText: 'Preview home.wlan' }).waitFor();
    await workbench.mapIsCurrent();
    await eventually(() => assert.match(readFileSync(inFolder('home.wlan'), 'utf8'), /^ap router/m));
  });
});
