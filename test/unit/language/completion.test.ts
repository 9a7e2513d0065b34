import assert from 'node:assert/strict';
import { applyEdits, completionsAt } from '../../../src/language';
import { atCursor, errorsOf, lines } from './support';

const at = (marked: string) => completionsAt(...atCursor(marked));
const labels = (marked: string) => at(marked).map(({ label }) => label);

function accepting(label: string, marked: string) {
  const { range, insertText } = at(marked).find((each) => each.label === label)!;
  const filled = insertText.replace(/\$\{\d+:([^}]*)\}|\$\{\d+\|([^,|]*)[^}]*\}/g, '$1$2');
  return applyEdits(atCursor(marked)[0], [{ range, newText: filled }]);
}

describe('completionsAt', () => {
  it('offers statements and snippets that are valid as they stand', () => {
    assert.ok(labels('|').length > 25);
    for (const label of labels('|')) {
      const text = accepting(label, 'ap first at (1, 1)\n|').replace('$0', '1');
      assert.deepEqual(errorsOf(text), [], text);
    }
  });

  it('offers no other number in place of one that is typed', () => {
    assert.ok(labels('users 200 demand |').includes('0.1'));
    assert.deepEqual([labels('users 200 demand 1|'), labels('require rate 5|')], [[], []]);
    assert.deepEqual(labels('ap a at (1, 1) channel 1|'), ['1']);
  });

  it('replaces the whole word, and only the keyword of a line that goes on', () => {
    assert.equal(accepting('window', 'wi|ll glass (0, 0) (1, 0)'), 'window glass (0, 0) (1, 0)');
  });

  it("offers materials, the plan's own first and quoted where needed", () => {
    assert.deepEqual(labels('room a |\nmaterial "Dry stone" loss 9').slice(0, 1), ['"Dry stone"']);
    assert.ok(labels('wall co| (0, 0) (1, 0)').includes('concrete'));
  });

  it('offers nothing for a new name, in a comment, inside a point or after a fault', () => {
    for (const marked of ['ap |', 'room "Of|fice"', 'wall # |', 'ap a at (1, |', 'ap a at (x, 1) |'])
      assert.deepEqual(labels(marked), [], marked);
  });

  it('leads through the fixed part', () => {
    assert.equal(accepting('at', 'ap a |'), 'ap a at (0, 0)');
    assert.deepEqual(labels('wall wood (0, 0) |'), ['(x, y)']);
    assert.deepEqual(labels('wall wood (0, 0) (1, 0) repeat 3 |'), ['by']);
    assert.deepEqual(labels('antenna a |'), ['file']);
    assert.deepEqual(labels('receiver |'), ['phone', 'laptop', 'ideal', 'loss']);
  });

  it('offers the options that the line does not have yet', () => {
    assert.deepEqual(labels('material foam |'), ['loss', 'reflection']);
    assert.deepEqual(labels('client c at (0, 0) | band 5GHz'), ['power', 'demand']);
    assert.deepEqual(labels('require jammed 5% |'), ['in', 'band']);
    assert.equal(accepting('excluded', 'zone z (0, 0) (1, 1)|'), 'zone z (0, 0) (1, 1) excluded');
  });

  it('offers the channels that are legal there', () => {
    assert.equal(labels('ap a at (0, 0) channel |').at(-1), '11');
    assert.equal(labels('ap a at (0, 0) channel |\nregion EU').at(-1), '13');
    const fiveGhz = (rest: string) =>
      labels(lines('region US', 'dfs avoid', 'ap a at (0, 0)', `radio 5GHz ${rest}`)).join(' ');
    assert.equal(fiveGhz('channel |'), '36 40 44 48 149 153 157 161 165');
    assert.equal(fiveGhz('channel | width 40'), '36 40 44 48 149 153 157 161');
    assert.equal(labels('ap a at (0, 0) channel |\nradio 5GHz')[0], '36');
  });

  it('says which channels are in use', () => {
    const six = at('ap a at (0, 0) channel 6\nap b at (1, 1) channel |').find(({ label }) => label === '6');
    assert.equal(six?.detail, '2437 MHz · used by 1');
  });

  it('goes on with a list of channels', () => {
    assert.deepEqual(labels('channels 2.4GHz 1..8, 10, |'), ['9', '11']);
  });

  it('offers the widths and standards of the band', () => {
    assert.deepEqual(labels('ap a at (0, 0) width |'), ['20', '40']);
    assert.deepEqual(labels('ap a at (0, 0) standard 802.11n\nradio 5GHz width |'), ['20', '40']);
    assert.deepEqual(labels('ap a at (0, 0)\nradio 6GHz standard |'), ['802.11ax', '802.11be']);
  });

  it('offers zones and antennas', () => {
    assert.deepEqual(labels('zone "Main hall" (0, 0) (1, 1)\nrequire sinr 20 in |'), ['"Main hall"']);
    assert.deepEqual(labels('antenna dish file d.msi\nap a at (0, 0) antenna |'), [
      'isotropic',
      'omni',
      'patch',
      'sector',
      'dish',
    ]);
  });
});
