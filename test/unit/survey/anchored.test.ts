import assert from 'node:assert/strict';
import { inverse, Matrix } from 'ml-matrix';
import { mean, rootMeanSquare } from '../../../src/base';
import { cellAt, unpackGrid, valueOfCell } from '../../../src/present/maps';
import { run } from '../operations/plans';
import { Site } from './site';
import { assertNear, walk } from './synthetic';

const MODEL = new Site(`receiver ideal
resolution 0.2
outline brick (0, 0) (24, 12)
wall drywall (8, 0) (8, 12)
ap a at (3, 6) channel 1 bssid 02:00:00:00:0a:00
ap b at (13, 3) channel 6 bssid 04:11:00:00:0b:00
`);
/** It has a wall that the plan lacks. */
const TRUTH = MODEL.with('ap a', 'wall concrete (17, 0) (17, 12)\nap a');
const DEVICE_DB = 8;

async function scanned(places = walk(4)) {
  const site = new Site(MODEL.text);
  for (const at of places) await site.scan(at, await TRUTH.heardAt(at, DEVICE_DB));
  return site;
}

function withRows(rows: (string | number)[][]) {
  const csv = ['x,y,ap,rssi_dbm', ...rows.map((row) => row.join())].join('\n');
  return new Site(`survey "walk.csv" anchored\n${MODEL.text}`, { 'walk.csv': csv });
}

