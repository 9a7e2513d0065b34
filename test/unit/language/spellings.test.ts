import assert from 'node:assert/strict';
import { applyEdits, completionsAt, formatEdits } from '../../../src/language';
import { atCursor, changed, lines, planOf, withoutLines } from './support';

const AP = 'ap a at (1, 1)';
const formatted = (text: string) => applyEdits(text, formatEdits(text));

/** As typed, and the one usual form. */
const SPELLINGS = [
  ['region UK', 'region GB'],
  ['country: United Kingdom', 'region GB'],
  ['region "côte d\'ivoire"', 'region CI'],
  ['region de', 'region DE'],
  ['standard wifi6', 'standard 802.11ax'],
  ['standard Wi-Fi 7', 'standard 802.11be'],
  ['standard 11n', 'standard 802.11n'],
  [lines('Units feet', AP), lines('units ft', AP)],
  [lines('units = metres', AP), lines('units m', AP)],
  ['Neighbor n at (1, 1) ch 6', 'neighbour n at (1, 1) channel 6'],
  ['dfs off', 'dfs avoid'],
  ['channels 2.4 1, 6 and 11', 'channels 2.4GHz 1, 6, 11'],
  ['channels 5G 36-48, 52 to 64', 'channels 5GHz 36..48, 52..64'],
  ['wall drywall 10,0 10,30', 'wall drywall (10, 0) (10, 30)'],
  ['outline brick 0,0 20,0 20,10 0,10', 'outline brick (0, 0) (20, 0) (20, 10) (0, 10)'],
  ['wall drywall (20,0)-(20,30)', 'wall drywall (20, 0) (20, 30)'],
  ['wall Plasterboard from (30,0) to (30,30) -> (9, 9)', 'wall drywall (30, 0) (30, 30) (9, 9)'],
  [
    lines('material steel loss 9', 'wall steel (0, 0) (1, 0)'),
    lines('material steel loss 9', 'wall steel (0, 0) (1, 0)'),
  ],
  ['ap one (15,40) channel AUTO', 'ap one at (15, 40)'],
  [
    'access-point a 3 m, 4 feet ch=6 txpower: 10 azimuth 90 degrees',
    'ap a at (3 m, 4 ft) channel 6 power 10 direction 90 deg',
  ],
  [
    `${AP} band 5GHz channel 36 height 2 width VHT80 // hall`,
    lines(`${AP} height 2 # hall`, '  radio 5GHz channel 36 width 80'),
  ],
  [lines(AP, 'radio 2.4 channel 1', 'radio 5 ghz'), lines(AP, '  radio 2.4GHz channel 1', '  radio 5GHz')],
  [
    lines(`${AP} channel 36`, 'radio 2.4GHz channel auto', 'radio 5GHz'),
    lines(`${AP} channel 36`, '  radio 2.4GHz channel auto', '  radio 5GHz'),
  ],
  [`${AP} band 5GHz ch=auto`, lines(AP, '  radio 5GHz')],
  ['require rssi >= -67 over 95 percent', 'require signal -67 over 95 %'],
  ['require jammed <5%', 'require jammed 5%'],
  ['  // a comment', '  # a comment'],
  ['survey //server/walk.csv', 'survey //server/walk.csv'],
];

describe('lines as people type them', () => {
  for (const [typed, usual] of SPELLINGS) {
    it(typed.replaceAll('\n', ' / '), () => {
      assert.deepEqual(withoutLines(planOf(typed)), withoutLines(planOf(usual)));
      assert.equal(formatted(typed), `${usual}\n`);
    });
  }

  it('are edited in place', () => {
    const channels = [{ radio: 'one', channel: 6 }];
    assert.equal(
      changed('ap one 15,4 ch auto // x', { kind: 'setChannels', channels }),
      'ap one 15,4 ch 6 // x',
    );
    assert.equal(
      changed('ap one 15,4', { kind: 'moveDevice', line: 0, to: { x: 2, y: 3.5 } }),
      'ap one 2,3.5',
    );
    assert.equal(changed('ap one 15,4 // x', { kind: 'delete', lines: [0] }), '// x');
  });
});

describe('completion of a region', () => {
  it('offers countries by name, and writes their codes', () => {
    const codes = new Map(
      completionsAt(...atCursor('region |')).map(({ label, insertText }) => [label, insertText]),
    );
    assert.ok(codes.size > 170);
    assert.deepEqual(
      ['United Kingdom', 'India', 'Japan', 'European Union'].map((name) => codes.get(name)),
      ['GB', 'IN', 'JP', 'EU'],
    );
  });
});
