import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  applyEdits,
  completionsAt,
  formatEdits,
  hoverAt,
  parsePlan,
  printPlan,
  renameEdits,
} from '../../../src/language';
import { radiosOf, servedBands } from '../../../src/plan/radios';
import { legalChannels } from '../../../src/wifi';
import { modelText, runs } from './arbitraries';
import { atCursor, changed, errorsOf, lines, planOf, withoutLines } from './support';

const MODEL = lines(
  'model ceiling price 180 height 2.7',
  '  radio 2.4GHz power 11',
  '  radio 5GHz power 14 width 40',
);
const withModel = (...more: string[]) => lines(MODEL, ...more);
const settings = (text: string) =>
  radiosOf(planOf(text)).map(({ radio }) => [radio.name, radio.powerDbm, radio.widthMhz, radio.channel]);
const tuned = (text: string, wanted: Record<string, number>) =>
  changed(text, {
    kind: 'setChannels',
    channels: Object.entries(wanted).map(([radio, channel]) => ({ radio, channel })),
  });

describe('a model', () => {
  it("yields to the access point's line, and both to its radio lines", () => {
    const text = withModel('ap a at (1, 1) model CEILING power 8', '  radio 5GHz power 5', '  radio 6GHz');
    assert.deepEqual(settings(text), [
      ['a/2.4GHz', 8, 20, undefined],
      ['a/5GHz', 5, 40, undefined],
      ['a/6GHz', 8, 20, undefined],
    ]);
  });

  it('may stand anywhere, and starts no floor', () => {
    const plan = planOf(lines('floor up', 'ap a at (1, 1) model ceiling', MODEL));
    assert.deepEqual([plan.floors.length, plan.accessPoints[0].radios.length], [1, 2]);
    assert.equal(planOf(withModel('floor up')).floors.length, 1);
    assert.match(errorsOf(withModel('floor up', 'radio 6GHz'))[0].message, /belongs to an access point/);
  });

  it("gives the access point's channel to the band that has it", () => {
    assert.deepEqual(
      settings(withModel('ap a at (1, 1) model ceiling channel 36')).map((row) => row[3]),
      [undefined, 36],
    );
  });

  it('has radios that are off until an access point gives them a line', () => {
    const text = lines('model m', 'radio 2.4GHz off', 'radio 5GHz', 'ap a at (1, 1) model m');
    assert.deepEqual(servedBands(planOf(text)), ['5GHz']);
    assert.deepEqual(servedBands(planOf(`${text}\nradio 2.4GHz`)), ['2.4GHz', '5GHz']);
  });

  it('has its faults reported once, on its own lines', () => {
    const text = lines(
      'region EU',
      'model m',
      'radio 2.4GHz power 25',
      'radio 5GHz channel 37 bssid 02:00:00:00:00:01',
      'ap a at (1, 1) model m',
      'ap b at (5, 1) model m',
    );
    const faults = parsePlan(text).diagnostics.filter(({ severity }) => severity !== 'hint');
    assert.deepEqual(
      faults.map(({ range, severity }) => [range.start.line, severity]),
      [
        [2, 'warning'],
        [3, 'error'],
        [3, 'error'],
      ],
    );
  });

  it('is named when unknown, with the nearest', () => {
    const [{ message, fixes }] = errorsOf(withModel('ap a at (1, 1) model celing'));
    assert.equal(message, 'Unknown model "celing". Did you mean "ceiling"?');
    assert.equal(fixes[0].title, 'Change to ceiling');
  });

  it('is not changed by a search: the access point gets radio lines', () => {
    const text = withModel(
      'ap a at (1, 1) model ceiling # hall',
      'ap b at (5, 1) model ceiling channel 1',
      '  radio 5GHz power 9',
    );
    assert.equal(
      tuned(text, { 'a/5GHz': 44, 'a/2.4GHz': 6, 'b/2.4GHz': 11, 'b/5GHz': 36 }),
      withModel(
        'ap a at (1, 1) model ceiling # hall',
        '  radio 2.4GHz channel 6',
        '  radio 5GHz channel 44',
        'ap b at (5, 1) model ceiling channel 11',
        '  radio 5GHz power 9 channel 36',
      ),
    );
  });

  it("moves a channel off the access point's line where another band would take the new one", () => {
    const text = lines(
      'region GB',
      'model m',
      'radio 2.4GHz',
      'radio 6GHz',
      'ap a at (1, 1) channel 37 model m',
    );
    assert.match(tuned(text, { 'a/6GHz': 5 }), /\(1, 1\) model m\n {2}radio 6GHz channel 5$/);
    assert.match(tuned(text, { 'a/6GHz': 21 }), /\(1, 1\) channel 21 model m$/);
  });

  it('keeps the first of two radios in a band as it is when the second is tuned', () => {
    const text = lines('model m', 'radio 5GHz off', 'radio 5GHz channel 100', 'ap a at (1, 1) model m');
    assert.deepEqual(settings(tuned(text, { 'a/5GHz-2': 44 })), [['a/5GHz-2', 17, 20, 44]]);
  });

  it('is given to an access point that is drawn', () => {
    const text = withModel('', 'outline brick (0, 0) (9, 9)');
    assert.equal(
      changed(text, { kind: 'addDevice', device: 'ap', floor: 0, at: { x: 1, y: 2 } }),
      lines(text, '', 'ap ap1 at (1, 2) model ceiling'),
    );
  });

  it('survives printing, formatting and any change of channels', () => {
    const property = fc.property(modelText, fc.nat(), (text, seed) => {
      const plan = planOf(text);
      const assertMeansPlan = (other: string) =>
        assert.deepEqual(withoutLines(planOf(other)), withoutLines(plan));
      assertMeansPlan(printPlan(plan));
      assertMeansPlan(applyEdits(text, formatEdits(text)));
      const some = radiosOf(plan).filter((_, index) => (seed >> index) & 1);
      for (const { radio } of some) radio.channel = legalChannels(radio, plan.region)[seed % 3];
      assertMeansPlan(tuned(text, Object.fromEntries(some.map(({ radio }) => [radio.name, radio.channel!]))));
    });
    fc.assert(property, runs(200));
  });

  it('is completed, explained, renamed and formatted', () => {
    assert.deepEqual(
      completionsAt(...atCursor(withModel('ap a at (1, 1) model |'))).map(({ label }) => label),
      ['ceiling'],
    );
    const [text, position] = atCursor(withModel('ap a at (1, 1) model cei|ling'));
    assert.match(
      hoverAt(text, position)!.markdown,
      /2\.7 m up · price 180 · used 1 time[^]*5GHz · 802\.11ax · 40 MHz/,
    );
    assert.equal(applyEdits(text, renameEdits(text, position, 'wall')), text.replaceAll('ceiling', 'wall'));
    const typed = 'MODEL m cost=5\nradio 5G disabled\nzone z (0, 0) (1, 1) noap\n';
    assert.equal(
      applyEdits(typed, formatEdits(typed)),
      'model m price 5\n  radio 5GHz off\nzone z (0, 0) (1, 1) no-ap\n',
    );
  });
});
