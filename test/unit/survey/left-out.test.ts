import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { applyEdits } from '../../../src/language';
import { readSurvey } from '../../../src/survey';
import { sessionOf } from '../operations/plans';
import { planOf } from '../language/support';

const HALL = 'outline brick (0, 0) (20, 10)\nap hall at (5, 5) bssid 02:00:00:00:00:10\n';
const read = (csv: string, plan = HALL) =>
  readSurvey([{ path: 'walk.csv', bytes: Buffer.from(csv) }], planOf(plan));
const walk = (scale: number, shift = 0) =>
  `x,y,ap,rssi\n${[2, 7, 12, 17].flatMap((x) => [2, 8].map((y) => `${x * scale + shift},${y * scale + shift},hall,-50`)).join('\n')}`;

describe('readings outside the floor', () => {
  const causes = [
    ['feet', walk(3.28), /look like feet/],
    ['pixels', walk(50), /look like pixels/],
    ['millimetres', walk(1000), /If they are in mm/],
    ['another origin', walk(1, 500), /plan's origin/],
  ] as const;
  for (const [name, csv, cause] of causes) {
    it(`are counted, and ${name} named as the likely cause`, () => {
      const { readings, unusable } = read(csv);
      assert.deepEqual(
        unusable.map(({ count }) => count + readings.length),
        [8],
      );
      assert.match(unusable[0].reason, cause);
    });
  }
});

describe('a row that starts with #', () => {
  it('is reported if it has a place', () => {
    const { readings, warnings } = read(
      'ssid,x,y,ap,rssi\n# a remark\n# guest,1,1,hall,-50\nstaff,1,1,hall,-50',
    );
    assert.deepEqual([readings.length, warnings.map(({ place }) => place.line)], [1, [2]]);
  });
});

describe("the addresses of a radio's other networks", () => {
  it('are offered as a quick fix, which brings their readings in', async () => {
    const [text, csv] = ['wlan', 'csv'].map((ending) =>
      readFileSync(`test/cases/survey-sibling-bssids.${ending}`, 'utf8'),
    );
    const files = { 'survey-sibling-bssids.csv': csv };
    const { survey, problems } = (await sessionOf(text, files)).revision;
    assert.deepEqual([survey!.readings.length, survey!.unusable[0].count], [15, 30]);
    const fixed = applyEdits(text, problems[0].fixes![0].edits);
    assert.match(fixed, /bssid 02:00:00:00:00:10, 02:00:00:00:00:11, 06:00:00:00:00:10$/m);
    const after = (await sessionOf(fixed, files)).revision;
    assert.deepEqual([after.survey!.readings.length, after.problems], [45, []]);
  });

  it('go to the radio that was heard alike, not to the nearest number', () => {
    const plan = `${HALL}ap next at (15, 5) bssid 02:00:00:00:00:14`;
    const rows = [1, 2, 3].map((x) => `${x},1,-50,-70,-51,-85`).join('\n');
    const { unusable } = read(
      `x,y,${['10', '14', '13', '11'].map((end) => `02:00:00:00:00:${end}`)}\n${rows}`,
      plan,
    );
    assert.deepEqual(
      unusable.flatMap(({ siblings }) => siblings ?? []),
      [{ radio: 'hall', addresses: ['02:00:00:00:00:13'] }],
    );
    assert.equal(unusable.length, 2);
  });
});
