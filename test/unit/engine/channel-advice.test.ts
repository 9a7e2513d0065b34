import assert from 'node:assert/strict';
import type { BandResult } from '../../../src/engine';
import { channelAdvice } from '../../../src/engine/views/channel-advice';
import { planOf } from '../language/support';

const adviceOn = (radios: string[], jammed: Record<string, number> = {}, settings = '') =>
  channelAdvice(
    planOf(['region EU', settings, ...radios.map((radio, n) => `ap a${n} at (${n}, 0) ${radio}`)].join('\n')),
    Object.entries(jammed).map(([band, share]) => ({ band, jammed: share }) as BandResult),
  ).join(' ');

describe('advice on a channel plan', () => {
  it('is silent on clear channels', () => {
    const radios = ['channel 1', 'channel 1', 'channel 6', 'channel 11', 'band 5GHz channel 36'];
    assert.equal(adviceOn(radios, { '2.4GHz': 0.1 }), '');
  });

  it('names the channels that overlap, by their blocks', () => {
    assert.match(adviceOn(['channel 1', 'channel 3', 'channel 11']), /channels 1, 3 partly overlap/);
    assert.match(adviceOn(['width 40 channel 1', 'channel 6']), /channels 1, 6 partly.*a width of 20/);
  });

  it('counts DFS radios, and finds weather radar in any part of a block', () => {
    const radios = ['channel 36', 'channel 52', 'width 40 channel 116'].map((each) => `band 5GHz ${each}`);
    assert.match(adviceOn(radios), /^2 radios at 5 GHz are on DFS.*weather radar uses channel 116\./);
  });

  const steps: [string[], string, RegExp][] = [
    [['channel 1'], '', /63% stays jammed at 2\.4 GHz.*add 5 GHz radios/],
    [['channel 1', 'band 5GHz channel 36'], '', /switch off some 2\.4 GHz radios/],
    [['channel 1 locked'], '', /unlock/],
    [['band 5GHz width 80 channel 36'], '', /from 80 to 40 MHz/],
    [['band 5GHz channel 36'], 'dfs avoid', /remove "dfs avoid"/],
  ];
  for (const [radios, settings, step] of steps)
    it(`names the next step for ${radios.join(' and ')} ${settings}`, () => {
      const band = radios[0].includes('5GHz') ? '5GHz' : '2.4GHz';
      assert.match(adviceOn(Array(12).fill(radios).flat(), { [band]: 0.63 }, settings), step);
    });

  it('does not blame the number of channels where each radio could have its own', () => {
    assert.match(adviceOn(['channel 1'], { '2.4GHz': 0.63 }), /channels enough\. Next, see who jams it/);
  });
});
