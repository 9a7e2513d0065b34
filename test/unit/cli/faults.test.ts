import assert from 'node:assert/strict';
import { HOUSE } from '../operations/plans';
import { commandLine } from './wilde';

describe('wilde, on faults', () => {
  const { folder, wilde } = commandLine();
  beforeEach(() => void folder.write('a.wlan', HOUSE));

  it('check decides by the requirements', async () => {
    folder.write('good.wlan', `${HOUSE}receiver phone\nrequire signal -67 over 95%`);
    folder.write('bad.wlan', `${HOUSE}require signal -67\nrequire jammed 5%`);
    const [good, bad] = await Promise.all([wilde('check good.wlan'), wilde('check bad.wlan --json')]);
    assert.deepEqual([good.status, good.err, bad.status], [0, '', 1]);
    assert.match(good.out, /requirements met: 1 of 1/);
    const verdicts = JSON.parse(bad.out).requirements.map((each: { line: number; passed: boolean }) => [
      each.line,
      each.passed,
    ]);
    assert.deepEqual(verdicts, [
      [11, true],
      [12, false],
    ]);
  });

  it('gives errors as file:line:column, and no figures of a plan with errors', async () => {
    folder.write('a.wlan', `${HOUSE}  wal brick (0, 0) (1, 1)\nantenna a file "gone.msi"`);
    const [check, simulate] = await Promise.all([wilde('check a.wlan'), wilde('simulate a.wlan --json')]);
    assert.match(
      check.err,
      /^a\.wlan:11:3: error: .*wall.*\na\.wlan:12:1: error: gone\.msi: .*does not exist.*\n$/,
    );
    assert.deepEqual([check.status, check.out], [1, 'a.wlan: 2 errors\n']);
    assert.deepEqual(simulate, { status: 1, out: '', err: check.err });
  });

  it('says that a radio has no channel, and still gives the figures', async () => {
    folder.write('a.wlan', HOUSE.replace('(6.1, 2.6) channel 1', '(6.1, 2.6)'));
    const { status, out, err } = await wilde('simulate a.wlan --json');
    assert.deepEqual([status, JSON.parse(out).bands[0].radios[1].channel], [0, null]);
    assert.match(err, /^a\.wlan:8:1: note: "middle" has no channel/);
  });

  it('names the file that is at fault', async () => {
    folder.write('p.csv', 'x,y,ap\n1,1,west\n1,1,wset\n');
    const [missing, points] = await Promise.all([
      wilde('simulate gone.wlan'),
      wilde('predict a.wlan --points p.csv'),
    ]);
    assert.deepEqual([missing.status, points.status, points.out], [1, 1, '']);
    assert.match(missing.err, /^gone\.wlan: error: .*does not exist/);
    assert.match(points.err, /^p\.csv:3:1: error: .*"wset".*"west"/);
  });

  it('lets no name steer the terminal', async () => {
    const { err } = await wilde('check \x1b[2J.wlan');
    assert.match(err, /^\ufffd\[2J\.wlan: error/);
  });

  const WRONG_USAGE = {
    '': /Usage: wilde/,
    'simulat a.wlan': /Did you mean simulate/,
    'optimize a.wlan --seconds soon': /Give a number/,
    'optimize a.wlan --search paper --max-changes 2': /takes neither --max-changes/,
    'render a.wlan -o a.gif': /\.png or \.svg/,
    'render a.wlan --floor Attic -o a.svg': /no floor "Attic"\. It has "Ground"/,
    'export a.wlan --format cells -o a.wlan': /must not be one of the inputs/,
    'import a.dxf --units furlongs -o b.wlan': /--units/,
  };
  for (const [line, message] of Object.entries(WRONG_USAGE)) {
    it(`exits with 2 on: wilde ${line}`, async () => {
      const { status, out, err } = await wilde(line);
      assert.deepEqual([status, out, folder.list(), folder.read('a.wlan')], [2, '', ['a.wlan'], HOUSE]);
      assert.match(err, message);
    });
  }
});