describe('an anchored survey', () => {
  let site: Site;
  before(async () => (site = await scanned()));

  it('finds a wall that the plan lacks, and the loss of the device', async () => {
    const errorsOf = async (one: Site) => {
      const errors = [];
      for (const { x, y } of walk(3))
        for (const radio of 'ab')
          errors.push((await one.level(radio, x, y)) - (await TRUTH.level(radio, x, y)) + DEVICE_DB);
      return errors;
    };
    const [alone, anchored] = [await errorsOf(MODEL), await errorsOf(site)];
    const withOffset = rootMeanSquare(alone.map((error) => error - mean(alone)));
    assert.ok(rootMeanSquare(anchored) < 0.6 * withOffset, `${rootMeanSquare(anchored)} of ${withOffset}`);
    assertNear(mean(anchored), 0, 2);
  });

  it('equals a Gaussian process that is solved in one piece', async () => {
    const places = [
      ['a', 2, 2, -3],
      ['a', 10, 9, -11],
      ['a', 20, 4, -16],
      ['b', 10, 9, 2],
      ['b', 21, 10, -9],
    ] as const;
    const gainOf = async (radio: string, x: number, y: number) => (await MODEL.level(radio, x, y)) - 17;
    const known = [];
    for (const [radio, x, y, errorDb] of places)
      known.push({ radio, x, y, errorDb, gain: await gainOf(radio, x, y) });
    const middle = mean(known.map(({ gain }) => gain));
    type Point = { radio: string; x: number; y: number; gain: number };
    const kernel = (p: Point, q: Point) =>
      4 +
      (0.2 * (p.gain - middle) * (q.gain - middle)) / 400 +
      Number(p.radio === q.radio) * (0.15 + 0.55 * (1 - Math.hypot(p.x - q.x, p.y - q.y) / 30) ** 4);
    const covariance = new Matrix(known.map((p) => known.map((q) => kernel(p, q) + (p === q ? 0.3 : 0))));
    const weights = inverse(covariance).mmul(Matrix.columnVector(known.map(({ errorDb }) => errorDb)));
    const anchored = withRows(
      known.map(({ radio, x, y, gain, errorDb }) => [x, y, radio, (17 + gain + errorDb).toFixed(4)]),
    );
    for (const [radio, x, y] of [
      ['a', 12, 7],
      ['b', 18, 8],
    ] as const) {
      const point = { radio, x, y, gain: await gainOf(radio, x, y) };
      const expected = known.reduce((sum, other, at) => sum + kernel(point, other) * weights.get(at, 0), 0);
      assertNear((await anchored.level(radio, x, y)) - 17 - point.gain, expected, 0.01);
    }
  });

  it('changes nothing without "anchored"', async () => {
    assert.equal(await site.with(' anchored', '').level('a', 20, 6), await MODEL.level('a', 20, 6));
  });

  it('is in the maps and the requirements', async () => {
    const required = (one: Site) => one.with(/$/, 'require signal -60 over 99%\n').simulate();
    assert.deepEqual(
      [(await required(MODEL)).requirements[0].passed, (await required(site)).requirements[0].passed],
      [true, false],
    );
    const request = { floor: 0, band: '2.4GHz', layers: [{ kind: 'signal', radio: 'a' }] } as const;
    const frame = await run(site.open(), 'frame', { request: { ...request, layers: [...request.layers] } });
    const cell = cellAt(frame.grids!.map(unpackGrid), { x: 21.5, y: 6.5 });
    assertNear(valueOfCell(frame.layers[0], cell), await site.level('a', 21.5, 6.5), 1);
  });

  it('follows a change of power', async () => {
    const louder = site.with('channel 1', 'channel 1 power 20');
    assertNear(await louder.level('a', 20, 6), (await site.level('a', 20, 6)) + 3, 1e-6);
    const [before, after] = [await site.simulate(), await louder.simulate()];
    assertNear(after.survey!.overall.biasDb, before.survey!.overall.biasDb, 1e-6);
    assert.deepEqual(after.measured!.radios[0], { radio: 'a', state: 'anchored', surveyedDbm: 17 });
  });

  for (const [what, to] of [
    ['moves', 'ap a at (5, 8)'],
    ['is raised', 'ap a at (3, 6) height 3'],
    ['gets another antenna', 'ap a at (3, 6) antenna omni'],
  ]) {
    it(`leaves an access point that ${what} with what a new one would get`, async () => {
      const moved = site.with('ap a at (3, 6)', to);
      const twin = site.with(/$/, `${to.replace('ap a', 'ap new')}\n`);
      assertNear(await moved.level('a', 20, 6), await twin.level('new', 20, 6), 1e-6);
      assertNear(await moved.level('b', 20, 6), await site.level('b', 20, 6), 1e-6);
      const { measured, survey } = await moved.simulate();
      assert.deepEqual(
        measured!.radios.map(({ state }) => state),
        ['moved', 'anchored'],
      );
      assert.deepEqual(
        survey!.radios.map(({ radio }) => radio),
        ['b'],
      );
      assert.match(measured!.notes.join(), /Moved.*"a"/);
    });
  }

  it('takes a later scan for the new place, and keeps the earlier ones for the old', async () => {
    const moved = site.with('(3, 6)', '(6, 9)');
    const unmeasured = await moved.level('a', 2, 2);
    await moved.scan({ x: 2, y: 2 }, [{ address: '02:00:00:00:0a:00', mhz: 2412, dbm: unmeasured - 10 }]);
    assertNear(await moved.level('a', 2, 2), unmeasured - 7, 1);
    assertNear(await moved.with('(6, 9)', '(3, 6)').level('a', 20, 6), await site.level('a', 20, 6), 0.5);
  });

  it('holds for a corrected plan once it is told so', async () => {
    const corrected = site.with('(3, 6)', '(3.5, 6)');
    await corrected.amend({ kind: 'asSurveyed', radios: ['a'] });
    assert.equal((await corrected.simulate()).measured!.radios[0].state, 'anchored');
  });

  it('follows a radio that is renamed', async () => {
    assertNear(await site.with('ap a', 'ap hall').level('hall', 20, 6), await site.level('a', 20, 6), 1e-6);
  });

  it('does not take a removed access point for a neighbour', async () => {
    const without = site.with(/^ap a.*\n/m, '');
    assert.equal((await without.simulate()).measured!.neighbours, 0);
    assertNear(await without.level('b', 20, 6), await site.level('b', 20, 6), 1e-6);
  });

  it('notices a far move by the readings, where the survey does not say how the radios hung', async () => {
    const rows = [];
    for (const { x, y } of walk(3))
      for (const radio of 'ab') rows.push([x, y, radio, await MODEL.level(radio, x, y)]);
    const plain = withRows(rows);
    assert.match((await plain.notes()).join(), /does not say how "a" and 1 more hung/);
    const { measured } = await plain.with('(3, 6)', '(21, 9)').simulate();
    assert.deepEqual(
      measured!.radios.map(({ state }) => state),
      ['misplaced', 'anchored'],
    );

    await plain.amend({ kind: 'record' });
    assert.deepEqual(await plain.notes(), []);
    assert.equal((await plain.with('(3, 6)', '(4, 6)').simulate()).measured!.radios[0].state, 'moved');
  });

  it('takes 100% as a least level, and a radio that a scan lacks as a most', async () => {
    const netsh = (percent: number) =>
      `SSID 1 : Ours\n  BSSID 1 : 02:00:00:00:0a:00\n    Signal : ${percent}%\n    Radio type : 802.11n\n    Channel : 1\n`;
    const near = new Site(MODEL.text);
    await near.scan({ x: 4, y: 6 }, netsh(100));
    assert.ok((await MODEL.level('a', 4, 6)) > -40);
    assert.equal(await near.level('a', 4, 6), await MODEL.level('a', 4, 6));

    const others = [1, 2].map((n) => ({ address: `${n}0:00:00:0${n}:00:00`, mhz: 2462, dbm: -70 }));
    const deaf = await scanned(walk(4).filter(({ x }) => x < 12));
    const before = await deaf.level('a', 22, 6);
    await deaf.scan({ x: 22, y: 6 }, others);
    assert.ok((await deaf.level('a', 22, 6)) < before - 5);
  });

  it('is least sure far from the readings, and sends the user there', async () => {
    const session = await (await scanned(walk(4).filter(({ x }) => x < 8))).open();
    const request = { floor: 0, band: '2.4GHz' as const, layers: [{ kind: 'uncertainty' as const }] };
    const { layers, grids, nextPlaces, points } = await run(session, 'frame', { request });
    const doubtAt = (x: number) => valueOfCell(layers[0], cellAt(grids!.map(unpackGrid), { x, y: 6 }));
    assert.ok(doubtAt(22) > 1.2 * doubtAt(2.2));
    assert.ok(nextPlaces![0].x > 12);
    assert.equal(points!.length, 6);
  });

  it('makes a design allow for the device, and meet what it says', async () => {
    const hall = new Site(
      'resolution 0.2\noutline brick (0, 0) (36, 6)\nwall brick (6, 0) (6, 6) repeat 5 by (6, 0)\nap a at (3, 3) channel 1 bssid 02:00:00:00:0a:00\nrequire signal -67 over 95%\n',
    );
    const weak = new Site(hall.text);
    for (const x of [1, 5, 8, 11, 14]) await weak.scan({ x, y: 2 }, await hall.heardAt({ x, y: 2 }, 18));
    const designOf = (one: Site) => run(one.open(), 'design');
    const [hopeful, anchored] = [await designOf(hall), await designOf(weak)];
    assert.ok(anchored.met && anchored.placed.length > hopeful.placed.length);
  });
});
