import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { CROWD, HOUSE } from '../operations/plans';
import { commandLine, outcomeOf } from './wilde';

describe('wilde', () => {
  const { folder, start, wilde, json } = commandLine();
  beforeEach(() => void folder.write('a.wlan', HOUSE));

  it('simulate gives the figures that follow from the exported cells', async () => {
    const [{ floors, bands, timing }, cells] = await Promise.all([
      json('simulate a.wlan'),
      wilde('export a.wlan --format cells'),
    ]);
    const [header, ...rows] = cells.out
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    assert.deepEqual(header, ['floor', 'x', 'y', 'area', 'west', 'middle', 'east']);
    const servedM2 = [0, 0, 0];
    let above10M2 = 0;
    for (const row of rows) {
      const mw = row.slice(4).map((dbm) => 10 ** (Number(dbm) / 10));
      const best = Math.max(...mw);
      servedM2[mw.indexOf(best)] += Number(row[3]);
      if (best / (mw[0] + mw[1] + mw[2] - best + 10 ** -9.2) > 10) above10M2 += Number(row[3]);
    }
    const [{ band, area, sinrAbove10, referenceCost, radios }] = bands;
    // Three pairs hear each other, and each pair on one channel costs 4.
    assert.deepEqual([band, Math.round(area), referenceCost], ['2.4GHz', 60, 12]);
    assert.ok(Math.abs(sinrAbove10 - above10M2 / 60) < 1e-6);
    servedM2.forEach((areaM2, index) => assert.ok(Math.abs(radios[index].servedArea - areaM2) < 1e-3));
    const [{ name, step, pixels }] = floors;
    assert.deepEqual([name, step], ['Ground', 0.2]);
    assert.ok(pixels[0] > pixels[1] && pixels[0] >= 12 / step && pixels[1] >= 5 / step);
    assert.deepEqual(Object.keys(timing), ['preprocessMs', 'propagateMs', 'searchMs']);
  });

  it('simulate lines its tables up in any script, and takes a carrier-sense level', async () => {
    folder.write('a.wlan', HOUSE.replace('west', '会議室'));
    const { out } = await wilde('simulate a.wlan --carrier-sense -30dBm --no-uplink');
    assert.match(out, /^ {2}会議室 {8}1 {3}20 {2}17\.0.*\n {2}middle {8}1 {3}20/m);
    assert.match(out, /Reference cost +0\n\n/);
  });

  it('optimize --write changes only the channel numbers, and then leaves the file alone', async () => {
    const stored = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    folder.write('a.wlan', stored(HOUSE));
    const { bands, written } = await json('optimize a.wlan --write');
    assert.deepEqual([bands[0].jammed, bands[0].provenOptimal, written], [0, true, true]);
    assert.ok(bands[0].before.jammed > 0.5);
    const channels = bands[0].radios.map((radio: { channel: number }) => radio.channel);
    const expected = stored(HOUSE.replace(/channel 1/g, () => `channel ${channels.shift()}`));
    assert.deepEqual(readFileSync(folder.path('a.wlan')), expected);
    assert.match((await wilde('optimize a.wlan --write --seed 5')).out, /no better channels/);
    assert.deepEqual(readFileSync(folder.path('a.wlan')), expected);
  });

  it('check fails a requirement on jamming while a radio has no channel', async () => {
    folder.write(
      'b.wlan',
      'outline none (0, 0) (10, 6)\nap a at (2, 3) channel 1\nap b at (8, 3)\nrequire jammed 1%',
    );
    const { status, out } = await wilde('check b.wlan');
    assert.equal(status, 1);
    assert.match(out, /1 radio without a channel/);
  });

  it('optimize keeps a requirement that its criterion would break, and says so', async () => {
    // The graph only counts pairs, so it would move d from the two far radios' channel to that of the one beside it.
    const radios =
      'ap a at (2, 3) channel 1 locked\nap b at (4, 3) channel 1 locked\nap c at (28, 3) channel 11 locked';
    const plan = `channels 2.4GHz 1, 11\noutline none (0, 0) (30, 6)\n${radios}\nap d at (26, 3) channel 1`;
    folder.write('b.wlan', `${plan}\nzone east (24, 0) (30, 6)\nrequire sinr 10 over 90% in east`);
    assert.match(
      (await wilde('optimize b.wlan --criterion reference --details')).out,
      /pass +8 +SINR[^]*would fail line 8[^]*no better channels[^]*The requirement still passes/,
    );
  });

  it('optimize honours its options, and writes nothing unasked', async () => {
    const [limited, paper] = await Promise.all([
      json('optimize a.wlan --max-changes 1'),
      json('optimize a.wlan --search paper --criterion reference'),
    ]);
    assert.equal(limited.changes.length, 1);
    assert.deepEqual([paper.bands[0].criterion, paper.bands[0].referenceCost], ['reference', 0]);
    assert.equal(folder.read('a.wlan'), HOUSE);
  });

  (process.platform === 'win32' ? it.skip : it)('optimize gives the best so far on Ctrl-C', async () => {
    folder.write('a.wlan', CROWD);
    const child = start('optimize a.wlan --seconds 3600 --write --json');
    const outcome = outcomeOf(child);
    while (!/best so far/.test(String(await once(child.stderr, 'data'))));
    child.kill('SIGINT');
    const { status, out } = await outcome;
    const { interrupted, written, bands } = JSON.parse(out);
    assert.deepEqual([status, interrupted, written, folder.read('a.wlan')], [130, true, false, CROWD]);
    assert.ok(bands[0].throughputLoss < bands[0].before.throughputLoss);
  });

  it('compare gives Table II and the two maps', async () => {
    const { bands } = await json('compare a.wlan --runs 2 -o both.svg');
    const rows = bands[0].rows.map((row: { method: string; runs: number }) => `${row.method} ${row.runs}`);
    assert.deepEqual(rows, ['reference 2', 'qos 2', 'written 1', 'non-overlapping 1', 'default 1']);
    assert.deepEqual(bands[0].rows[2].referenceCost, { mean: 12, deviation: 0 });
    const fields = 'best jammed label method provenOptimal referenceCost runs sinrAbove10 throughputLoss';
    for (const field of fields.split(' ')) assert.ok(field in bands[0].rows[0], field);
    assert.equal(folder.read('both.svg').match(/<image /g)!.length, 2);
  });

  it('predict gives Friis in free space, keeps other columns, and names points outside', async () => {
    folder.write('a.wlan', 'receiver ideal\nresolution 0.2\nap "=a" at (0, 0) height 1 power 10 channel 6');
    folder.write('p.csv', 'note;X;Y;AP\nhere;3,0;4,0;=a\nfar;500;0;=a\n');
    const { status, out, err } = await wilde('predict a.wlan --points p.csv');
    const [header, near, far] = out.split('\n').map((line) => line.split(','));
    assert.deepEqual(
      [status, header, near.slice(0, 4), far[4]],
      [0, ['note', 'X', 'Y', 'AP', 'predicted_dbm'], ['here', '3', '4', `"'=a"`], ''],
    );
    const friisDbm = 10 - 20 * Math.log10((4 * Math.PI * 5 * 2437e6) / 299_792_458);
    assert.ok(Math.abs(Number(near[4]) - friisDbm) < 1);
    assert.match(err, /^p\.csv:3:1: warning: This point lies outside/);
  });

  it('calibrate --write brings the prediction to the readings', async () => {
    const places = Array.from({ length: 60 }, (_, n) => `${0.5 + (n % 12)},${0.5 + Math.floor(n / 12)}`);
    folder.write(
      'p.csv',
      ['x,y,ap', ...places.flatMap((place) => [`${place},west`, `${place},east`])].join('\n'),
    );
    folder.write('true.wlan', HOUSE.replaceAll('channel 1', 'power 9 channel 1'));
    folder.write(
      'walk.csv',
      (await wilde('predict true.wlan --points p.csv')).out.replace('predicted_dbm', 'rssi_dbm'),
    );
    const { beforeRmseDb, afterRmseDb, written } = await json('calibrate a.wlan --survey walk.csv --write');
    assert.ok(Math.abs(beforeRmseDb - 8) < 0.1 && afterRmseDb < 1 && written);
    folder.write('a.wlan', `${folder.read('a.wlan')}survey "walk.csv"`);
    assert.ok((await json('simulate a.wlan')).survey.rmseDb < 1);
  });
});
