import assert from 'node:assert/strict';
import { completionsAt, hoverAt, parsePlan } from '../../../src/language';
import { atCursor, errorsOf, lines } from './support';

const BOX = 'outline brick (0, 0) (100, 60)';
const inFeet = (...all: string[]) => lines('units ft', ...all);

describe('a plan in feet', () => {
  const diagnostics: [string[], RegExp][] = [
    [[BOX, 'ap a at (140, 10)'], /"a" is 40 ft outside the floor/],
    [[BOX, 'ap a at (9, 9) height 12'], /12 ft up, on a floor 9\.84 ft high/],
    [['floor A height 120'], /This floor is 120 ft high/],
    [[BOX, 'wall brick (0, 0) (90000, 0)'], /90,000 ft across, and the limit is 6,561\.7 ft/],
    [['outline brick (0, 0) (30480, 20000)'], /30,480 ft across.*millimetres \(100 ft\)/],
    [[BOX, 'wall brick (0, 0) (900, 0)'], /from 100 ft to 900 ft/],
    [
      ['outline brick (0, 0) (3000, 2000)'],
      /spans 3,000 by 2,000 ft, so it is solved at a step of 1\.3123 ft/,
    ],
    [['resolution 2', BOX], /A step of 2 ft is coarse/],
    [['resolution 0.02', BOX], /\(100 by 60 ft\) takes/],
    [['calibration 2.4GHz offset -4', 'outline brick (0, 0) (1000, 700)'], /keeps the step of 0\.9843 ft/],
    [['floor A height 2000'], /a height from 0\.329 to 984\.2 ft/],
  ];
  for (const [text, expected] of diagnostics) {
    it(`has feet in the diagnostic of: ${text.at(-1)} (${expected.source})`, () => {
      const messages = parsePlan(inFeet(...text)).diagnostics.map(({ message }) => message);
      assert.match(messages.join('\n'), expected);
    });
  }

  it('takes both ends of a range as its error shows them', () => {
    assert.deepEqual(errorsOf(inFeet('floor A height 0.329', 'floor B height 984.2')), []);
  });

  it('has feet in hovers, and in the defaults that they and completions name', () => {
    const hover = (...all: string[]) => hoverAt(...atCursor(inFeet(...all)))?.markdown ?? '';
    assert.match(hover('wall brick (0, |0) (3, 4)'), /^5 ft long/);
    assert.match(hover('model |m height 9'), /9 ft up/);
    assert.match(hover('ap a at (1, 1) hei|ght 9'), /Default: 8\.2 ft\./);
    assert.match(hover('cli|ent c at (1, 1)'), /3\.28 ft above the floor/);
    const height = completionsAt(...atCursor(inFeet('floor A |'))).find(({ label }) => label === 'height');
    assert.match(height?.documentation ?? '', /Default: 9\.84 ft\./);
  });
});
