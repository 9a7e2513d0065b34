import assert from 'node:assert/strict';
import fc from 'fast-check';
import { optimize } from '../../../src/search';
import { combinations, plainCosts } from '../evaluation/plain-formula';
import { scene, strewn } from '../evaluation/scenes';

/** Far enough apart not to leak into each other. */
const CHANNELS = [36, 48, 60, 104, 124];
const exposureOf = (channels: number[]) => [
  channels.filter((channel) => channel === 124).length,
  channels.filter((channel) => channel > 48).length,
];

function tuned(seed: number, count: number, sideM: number, channel?: number, options = {}) {
  const senders = strewn(seed, count, sideM).map((sender) => ({
    ...sender,
    ...({ band: '5GHz', standard: '802.11a', channel } as const),
  }));
  const of = scene(senders, { allowedChannels: { '5GHz': CHANNELS } });
  const { radios } = optimize(of.plan, of.coverage, options).bands[0].after;
  return { of, channels: radios.map((radio) => radio.channel!) };
}

describe('among equally good channel plans, the search', () => {
  it('has as few radios on weather-radar channels, and then on DFS, as brute force', () => {
    const sizes = fc.constantFrom(12, 40, 120);
    const property = fc.property(fc.nat(999), fc.integer({ min: 2, max: 5 }), sizes, (seed, count, sideM) => {
      const { of, channels } = tuned(seed, count, sideM);
      const all = combinations(channels.map(() => CHANNELS)).map((each) => ({
        cost: plainCosts(of, each).qos,
        exposure: exposureOf(each),
      }));
      const least = Math.min(...all.map(({ cost }) => cost));
      const [safest] = all
        .filter(({ cost }) => cost < least + 1e-9)
        .map(({ exposure }) => exposure)
        .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      assert.ok(plainCosts(of, channels).qos < least + 1e-9);
      assert.deepEqual(exposureOf(channels), safest);
    });
    fc.assert(property, { seed: 14, numRuns: 25 });
  });

  it('takes a lone radio off a weather-radar channel, unless changes are rationed', () => {
    assert.deepEqual(exposureOf(tuned(1, 1, 12, 124).channels), [0, 0]);
    assert.deepEqual(tuned(1, 1, 12, 124, { maxChanges: 1 }).channels, [124]);
  });
});
