import assert from 'node:assert/strict';
import { parsePlan } from '../../src/language';
import { eventually } from '../eventually';
import { launch } from './harness/launch';
import type { Workbench } from './harness/workbench';
import { MapDriver } from './preview/map';

const SCHOOL = `region EU
resolution 0.2

outline brick (0, 0) (30, 14)
room "Class" brick (0, 0) (6, 6) repeat 5 by (6, 0)
room "Lab" brick (0, 8) (6, 14) repeat 5 by (6, 0)
`;
const HOLED = `require signal -67 over 95% band 5GHz
receiver phone
${SCHOOL}ap old at (3, 7) band 5GHz channel 36
`;
/** Large enough to be cancelled on the way. */
const CAMPUS = `outline brick (0, 0) (120, 70)
wall brick (8, 0) (8, 70) repeat 14 by (8, 0)
`;

describe('designing a network', () => {
  let workbench: Workbench;
  let map: MapDriver;
  const countIn = async (file: string) => parsePlan(await workbench.savedText(file)).plan.accessPoints.length;
  async function preview(file: string) {
    await workbench.closeAll();
    await workbench.open(file);
    await workbench.command('WILDE: Open Preview');
  }
  before(async () => {
    workbench = await launch({
      files: { 'school.wlan': SCHOOL, 'holed.wlan': HOLED, 'fixed.wlan': HOLED, 'campus.wlan': CAMPUS },
      open: 'school.wlan',
    });
    map = new MapDriver(workbench);
  });
  afterEach(function () {
    return workbench.recordFailure(this.currentTest);
  });
  after(() => workbench?.close());

  it('takes one button from a bare building to every requirement passing', async () => {
    await workbench.command('WILDE: Open Preview');
    await map.button(/^Design$/).click();
    await workbench.notification(/\d+ access points; \d would pass on paper/).waitFor();
    await map.frame.locator('.design summary').click();
    await map.shows('.design p', /had no model/);
    await map.shows('.requirement', /Signal ≥ −67 dBm over 95% at 5 GHzPasses/);
    assert.equal(await map.frame.locator('.requirement.failed').count(), 0);
  });

  it('takes one more instead, and each step is one Undo', async () => {
    const designed = await workbench.savedText('school.wlan');
    const count = await countIn('school.wlan');
    await map.button(`Take ${count + 1} access points`).click();
    await map.button(`This design has ${count + 1} access points`).waitFor();
    assert.equal(await countIn('school.wlan'), count + 1);
    for (const earlier of [designed, SCHOOL]) {
      await workbench.goTo(1);
      await workbench.command('Undo');
      assert.equal(await workbench.savedText('school.wlan'), earlier);
    }
    await map.frame.locator('.design').waitFor({ state: 'detached' });
  });

  it('adds an access point where the map of the best place is clicked', async () => {
    await preview('holed.wlan');
    await map.pick('Map', 'Best place');
    await map.shows('.hint', /Click the map/);
    await map.click([21, 3]);
    await eventually(async () =>
      assert.match(
        await workbench.savedText('holed.wlan'),
        /^ap class at \((19|2[0-3])[^]*radio 5GHz channel \d+/m,
      ),
    );
  });

  it('mends a failing requirement from its lens', async () => {
    await preview('fixed.wlan');
    await workbench.clickLens('Fix: Design Network', workbench.notification(/more access points?; /));
    await workbench.lens('✓ pass').waitFor();
    assert.match(await workbench.savedText('fixed.wlan'), /^ap old at \(3, 7\) band 5GHz channel 36$/m);
  });

  it('grows on the map, and offers the best so far after Cancel', async () => {
    await preview('campus.wlan');
    await map.button(/^Design$/).click();
    await eventually(async () => {
      const colours = await Promise.all([20, 60, 100].map((x) => map.colourAt([x, 35])));
      assert.ok(colours.some(([red, green]) => green > red + 40));
    });
    await workbench.button('Cancel').click();
    await workbench.notification('Stopped. The best so far').waitFor();
    assert.equal(await workbench.page.locator('.tab.dirty').count(), 0);
    await workbench.button('Apply').click();
    await map.frame.locator('.design').waitFor();
    assert.ok((await countIn('campus.wlan')) > 3);
  });
});
