import assert from 'node:assert/strict';
import { UNCONTROLLED } from '../../../src/base';
import { simulationOf } from '../../../src/operations/figures';
import { NamedFiles } from '../../../src/runtime/named-files';
import { readRevision } from '../../../src/runtime/revision';
import { HOUSE, msiFile, readerOf, sessionOf } from './plans';

const WALK = 'x,y,ap,rssi_dbm\n1,1,west,-40\n5,1,middle,-45\n5,1,nobody,-45\n';

describe('the files that a plan names', () => {
  it("raise the signal by an antenna's gain", async () => {
    const signalDbm = async (gainDbi: number) => {
      const text = `antenna Flat file "a.msi"\n${HOUSE.replace('ap west at (2.1, 2.4)', '$& antenna flat')}`;
      const session = await sessionOf(text, { 'a.msi': msiFile(gainDbi) });
      return simulationOf(session, {}, UNCONTROLLED).bands[0].clients[0].signalDbm;
    };
    assert.ok(Math.abs((await signalDbm(7)) - (await signalDbm(0)) - 7) < 0.01);
  });

  it('give problems on the lines that name them, and the good ones still count', async () => {
    const lines = [
      'antenna a file "gone.msi"',
      'antenna b file "bad.msi"',
      'survey "bad.csv"',
      'survey "walk.csv"',
      'survey "gone.csv"',
    ];
    const files = { 'bad.msi': 'GAIN 3 dBi\nHORIZONTAL 360\n0 x y', 'bad.csv': 'a,b\n1,2', 'walk.csv': WALK };
    const { problems, survey } = (await sessionOf(`${lines.join('\n')}\n${HOUSE}`, files)).revision;
    assert.deepEqual(
      problems.map(({ line, severity }) => `${line} ${severity}`),
      ['0 error', '1 error', '2 error', '3 warning', '4 error'],
    );
    assert.equal(problems[0].message, 'gone.msi: It does not exist.');
    assert.match(problems[1].message, /^bad\.msi, line 3: /);
    assert.match(problems[3].message, /walk\.csv line 4.*nobody/);
    assert.equal(survey!.readings.length, 2);
  });

  it('give no error figure for a survey without readings', async () => {
    const session = await sessionOf(`survey "walk.csv"\n${HOUSE}`, { 'walk.csv': 'x,y,ap,rssi_dbm\n' });
    assert.match(session.revision.problems[0].message, /^walk\.csv, line 1: .*no rows/);
    assert.equal(simulationOf(session, {}, UNCONTROLLED).survey, undefined);
  });

  it('are read once, and a survey is matched again when a name changes', async () => {
    let reads = 0;
    const read = readerOf({ 'walk.csv': WALK });
    const files = new NamedFiles((path) => (reads++, read(path)));
    const surveyOf = async (text: string) =>
      (await readRevision(`survey "walk.csv"\n${text}`, files)).survey!;
    const first = await surveyOf(HOUSE);
    assert.equal(await surveyOf(HOUSE.replace('(2.1, 2.4)', '(3, 3)')), first);
    assert.equal((await surveyOf(HOUSE.replace('ap east', 'ap nobody'))).readings.length, 3);
    assert.equal(reads, 1);
  });
});
