import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { UNCONTROLLED } from '../../../src/base';
import { cellAt, unpackGrid, valueOfCell } from '../../../src/present/maps';
import { Engine } from '../../../src/runtime/engine';
import { NamedFiles } from '../../../src/runtime/named-files';
import { HOUSE, readerOf, run } from '../operations/plans';
import { commandLine } from './wilde';

describe('wilde diff', () => {
  const { folder, wilde, json } = commandLine();
  const JAMMED = `${HOUSE}require jammed 1%\nrequire signal -70\n`;
  const CLEAR = JAMMED.replace('2.6) channel 1', '2.6) channel 6').replace(
    '(10.1, 2.4) channel 1',
    '(10.1, 3.4) channel 11',
  );
  beforeEach(() => {
    folder.write('old.wlan', JAMMED);
    folder.write('new.wlan', `# Retuned\n${CLEAR}`);
  });

  it('gives the changes, the figures that simulate gives, and what flipped', async () => {
    const { changes, bands, requirements } = await json('diff old.wlan new.wlan');
    assert.deepEqual(
      changes.map(({ kind, name, oldLine, line, distance, values }) => [
        kind,
        name,
        oldLine,
        line,
        distance,
        values,
      ]),
      [
        ['retuned', 'middle', 8, 9, null, [{ name: 'channel', from: 1, to: 6 }]],
        ['moved', 'east', 9, 10, 1, []],
        ['retuned', 'east', 9, 10, null, [{ name: 'channel', from: 1, to: 11 }]],
      ],
    );
    for (const [side, file] of Object.entries({ before: 'old', after: 'new' })) {
      const alone = await json(`simulate ${file}.wlan`);
      for (const figure of ['jammed', 'meanRateMbps'])
        assert.equal(bands[0][side][figure], alone.bands[0][figure]);
      assert.deepEqual(
        requirements.map((each) => each[side]),
        alone.requirements,
      );
    }
    assert.deepEqual(
      requirements.map(({ flipped }) => flipped),
      [true, false],
    );
  });

  it('leads with what a reviewer must know, and leaves failing to check', async () => {
    const { out, status } = await wilde('diff new.wlan old.wlan');
    assert.match(out, /^3 changes; 1 requirement now fails\.\n/);
    assert.match(out, /Jammed, 2\.4 GHz +0% +[\d.]+% +worse/);
    assert.match(out, /NOW FAILS +11 +Jammed ≤ 1%/);
    assert.equal(status, 0);
    assert.equal((await wilde('diff new.wlan new.wlan')).out, 'No change.\n');
    folder.write('dodged.wlan', JAMMED.replace('require jammed 1%', 'require snr 90'));
    assert.match(
      (await wilde('diff old.wlan dodged.wlan')).out,
      /^2 changes; 1 new requirement fails; 1 requirement is gone\./,
    );
  });

  it('flips a requirement in each band when a design fills a bare plan', async () => {
    const bare = 'outline brick (0, 0) (8, 6)\nrequire signal -70\n';
    folder.write('bare.wlan', bare);
    folder.write('full.wlan', `${bare}ap a at (4, 3)\nradio 2.4GHz channel 1\nradio 5GHz channel 36`);
    const { requirements } = await json('diff bare.wlan full.wlan');
    assert.deepEqual(
      requirements.map(({ band, flipped }) => [band, flipped]),
      [
        ['2.4GHz', true],
        ['5GHz', true],
      ],
    );
  });

  it("reads each plan's own files, and borrows one only with a note", async () => {
    const [plan, survey] = [`${HOUSE}survey "walk.csv"`, 'x,y,ap,rssi_dbm\n1,1,west,-40\n'];
    mkdirSync(folder.path('base'));
    for (const path of ['base/plan.wlan', 'plan.wlan']) folder.write(path, plan);
    folder.write('walk.csv', survey);
    assert.match(
      (await wilde('diff base/plan.wlan plan.wlan')).err,
      /note: walk\.csv is not beside this plan/,
    );
    folder.write('base/walk.csv', survey.replaceAll('\n', '\r\n'));
    assert.equal((await wilde('diff base/plan.wlan plan.wlan')).out, 'No change.\n');
    folder.write('base/walk.csv', survey.replace('-40', '-45'));
    assert.match((await wilde('diff base/plan.wlan plan.wlan')).out, /survey walk\.csv +the file differs/);
  });

  it('says beside the figures what a survey hides or lacks', async () => {
    const plan = `${HOUSE}survey "walk.csv" anchored\n`;
    folder.write('walk.csv', 'x,y,ap,rssi_dbm\n1,1,west,-40\n5,1,west,-50\n');
    folder.write('a.wlan', plan);
    folder.write('b.wlan', plan.replace('channel 1 #', 'channel 1 power 3 #'));
    assert.match((await wilde('diff a.wlan b.wlan')).out, /\nNote: The figures hide the change to "west"/);
    await wilde('survey a.wlan --write');
    assert.deepEqual((await json('diff a.wlan b.wlan')).notes, []);
    folder.write('b.wlan', `${plan}wall brick (3, 0) (3, 5)`);
    assert.match((await wilde('diff a.wlan b.wlan')).out, /\nNote: Near its readings/);
    folder.write('b.wlan', plan.replace('walk', 'lost'));
    assert.match((await wilde('diff a.wlan b.wlan')).err, /b\.wlan:11:1: error: .*not exist/);
  });

  it('draws the band in which something happened', async () => {
    const plan = `${HOUSE}ap high at (3, 3)\nradio 5GHz channel 36`;
    folder.write('a.wlan', plan);
    for (const changed of [
      plan.replace('(3, 3)', '(11, 1)'),
      `${plan} off`,
      `${plan}\nneighbour n at (13, 2)\nradio 5GHz channel 36`,
    ]) {
      folder.write('b.wlan', changed);
      await wilde('diff a.wlan b.wlan -o change.svg');
      assert.match(folder.read('change.svg'), /Ground · 5 GHz/, changed);
    }
  });

  it('draws the difference, and refuses what makes no sense', async () => {
    await wilde('diff old.wlan new.wlan --map signal -o change.svg');
    assert.match(folder.read('change.svg'), /Change in signal \(dB\)[^]*Was here/);
    folder.write('bad.wlan', 'wal');
    const faulty = await wilde('diff bad.wlan new.wlan');
    assert.deepEqual([faulty.status, faulty.out], [1, '']);
    assert.match(faulty.err, /^bad\.wlan:1:1: error/);
    for (const line of [
      'diff old.wlan',
      'diff old.wlan new.wlan --map snr',
      'diff old.wlan new.wlan -o a.png --band 5',
    ])
      assert.equal((await wilde(line)).status, 2, line);
  });
});

