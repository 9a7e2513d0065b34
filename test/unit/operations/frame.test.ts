import assert from 'node:assert/strict';
import { UNCONTROLLED } from '../../../src/base';
import { frameOf } from '../../../src/operations/maps/frame';
import { probe } from '../../../src/operations/maps/layers';
import {
  cellAt,
  FAILING,
  JAMMED,
  MAP_KINDS,
  SHORT,
  unpackGrid,
  valueOfCell,
  type FrameRequest,
  type MapFrame,
} from '../../../src/present/maps';
import { Propagator } from '../../../src/propagation';
import { HOUSE, sessionOf } from './plans';

const SINR: FrameRequest = { floor: 0, band: '2.4GHz', layers: [{ kind: 'sinr' }] };
const APART = [
  { radio: 'west', channel: 1 },
  { radio: 'middle', channel: 6 },
  { radio: 'east', channel: 11 },
];
const SPOT = { x: 3.4, y: 1.3 };

function at(frame: MapFrame, point = SPOT, layer = 0) {
  const cell = cellAt(frame.grids!.map(unpackGrid), point);
  return { value: valueOfCell(frame.layers[layer], cell), marks: frame.layers[layer].marks[cell] };
}

describe('frames', () => {
  const solver = new Propagator({ threads: 1 });
  const frame = async (text: string, request: Partial<FrameRequest> = {}, files = {}) =>
    frameOf(await sessionOf(text, files, solver), { request: { ...SINR, ...request } }, UNCONTROLLED);

  it('give every kind of map, as data that survives JSON', async () => {
    const files = { 'walk.csv': 'x,y,ap,rssi_dbm\n3.4,1.3,west,-50\n9,1,west,\n' };
    const request = { layers: MAP_KINDS.map((kind) => ({ kind })), graph: true, survey: true };
    const all = await frame(`${HOUSE}survey "walk.csv" anchored\nusers 5`, request, files);
    // No further access point may hang so near one that is there.
    MAP_KINDS.forEach((kind, layer) =>
      assert.equal(Number.isFinite(at(all, SPOT, layer).value), kind !== 'best-place', kind),
    );
    assert.doesNotMatch(JSON.stringify(all), /null/);
    assert.deepEqual(
      all.readings!.map(({ heard }) => heard),
      [true, false],
    );
    assert.deepEqual(
      all.links.map(({ client, server }) => [client, all.radios[server].name]),
      [['desk', 'west']],
    );
    assert.deepEqual(
      all.graph!.map((edge) => [edge.case, edge.conflict]),
      new Array(3).fill(['a', true]),
    );
  });

  it('say what an outcome is a share of, unless nothing was tested or it is a ceiling', async () => {
    const needs = 'users 5 demand 1\nrequire sinr 10\nrequire throughput 1\nrequire jammed 1%';
    const sharesOf = async (text: string) => (await frame(text)).requirements.map(({ shareOf }) => shareOf);
    assert.deepEqual(await sharesOf(HOUSE + needs), ['area', 'users', undefined]);
    assert.deepEqual(await sharesOf(`${HOUSE}ap untuned at (5, 1)\n${needs}`), new Array(3).fill(undefined));
  });

  it("keep the downlink's figures beside those of the uplink", async () => {
    const { layers } = await frame(HOUSE, { layers: [{ kind: 'sinr' }, { kind: 'uplink' }] });
    const { uplinkBelow10, ...downlink } = layers[1].figures;
    assert.deepEqual([downlink, typeof uplinkBelow10], [layers[0].figures, 'number']);
  });

  it('show what users get to a hundredth, by cells even where pixels are asked for', async () => {
    const text = `${HOUSE.replace(/^client.*/m, '')}zone west (0, 0) (4, 5)\nusers 4 in west demand 64 kb/s`;
    const light = await frame(text, { layers: [{ kind: 'throughput' }], pixels: true });
    assert.deepEqual([at(light), light.coarse], [{ value: 0.06, marks: at(light).marks & ~SHORT }, false]);
    assert.ok(Number.isNaN(at(light, { x: 10, y: 2 }).value));
    const heavy = await frame(text.replace('64 kb/s', '50'), {
      layers: [{ kind: 'throughput' }, { kind: 'airtime' }],
    });
    // Four users share the 30 Mb/s of 802.11g.
    assert.ok(Math.abs(at(heavy).value - 7.5) < 0.2 && at(heavy).marks & SHORT);
    assert.equal(at(heavy, SPOT, 1).value, 100);
  });

  it("show the SINR that equation 3 gives from each radio's own map", async () => {
    const layers = ['west', 'middle', 'east'].map((radio) => ({ kind: 'signal' as const, radio }));
    const signals = await frame(HOUSE, { layers });
    const [west, middle, east] = [0, 1, 2].map((layer) => 10 ** (at(signals, SPOT, layer).value / 10));
    const { value, marks } = at(await frame(HOUSE));
    assert.ok(Math.abs(value - 10 * Math.log10(west / (middle + east + 10 ** -9.2))) < 0.2);
    assert.equal(marks, JAMMED);
  });

  it('show under other channels what a plan with those channels shows', async () => {
    const text = APART.reduce(
      (plan, { radio, channel }) => plan.replace(new RegExp(`(ap ${radio} .*channel) 1`), `$1 ${channel}`),
      HOUSE,
    );
    const [expected] = (await frame(text)).layers;
    const [written, retuned] = (
      await frame(HOUSE, { layers: [{ kind: 'sinr' }, { kind: 'sinr', channels: APART }] })
    ).layers;
    assert.deepEqual([retuned.values, retuned.figures], [expected.values, expected.figures]);
    assert.ok(written.figures.jammed > 0.5 && retuned.figures.jammed === 0);
  });

  it('show during a drag what the text will show after it', async () => {
    const dragged = await frame(HOUSE, { moved: { line: 6, to: { x: 1, y: 4 } } });
    assert.deepEqual(dragged, await frame(HOUSE.replace('(2.1, 2.4)', '(1, 4)')));
  });

  it('have a value for each pixel on request, and the same figures', async () => {
    const [cells, pixels] = [await frame(HOUSE), await frame(HOUSE, { pixels: true })];
    assert.equal(pixels.layers[0].values.length, 12 * 5 * 5 ** 2);
    assert.deepEqual([pixels.layers[0].figures, pixels.radios], [cells.layers[0].figures, cells.radios]);
  });

  it('mark where a requirement fails, and only inside its zone', async () => {
    const text = `${HOUSE}zone session (0, 0) (4, 5)\nrequire signal -10 in session`;
    const marked = await frame(text, { requirement: 11 });
    assert.deepEqual([at(marked).marks & FAILING, at(marked, { x: 9, y: 1 }).marks & FAILING], [FAILING, 0]);
    assert.deepEqual(
      marked.requirements.map(({ passed, outcome }) => [passed, outcome]),
      [[false, '0% of the area']],
    );
  });

  it('take the cells of the floor that is asked for, also as pixels', async () => {
    const text = `floor low\n${HOUSE}floor high\noutline brick (0, 0) (6, 0) (6, 5) (0, 5)\nap top at (3, 2) channel 6`;
    for (const pixels of [false, true]) {
      const upper = await frame(text, { floor: 5, pixels, layers: [{ kind: 'server' }] });
      assert.deepEqual([upper.floor, upper.radios[at(upper).value].name, upper.links], [1, 'top', []]);
    }
  });

  it('are empty for an empty plan, and blank for a band without radios', async () => {
    assert.equal((await frame('', { pixels: true })).layers[0].values.length, 0);
    assert.ok(Number.isNaN(at(await frame(HOUSE, { band: '5GHz' })).value));
  });

  it('leave out a grid that the receiver has', async () => {
    const { gridKey } = await frame(HOUSE);
    const again = frameOf(
      await sessionOf(HOUSE, {}, solver),
      { request: SINR, knownGridKey: gridKey },
      UNCONTROLLED,
    );
    assert.deepEqual([again.gridKey, again.grids], [gridKey, undefined]);
  });

  it('come coarse first only where the full one would take long', async () => {
    for (const [estimateMs, coarse] of [
      [1400, false],
      [1600, true],
    ] as const) {
      const timed = Object.assign(new Propagator({ threads: 1 }), { estimateMs: () => estimateMs });
      const session = await sessionOf(HOUSE, {}, timed);
      const isCoarse = (draft: boolean) => frameOf(session, { request: SINR, draft }, UNCONTROLLED).coarse;
      assert.deepEqual([isCoarse(true), isCoarse(false), isCoarse(true)], [coarse, false, false]);
    }
  });

  it('come first for the floor and band in sight, with the values of the whole', async () => {
    const floor = (name: string) =>
      `floor ${name}\noutline brick (0, 0) (12, 5)\nap ${name} at (3, 2)\nradio 2.4GHz channel 1\nradio 5GHz channel 36`;
    const slow = Object.assign(new Propagator({ threads: 1 }), {
      estimateMs: (_, only) => (only ? 500 : 2000),
    });
    const session = await sessionOf(
      `${floor('low')}\n${floor('high')}\nusers 10\nrequire signal -50 band 5GHz`,
      {},
      slow,
    );
    const request = { floor: 1, band: '5GHz', layers: [{ kind: 'sinr' }], requirement: 11 } as FrameRequest;
    const first = frameOf(session, { request, draft: true, inSightFirst: true }, UNCONTROLLED);
    assert.deepEqual([first.partial, first.coarse, first.requirements], [true, false, []]);
    assert.equal(slow.work.sources, 2);
    const whole = frameOf(session, { request }, UNCONTROLLED);
    assert.deepEqual(
      [first.layers[0].values, first.layers[0].marks],
      [whole.layers[0].values, whole.layers[0].marks],
    );
    assert.equal(frameOf(session, { request, inSightFirst: true }, UNCONTROLLED).partial, undefined);
  });

  it('agree with the pointer, which never starts the solver', async () => {
    const session = await sessionOf(HOUSE, {}, solver);
    const request = { floor: 0, band: '2.4GHz', at: SPOT } as const;
    assert.equal(probe(session, request), undefined);
    const { value } = at(frameOf(session, { request: SINR }, UNCONTROLLED));
    const { server, sinrDb, interferers } = probe(session, request)!;
    assert.deepEqual([server, interferers.map(({ radio }) => radio)], ['west', ['middle', 'east']]);
    assert.ok(Math.abs(sinrDb - value) <= 0.051);
    assert.ok(probe(session, { ...request, channels: APART })!.sinrDb > 40);
    assert.equal(probe(session, { ...request, at: { x: -1, y: 2 } }), undefined);
  });
});
