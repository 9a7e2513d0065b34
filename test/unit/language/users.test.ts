import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits, editsFor, parsePlan } from '../../../src/language';
import { installedRadios } from '../../../src/plan/radios';
import { retuned } from '../../../src/evaluation';
import { channelChoices } from '../../../src/wifi';
import { modelText, pick, runs } from './arbitraries';
import { changed, lines, planOf, withoutLines } from './support';

const HALL = lines(
  'receiver phone',
  'outline brick (0, 0) (20, 10)',
  'zone hall (0, 0) (8, 10)',
  'ap a at (5, 5) channel 1',
  '',
);
const findingsOf = (text: string) => parsePlan(HALL + text).diagnostics;
const fixed = (text: string) =>
  applyEdits(HALL + text, findingsOf(text)[0].fixes![0].edits).slice(HALL.length);

describe('users', () => {
  it('take a demand in any unit of bits', () => {
    for (const [typed, demandMbps] of [
      ['2', 2],
      ['2 Mbps', 2],
      ['64kb/s', 0.064],
      ['500 kbps', 0.5],
      ['1 Gbit/s', 1000],
    ] as const)
      assert.equal(planOf(`${HALL}users 5 demand ${typed}`).users[0].demandMbps, demandMbps);
  });

  it('are not given megabits for megabytes', () => {
    assert.match(findingsOf('users 5 demand 2 MB/s')[0].message, /counts bytes.*16 Mb\/s/);
    assert.equal(fixed('users 5 demand 2MBps'), 'users 5 demand 16 Mb/s');
  });

  it('get an error that names the cause', () => {
    for (const [text, message] of [
      ['users 2.5', /a number of users from 1 to 1,000,000, as a whole number/],
      ['users -3', /a number of users/],
      ['users', /a number of users/],
      ['users 5 demand -1', /a throughput from 0/],
      ['users 5 in hal', /"hal".*"hall"/],
      ['user 50', /Did you mean "users"/],
      ['people 50', /Did you mean "users"/],
      ['users 5 demand 1\nrequire airtime 70% over 90%', /holds for every radio/],
      ['users 5 demand 1\nrequire airtime 0.7', /in per cent: 70%/],
    ] as const) {
      const [{ severity, message: actual }] = findingsOf(text);
      assert.equal(severity, 'error', text);
      assert.match(actual, message);
    }
  });

  it('get a warning where the plan cannot mean what it says', () => {
    assert.match(findingsOf('users 5 band 5GHz')[0].message, /No access point serves 5GHz/);
    assert.match(findingsOf('users 5\nrequire airtime 70%')[0].message, /^Line 5 states no demand/);
    assert.match(findingsOf('require throughput 2')[0].message, /has no users/);
    const floors = (...users: string[]) =>
      parsePlan(lines('floor a', users[0], 'floor b', users[1])).diagnostics;
    assert.match(floors('users 5', '')[0].message, /spread over all floors/);
    assert.deepEqual(floors('', 'users 5'), []);
  });

  it('follow their zone to a new name', () => {
    const text = changed(`${HALL}users 5 in hall`, {
      kind: 'setProperties',
      lines: [2],
      values: { name: 'aula' },
    });
    assert.equal(planOf(text).users[0].zone, 'aula');
  });
});

describe('retuning', () => {
  it('writes on the line of the radio, and leaves the model', () => {
    const model = lines('model m', '  radio 2.4GHz power 11', '  radio 5GHz power 14', '');
    const radios = [
      { radio: 'a/2.4GHz', off: true },
      { radio: 'a/5GHz', channel: 44, widthMhz: 40 as const, powerDbm: 14 },
    ];
    assert.equal(
      changed(`${model}ap a at (1, 1) model m # desk\n`, { kind: 'retune', radios }),
      `${model}ap a at (1, 1) model m # desk\n  radio 2.4GHz off\n  radio 5GHz width 40 channel 44\n`,
    );
  });

  it('gives the text the plan that the search judged, whatever the model and the lines state', () => {
    const setting = fc.record({
      widthMhz: pick(undefined, 20, 40),
      powerDbm: pick(undefined, 8),
      off: pick(false, false, true),
      turn: fc.nat(),
    });
    const property = fc.property(modelText, fc.infiniteStream(setting), (text, settings) => {
      const plan = planOf(text);
      const radios = installedRadios(plan).flatMap(({ radio }) => {
        const { off, turn, powerDbm, widthMhz = radio.widthMhz } = settings.next().value!;
        if (radio.off || radio.locked) return [];
        const choices = channelChoices(plan, { ...radio, widthMhz, channel: undefined });
        return off
          ? { radio: radio.name, off }
          : { radio: radio.name, widthMhz, powerDbm, channel: choices[turn % choices.length] };
      });
      const meaning = (of: typeof plan) => JSON.parse(JSON.stringify(withoutLines(of.accessPoints)));
      assert.deepEqual(
        meaning(planOf(changed(text, { kind: 'retune', radios }))),
        meaning(retuned(plan, radios)),
      );
    });
    fc.assert(property, runs(300));
  });
});

describe('a head count from the preview', () => {
  const added = (text: string) =>
    applyEdits(text, editsFor(text, [{ kind: 'addUsers', count: 80, demandMbps: 0.5 }]))
      .slice(text.length)
      .trim();
  const NEEDS = 'users 80 demand 0.5\nrequire throughput 0.5 over 95%\nrequire airtime 80%';

  it('comes with its requirements, and spare airtime at 5 GHz alone where the users are there', () => {
    assert.equal(added('model m\nradio 2.4GHz\nradio 5GHz\n'), `${NEEDS} band 5GHz`);
    for (const text of ['model m\n', 'model m\nradio 5GHz\nradio 6GHz\n', 'require signal -67\n'])
      assert.equal(added(text), NEEDS);
  });

  it("leaves the plan's own requirement on load to decide", () => {
    assert.equal(added('require airtime 50%\n'), 'users 80 demand 0.5');
  });
});
