import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { differenceRows, differencesOf } from '../../../src/diff';
import { applyEdits, formatEdits, parsePlan } from '../../../src/language';
import { FORMS } from '../../../src/language/syntax/forms';

function differences(before: string, after: string) {
  const [earlier, later] = [before, after].map((text) => ({
    plan: parsePlan(text).plan,
    digests: new Map(),
  }));
  return differencesOf(earlier, later);
}
const said = (before: string, after: string) =>
  differenceRows(differences(before, after)).map(
    ({ kind, subject, detail }) => `${kind} ${subject}: ${detail}`,
  );

describe('the differences between two plans', () => {
  const AP = 'ap hall at (1, 2) channel 1';
  const MODEL = 'model m\nradio 5GHz power 14\nap a at (1, 1) model m';
  const cases: [string, string, ...string[]][] = [
    ['', AP, 'added ap hall: at (1, 2), channel 1'],
    [AP, '', 'removed ap hall: at (1, 2), channel 1'],
    [
      AP,
      'ap hall at (4, 6) channel 6 power 11',
      'moved ap hall: 5 m, (1, 2) → (4, 6)',
      'retuned radio hall: channel 1 → 6, power 17 dBm → 11 dBm',
    ],
    [AP, 'ap hall at (1.03, 2) channel 1', 'moved ap hall: 0.03 m, (1, 2) → (1.03, 2)'],
    [AP, 'ap foyer at (1, 2) channel 1', 'renamed ap foyer: name hall → foyer'],
    [AP, `${AP} locked height 3`, 'changed ap hall: height 2.5 m → 3 m', 'changed radio hall: now locked'],
    [AP, `${AP} off`, 'retuned radio hall: now off'],
    [
      AP,
      'ap hall at (1, 2)\nradio 5GHz channel 36\nradio 2.4GHz channel 1',
      'added radio hall/5GHz: channel 36',
    ],
    ['ap hall unplaced channel 1', AP, 'moved ap hall: placed at (1, 2)'],
    ['units ft\nfloor F height 10', 'units ft\nfloor F height 12', 'changed floor F: height 10 ft → 12 ft'],
    ['units ft\nresolution 6in', 'units ft\nresolution 1', 'changed resolution: step 0.5 ft → 1 ft'],
    [
      'units ft\npicture a.png width 90',
      'units ft\npicture a.png width 100',
      'changed picture a.png: span 90 ft → 100 ft',
    ],
    ['units ft\nap a at (0, 0)', 'units ft\nap a at (3, 4)', 'moved ap a: 5 ft, (0, 0) → (3, 4)'],
    [
      MODEL,
      MODEL.replace('14', '8'),
      'retuned radio a: power 14 dBm → 8 dBm',
      'retuned radio 5GHz of model m: power 14 dBm → 8 dBm',
    ],
    [`floor A\n${AP}\nfloor B`, `floor A\nfloor B\n${AP}`, 'moved ap hall: (1, 2) on A → (1, 2) on B'],
    [`floor A\n${AP}`, `floor B\n${AP}`, 'renamed floor B: name A → B'],
    [`floor A\n${AP}`, `floor Cellar slab 9\nfloor A\n${AP}`, 'added floor Cellar: height 3 m, slab 9'],
    [
      'floor A\nfloor B',
      'floor B\nfloor A',
      'changed floor B: above A → none',
      'changed floor A: above none → B',
    ],
    ['wall brick (0, 0) (5, 0)', 'wall glass (5, 0) (0, 0)', 'changed wall: material brick → glass'],
    ['wall brick (0, 0) (5, 0)', 'wall brick (0, 2) (5, 2)', 'moved wall: 2 m, (0, 0) → (0, 2)'],
    [
      'room R wood (0, 0) (5, 5)',
      'room R wood (0, 0) (6, 5)',
      'moved room R: reshaped, corner (5, 0) → (6, 0)',
    ],
    ['', 'wall brick (0, 0) (0, 5) repeat 30 by (1, 0)', 'added 30 walls: on Ground'],
    ['', 'material brick loss 2', 'changed material brick: loss 2.4GHz 6 5GHz 8 6GHz 10 → 2'],
    [
      'require signal -30 over 50%\nrequire signal -75',
      'require signal -74\nrequire signal -31 over 50%',
      'changed require signal: threshold −75 → −74',
      'changed require signal: threshold −30 → −31',
    ],
    [
      'users 5 band 2.4GHz\nusers 7 band 5GHz',
      'users 8 band 5GHz\nusers 6 band 2.4GHz',
      'changed users: count 7 → 8',
      'changed users: count 5 → 6',
    ],
    [
      `floor G\n${AP}`,
      `floor B slab 9\nfloor Ground\n${AP}`,
      'added floor B: height 3 m, slab 9',
      'renamed floor Ground: name G → Ground',
    ],
    [
      'zone a (0, 0) (5, 5)\nrequire snr 9 in a',
      'zone b (0, 0) (5, 5)\nrequire snr 9 in b',
      'changed require snr in b: name snr in a → snr in b',
      'renamed zone b: name a → b',
    ],
    [
      'zone a (0, 0) (5, 5)\nzone b (4, 4) (9, 9)\nzone c (20, 0) (25, 5)',
      'zone c (20, 0) (25, 5)\nzone b (4, 4) (9, 9)\nzone a (0, 0) (5, 5)',
      'changed zone a: now counts where it overlaps b',
    ],
    ['zone a (0, 0) (5, 5)', 'zone a (0, 0) (5, 5) excluded', 'changed zone a: now excluded'],
    ['users 10 demand 2', 'users 25 demand 2', 'changed users: count 10 → 25'],
    [
      'require snr 20\nrequire snr 30 over 50%',
      'require snr 35 over 50%\nrequire snr 20',
      'changed require snr: threshold 30 → 35',
    ],
  ];
  for (const [before, after, ...expected] of cases)
    it(expected[0], () => assert.deepEqual(said(before, after), expected));

  it('are none for another spelling, order or unit', () => {
    const before = `${AP}\nap b at (3.048, 0)\nroom R wood (0, 0) (5, 5)\nwall brick (0, 0) (0, 5) repeat 2 by (1, 0)`;
    const after = `# Tidied\nwall brick 1,5 1,0\nwall BRICK 0,0 0,5\nroom R timber (5, 5) (5, 0) (0, 0) (0, 5)\nap b (10ft, 0)\n${AP} power 17`;
    assert.deepEqual(said(before, after), []);
    const office = readFileSync('examples/office.wlan', 'utf8');
    assert.deepEqual(said(office, applyEdits(office, formatEdits(office))), []);
  });

  it('miss no statement and no option of a radio', () => {
    const base =
      'region US\noutline brick (0, 0) (60, 60)\nzone hall (0, 0) (9, 9)\nap a at (2, 2)\nradio 2.4GHz';
    const unlikeDefault = {
      receiver: 'receiver laptop',
      noise: 'noise -88',
      'carrier-sense': 'carrier-sense -75',
      standard: 'standard 802.11n',
    };
    for (const { keyword, example } of FORMS)
      assert.notDeepEqual(differences(base, `${base}\n${unlikeDefault[keyword] ?? example}`), [], example);
    const options = [
      'power 3',
      'standard 802.11g',
      'width 40',
      'channel 6',
      'locked',
      'off',
      'antenna omni',
      'gain 4',
    ];
    for (const option of [...options, 'direction 9', 'tilt 9', 'bssid 02:00:00:00:00:01'])
      assert.deepEqual(
        differences(base, `${base} ${option}`).flatMap(({ values }) => values.map(({ name }) => name)),
        [option.split(' ')[0]],
      );
  });
});
