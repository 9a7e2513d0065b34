import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../eventually';
import { session } from './harness/session';
import { pasteScan } from './preview/scan';

const FLAT = `resolution 0.2
channels 2.4GHz 1, 6, 11
outline brick (0, 0) (12, 8)
wall drywall (6, 0) (6, 8)
ap router at (3, 4) channel 6
`;
const ODD_NAME = '<img src=x> [a](command:b)';
const netsh = (ours: number) =>
  [
    ['Home', '02:00:00:00:0a:00', ours, 6],
    [ODD_NAME, '10:11:11:11:11:00', 70, 6],
    ['Bar', '20:22:22:22:22:00', 64, 1],
  ]
    .map(
      ([name, address, percent, channel], index) =>
        `SSID ${index + 1} : ${name}\n    BSSID 1 : ${address}\n         Signal : ${percent}%\n         Radio type : 802.11n\n         Channel : ${channel}\n`,
    )
    .join('\n');

describe('starting from a live network', () => {
  const user = session({
    files: {
      'flat.wlan': FLAT,
      'walked.wlan': `survey "walk.csv" anchored\n${FLAT}`,
      'walk.csv': 'x,y,ap,rssi_dbm\n2,2,router,-45\n10,6,router,-66\n',
      'marked.wlan': `survey "marked.csv" anchored neighbours\n${FLAT.trimEnd()} bssid 02:00:00:00:0a:00\n`,
      'marked.csv': 'x,y,ap,rssi_dbm,band,channel,ssid\n2,2,02:00:00:00:0a:00,-45,2.4GHz,6,Home\n',
      'empty.wlan': 'outline brick (0, 0) (12, 8)\n',
      'list.csv': 'Name;Channel\nhall;1\nloft;11\n',
    },
  });
  const fileText = (name: string) => {
    const path = join(user.workbench.folder, name);
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  };
  const surveyBecomes = (expected: RegExp, name = 'flat-survey.csv') =>
    eventually(async () => assert.match(fileText(name), expected));

  it('takes pasted scans, learns which network is ours, and chooses the channel', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('flat.wlan');
    await preview.button(/^Scan/).click();
    await preview.click([5, 2]);
    await preview.shows('.scan code', /^nmcli/);
    await pasteScan(workbench, 'hello');
    await preview.shows('.scan .refusal', /scan/);
    await pasteScan(workbench, netsh(98));
    await surveyBecomes(/^5,2,Ground,02:00:00:00:0a:00,-51,98,2.4GHz,6,,Home$/m);

    await preview.shows('.networks section', /^Likely ours.*Home.*Seems to be router\nOthers.*<img src=x>/);
    await preview.button('Mark It').click();
    await user.textBecomes(
      /^survey "flat-survey.csv" anchored neighbours$[^]*channel 6 bssid 02:00:00:00:0a:00$/m,
    );
    await workbench.lens('2 neighbours').waitFor();
    await workbench.lens(/^anchored · model alone/).waitFor();

    await preview.settled();
    await preview.drag([5, 2], [8, 6]);
    await surveyBecomes(/^8,6,Ground,02/m);
    await preview.shows('.context', /Moved the point/);
    await preview.settled();
    await eventually(async () => {
      await preview.click([8, 6]);
      await preview.button('Delete the point').click({ timeout: 2000 });
    });
    await surveyBecomes(/bssid=02:00:00:00:0a:00\n$/);
    await preview.map.focus();
    await user.press('Control+z');
    await surveyBecomes(/^8,6,Ground,02/m);

    await workbench.lens('2 neighbours').waitFor();
    await preview.button('Optimize').click();
    await user.textBecomes(/^ap router at \(3, 4\) channel 11 /m);
  });

  it('stays with the figures after a scan, once a network is marked as ours', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('marked.wlan');
    await preview.button(/^Scan/).click();
    await preview.click([5, 2]);
    await pasteScan(workbench, netsh(98));
    await workbench.lens('2 neighbours').waitFor();
    await preview.shows('[role=tablist]', /Networks/);
    await preview.shows('[role=tab][aria-selected=true]', /^Figures$/);
  });

  it('says that a surveyed access point has moved, also in a survey that did not note its place', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('walked.wlan');
    await workbench.lens(/^anchored/).waitFor();
    await preview.pick('Map', 'Uncertainty');
    await preview.shows('.legend', /Measure next/);
    await preview.drag([3, 4], [8, 4]);
    await workbench.lens(/moved since the survey · no correction of its own/).waitFor();
    await surveyBecomes(/^# mounted radio=router .* x_m=3 y_m=4 /m, 'walk.csv');
    await workbench.clickLens(/moved since/, workbench.button('It Was'));
    await workbench.button('It Was').click();
    await workbench.lens(/^anchored/).waitFor();
  });

  it('brings in a list, whose access points are dropped on the map', async () => {
    const { workbench, preview } = user;
    await user.openWithPreview('empty.wlan', 'empty');
    await workbench.command('WILDE: Import…');
    await workbench.answer('Import a Building', join(workbench.folder, 'list.csv'));
    await workbench.notification(/2 access points added/).waitFor();
    await preview.button('Place Them').click();
    await preview.click([2, 2], [10, 6]);
    await user.textBecomes(/^ap hall at \(2, 2\) channel 1\nap loft at \(10, 6\) channel 11$/m);
  });
});
