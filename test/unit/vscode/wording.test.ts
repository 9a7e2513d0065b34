import assert from 'node:assert/strict';
import { lensesOf } from '../../../src/hosts/vscode/figures/lens-titles';
import { withoutLinks } from '../../../src/hosts/vscode/wording';

const LOBBY = { name: 'lobby', line: 4, channel: 6, servedAreaM2: 214.4, jammedAreaM2: 3.1 };

const band = (figures = {}) => ({
  ...{
    band: '2.4GHz',
    areaM2: 600,
    jammed: 0.012,
    jammedAreaM2: 7.2,
    uncovered: 0,
    sinrAbove10: 0.9,
    throughputLoss: 0.05,
  },
  ...{ radios: [LOBBY], clients: [], unassigned: [], ...figures },
});

const titles = (simulation: object, line: number) =>
  lensesOf({ units: 'm', bands: [band()], requirements: [], groups: [], ...simulation } as never)
    .filter((lens) => lens.line === line)
    .map(({ title }) => title);

describe('the titles of lenses', () => {
  it('give the figures of a radio and of the plan', () => {
    assert.deepEqual(titles({}, 4), ['ch 6 · serves 214 m² · jammed 3.1 m² (1.4%)']);
    assert.deepEqual(titles({}, 0), ['Optimize Channels', '2.4GHz · 600 m² · jammed 1.2%']);
  });

  it("give areas in the plan's units", () => {
    assert.deepEqual(titles({ units: 'ft' }, 4), ['ch 6 · serves 2308 ft² · jammed 33.4 ft² (1.4%)']);
    assert.equal(titles({ units: 'ft' }, 0)[1], '2.4GHz · 6458 ft² · jammed 1.2%');
  });

  it('add the load of a radio, and what users get, in a plan that has them', () => {
    const bands = [band({ radios: [{ ...LOBBY, users: 42, airtime: 0.614 }], users: {} })];
    assert.match(titles({ bands, users: {} }, 4)[0], /^ch 6 · 42 users · 61\.4% busy · serves 214 m²/);
    const group = { line: 7, users: 90, demandMbps: 2, typicalMbps: 1.44, short: 0, unserved: 0 };
    assert.deepEqual(titles({ groups: [group] }, 7), ['all get their 2 Mb/s']);
    assert.deepEqual(titles({ groups: [{ ...group, short: 30, unserved: 10 }] }, 7), [
      'typically 1.4 Mb/s each · 20 short of their demand · 10 without service',
    ]);
  });

  it('mark a coarse result as an estimate', () => {
    assert.match(titles({ coarse: true }, 4)[0], /^≈ ch 6/);
  });

  it('say that a radio without a channel is left out', () => {
    const bands = [band({ radios: [{ ...LOBBY, channel: undefined }], unassigned: ['lobby'] })];
    assert.equal(titles({ bands }, 4)[0], 'no channel · serves 214 m² · left out of interference');
    assert.match(titles({ bands }, 0)[1], /1 without a channel$/);
  });

  it('flag a radio whose readings suggest a wrong power', () => {
    const radios = [{ radio: 'lobby', count: 9, biasDb: 9.96, rmseDb: 10.5, suspicion: { kind: 'power' } }];
    assert.equal(
      titles({ survey: { radios, overall: radios[0], unusable: [] } }, 4)[1],
      '⚠ check its power · bias +10.0 dB · RMSE 10.5 dB',
    );
  });

  it("give a requirement's margin", () => {
    const requirement = { metric: 'signal' };
    const requirements = [
      { line: 9, requirement, passed: true, outcome: '98% of the area', margin: '3.2 dB to spare' },
    ];
    assert.deepEqual(titles({ requirements }, 9), ['✓ pass · 98% of the area · 3.2 dB to spare']);
  });

  it('keep a name that looks like an icon as text', () => {
    const bands = [band({ radios: [{ ...LOBBY, worstJammer: { name: '$(error)', share: 0.5 } }] })];
    assert.equal(titles({ bands }, 4)[1], '50% by $\u200b(error)');
  });
});

describe('a notification', () => {
  it('shows a name that looks like a link as text', () => {
    assert.equal(withoutLinks('no radio "[a](b)"'), 'no radio "[a]\u200b(b)"');
  });
});