describe('the map of a change', () => {
  const engine = new Engine({ threads: 1 });
  after(() => engine.release());

  async function signalChange(before: string, after: string, floor = 0) {
    const [earlier, later] = await Promise.all(
      [before, after].map((text) => engine.open(text, new NamedFiles(readerOf({})))),
    );
    const request = { floor, band: '2.4GHz' as const, layers: [{ kind: 'signal' as const, change: true }] };
    const { grids, layers } = await run(later, 'frame', { request }, { ...UNCONTROLLED, earlier });
    return (x: number, y: number) => valueOfCell(layers[0], cellAt(grids!.map(unpackGrid), { x, y }));
  }
  const HALL = 'outline none (0, 0) (20, 10)\nap a at (3, 5) channel 1 power 10';

  it('is the change of power, on the floor of the same name', async () => {
    const changeAt = await signalChange(
      `floor Hall\n${HALL}`,
      `floor Cellar\nfloor Hall\n${HALL.replace('power 10', 'power 16')}`,
      1,
    );
    for (const x of [1, 8, 19]) assert.ok(Math.abs(changeAt(x, 3) - 6) < 0.02, String(changeAt(x, 3)));
  });

  it('counts a drag that is not in the text yet', async () => {
    const session = await engine.open(HALL, new NamedFiles(readerOf({})));
    const moved = { line: 1, to: { x: 6, y: 9 } };
    const request = {
      floor: 0,
      band: '2.4GHz' as const,
      layers: [{ kind: 'sinr' as const, change: true }],
      moved,
    };
    const { change } = await run(session, 'frame', { request }, { ...UNCONTROLLED, earlier: session });
    assert.deepEqual(change?.marks, [{ kind: 'moved', from: [{ x: 3, y: 5 }], to: [moved.to] }]);
  });

  it("is a new wall's loss behind it, and blank where nothing was served", async () => {
    const changeAt = await signalChange(
      HALL,
      `${HALL.replace('(20, 10)', '(26, 10)')}\nmaterial m loss 10\nwall m (10.3, -9) (10.3, 19)`,
    );
    assert.ok(Math.abs(changeAt(15, 5) + 10) < 1, String(changeAt(15, 5)));
    assert.ok(Math.abs(changeAt(3, 4)) < 1);
    assert.ok(Number.isNaN(changeAt(24, 5)));
  });
});
