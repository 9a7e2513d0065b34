import assert from 'node:assert/strict';
import { commandLine } from './wilde';

const FLAT =
  'units ft\r\nresolution 0.25 m\r\noutline brick (0, 0) (60, 20)\r\nwall concrete (20, 0) (20, 20) repeat 2 by (20, 0)\r\n';

describe('wilde design', () => {
  const { folder, wilde, json } = commandLine();
  beforeEach(() => folder.write('a.wlan', FLAT));

  it('gives the fields of simulate and its own, and writes a plan that passes', async () => {
    const { placed, atLeast, met, written, bands, requirements } = await json('design a.wlan --write');
    assert.deepEqual([met, written, atLeast], [true, true, placed.length]);
    assert.deepEqual(Object.keys(placed[0]), ['name', 'floor', 'x', 'y', 'spot']);
    const text = folder.read('a.wlan');
    assert.doesNotMatch(text, /[^\r]\n/);
    assert.ok(
      text.includes(
        `ap ${placed[0].name} at (${Math.round(placed[0].x / 0.3048)}, ${Math.round(placed[0].y / 0.3048)})`,
      ),
    );
    const simulated = await json('simulate a.wlan');
    assert.deepEqual([bands, requirements], [simulated.bands, simulated.requirements]);
    assert.equal((await wilde('check a.wlan')).status, 0);
  });

  it('gives no margin for a number that no gain would make enough', async () => {
    folder.write(
      'two.wlan',
      'outline brick (0, 0) (8, 6)\nrequire signal -70\nrequire second-signal -75\nusers 5 demand 1\nrequire airtime 80%',
    );
    const { counts } = await json('design two.wlan');
    assert.deepEqual(
      counts.slice(0, 2).map(({ count, marginDb }) => [count, marginDb === null]),
      [
        [1, true],
        [2, false],
      ],
    );
  });

  it('exits with 1 where the requirements are not met, and leaves the file alone without --write', async () => {
    const { status, out, err } = await wilde('design a.wlan --count 1');
    assert.deepEqual([status, folder.read('a.wlan')], [1, FLAT]);
    assert.match(
      out,
      /It takes more access points\.\n {2}\d+ ft² around[^]*\n1 access point; at least \d are needed\.\n$/,
    );
    assert.match(err, /Add --write/);
    assert.equal((await wilde('design a.wlan --count many')).status, 2);
  });

  it('exports a radio that is off as off, and predicts nothing for it', async () => {
    folder.write('a.wlan', 'resolution 0.5\nap a at (1, 1)\nradio 2.4GHz off\nradio 5GHz channel 36');
    folder.write('p.csv', 'x,y,ap\n2,2,a/2.4GHz\n');
    assert.deepEqual(
      (await json('simulate a.wlan')).bands.map(({ band }: { band: string }) => band),
      ['5GHz'],
    );
    assert.match(
      (await wilde('export a.wlan --format channels-csv')).out,
      /power_dbm,off\r?\n.*,17,true\r?\n.*,36,20,17,\r?\n/,
    );
    const { radios, offRadios } = JSON.parse((await wilde('export a.wlan --format channels-json')).out);
    assert.deepEqual(
      [radios, offRadios].map((list) => list.map(({ name }: { name: string }) => name)),
      [['a/5GHz'], ['a/2.4GHz']],
    );
    assert.match((await wilde('export a.wlan --format openintent')).out, /"DISABLED"[^]*"CLIENT_ACCESS"/);
    assert.match((await wilde('predict a.wlan --points p.csv')).err, /"a\/2\.4GHz" is off in the plan/);
  });
});

describe('what to expect on site, on the command line', () => {
  const { folder, wilde, json } = commandLine();
  const THIN =
    'resolution 0.25\noutline brick (0, 0) (30, 14)\nap a at (15, 7) band 5GHz power 14 channel 36\nrequire signal -67 over 95%\nrequire jammed 5%\n';
  beforeEach(() => folder.write('a.wlan', THIN));

  it('reads "at risk" in check, the JSON and the report, and exits with 0', async () => {
    const { status, out } = await wilde('check a.wlan');
    assert.equal(status, 0);
    assert.match(out, /at risk .* Signal .* expect \d\d% on site\n[^]*2 of 2, 1 at risk\n$/);
    const [signal, jammed] = (await json('check a.wlan')).requirements;
    assert.deepEqual([signal.passed, signal.atRisk, signal.expected < 0.93], [true, true, true]);
    assert.deepEqual([jammed.atRisk, jammed.expected], [false, null]);
    await wilde('report a.wlan -o a.html');
    assert.match(folder.read('a.html'), /class="verdict risk">At risk<[^]*expect \d\d% on site/);
  });

  it('takes a flat margin, and refuses one that is none', async () => {
    const [none, wide] = [await json('design a.wlan --margin 0'), await json('design a.wlan --margin 8')];
    assert.deepEqual([none.placed, wide.onPaper, wide.requirements[0].marginDb >= 8], [[], 0, true]);
    for (const margin of ['-1', 'some'])
      assert.equal((await wilde(`design a.wlan --margin ${margin}`)).status, 2);
  });
});
