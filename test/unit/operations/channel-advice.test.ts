import assert from 'node:assert/strict';
import type { BandResult } from '../../../src/operations/figures';
import { channelNotes, crowdingStep } from '../../../src/present/wording/channels';
import { planOf } from '../language/support';

function adviceOn(radios: string[], jammed: Record<string, number> = {}, settings = '') {
  const plan = planOf(
    ['region EU', settings, ...radios.map((radio, n) => `ap a${n} at (${n}, 0) ${radio}`)].join('\n'),
  );
  const bands = Object.entries(jammed).map(
    ([band, share]) => ({ band, criterion: 'qos', jammed: share }) as BandResult,
  );
  return [...channelNotes(plan), crowdingStep(plan, bands)?.text ?? []].flat().join(' ');
}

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
    [['channel 1'], '', /2\.4 GHz stays crowded.*add 5 GHz radios/],
    [['channel 1', 'band 5GHz channel 36'], '', /widths and powers/],
    [['channel 1 locked'], '', /unlock/],
    [['band 5GHz width 80 channel 36'], '', /widths and powers/],
    [['band 5GHz channel 36'], 'dfs avoid', /remove "dfs avoid"/],
  ];
  for (const [radios, settings, step] of steps)
    it(`names the next step for ${radios.join(' and ')} ${settings}`, () => {
      const band = radios[0].includes('5GHz') ? '5GHz' : '2.4GHz';
      assert.match(adviceOn(Array(12).fill(radios).flat(), { [band]: 0.63 }, settings), step);
    });

  it('does not blame the number of channels where each radio could have its own', () => {
    assert.match(adviceOn(['channel 1'], { '2.4GHz': 0.63 }), /Next, see who jams it/);
  });
});
