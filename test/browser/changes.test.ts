import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../eventually';
import { session } from './harness/session';

const PLAN = `outline brick (0, 0) (16, 10)
wall concrete (8, 0) (8, 10)
ap west at (4, 5) channel 1
ap east at (12, 5) channel 6
require jammed 1%
`;
const COMPARE = 'WILDE: Compare with Last Commit';

describe('Compare with Last Commit', () => {
  const user = session({
    files: {
      'plan.wlan': PLAN,
      'moved.wlan': `${PLAN}survey "walk.csv"\n`,
      'walk.csv': 'x,y,ap,rssi_dbm\n1,1,west,-40\n',
    },
    settings: { 'git.enabled': true },
  });
  const git = (...args: string[]) =>
    execFileSync(
      'git',
      ['-c', 'user.name=WILDE', '-c', 'user.email=', '-c', 'commit.gpgsign=false', ...args],
      {
        cwd: user.workbench.folder,
        stdio: 'ignore',
      },
    );

  it('says what is missing outside a repository, and before a commit', async () => {
    await user.open('plan.wlan');
    await user.workbench.command(COMPARE);
    await user.workbench.notification(/plan\.wlan is in no open Git repository/).waitFor();
    git('init');
    await user.workbench.reload();
    await eventually(async () => {
      await user.workbench.command(COMPARE);
      await user.workbench.notification(/plan\.wlan is not in the last commit/).waitFor({ timeout: 3000 });
    });
  });

  it('follows the text and the commits, until it is stopped', async () => {
    const { workbench, preview } = user;
    git('add', 'plan.wlan', 'moved.wlan');
    git('commit', '--message', 'Two <b>rooms</b>');
    await user.open('plan.wlan');
    await workbench.command(COMPARE);
    await preview.shows('.changes header', /^No change\.Since \w{7}: Two <b>rooms<\/b>$/);

    await workbench.goTo(4, 29);
    await user.press('Backspace');
    await user.type('1');
    await preview.shows(
      '.changes',
      /1 change; 1 requirement now fails.*Jammed.*Retuned radio eastchannel 6 → 1/,
    );
    await preview.settled();
    const [red, , blue] = await preview.colourAt([14, 2]);
    assert.ok(red > blue + 30, 'A loss is red.');

    await workbench.saveAll();
    git('commit', '--all', '--message', 'Share a channel');
    await workbench.command('Git: Refresh');
    await preview.shows('.changes header', /^No change\.Since \w{7}: Share a channel$/);
    await preview.button(/^Stop comparing/).click();
    await preview.shows('.figures', /Jammed/);
  });

  it('follows a rename, and says which files the commit lacks', async () => {
    git('mv', 'moved.wlan', 'renamed.wlan');
    writeFileSync(join(user.workbench.folder, 'renamed.wlan'), `${PLAN}survey "walk.csv"\nusers 5\n`);
    await user.open('renamed.wlan');
    await user.workbench.command(COMPARE);
    await user.preview.shows('.changes', /^1 change.*walk\.csv is not in the commit.*Added users/);
  });
});
