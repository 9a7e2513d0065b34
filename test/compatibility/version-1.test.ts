import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePlan } from '../../src/language';
import { FORM_BY_WORD } from '../../src/language/syntax/forms';
import { planOf, points, withoutLines } from '../unit/language/support';

// The expected values follow from docs/language.md, with every default spelt out. A failure here means that
// users' files would change their meaning.
const read = (name: string) => readFileSync(join(__dirname, 'version-1', name), 'utf8');
const bands = (low: number, middle = low, high = middle) => ({ '2.4GHz': low, '5GHz': middle, '6GHz': high });
const assertMeans = (actual: unknown, expected: unknown) => assert.deepEqual(withoutLines(actual), expected);
const assertHas = (plan: object, expected: object) => {
  for (const [key, value] of Object.entries(expected)) assertMeans(Reflect.get(plan, key), value);
};
const ISOTROPIC = { pattern: 'isotropic', directionDeg: 0, tiltDeg: 0 };
const UNCALIBRATED = { offsetDb: 0, decayDb: 0 };

describe('format version 1', () => {
  const texts = ['one-storey', 'building', 'additions', 'models', 'users', 'live-network', 'spots'].map(
    (name) => read(`${name}.wlan`),
  );

  it('is read without errors or warnings', () => {
    assert.deepEqual(
      texts.flatMap((text) => parsePlan(text).diagnostics.filter(({ severity }) => severity !== 'hint')),
      [],
    );
  });

  it('is covered by these plans, in every statement and option', () => {
    for (const [word, { options }] of FORM_BY_WORD) {
      assert.match(texts.join('\n'), new RegExp(`^ *${word} `, 'm'));
      for (const option of options)
        assert.match(texts.join('\n'), new RegExp(`^[^#].* ${option.word}\\b`, 'm'));
    }
  });

  it('has its users, and what they need', () => {
    const plan = planOf(texts[4]);
    assertMeans(plan.users, [
      { count: 60, demandMbps: 0.5 },
      { count: 150, zone: 'hall', demandMbps: 1, band: '5GHz' },
    ]);
    assertHas(plan.clients[0], { band: '2.4GHz', demandMbps: 25 });
    assertMeans(plan.requirements, [
      { metric: 'throughput', threshold: 2, share: 0.95, zone: 'hall' },
      { metric: 'airtime', threshold: 0.7, share: 1, band: '5GHz' },
    ]);
  });

  describe('one storey', () => {
    const plan = () => planOf(texts[0]);

    it('has its settings', () => {
      const settings = {
        site: 'Town archive',
        units: 'm',
        region: 'EU',
        standard: '802.11g',
        allowedChannels: { '2.4GHz': [1, 5, 6, 7, 13] },
        dfs: 'allow',
        noiseDbm: -95,
        carrierSenseDbm: -82,
        resolution: { stepM: 0.2 },
        criterion: 'reference',
      };
      assertHas(plan(), settings);
    });

    it('has its materials, and the built-in ones', () => {
      const { materials } = plan();
      assertMeans(materials.get('shelving'), { name: 'Shelving', lossDb: bands(5), reflectionDb: bands(7) });
      assertMeans(materials.get('glass'), { name: 'glass', lossDb: bands(4), reflectionDb: bands(10) });
      for (const name of ['none', 'cubicle', 'drywall', 'wood', 'brick', 'concrete', 'metal', 'elevator'])
        assert.ok(materials.has(name), name);
    });

    it('has its walls', () => {
      const room = { kind: 'room', name: 'Reading room', material: 'drywall' };
      const structures = [
        {
          kind: 'outline',
          material: 'concrete',
          copy: 0,
          points: points([0, 0], [20, 0], [20, 12], [0, 12]),
        },
        { kind: 'wall', material: 'shelving', copy: 0, points: points([10, 6], [10, 10], [14, 10]) },
        { ...room, copy: 0, points: points([0, 0], [4, 0], [4, 5], [0, 5]) },
        { ...room, copy: 1, points: points([4, 0], [8, 0], [8, 5], [4, 5]) },
        {
          kind: 'room',
          name: 'store',
          material: 'brick',
          copy: 0,
          points: points([16, 0], [20, 0], [20, 4]),
        },
        { kind: 'door', material: 'wood', copy: 0, points: points([1, 5], [1.9, 5]) },
        { kind: 'window', material: 'glass', copy: 0, points: points([2, 12], [6, 12]) },
      ];
      assertMeans(plan().floors, [
        { name: 'Ground', heightM: 3, slabLossDb: bands(15, 18, 21), structures, zones: [], areas: [] },
      ]);
    });

    it('has its devices', () => {
      const radio = { band: '2.4GHz', standard: '802.11g', widthMhz: 20, antenna: ISOTROPIC };
      const ours = { floor: 0, neighbour: false };
      assertMeans(plan().accessPoints, [
        {
          ...ours,
          name: 'desk',
          at: { x: 2, y: 2 },
          heightM: 2.5,
          radios: [{ ...radio, name: 'desk', powerDbm: 17, locked: false }],
        },
        {
          ...ours,
          name: '書庫',
          at: { x: 12, y: 8 },
          heightM: 3,
          radios: [{ ...radio, name: '書庫', powerDbm: 10, channel: 13, locked: true }],
        },
      ]);
      assertMeans(plan().clients, [
        { name: 'visitor', floor: 0, at: { x: 3, y: 4 }, powerDbm: 15, band: '2.4GHz' },
      ]);
    });
  });

  describe('later additions', () => {
    it('have their settings, radios and requirements', () => {
      const plan = planOf(texts[2]);
      assertHas(plan, {
        region: 'GB',
        receiver: { kind: 'phone', lossDb: 10, streams: 2 },
        allowedChannels: { '5GHz': [100, 104, 108, 112, 116, 149] },
        rangedChannels: { '5GHz': [100, 104, 108, 112, 116] },
        requirements: [{ metric: 'snr', threshold: 25, share: 0.9 }],
      });
      const radio = { standard: '802.11be', powerDbm: 17, locked: false, antenna: ISOTROPIC };
      const addresses = { bssid: '02:00:00:00:00:10', otherBssids: ['02:00:00:00:00:11'] };
      assertMeans(
        plan.accessPoints.flatMap(({ radios }) => radios),
        [
          {
            ...radio,
            name: 'hall/2.4GHz',
            band: '2.4GHz',
            widthMhz: 40,
            channel: 9,
            bond: 'up',
            ...addresses,
          },
          { ...radio, name: 'hall/6GHz', band: '6GHz', widthMhz: 320, channel: 37, bond: 'up' },
          { ...radio, name: 'yard', band: '5GHz', widthMhz: 20 },
        ],
      );
    });
  });

  describe('models', () => {
    it('give their access points what those do not state', () => {
      const plan = planOf(texts[3]);
      const radio = { standard: '802.11ax', locked: false, antenna: { ...ISOTROPIC, gainDbi: 3 } };
      const low = { ...radio, band: '2.4GHz', widthMhz: 20 };
      const high = { ...radio, band: '5GHz', widthMhz: 40 };
      const placed = { floor: 0, neighbour: false, model: 'Ceiling' };
      assertHas(plan.models[0], { name: 'Ceiling', price: 180, heightM: 2.7 });
      assertHas(plan.floors[0].zones[0], { name: 'theatre', weight: 1, noAp: true });
      assert.equal(plan.floors.length, 1);
      assertMeans(plan.accessPoints, [
        {
          ...placed,
          name: 'lobby',
          at: { x: 18, y: 12 },
          heightM: 2.7,
          radios: [
            { ...low, name: 'lobby/2.4GHz', powerDbm: 11, off: true },
            { ...high, name: 'lobby/5GHz', powerDbm: 14, channel: 36 },
          ],
        },
        {
          ...placed,
          name: 'stage',
          at: { x: 25, y: 5 },
          heightM: 2,
          radios: [
            { ...low, name: 'stage/2.4GHz', powerDbm: 9 },
            { ...high, name: 'stage/5GHz', powerDbm: 9 },
          ],
        },
      ]);
    });
  });

  // Ten feet are 3.048 m.
  describe('a building in feet', () => {
    const plan = () => planOf(texts[1]);

    it('has its settings and files', () => {
      assertHas(plan(), {
        units: 'ft',
        region: 'US',
        standard: '802.11ax',
        allowedChannels: { '5GHz': [44, 48, 52, 56, 149] },
        dfs: 'avoid',
        noiseDbm: -92,
        carrierSenseDbm: -85,
        resolution: undefined,
        criterion: undefined,
      });
      assertMeans(plan().calibration, {
        '2.4GHz': UNCALIBRATED,
        '5GHz': { offsetDb: -3, decayDb: 2.5 },
        '6GHz': UNCALIBRATED,
      });
      assertMeans(plan().materials.get('foil'), {
        name: 'foil',
        lossDb: bands(8, 10, 12),
        reflectionDb: bands(3, 3, 2),
      });
      assertMeans(plan().antennaFiles, [{ name: 'Dish', path: 'patterns/dish.msi' }]);
      assertMeans(plan().surveys, [{ path: 'walks/first walk.csv' }]);
    });

    it('has its floors', () => {
      const outline = {
        kind: 'outline',
        copy: 0,
        points: points([0, 0], [30.48, 0], [30.48, 15.24], [0, 15.24]),
      };
      assertMeans(plan().floors, [
        {
          name: 'Ground',
          heightM: 3.048,
          slabLossDb: bands(15, 18, 21),
          picture: { path: 'ground.png', at: { x: -3.048, y: 0 }, widthM: 30.48 },
          structures: [{ ...outline, material: 'none' }],
          zones: [
            { name: 'dock', weight: 3, polygon: points([0, 0], [3.048, 0], [3.048, 6.096], [0, 6.096]) },
            { name: 'shaft', weight: 0, polygon: points([15.24, 0], [18.288, 0], [18.288, 3.048]) },
          ],
          areas: [
            {
              name: 'racks',
              lossDbPerM: bands(2, 3, 3),
              polygon: points([6.096, 3.048], [9.144, 3.048], [9.144, 12.192], [6.096, 12.192]),
            },
          ],
        },
        {
          name: 'Upper',
          heightM: 3,
          slabLossDb: bands(20),
          structures: [{ ...outline, material: 'foil' }],
          zones: [],
          areas: [],
        },
      ]);
    });

    it("takes an access point's options as defaults for its radios", () => {
      const aimed = { directionDeg: 90, tiltDeg: 15 };
      const radios = [
        {
          name: 'hall/2.4GHz',
          band: '2.4GHz',
          standard: '802.11n',
          widthMhz: 20,
          powerDbm: 14,
          channel: 6,
          locked: false,
          antenna: { pattern: 'omni', ...aimed },
          bssid: '02:00:5e:10:00:01',
        },
        {
          name: 'hall/5GHz',
          band: '5GHz',
          standard: '802.11ax',
          widthMhz: 80,
          powerDbm: 14,
          channel: 44,
          locked: true,
          antenna: { pattern: 'patch', gainDbi: 5, ...aimed },
        },
        {
          name: 'hall/6GHz',
          band: '6GHz',
          standard: '802.11be',
          widthMhz: 160,
          powerDbm: 12,
          locked: false,
          antenna: { pattern: 'dish', ...aimed },
        },
      ];
      assertMeans(plan().accessPoints[0], {
        name: 'hall',
        floor: 0,
        at: { x: 15.24, y: 7.62 },
        heightM: 2.8,
        neighbour: false,
        radios,
      });
    });

    it('has its neighbours and its client', () => {
      const radio = { powerDbm: 17, locked: false, antenna: ISOTROPIC };
      const theirs = { heightM: 2.5, neighbour: true };
      assertMeans(plan().accessPoints.slice(1), [
        {
          ...theirs,
          name: 'cafe',
          floor: 0,
          at: { x: -3.048, y: 0 },
          radios: [
            { ...radio, name: 'cafe', band: '2.4GHz', standard: '802.11ax', widthMhz: 20, channel: 11 },
          ],
        },
        {
          ...theirs,
          name: 'flat',
          floor: 1,
          at: { x: 0, y: 18.288 },
          radios: [
            { ...radio, name: 'flat', band: '5GHz', standard: '802.11ac', widthMhz: 40, channel: 149 },
          ],
        },
      ]);
      assertMeans(plan().clients, [
        { name: 'laptop', floor: 1, at: { x: 3.048, y: 3.048 }, powerDbm: 12, band: '5GHz' },
      ]);
    });

    it('has its requirements', () => {
      assertMeans(plan().requirements, [
        { metric: 'signal', threshold: -67, share: 0.95, zone: 'dock', band: '5GHz' },
        { metric: 'second-signal', threshold: -75, share: 0.8 },
        { metric: 'sinr', threshold: 20, share: 1 },
        { metric: 'rate', threshold: 54, share: 1, band: '6GHz' },
        { metric: 'jammed', threshold: 0.025, share: 1, zone: 'dock' },
      ]);
    });
  });
});
