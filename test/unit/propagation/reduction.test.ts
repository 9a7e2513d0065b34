import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { radiosOf } from '../../../src/plan/radios';
import { db, planOf, point, randomWalls, seededRandom, withPropagator } from './support';

function floor(seed: number, contents: string[], options = () => '', [width, depth] = [36, 22]) {
  const random = seededRandom(seed);
  const radios = Array.from(
    { length: 8 },
    (_, index) => `ap a${index} at ${point(width * random(), depth * random())} power 20 ${options()}`,
  );
  return [`outline brick (0, 0) (${width}, ${depth})`, ...contents, ...radios].join('\n');
}

const walls = (seed: number, count: number) => randomWalls(seededRandom(seed), count, 36, 22);
const turn = seededRandom(4242);

const PLANS = {
  'the office': readFileSync('test/plans/office.wlan', 'utf8'),
  'walls of up to 20 dB at any angle': floor(1234, walls(5678, 30)),
  'directional antennas': floor(
    2345,
    walls(6789, 8),
    () => `antenna sector direction ${Math.floor(360 * turn())}`,
  ),
  'attenuating areas': floor(3456, [
    'area a (3, 3) (12, 9) loss 4',
    'area b (20, 5) (30, 7) (26, 18) loss 15',
    'area c (5, 15) (6, 20) loss 60',
  ]),
  'walls that hardly reflect': floor(4567, [
    'material foam loss 25 reflection 60',
    'wall foam (3.3, 0) (3.3, 22) repeat 4 by (9.1, 0)',
  ]),
  'cubicles that cut every edge alike': floor(
    5678,
    [
      'wall cubicle (2.3, 0) (2.3, 20) repeat 30 by (3.2, 0)',
      'wall cubicle (0, 0.9) (100, 0.9) repeat 6 by (0, 3.2)',
    ],
    undefined,
    [100, 20],
  ),
  'a narrow building that signal goes round': floor(
    8901,
    ['resolution 0.5', 'wall metal (0, 3) (3.3, 3) repeat 6 by (0, 3.3)'],
    () => 'antenna patch direction 80',
    [3.3, 22.7],
  ),
  'a step of 0.2 m': floor(6789, ['resolution 0.2', ...walls(7890, 20)]),
  'a step of 0.4 m': floor(7890, ['resolution 0.4', ...walls(8901, 20)]),
};

describe('the solution on the travelling modes alone', () => {
  for (const [name, text] of Object.entries(PLANS)) {
    it(`stays within 0.05 dB RMS and 0.5 dB of the full one above -90 dBm, with ${name}`, function () {
      this.timeout(120_000);
      const plan = planOf(text);
      const [reduced, full] = [false, true].map((allPorts) =>
        withPropagator({ allPorts }, (propagator) => ({
          ...propagator.cover(plan, { exhaustive: allPorts }),
          flops: propagator.work.flops,
        })),
      );
      const errorsDb = radiosOf(plan).flatMap(({ radio }) => {
        const found = reduced.radios.get(radio.name).toCells;
        return [...full.radios.get(radio.name).toCells].flatMap((gain, cell) =>
          radio.powerDbm + db(gain) > -90 ? Math.abs(db(found[cell] / gain)) : [],
        );
      });
      const rmsDb = Math.sqrt(errorsDb.reduce((sum, error) => sum + error ** 2, 0) / errorsDb.length);
      const worstDb = errorsDb.reduce((a, b) => Math.max(a, b));
      assert.ok(rmsDb <= 0.05 && worstDb <= 0.5, `${rmsDb} dB RMS, ${worstDb} dB at worst`);
      assert.ok(reduced.flops < full.flops, 'nothing was reduced');
    });
  }
});
