import assert from 'node:assert/strict';
import {
  applyEdits,
  definitionAt,
  foldingRanges,
  hoverAt,
  outlineOf,
  referencesAt,
  renameEdits,
  renameRangeAt,
  type OutlineItem,
} from '../../../src/language';
import { atCursor, lines, marking } from './support';

describe('hoverAt', () => {
  const hover = (marked: string) => hoverAt(...atCursor(marked))?.markdown ?? '';

  it('explains a statement, even an unfinished one', () =>
    assert.match(hover('do|or'), /`door MATERIAL POINT POINT \[repeat/));
  it('gives the losses of a material', () =>
    assert.match(hover('wall con|crete (0, 0) (1, 0)'), /Loss \| 12 dB \| 15 dB \| 18 dB/));
  it('converts a power', () =>
    assert.match(hover('ap a at (0, 0) pow|er 20'), /20 dBm is 100 mW[^]*Default: 17 dBm/));
  it('converts a length', () => assert.match(hover('ap a at (0, 0) height 1|0ft'), /3\.048 m, or 10 ft/));
  it('measures a shape in the units of the file', () =>
    assert.match(hover('units ft\nroom r wood (0, |0) (5, 6)'), /30\.0 ft², and 22 ft round/));
  it('sums up a radio', () =>
    assert.match(
      hover('ap |a at (0, 0) power 10 antenna patch'),
      /802\.11ax · 20 MHz · no channel · 18 dBm EIRP/,
    ));

  it('gives the frequency and block of a channel', () => {
    assert.match(
      hover('ap a at (0, 0)\nradio 5GHz width 40 channel 5|6'),
      /5280 MHz, bonded as 52 \+ 56\. It needs radar/,
    );
  });

  it('keeps markup in a name as text', () => {
    assert.ok(hover('ap "|[x](y) <b>$(z)" at (0, 0)').includes(String.raw`\[x\]\(y\) \<b\>\$\(z\)`));
  });

  it('has nothing for comments and empty lines', () =>
    assert.equal(hover('region EU # reg|ion') + hover('|'), ''));
});

describe('references', () => {
  const text = lines(
    'wall FOAM (0, 0) (1, 0) # foam',
    'material Foam loss 2',
    'room foam "foam" (0, 0) (1, 1)',
    'door wood (0, 0) (1, 0)',
  );
  const onUse = { line: 0, column: 6 };

  it('finds the declaration, and none for what is built in', () => {
    assert.equal(marking(text, ...definitionAt(text, onUse)), text.replace('Foam', '[[Foam]]'));
    assert.deepEqual(definitionAt(text, { line: 3, column: 6 }), []);
  });

  it('finds mentions in any letter case, but no room or comment of that name', () => {
    const ranges = referencesAt(text, onUse).map(({ range }) => range);
    assert.equal(marking(text, ...ranges), text.replace(/FOAM|Foam|"foam"/g, '[[$&]]'));
  });

  it('renames, with quotes where they are needed', () => {
    assert.equal(renameRangeAt(text, { line: 2, column: 12 }).name, 'foam');
    assert.equal(
      applyEdits(text, renameEdits(text, onUse, 'Rock wool')),
      text.replace(/FOAM|Foam|"foam"/g, '"Rock wool"'),
    );
  });

  it('renames zones and antennas', () => {
    const plan = lines(
      'zone z (0, 0) (1, 1)',
      'antenna z file z.msi',
      'require sinr 9 in z',
      'ap z at (0, 0) antenna z',
    );
    const renamed = (line: number, column: number) =>
      applyEdits(plan, renameEdits(plan, { line, column }, 'y'));
    assert.equal(renamed(0, 5), plan.replace(/(zone|in) z/g, '$1 y'));
    assert.equal(renamed(1, 8), plan.replace(/antenna z/g, 'antenna y'));
  });

  it('refuses a rename that would change the meaning', () => {
    assert.throws(() => renameEdits(text, onUse, 'Brick'), /taken by another material/);
    assert.throws(() => renameEdits(text, onUse, ' '), /empty/);
    assert.throws(() => renameRangeAt(text, { line: 3, column: 6 }), /built in/);
    assert.throws(() => renameRangeAt(text, { line: 3, column: 1 }), /Put the cursor/);
  });
});

describe('structure', () => {
  const text = lines(
    '# One',
    '# Two',
    'material foam loss 2',
    'floor A',
    'room " " foam (0, 0) (1, 1)',
    'ap a at (0, 0)',
    '  radio 5GHz',
    'wall foam (0, 0) (1, 0)',
    '',
    'floor B',
    'client c at (0, 0)',
    'require sinr 20',
  );

  it('nests radios in access points, and those in floors', () => {
    const sketch = ({ name, children }: OutlineItem): string =>
      children.length ? `${name}(${children.map(sketch)})` : name;
    assert.equal(outlineOf(text).map(sketch).join(' '), 'foam A(room,a(5GHz)) B(c) sinr');
  });

  it('folds comments, floors and access points', () => {
    assert.deepEqual(
      foldingRanges(text).map(({ startLine, endLine }) => [startLine, endLine]),
      [
        [0, 1],
        [3, 7],
        [5, 6],
        [9, 10],
      ],
    );
  });
});
