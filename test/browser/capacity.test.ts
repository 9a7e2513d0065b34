import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { session } from './harness/session';

const COLLEGE = readFileSync('examples/college.wlan', 'utf8').replace('region GB', '$&\nresolution 0.25');
const ROOM =
  'resolution 0.25\noutline brick (0, 0) (20, 10)\nap a at (5, 5) channel 1\nclient desk at (8, 5)\n';

describe('what each user gets', () => {
  const user = session({ files: { 'college.wlan': COLLEGE, 'full.wlan': COLLEGE, 'room.wlan': ROOM } });

  it('shows nothing of it in a plan without users, until a client gets a demand', async () => {
    const { workbench, preview } = user;
    await user.open('room.wlan');
    await workbench.lens(/^ch 1 · serves/).waitFor();
    await user.openWithPreview('room.wlan');
    assert.equal(await preview.frame.locator('.figure').count(), 4);
    await preview.click([8, 5]);
    await preview.button('Show the properties').click();
    await preview.frame.getByLabel('Demand (Mb/s)').fill('26');
    await workbench.page.keyboard.press('Enter');
    await user.textBecomes(/^client desk at \(8, 5\) demand 26$/m);
    await workbench.lens(/^ch 1 · 1 user · 19\.8% busy/).waitFor();
    await workbench.lens(/^via a · gets 26 Mb\/s/).waitFor();
  });

  it('maps where users go short, and tuning mends it in one edit', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('college.wlan');
    await preview.pick('Map', 'Throughput per user');
    await preview.shows(
      '.requirement.failed',
      /Throughput ≥ 2 Mb\/s over 95%Fails: met for [\d.]+% of the users/,
    );
    await preview.settled();
    await preview.hover([9, 12]);
    await preview.shows('.readout', /^1\.3\d? Mb\/sThroughput per user/);
    await preview.shows('.radios thead', /Users.*Airtime/);

    await workbench.command('WILDE: Optimize Channels, Width and Power');
    await workbench.notification(/5 GHz: \d+ MHz at \d+ dBm.*Each user typically gets/).waitFor();
    await preview.shows('.requirement.passed', /Throughput.*100% of the users/);
    await workbench.goTo(1);
    await workbench.command('Undo');
    assert.equal(await workbench.savedText('college.wlan'), COLLEGE);
  });

  it('adds access points to the full hall', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('full.wlan');
    await workbench.command('WILDE: Design Network');
    await preview.shows('.design.passed', /more access points, .*for capacity.*Airtime/);
  });
});
