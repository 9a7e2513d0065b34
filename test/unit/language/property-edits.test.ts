import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError } from '../../../src/base';
import { applyEdits, parsePlan } from '../../../src/language';
import type { PlanChange, RadioProperties } from '../../../src/plan/change';
import type { Radio } from '../../../src/plan/plan';
import { BANDS, type Band } from '../../../src/plan/radio-terms';
import { modelText, pick, planText, runs } from './arbitraries';
import { changed, errorsOf, lines, planOf, withoutLines } from './support';

const setRadio = (line: number, band: Band, values: RadioProperties, nth = 0): PlanChange => ({
  kind: 'setRadio',
  lines: [line],
  band,
  nth,
  values,
});
const refuses = (text: string, change: PlanChange, message: RegExp) =>
  assert.throws(
    () => changed(text, change),
    (error) => error instanceof InputError && message.test(error.message),
  );

describe('changing the properties of a radio', () => {
  const settingsOf = ({ band, standard, off, powerDbm, widthMhz, channel, locked, antenna }: Radio) => ({
    ...{ band, standard, on: !off, powerDbm, widthMhz, channel: channel ?? null, locked },
    ...antenna,
  });
  const values = pick<RadioProperties>(
    ...[{ on: true }, { on: false }, { powerDbm: 3 }, { widthMhz: 20 as const }, { locked: false }],
    ...[{ pattern: 'omni' }, { directionDeg: 45 }, { tiltDeg: 10 }],
  );

  it('changes that value of that radio and nothing else, wherever the text states it', () => {
    let done = 0;
    const property = fc.property(fc.oneof(modelText, planText), fc.nat(), values, (text, index, wanted) => {
      const before = parsePlan(text).plan;
      const all = before.accessPoints.flatMap((owner) => owner.radios.map((radio) => ({ owner, radio })));
      fc.pre(all.length > 0 && errorsOf(text).length === 0);
      const { owner, radio } = all[index % all.length];
      const nth = owner.radios.filter(({ band }) => band === radio.band).indexOf(radio);
      let edited;
      try {
        edited = changed(text, setRadio(owner.line, radio.band, wanted, nth));
      } catch (error) {
        return assert.match((error as InputError).message, /The model locks/);
      }
      const after = planOf(edited);
      assert.deepEqual(
        after.accessPoints.flatMap(({ radios }) => radios.map(settingsOf)),
        all.map((each) => ({ ...settingsOf(each.radio), ...(each.radio === radio && wanted) })),
      );
      assert.deepEqual(withoutLines(after.models), withoutLines(before.models));
      done++;
    });
    fc.assert(property, runs(300));
    assert.ok(done > 200);
  });

  it('adds a band, and leaves the radios that were there as they were', () => {
    const property = fc.property(fc.oneof(modelText, planText), pick(...BANDS), (text, band) => {
      const [owner] = parsePlan(text).plan.accessPoints;
      fc.pre(owner?.radios.every((radio) => radio.band !== band) && errorsOf(text).length === 0);
      let edited;
      try {
        edited = changed(text, setRadio(owner.line, band, { on: true }));
      } catch (error) {
        return assert.match((error as InputError).message, /^Nothing was changed/);
      }
      const { radios } = planOf(edited).accessPoints[0];
      assert.deepEqual(
        radios.filter((radio) => radio.band !== band).map(settingsOf),
        owner.radios.map(settingsOf),
      );
      assert.ok(radios.some((radio) => radio.band === band && !radio.off));
    });
    fc.assert(property, runs(150));
  });

  it('keeps the channel with its radio when a second one comes', () => {
    assert.equal(
      changed('ap a at (1, 1) channel 6 locked # hall', setRadio(0, '5GHz', { on: true })),
      lines('ap a at (1, 1) # hall', '  radio 2.4GHz channel 6 locked', '  radio 5GHz'),
    );
  });

  it('refuses a width that the channel cannot have, and says why', () => {
    const text = 'region US\nap a at (1, 1) band 5GHz channel 165';
    refuses(text, setRadio(1, '5GHz', { widthMhz: 80 }), /^Nothing was changed.*165/);
  });

  it('turns the antennas that have a front, past north', () => {
    const text = lines('ap a at (1, 1)', '  radio 2.4GHz', '  radio 5GHz antenna patch direction 350');
    assert.equal(changed(text, { kind: 'turnAntennas', line: 0, byDeg: 30 }), text.replace('350', '20'));
  });
});

describe('changing other properties', () => {
  it('renames a zone in its requirements too, and keeps any name whole', () => {
    const text = lines('zone hall (0, 0) (4, 4)', 'require signal -67 in hall');
    const name = 'the "big" # hall';
    const { floors, requirements } = planOf(
      changed(text, { kind: 'setProperties', lines: [0], values: { name } }),
    );
    assert.deepEqual([floors[0].zones[0].name, requirements[0].zone], [name, name]);
  });

  it('refuses a name that is taken', () => {
    const text = lines('ap a at (1, 1)', 'ap b at (2, 2)');
    refuses(text, { kind: 'setProperties', lines: [1], values: { name: 'a' } }, /already used/);
  });

  it('writes a height in the units of the plan', () => {
    const change: PlanChange = { kind: 'setProperties', lines: [1], values: { heightM: 3.048 } };
    assert.equal(changed('units ft\nap a at (1, 1)', change), 'units ft\nap a at (1, 1) height 10');
  });
});

describe('a value with an error', () => {
  const DISPLACED = lines('ap a at (9, 28) channel 6 # hall', '  radio 5GHz');

  it('is explained where a radio line displaces the 2.4 GHz radio, with a fix that keeps both', () => {
    const [{ message, fixes }] = errorsOf(DISPLACED);
    assert.match(message, /replaces the 2\.4GHz radio/);
    assert.equal(fixes![0].title, 'Make dual-band');
    assert.equal(
      applyEdits(DISPLACED, fixes![0].edits),
      lines('ap a at (9, 28) # hall', '  radio 2.4GHz channel 6', '  radio 5GHz'),
    );
  });

  for (const text of [DISPLACED, 'region US\nap a at (1, 1) channel 13', 'ap a at (1, 1) channel 99'])
    it(`is not overwritten in ${JSON.stringify(text)}`, () => {
      const channel = text === DISPLACED ? 36 : 1;
      refuses(
        text,
        { kind: 'setChannels', channels: [{ radio: 'a', channel }] },
        /has an error to fix first/,
      );
    });
});
