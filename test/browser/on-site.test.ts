import assert from 'node:assert/strict';
import { session } from './harness/session';

const BARE = `region EU
resolution 0.2

outline brick (0, 0) (32, 16)
room "North" drywall (0, 10) (4, 16) repeat 8 by (4, 0)
room "South" drywall (0, 0) (4, 6) repeat 8 by (4, 0)
`;
const THIN = `require signal -67 over 95% band 5GHz
outline brick (0, 0) (30, 14)
ap hall at (15, 7) band 5GHz power 14 channel 36
`;

describe('a pass that holds on site', () => {
  const user = session({
    files: { 'bare.wlan': BARE, 'thin.wlan': THIN, 'cabled.wlan': THIN.replace(/^ap .*\n/m, '') },
  });

  it('takes a bare building, a head count and one press of Design', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('bare.wlan', 'empty');
    await preview.frame.getByLabel('How many users').fill('120');
    await preview.button(/^Design$/).click();
    await preview.shows(
      '.design.passed h2',
      /\d access points.*; (\d would pass on paper|the margin costs none)/,
    );
    await user.textBecomes(/^users 120 demand 2\n[^]*^require users 50$/m);
    await preview.shows(
      '.requirement.passed',
      /Throughput[^]*Airtime[^]*Signal.*expect 9\d% on site[^]*Users ≤ 50 a radio/,
    );
    assert.equal(await preview.frame.locator('.requirement:not(.passed)').count(), 0);
    assert.doesNotMatch(await workbench.page.locator('.statusbar').innerText(), /at risk|not met/);
  });

  it('shows a thin pass as at risk, in amber, and mends it from its lens', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('thin.wlan');
    await workbench.lens(/at risk · 100% of the area · expect \d\d% on site/).waitFor();
    await preview.shows('.requirement.risky', /At risk: met in 100% of the area.*expect \d\d% on site/);
    const colour = await preview.frame
      .locator('.requirement.risky .codicon')
      .evaluate((icon) => getComputedStyle(icon).color);
    const [red, green, blue] = colour.match(/\d+/g)!.map(Number);
    assert.ok(red > green && green > blue + 80, colour);
    await workbench.goTo(1);
    await workbench.command('View: Toggle Maximize Editor Group');
    await workbench.clickLens(
      'Fix: Design Network',
      workbench.notification(/the plan passes on paper without/),
    );
    await workbench.lens('✓ pass').waitFor();
  });

  it('draws spots, and designs on them alone', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('cabled.wlan', 'empty');
    await preview.button(/^Spot with a cable/).click();
    for (const [index, x] of [8, 22, 29].entries()) {
      await preview.click([x, 7]);
      await user.textBecomes(new RegExp(`^spot spot${index + 1} at \\(${x}, 7\\)$`, 'm'));
    }
    await workbench.command('WILDE: Design Network with Options…');
    await workbench.pick('Add to the network');
    await workbench.pick('Only at spots');
    await workbench.answer('Add how many', '');
    await preview.frame.locator('.design summary').click();
    await preview.shows('.design p', /Spots to keep: spot1, spot2\. Spots not needed: spot3\./);
    await user.textBecomes(/^ap spot1 at \(8, 7\) model ceiling$/m);
  });
});
