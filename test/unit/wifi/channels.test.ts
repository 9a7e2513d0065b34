import assert from 'node:assert/strict';
import { BANDS, WIDTHS_MHZ, type Band, type Region, type WidthMhz } from '../../../src/plan/radio-terms';
import {
  blockOf,
  centreMhz,
  channelAt,
  channelFault,
  defaultCriterion,
  legalChannels,
  needsDfs,
  channelsOfSet,
  powerLimit,
  regionChannels,
  standardIn,
  widthsOf,
  type RadioKind,
} from '../../../src/wifi';

const radio = (band: Band, widthMhz: WidthMhz = 20): RadioKind => ({ band, widthMhz, standard: '802.11be' });

const eirpLimitDbm = (kind: RadioKind, channel?: number, region?: Region) =>
  powerLimit(kind, channel, 10, region)!.limitDbm;

function blockCentres(band: Band, widthMhz: WidthMhz, region?: Region) {
  const blocks = legalChannels(radio(band, widthMhz), region).map((channel) =>
    blockOf({ band, widthMhz }, channel, region)!,
  );
  return [...new Set(blocks.map(({ channels }) => (channels[0] + channels.at(-1)!) / 2))];
}

describe('channels', () => {
  it('have the standard centre frequencies', () => {
    const known = [
      ['2.4GHz', 1, 2412],
      ['2.4GHz', 13, 2472],
      ['2.4GHz', 14, 2484],
      ['5GHz', 36, 5180],
      ['5GHz', 165, 5825],
      ['6GHz', 1, 5955],
      ['6GHz', 233, 7115],
    ] as const;
    for (const [band, channel, mhz] of known) {
      assert.equal(centreMhz(band, channel), mhz);
      assert.deepEqual(channelAt(mhz), { band, channel });
    }
    assert.equal(channelAt(5190), undefined);
  });

  it('bond into the standard blocks at 5 GHz', () => {
    assert.deepEqual(
      blockCentres('5GHz', 40, 'US'),
      [38, 46, 54, 62, 102, 110, 118, 126, 134, 142, 151, 159],
    );
    assert.deepEqual(blockCentres('5GHz', 80, 'US'), [42, 58, 106, 122, 138, 155]);
    assert.deepEqual(blockCentres('5GHz', 80, 'EU'), [42, 58, 106, 122]);
    assert.deepEqual(blockCentres('5GHz', 160, 'JP'), [50, 114]);
    assert.deepEqual(blockOf({ band: '5GHz', widthMhz: 80 }, 44), {
      channels: [36, 40, 44, 48],
      centreMhz: 5210,
      widthMhz: 80,
    });
  });

  it('bond into the standard blocks at 6 GHz, with the second 320 MHz series where the first is illegal', () => {
    const counts = (region: Region) =>
      WIDTHS_MHZ.slice(0, 4).map((width) => blockCentres('6GHz', width, region).length);
    assert.deepEqual(counts('US'), [59, 29, 14, 7]);
    assert.deepEqual(counts('EU'), [24, 12, 6, 3]);
    assert.deepEqual(blockCentres('6GHz', 320, 'US'), [31, 95, 159, 191]);
    assert.deepEqual(blockCentres('6GHz', 320, 'EU'), [31, 63]);
  });

  it('bond upward from 1 to 7 at 2.4 GHz, and downward above', () => {
    assert.deepEqual(blockOf({ band: '2.4GHz', widthMhz: 40 }, 7)?.channels, [7, 11]);
    assert.deepEqual(blockOf({ band: '2.4GHz', widthMhz: 40 }, 13)?.channels, [9, 13]);
    assert.equal(blockOf({ band: '2.4GHz', widthMhz: 40 }, 14), undefined);
    assert.equal(blockOf({ band: '2.4GHz', widthMhz: 80 }, 1), undefined);
  });

  it('are, without a region, those that all regions allow', () => {
    for (const band of BANDS) {
      const everywhere = regionChannels(band, 'EU').filter(
        (channel) =>
          regionChannels(band, 'US').includes(channel) && regionChannels(band, 'JP').includes(channel),
      );
      assert.deepEqual(regionChannels(band), everywhere);
    }
    assert.deepEqual(
      BANDS.map((band) => regionChannels(band).length),
      [11, 19, 24],
    );
  });

  it('say why they are illegal', () => {
    assert.equal(channelFault(radio('5GHz'), 38, 'US'), 'not-in-band');
    assert.equal(channelFault(radio('2.4GHz'), 12, 'US'), 'not-in-region');
    assert.equal(channelFault(radio('2.4GHz'), 14, 'JP'), 'only-802.11b');
    assert.equal(channelFault({ ...radio('2.4GHz'), standard: '802.11b' }, 14, 'JP'), undefined);
    assert.equal(channelFault(radio('5GHz', 160), 132, 'US'), 'no-block');
    assert.equal(channelFault(radio('5GHz', 40), 140, 'EU'), 'block-not-in-region');
    assert.equal(channelFault(radio('5GHz', 40), 165, 'US'), 'block-not-in-region');
  });

  it('need DFS if any part of their block does', () => {
    assert.equal(needsDfs(radio('5GHz', 80), 36), false);
    assert.equal(needsDfs(radio('5GHz', 160), 36), true);
    assert.deepEqual(legalChannels(radio('5GHz'), 'US', 'avoid'), [36, 40, 44, 48, 149, 153, 157, 161, 165]);
    assert.deepEqual(legalChannels(radio('5GHz', 160), 'US', 'avoid'), []);
  });

  it('limit the power by the strictest part of their block', () => {
    assert.equal(eirpLimitDbm(radio('2.4GHz'), 6), 20);
    assert.equal(eirpLimitDbm(radio('5GHz', 80), 36, 'US'), 36);
    assert.equal(eirpLimitDbm(radio('5GHz', 160), 36, 'US'), 30);
    assert.equal(eirpLimitDbm(radio('5GHz'), undefined, 'EU'), 30);
    assert.deepEqual(
      WIDTHS_MHZ.map((width) => Math.round(eirpLimitDbm(radio('6GHz', width), 1, 'US'))),
      [18, 21, 24, 27, 30],
    );
  });

  it('thin out to a set that does not overlap', () => {
    const clear = (kind: RadioKind, channels: number[]) => channelsOfSet('usual', kind, channels, 'EU');
    assert.deepEqual(clear(radio('2.4GHz'), legalChannels(radio('2.4GHz'), 'EU')), [1, 6, 11]);
    assert.deepEqual(clear(radio('2.4GHz'), [13, 1, 3, 5, 9]), [1, 5, 9, 13]);
    assert.deepEqual(
      channelsOfSet('packed', radio('2.4GHz'), legalChannels(radio('2.4GHz'), 'EU')),
      [1, 5, 9, 13],
    );
    assert.deepEqual(clear(radio('6GHz'), legalChannels(radio('6GHz'), 'EU')), [5, 21, 37, 53, 69, 85]);
  });
});

describe('standards', () => {
  it('turn into their counterpart in a band that lacks them', () => {
    assert.deepEqual(
      BANDS.map((band) => standardIn(band, '802.11ac')),
      ['802.11n', '802.11ac', '802.11ax'],
    );
    assert.deepEqual(
      BANDS.map((band) => standardIn(band, '802.11b')),
      ['802.11b', '802.11a', '802.11ax'],
    );
    assert.equal(standardIn('2.4GHz', '802.11a'), '802.11g');
  });

  it('have the widths that both they and the band allow', () => {
    assert.deepEqual(
      BANDS.map((band) => widthsOf(band, '802.11be').at(-1)),
      [40, 160, 320],
    );
    assert.deepEqual(widthsOf('5GHz', '802.11n'), [20, 40]);
    assert.deepEqual(widthsOf('2.4GHz', '802.11g'), [20]);
  });

  it('are judged by throughput from 802.11n on', () => {
    assert.equal(defaultCriterion(['802.11b', '802.11g', '802.11a']), 'qos');
    assert.equal(defaultCriterion(['802.11g', '802.11n']), 'throughput');
  });
});
