import assert from 'node:assert/strict';
import { cellsCsv, channelPlanCsv, channelPlanJson } from '../../../src/formats/export';
import { parsePlan } from '../../../src/language';
import type { Coverage } from '../../../src/plan/coverage';

const { plan } = parsePlan(`
  floor "Hall, east"
  ap "=cmd" at (-1.5, 2) power 10 channel 6
  ap "two" at (4, 2) height 3
    radio 5GHz width 40 power 20
  neighbour next at (9, 9) power 0 channel 1`);

describe('the channel plan', () => {
  it('lists our radios as CSV, with names kept as text', () => {
    assert.deepEqual(channelPlanCsv(plan).split('\n'), [
      'name,access_point,floor,x,y,height_m,band,channel,width_mhz,power_dbm',
      `"'=cmd","'=cmd","Hall, east",-1.5,2,2.5,2.4GHz,6,20,10`,
      'two,two,"Hall, east",4,2,3,5GHz,,40,20',
      '',
    ]);
  });

  it('lists them as JSON, with null for no channel', () => {
    const { radios } = JSON.parse(channelPlanJson(plan));
    assert.equal(radios[0].name, '=cmd');
    assert.deepEqual(radios[1], {
      name: 'two',
      accessPoint: 'two',
      floor: 'Hall, east',
      x: 4,
      y: 2,
      heightM: 3,
      band: '5GHz',
      channel: null,
      widthMhz: 40,
      powerDbm: 20,
    });
  });
});

describe('the cells', () => {
  it("give each radio's power plus its gain, in chunks of whole lines", () => {
    const count = 5000;
    const filled = (value: number) => new Float64Array(count).fill(value);
    const reach = (gain: number) => ({ toCells: new Float32Array(count).fill(gain) });
    const coverage = {
      cells: { count, floor: new Uint8Array(count), x: filled(-0.5), y: filled(1.5), areaM2: filled(0.25) },
      radios: new Map([
        ['next', reach(0)],
        ['two', reach(1e-8)],
        ['=cmd', reach(1e-5)],
      ]),
    } as unknown as Coverage;
    const chunks = [...cellsCsv(plan, coverage)];
    const lines = chunks.join('').trimEnd().split('\n');
    assert.ok(chunks.length > 1 && chunks.every((chunk) => chunk.endsWith('\n')));
    assert.deepEqual(
      [lines.length, lines[0], lines[count]],
      [count + 1, `floor,x,y,area,"'=cmd",two,next`, '"Hall, east",-0.5,1.5,0.25,-40,-60,-300'],
    );
  });
});
