import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Worker } from 'node:worker_threads';
import type * as Library from '../../../src/hosts/library';
import { commandLine, outcomeOf } from '../cli/wilde';
import { HOUSE } from '../operations/plans';

const ENTRY = createRequire(__filename).resolve('wilde');
const library: typeof Library = createRequire(__filename)(ENTRY);
const { design, optimize, parse, PlanError, predict, render, simulate } = library;

const OPEN_FIELD = 'outline none (0, 0) (30, 20)\nap mast at (5, 10) height 1 power 20 channel 6\n';
const OFFICE = readFileSync('test/plans/office.wlan', 'utf8');

describe('the library', () => {
  const { folder, json, wilde } = commandLine();
  const workers: Worker[] = [];
  const watch = (worker: Worker) => workers.push(worker);
  before(() => process.on('worker', watch));
  after(() => process.off('worker', watch));
  afterEach('no thread is left', () =>
    assert.deepEqual(
      workers.splice(0).filter(({ threadId }) => threadId !== -1),
      [],
    ),
  );

  it('has just the promised names', () => {
    assert.deepEqual(
      Object.keys(library).sort().join(),
      'PlanError,design,optimize,parse,predict,render,simulate',
    );
  });

  it("resolves to the command's JSON", async () => {
    const untimed = (result) =>
      JSON.parse(JSON.stringify(result), (key, value) => (key === 'timing' ? 0 : value));
    const plan = `${HOUSE}\nclient far at (1, 1) band 5GHz\nusers 20 demand 1\nrequire signal -45 over 90%\n`;
    folder.write('plan.wlan', plan);
    const simulated = await simulate(plan, { carrierSense: -70 });
    assert.deepEqual(simulated, {
      ...(await json('simulate plan.wlan --carrier-sense -70')),
      timing: simulated.timing,
    });
    assert.deepEqual(
      untimed(await optimize(plan, { seed: 3, tune: ['power'] })),
      untimed(await json('optimize plan.wlan --seed 3 --tune power')),
    );
    assert.deepEqual(
      untimed(await design(plan, { replace: true })),
      untimed(await json('design plan.wlan --replace')),
    );
  });

  it('gives the text that --write leaves', async () => {
    const plan = 'outline brick (0, 0) (12, 8) # kept\r\nrequire signal -67\r\n';
    folder.write('bare.wlan', plan);
    await wilde('design bare.wlan --write');
    assert.equal((await design(plan)).text, folder.read('bare.wlan'));
    assert.match(folder.read('bare.wlan'), /^ap /m);
  });

  it('gives the amended survey with a design that replaces a surveyed access point', async () => {
    const plan =
      'survey "walk.csv" anchored\nresolution 0.25\noutline brick (0, 0) (12, 8)\nap old at (1, 1) channel 6\n';
    const survey = 'x,y,ap,rssi_dbm\n2,2,old,-45\n';
    folder.write('site.wlan', plan);
    folder.write('walk.csv', survey);
    assert.deepEqual((await optimize(plan, { directory: folder.path() })).files, []);
    const { text, files } = await design(plan, { directory: folder.path(), replace: true });
    assert.equal(folder.read('walk.csv'), survey);
    assert.match(files[0].text, /^# mounted radio=old .* x_m=1 y_m=1 /m);
    await wilde('design site.wlan --replace --write');
    assert.deepEqual(
      [text, files],
      [folder.read('site.wlan'), [{ path: 'walk.csv', text: folder.read('walk.csv') }]],
    );
  });

  it('parses into metres, and keeps what it understands of a faulty plan', async () => {
    const { valid, diagnostics, floors, accessPoints } = await parse(
      '\ufeffunits ft\nwall brick (0, 0) (10, 0)\nwal brick (0, 0) (0, 9)\nap a at (5, 10) power 100mW channel 6',
    );
    assert.equal(valid, false);
    assert.deepEqual(
      diagnostics.filter(({ severity }) => severity === 'error').map(({ line, column }) => [line, column]),
      [[3, 1]],
    );
    assert.deepEqual(floors[0].walls, [{ material: 'brick', from: [0, 0], to: [3.048, 0] }]);
    const [{ x, y, line, radios }] = accessPoints;
    assert.deepEqual([x, y, line, radios[0].power, radios[0].channel], [1.524, 3.048, 4, 20, 6]);
  });

  it("predicts Friis's law in the open, and null outside", async () => {
    const { points } = await predict(`${OPEN_FIELD}receiver ideal`, {
      points: [15, 900].map((x) => ({ x, y: 10, ap: 'MAST', own: () => x })),
    });
    const friisDbm = 20 - 20 * Math.log10((4 * Math.PI * 10 * 2.437e9) / 299_792_458);
    assert.ok(Math.abs(points[0].predictedDbm! - friisDbm) < 1, String(points[0].predictedDbm));
    assert.deepEqual(points[1], { floor: 'Ground', x: 900, y: 10, ap: 'mast', predictedDbm: null });
  });

  it('renders what the command does', async () => {
    folder.write('field.wlan', OPEN_FIELD);
    await wilde('render field.wlan --map signal --width 500 -o field.svg');
    assert.deepEqual(await render(OPEN_FIELD, { map: 'signal', width: 500 }), {
      svg: folder.read('field.svg'),
      diagnostics: [],
    });
    assert.match((await render(OPEN_FIELD, { channel: 11 })).diagnostics[0].message, /map is blank/);
  });

  it('reads named files from a directory or a function, and says when it cannot', async () => {
    const [plan, survey] = [`${OPEN_FIELD}survey "walk.csv"`, 'x,y,ap,rssi_dbm\n15,10,mast,-45\n'];
    folder.write('walk.csv', survey);
    assert.equal((await simulate(plan, { directory: folder.path() })).survey?.count, 1);
    assert.equal((await simulate(plan, { readFile: async () => Buffer.from(survey) })).survey?.count, 1);
    await assert.rejects(
      simulate(plan, { readFile: () => Promise.reject(new Error('Not today.')) }),
      /Line 3: .*Not today/,
    );
  });

  it('reads no file beyond the plan’s folder, unless that is allowed', async () => {
    folder.write('walk.csv', 'x,y,ap,rssi_dbm\n15,10,mast,-45\n');
    const [plan, directory] = [`${OPEN_FIELD}survey "../walk.csv"`, folder.path('received')];
    await assert.rejects(simulate(plan, { directory }), /outside the plan's folder.*"allow"/);
    assert.equal((await simulate(plan, { directory, allow: [folder.path()] })).survey?.count, 1);
  });

  it('says what the figures leave out', async () => {
    const { diagnostics } = await simulate(OPEN_FIELD.replace(' channel 6', ''));
    assert.deepEqual(
      diagnostics.map(({ severity, line }) => [severity, line]),
      [['note', 2]],
    );
  });

  it('gives no figures for a plan with errors', async () => {
    for (const call of [simulate, optimize, design, render])
      await assert.rejects(call(`${OPEN_FIELD}wall granite (1, 1) (2, 2)`), (error) => {
        assert.ok(error instanceof PlanError);
        assert.match(error.message, /^Line 3: .*granite/);
        return true;
      });
  });

  it('refuses wrong arguments by name', async () => {
    const cases: [() => Promise<unknown>, RegExp][] = [
      [() => simulate(Buffer.from(HOUSE) as never), /text as a string/],
      [() => optimize(HOUSE, { sead: 1 } as never), /no option "sead".*seed/],
      [() => optimize(HOUSE, { seed: 1.5 }), /"seed" takes a whole number .* not 1\.5/],
      [() => optimize(HOUSE, { tune: 'power' as never }), /"tune" takes a list/],
      [() => optimize(HOUSE, { search: 'paper', maxChanges: 1 }), /takes neither/],
      [() => optimize(HOUSE, { seed: (() => 1) as never }), /^optimize: /],
      [() => design(HOUSE, { model: 'x' }), /model/],
      [() => optimize(HOUSE, { tune: ['power', 'height' as never] }), /'height' at index 1/],
      [() => design(HOUSE, { count: NaN }), /"count"/],
      [() => predict(HOUSE, {} as never), /"points"/],
      [() => predict(HOUSE, { points: [{ x: NaN, y: 1, ap: 'a' }] }), /"points"/],
      [() => predict(OPEN_FIELD, { points: [{ x: 1, y: 1, ap: 'most' }] }), /points\[0\]: .*"mast"/],
      [() => render(OPEN_FIELD, { floor: 'Attic' }), /no floor "Attic"/],
      [() => render(OPEN_FIELD, { radio: 'mast' }), /"radio" goes with/],
    ];
    for (const [call, message] of cases) await assert.rejects(call, { name: 'TypeError', message });
  });

  it('reports progress, and stops on a signal with its reason', async () => {
    for (const call of [simulate, optimize, design]) {
      const stop = new AbortController();
      const heard: number[] = [];
      const onProgress = (fraction: number) => heard.push(fraction) && stop.abort();
      await assert.rejects(call(OFFICE, { signal: stop.signal, onProgress }), { name: 'AbortError' });
      assert.equal(heard.length, 1);
      assert.ok(heard[0] >= 0 && heard[0] <= 1);
    }
    await assert.rejects(parse(HOUSE, { signal: AbortSignal.abort(new Error('Mine.')) }), /Mine/);
    await assert.rejects(simulate(OFFICE, { onProgress: () => assert.fail('Mine too.') }), /Mine too/);
  });

  it('lets a program end by itself, whatever its flags', async () => {
    const program = `import { simulate } from 'wilde'; console.log((await simulate(process.argv[1])).bands.length);`;
    const child = spawn(process.execPath, ['--input-type=module', '--eval', program, OFFICE]);
    assert.deepEqual(await outcomeOf(child), { out: '1\n', err: '', status: 0 });
  });
});
