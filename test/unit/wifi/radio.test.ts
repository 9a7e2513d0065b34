import assert from 'node:assert/strict';
import type { Band, Standard, WidthMhz } from '../../../src/plan/radio-terms';
import { noiseDbmIn, occupiedBlock, rateAt, ratesOf, rejectionFactor } from '../../../src/wifi';

type Tuning = [channel: number, widthMhz: WidthMhz];

function rejectionDb(band: Band, receiver: Tuning, sender: Tuning, standard: Standard = '802.11ax') {
  const factor = rejectionFactor(
    occupiedBlock({ band, widthMhz: receiver[1] }, receiver[0]),
    occupiedBlock({ band, widthMhz: sender[1] }, sender[0]),
    standard,
  );
  return Math.abs(Math.round(-1000 * Math.log10(factor)) / 100);
}

describe('rates', () => {
  it('match the published rates of one stream', () => {
    const mbps = (standard: Standard, widthMhz: WidthMhz) =>
      ratesOf(standard, widthMhz).map((rate) => rate.mbps);
    assert.deepEqual(mbps('802.11n', 20), [6.5, 13, 19.5, 26, 39, 52, 58.5, 65]);
    assert.equal(mbps('802.11n', 40).at(-1), 135);
    assert.equal(mbps('802.11ac', 20).at(-1), 78);
    assert.equal(mbps('802.11ac', 80).at(-1), 390);
    assert.equal(mbps('802.11ax', 20)[0], 8.6);
    assert.equal(mbps('802.11ax', 20).at(-1), 143.4);
    assert.equal(mbps('802.11ax', 160).at(-1), 1201);
    assert.equal(mbps('802.11be', 320).at(-1), 2882.4);
  });

  it("keep the paper's thresholds for 802.11b", () => {
    const rates = [3.9, 4, 6, 9.9, 10, 11.9, 12, 60].map((sinrDb) => rateAt(ratesOf('802.11b', 20), sinrDb));
    assert.deepEqual(rates, [0, 1, 2, 2, 5.5, 5.5, 11, 11]);
  });

  it('meet 3 dB more noise for each doubling of the width', () => {
    assert.deepEqual(
      ([20, 40, 320] as const).map((width) => noiseDbmIn(width, -92)),
      [-92, -89, -80],
    );
  });
});

describe('rejection', () => {
  it('is Table I for the standards that the paper measured, and the mask for the others', () => {
    const row = (standard: Standard) =>
      [6, 5, 8, 3, 10, 1].map((channel) => rejectionDb('2.4GHz', [6, 20], [channel, 20], standard));
    assert.deepEqual(row('802.11b'), [0, 2.25, 5.25, 9.9, 29.8, Infinity]);
    assert.deepEqual(row('802.11g'), [0, 3.9, 6.9, 12, 25.5, Infinity]);
    assert.equal(row('802.11ax')[4], rejectionDb('5GHz', [36, 20], [40, 20]));
    assert.ok(row('802.11n')[5] > 28 && row('802.11n')[5] < 40);
  });

  it('is none between any two primaries of one block', () => {
    assert.equal(rejectionDb('5GHz', [36, 80], [48, 80]), 0);
    assert.equal(rejectionDb('5GHz', [64, 160], [36, 160]), 0);
    assert.equal(rejectionDb('6GHz', [5, 320], [53, 320]), 0);
    assert.equal(rejectionDb('2.4GHz', [7, 40], [11, 40]), 0);
  });

  it('lets a wide receiver hear all of a narrow sender, and a narrow receiver its part of a wide one', () => {
    assert.equal(rejectionDb('5GHz', [36, 80], [44, 20]), 0);
    assert.ok(Math.abs(rejectionDb('5GHz', [44, 20], [36, 80]) - 6) < 0.1);
  });

  it('equals a numerical integral of the transmit mask', () => {
    const [cornersMhz, levelsDb] = [
      [0, 19, 21, 40, 60],
      [0, 0, -20, -28, -40],
    ];
    const power = (fromMhz: number, toMhz: number) => {
      let sum = 0;
      for (let mhz = fromMhz + 0.005; mhz < toMhz; mhz += 0.01) {
        const at = cornersMhz.findLastIndex((corner) => corner < mhz);
        const along = (mhz - cornersMhz[at]) / (cornersMhz[at + 1] - cornersMhz[at]);
        sum += 10 ** ((levelsDb[at] + along * (levelsDb[at + 1] - levelsDb[at])) / 10);
      }
      return sum;
    };
    const expectedDb = (fromMhz: number, toMhz: number) =>
      -10 * Math.log10(power(fromMhz, toMhz) / (2 * power(0, 20)));
    assert.ok(Math.abs(rejectionDb('5GHz', [44, 40], [36, 40]) - expectedDb(20, 60)) < 0.02);
    assert.ok(Math.abs(rejectionDb('5GHz', [48, 20], [36, 40]) - expectedDb(40, 60)) < 0.02);
    assert.equal(rejectionDb('5GHz', [52, 20], [36, 40]), Infinity);
  });
});
