import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { iwScan } from '../survey/site';
import { commandLine, outcomeOf } from './wilde';

const FLAT =
  'resolution 0.2\nchannels 2.4GHz 1, 6, 11\noutline brick (0, 0) (10, 8)\nap router at (4, 4) channel 6\n';
const SCAN = iwScan([
  { address: '02:00:00:00:0a:00', name: 'Home', mhz: 2462, dbm: -38 },
  { address: '10:11:11:11:11:00', name: 'Cafe', mhz: 2437, dbm: -62 },
  { address: '20:22:22:22:22:00', name: 'Bar', mhz: 2412, dbm: -66 },
]);

describe('the command, on a live network', () => {
  const { folder, wilde, json, start } = commandLine();
  const write = (name: string, text: string) => writeFileSync(folder.path(name), text);
  const read = (name: string) => readFileSync(folder.path(name), 'utf8');

  it('goes from one scan to a channel', async () => {
    write('flat.wlan', FLAT);
    const child = start('scan flat.wlan --at 5,5');
    child.stdin.end(SCAN);
    const { status, err } = await outcomeOf(child);
    assert.equal(status, 0);
    assert.match(err, /Added 3 networks at \(5, 5\) to flat-survey\.csv[^]*"Home" seems to be your "router"/);
    assert.match((await wilde('survey flat.wlan --write')).out, /Home .* router\n/);
    assert.match(
      read('flat.wlan'),
      /^survey "flat-survey.csv" anchored neighbours$[^]*bssid 02:00:00:00:0a:00$/m,
    );
    const optimized = await json('optimize flat.wlan');
    assert.deepEqual([optimized.bands[0].radios[0].channel, optimized.measured.neighbours], [11, 2]);
    assert.equal((await wilde('render flat.wlan --map uncertainty -o doubt.svg')).status, 0);
    assert.match(read('doubt.svg'), /Measure next/);
  });

  it("takes the plan's units, and networks by name, address or number", async () => {
    write('feet.wlan', 'units ft\noutline brick (0, 0) (30, 20)\nap router at (4, 4) channel 6\n');
    write('scan.txt', SCAN);
    await wilde('scan feet.wlan scan.txt --at 10,5');
    assert.match(read('feet-survey.csv'), /^x \(ft\),y \(ft\),[^]*^10,5,Ground,/m);
    const { networks } = await json(
      'survey feet.wlan --ours router=Cafe --ignore #3 --theirs 02-00-00-00-0A-00',
    );
    assert.deepEqual(
      networks.map(({ radio, ignored }: { radio: string; ignored: boolean }) => [radio, ignored]),
      [
        [null, false],
        ['router', false],
        [null, true],
      ],
    );
  });

  it('writes neither plan nor survey where a later option is at fault', async () => {
    write('flat.wlan', FLAT);
    write('scan.txt', SCAN);
    await wilde('scan flat.wlan scan.txt --at 5,5');
    const before = ['flat.wlan', 'flat-survey.csv'].map(read);
    assert.equal((await wilde('survey flat.wlan --ours router=Home --as-surveyed nobody')).status, 1);
    assert.deepEqual(['flat.wlan', 'flat-survey.csv'].map(read), before);
  });

  it('writes nothing for a text that is no scan, or without the floor', async () => {
    write('none.wlan', FLAT);
    write('hello.txt', 'hello\n');
    const { status, err } = await wilde('scan none.wlan hello.txt --at 5,5');
    assert.deepEqual([status, read('none.wlan')], [1, FLAT]);
    assert.match(err, /^hello\.txt.*error/);
    write('two.wlan', 'floor A\noutline brick (0, 0) (9, 9)\nfloor B\noutline brick (0, 0) (9, 9)\n');
    assert.match((await wilde('scan two.wlan hello.txt --at 5,5')).err, /--floor "A"/);
  });

  it('brings a list into a plan, and first notes how a surveyed access point hung', async () => {
    write('site.wlan', `survey "walk.csv" anchored\n${FLAT}`);
    write('walk.csv', 'x,y,ap,rssi_dbm\n2,2,router,-50\n');
    write('list.csv', 'AP Name,X,Y,Channel\nRouter,8,2,11\nloft,,,1\n');
    assert.equal((await wilde('import list.csv -o site.wlan')).status, 0);
    assert.match(read('site.wlan'), /^ap router at \(8, 2\) channel 11\nap loft unplaced channel 1$/m);
    assert.deepEqual((await json('simulate site.wlan')).measured.radios, [
      { radio: 'router', state: 'moved', surveyedDbm: null },
    ]);
    assert.equal((await wilde('import list.csv -o missing.wlan')).status, 2);
  });
});
