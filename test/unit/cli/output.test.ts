import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { decode } from 'fast-png';
import { CROWD, HOUSE } from '../operations/plans';
import { esx, TABLES } from '../formats/esx-builder';
import { commandLine, outcomeOf } from './wilde';

describe('what wilde writes', () => {
  const { folder, start, wilde, json } = commandLine();
  beforeEach(() => void folder.write('a.wlan', HOUSE));

  it('render draws a PNG, and an SVG of all channels with a legend', async () => {
    folder.write('a.wlan', HOUSE.replace('channel 1', 'channel 6'));
    await Promise.all([
      wilde('render a.wlan --map signal --width 400 -o a.png'),
      wilde('render a.wlan --channel all -o a.svg'),
    ]);
    const { width, data } = decode(readFileSync(folder.path('a.png')));
    assert.equal(width, 800);
    assert.ok(new Set(new Uint32Array(data.slice().buffer)).size > 100);
    assert.match(folder.read('a.svg'), /SINR on channel 1[^]*SINR on channel 6[^]*SINR \(dB\)/);
  });

  it("report names the page after a plan's file", async () => {
    assert.equal((await wilde('report a.wlan -o a.html')).status, 0);
    assert.match(folder.read('a.html'), /<h1>a<\/h1>/);
  });

  it('import checks the requirements of a project only with --requirements', async () => {
    folder.write('depot.esx', esx(TABLES));
    assert.match((await wilde('import depot.esx -o off.wlan')).err, /import with --requirements/);
    await wilde('import depot.esx -o on.wlan --requirements');
    const counts = ['off', 'on'].map(async (name) => (await json(`check ${name}.wlan`)).requirements.length);
    assert.deepEqual(await Promise.all(counts), [0, 1]);
  });

  it('import takes back what export gave, and overwrites only with --force', async () => {
    await wilde('export a.wlan --format openintent -o a.zip');
    folder.write('b.wlan', 'mine');
    const refused = await wilde('import a.zip -o b.wlan');
    assert.deepEqual([refused.status, folder.read('b.wlan')], [1, 'mine']);
    assert.match(refused.err, /^b\.wlan: error: .*--force/);
    assert.match((await wilde('import a.zip -o b.wlan --force')).out, /3 access points/);
    const [first, second] = await Promise.all(
      ['a', 'b'].map((name) => wilde(`export ${name}.wlan --format channels-csv`)),
    );
    assert.match(first.out, /\nwest,west,Ground,2\.1,2\.4,2\.5,2\.4GHz,1,20,17\n/);
    assert.equal(second.out, first.out);
  });

  it('a slow reader gets all of a long output, and one that leaves causes no noise', async () => {
    folder.write('a.wlan', CROWD);
    const [slow, leaving] = [0, 1].map(() => start('export a.wlan --format cells'));
    const [read, left] = [slow, leaving].map(outcomeOf);
    leaving.stdout.destroy();
    await once(slow.stdout, 'data');
    slow.stdout.pause();
    await setTimeout(200);
    slow.stdout.resume();
    const { out } = await read;
    const areasM2 = out
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => Number(line.split(',')[3]));
    assert.ok(out.length > 2 ** 17);
    assert.equal(Math.round(areasM2.reduce((sum, areaM2) => sum + areaM2)), 32 * 20);
    assert.equal((await left).status, 0);
    assert.doesNotMatch((await left).err, /error/i);
  });

  it("gives areas in the plan's units, and JSON in metres", async () => {
    const plan = (depth: number) =>
      `units ft\nresolution 1\noutline brick (0, 0) (30, ${depth})\nap a at (5, 5) channel 1\n`;
    folder.write('old.wlan', plan(10));
    folder.write('new.wlan', plan(20));
    const { out } = await wilde('simulate new.wlan');
    assert.match(out, /pixels of 1 ft\n[^]*over 600.0 ft²[^]*Serves ft²/);
    assert.doesNotMatch(out, /m²/);
    assert.match((await wilde('diff old.wlan new.wlan')).out, /Area, 2.4 GHz +300 ft² +600 ft²/);
    assert.equal((await json('simulate new.wlan')).bands[0].area.toFixed(2), (600 * 0.3048 ** 2).toFixed(2));
  });
});
