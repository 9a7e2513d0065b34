import assert from 'node:assert/strict';
import {
  applyEdits,
  completionsAt,
  formatEdits,
  hoverAt,
  outlineOf,
  parsePlan,
  printPlan,
  renameEdits,
} from '../../../src/language';
import { atCursor, changed, errorsOf, lines, planOf, withoutLines } from './support';

describe('an access point without a place', () => {
  const at = { x: 3, y: 4 };
  const messages = (text: string) => errorsOf(text).map(({ message }) => message);

  it('stands apart from those that are simulated, with its floor, model and radios', () => {
    const plan = planOf(
      lines(
        'model m height 2 band 5GHz',
        'floor a',
        'floor b',
        'ap x unplaced model m',
        'radio 5GHz channel 36',
      ),
    );
    assert.deepEqual(plan.accessPoints, []);
    const [{ name, floor, heightM, radios }] = plan.unplaced;
    assert.deepEqual([name, floor, heightM, radios[0].channel], ['x', 1, 2, 36]);
    assert.deepEqual(withoutLines(planOf(printPlan(plan))), withoutLines(plan));
  });

  it('draws one warning for the plan', () => {
    const text = lines('ap a at (1, 1) channel 1', 'ap b unplaced channel 6', 'ap c unplaced channel 11');
    const [warning, ...others] = parsePlan(text).diagnostics;
    assert.deepEqual(
      [warning.severity, warning.range.start, others],
      ['warning', { line: 1, column: 5 }, []],
    );
    assert.match(warning.message, /^2 access points have no place yet.*Drop them on the map.*at \(x, y\)/);
  });

  it('is checked like any other', () => {
    const bssid = 'bssid 02:00:00:00:00:01';
    assert.match(messages('ap a unplaced channel 15')[0], /no channel 15/);
    assert.match(messages('ap a unplaced\nap a at (1, 1)')[0], /already used/);
    assert.match(messages(`ap a unplaced ${bssid}\nap b at (1, 1) ${bssid}`)[0], /already belongs/);
  });

  it('is only for an ap, and only instead of a place', () => {
    for (const text of ['ap a', 'neighbour a unplaced', 'client a unplaced'])
      assert.match(messages(text)[0], /at POINT/);
    for (const text of ['ap a unplaced at (1, 1)', 'ap a at (1, 1) unplaced'])
      assert.match(messages(text)[0], /either has a place/);
    assert.equal(planOf('ap unplaced at (1, 1)').accessPoints[0].name, 'unplaced');
  });

  it('is known to the editor', () => {
    const offered = completionsAt(...atCursor('ap a |')).map(({ label }) => label);
    assert.deepEqual(offered, ['at', 'unplaced']);
    assert.match(hoverAt(...atCursor('ap a unpl|aced'))!.markdown, /waits for its place/);
    assert.match(hoverAt(...atCursor('ap a unplaced channel |6'))!.markdown, /2437 MHz/);
    assert.equal(outlineOf('ap a unplaced')[0].detail, 'unplaced');
    const untidy = 'AP a  UNPLACED ch=6\n';
    assert.equal(applyEdits(untidy, formatEdits(untidy)), 'ap a unplaced channel 6\n');
    const [text, cursor] = atCursor('model |m\nap a unplaced model m');
    assert.equal(applyEdits(text, renameEdits(text, cursor, 'n')), 'model n\nap a unplaced model n');
  });

  it('keeps its name from a new one', () => {
    const text = changed('ap ap2 unplaced\n', { kind: 'addDevice', device: 'ap', floor: 0, at });
    assert.equal(text, 'ap ap2 unplaced\nap ap3 at (3, 4)\n');
  });

  it('is placed where it stands', () => {
    assert.equal(
      changed('ap a unplaced channel 6 # new', { kind: 'placeAccessPoint', name: 'a', floor: 0, at }),
      'ap a at (3, 4) channel 6 # new',
    );
    assert.throws(
      () => changed('ap a at (1, 1)', { kind: 'placeAccessPoint', name: 'a', floor: 0, at }),
      /no longer has "a" without a place/,
    );
  });

  it('takes its radios and comments to another floor', () => {
    const [own, radio] = [['# By the lift'], ['  # Wide', '  radio 5GHz width 80 # agreed']];
    const wall = 'wall brick (0, 0) (9, 0)';
    const text = ['floor a', ...own, 'ap x unplaced', wall, ...radio, 'floor b', 'ap y at (1, 1)', ''];
    assert.equal(
      changed(text.join('\r\n'), { kind: 'placeAccessPoint', name: 'x', floor: 1, at }),
      ['floor a', wall, 'floor b', 'ap y at (1, 1)', ...own, 'ap x at (3, 4)', ...radio, ''].join('\r\n'),
    );
  });
});
