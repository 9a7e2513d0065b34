import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { eventually } from '../eventually';
import { launch } from './harness/launch';
import type { Workbench } from './harness/workbench';
import { MapDriver } from './preview/map';

const PLAN = `site "Shop"
standard 802.11g
require signal -35 over 99%
survey "walk.csv"
floor Ground
outline brick (0, 0) (16, 0) (16, 8) (0, 8)
wall concrete (8, 0) (8, 8) # load-bearing
ap west at (2, 4) channel 1
ap "<b>east</b>" at (12, 4) channel 1
ap till at (6, 2) channel 11
client tablet at (14, 7)
floor Loft
outline brick (0, 0) (8, 0) (8, 8) (0, 8)
`;
const SURVEY = 'x,y,ap,rssi_dbm\n4,6,west,-41\n10,6,west,-60\n14,2,west,-66\n';

describe('the preview', () => {
  let workbench: Workbench;
  let preview: MapDriver;
  const press = (key: string) => workbench.page.keyboard.press(key);
  const textBecomes = (text: string) =>
    eventually(async () => assert.equal(await workbench.savedText('shop.wlan'), text));

  before(async () => {
    workbench = await launch({ files: { 'shop.wlan': PLAN, 'walk.csv': SURVEY }, open: 'shop.wlan' });
    preview = new MapDriver(workbench);
    await workbench.command('WILDE: Open Preview');
  });
  beforeEach(() => preview.settled());
  afterEach(function () {
    return workbench.recordFailure(this.currentTest);
  });
  after(() => workbench?.close());

  it('tells what is under the pointer, with names as plain text', async () => {
    await preview.hover([13, 2]);
    await preview.shows(
      '.readout',
      /dBSINRBest server<b>east<\/b> · ch 1Signal−\d.*Mb\/sInterfererswest · ch 1−\d/,
    );
    assert.equal(await preview.frame.locator('b').count(), 0);
  });

  it('paints each kind of map, with its unit in the legend', async () => {
    const legends = {
      Signal: /Signal at a phone \(dBm\)\s+−35/,
      'Second signal': /Second signal at a phone \(dBm\)/,
      'Best server': /Best server/,
      'Jammed area': /Full rate\s+Jammed\s+No service/,
      'Available rate': /Available rate \(Mb\/s\)\s+0\s+54/,
      'Theoretical rate': /Theoretical rate/,
      'Channel sharing': /1 \(alone\)/,
      'Uplink SINR': /Uplink SINR \(dB\)[^]*Client link/,
      'Survey error': /Predicted − measured \(dB\)[^]*Survey reading/,
      SINR: /SINR \(dB\)\s+10/,
    };
    for (const [kind, legend] of Object.entries(legends)) {
      await preview.pick('Map', kind);
      await preview.shows('.legend', legend);
      await preview.settled();
      assert.ok((await preview.colourAt([5, 7]))[3] > 200, kind);
    }
    assert.equal(await preview.frame.locator('.scatter circle').count(), 3);
  });

  it('shows all channels at once, the graph, pixels, and where a requirement fails', async () => {
    await preview.button('A map for each channel').click();
    await preview.shows('.pane h2', /^Channel 1\nChannel 11$/);
    await preview.button('A map for each channel').click();
    await preview.button(/Signal ≥ −35/).click();
    await preview.shows('.legend', /Fails requirement/);
    await preview.button('Layers').click();
    await preview.frame.getByRole('checkbox', { name: 'Interference graph' }).click();
    await preview.shows('.legend', /hear each other\s+b: areas overlap\s+c: users interfere/);
    for (const detail of ['Pixels', 'Smooth']) {
      await preview.pick('Detail', detail);
      await preview.settled();
    }
    await press('Escape');
  });

  it('sorts the radios', async () => {
    await preview.button(/^Ch$/).click();
    await preview.shows('.radios tbody th', /\ntill[^\n]*$/);
    await preview.button(/^Ch$/).click();
    await preview.shows('.radios tbody th', /^till/);
  });

  it('reveals the line of what is clicked, and highlights the object at the text cursor', async () => {
    await preview.click([8, 7]);
    await workbench.page.locator('.editor-group-container .active-line-number', { hasText: /^7$/ }).waitFor();
    await workbench.goTo(10);
    await preview.shows('.selection', /Access point till/);
    await workbench.goTo(13);
    await preview.shows('select[aria-label=Floor] :checked', /Loft/);
    await workbench.goTo(7);
    await preview.shows('.selection', /Wall/);
  });

  it('moves a corner, changes a material and deletes, keeping comments', async () => {
    await preview.drag([8, 8], [8, 6]);
    await preview.settled();
    await preview.pick('Material', 'glass · 2 dB');
    await preview.settled();
    await preview.click([14, 7]);
    await press('Delete');
    await textBecomes(
      PLAN.replace('concrete (8, 0) (8, 8)', 'glass (8, 0) (8, 6)').replace('client tablet at (14, 7)\n', ''),
    );
  });

  it('keeps the zoom over an edit, and draws the rest around a bad line', async () => {
    const whole = await preview.view();
    await preview.hover([4, 6]);
    await workbench.page.mouse.wheel(0, -200);
    await eventually(async () => assert.ok((await preview.view())[2] > 1.1 * whole[2]));
    const zoomed = await preview.view();
    await workbench.goTo(7);
    await workbench.page.keyboard.type('x');
    await preview.shows('.problem', /Line 7.*xwall/);
    await preview.settled();
    assert.deepEqual(await preview.view(), zoomed);
    assert.ok((await preview.colourAt([5, 7]))[3] > 200);
    await press('Escape');
    await press('Backspace');
    await preview.frame.locator('.problem').waitFor({ state: 'detached' });
  });

  it('saves the view as SVG and as PNG', async () => {
    for (const format of ['svg', 'png']) {
      await preview.button('More').click();
      await preview.button(`Save View as ${format.toUpperCase()}`).click();
      await workbench.answer('Save the Map', join(workbench.folder, `view.${format}`));
      await eventually(() => assert.ok(readFileSync(join(workbench.folder, `view.${format}`)).length > 5000));
    }
    assert.match(readFileSync(join(workbench.folder, 'view.svg'), 'utf8'), /Shop: SINR[^]*SINR \(dB\)/);
    assert.equal(decode(readFileSync(join(workbench.folder, 'view.png'))).width, 2400);
  });

  it('compares the criteria in a table and two maps', async () => {
    await preview.button('More').click();
    await preview.button('Compare Criteria').click();
    await preview.shows('.pane h2', /^Reference.*Jammed.*\nQoS.*Jammed/);
    assert.equal(await preview.frame.locator('.criteria tbody tr').count(), 5);
    await preview.button('Close the comparison').click();
  });

  it('comes back as it was after a reload', async () => {
    await preview.pick('Map', 'Signal');
    await preview.settled();
    const [, , pixelsPerM] = await preview.view();
    await workbench.savedText('shop.wlan');
    await workbench.reload();
    await preview.shows('.legend', /Signal at a phone \(dBm\)/);
    await eventually(async () => assert.equal((await preview.view())[2].toFixed(3), pixelsPerM.toFixed(3)));
  });

  it('keeps every control in reach at 500 px', async () => {
    await workbench.page.setViewportSize({ width: 1000, height: 800 });
    await eventually(async () => {
      const [width, ...rights] = await preview.frame
        .locator('.toolbar select, .toolbar .icon, vscode-button, .zoom, .radios, .legend svg')
        .evaluateAll((controls) => [
          innerWidth,
          ...controls.map((control) => control.getBoundingClientRect().right),
        ]);
      assert.ok(width <= 500 && rights.length > 8 && Math.max(...rights) <= width);
    });
  });
});
