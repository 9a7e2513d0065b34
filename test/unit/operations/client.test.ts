// These run the built worker, so `npm run build` comes first.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { UNCONTROLLED } from '../../../src/base';
import { simulationOf } from '../../../src/operations/figures';
import { EngineClient, type ClientOptions } from '../../../src/runtime/threads';
import { box, dxf, fileOf } from '../formats/dxf-builder';
import { CROWD, HOUSE, msiFile, readerOf, sessionOf } from './plans';

const workerPath = join(__dirname, '../../../dist/engine-worker.js');
const NO_FILES = readerOf({});
const SLOW =
  'outline brick (0, 0) (90, 0) (90, 70) (0, 70)\nwall brick (0, 1) (90, 30) repeat 20 by (0, 2)\nap a at (9, 9) channel 1';

describe('the engine in its thread', () => {
  let client: EngineClient;
  let workers: Worker[];
  const note = (worker: Worker) => workers.push(worker);
  const start = (options?: Partial<ClientOptions>) =>
    (client = new EngineClient({ workerPath, threads: 1, ...options }));
  const ended = (worker: Worker) => new Promise((resolve) => worker.once('exit', resolve));

  beforeEach(() => {
    workers = [];
    process.on('worker', note);
  });
  afterEach(() => {
    client.dispose();
    process.off('worker', note);
  });

  it('gives the figures of the core, for several plans, and ends with the last', async () => {
    start();
    const [house, empty] = [HOUSE, ''].map((text) => client.open(text, NO_FILES));
    const expected = simulationOf(await sessionOf(HOUSE), {}, UNCONTROLLED).bands;
    assert.deepEqual((await empty.run('simulate', {})).bands, []);
    empty.close();
    assert.deepEqual((await house.run('simulate', {})).bands, expected);
    await assert.rejects(empty.run('simulate', {}), { name: 'Cancelled' });
    assert.equal(workers.length, 1);
    house.close();
    await ended(workers[0]);
  });

  it('cancels older work on an edit, running or waiting, and never gives a stale result', async () => {
    const document = start().open(SLOW, NO_FILES);
    const fractions: number[] = [];
    const onProgress = (fraction: number) => (fractions.push(fraction), document.setText(HOUSE));
    const stale = [document.run('simulate', {}, { onProgress }), document.run('fileProblems', {})];
    await Promise.all(stale.map((work) => assert.rejects(work, { name: 'Cancelled' })));
    assert.ok(Math.max(...fractions) < 0.9, `it went on to ${fractions}`);
    assert.equal((await document.run('simulate', {})).bands[0].radios.length, 3);
  });

  it('answers during a search, which outlasts an edit and gives its best when cancelled', async () => {
    const document = start().open(CROWD, NO_FILES);
    const stop = new AbortController();
    let searching = () => {};
    const started = new Promise<void>((resolve) => (searching = resolve));
    const onProgress = (_: number, message: string) => /best so far/.test(message) && searching();
    const search = document.run(
      'optimize',
      { seconds: 3600 },
      { signal: stop.signal, onProgress, outlastsEdits: true },
    );
    await started;
    document.setText(HOUSE);
    assert.equal((await document.run('simulate', {})).bands[0].radios.length, 3);
    stop.abort();
    const { interrupted, before, after, change } = await search;
    assert.ok(interrupted && change && after.bands[0].throughputLoss < before.bands[0].throughputLoss);
  });

  it('asks for the named files, and again once they have changed', async () => {
    const files: Record<string, string> = {};
    const document = start().open(`antenna flat file "a.msi"\n${HOUSE}`, readerOf(files));
    const messages = async () => (await document.run('fileProblems', {})).map(({ message }) => message);
    assert.deepEqual(await messages(), ['a.msi: It does not exist.']);
    files['a.msi'] = msiFile(3);
    document.filesChanged();
    assert.deepEqual(await messages(), []);
    await assert.rejects(document.run('calibrate', {}), { name: 'UsageError', message: /names no survey/ });
  });

  it('says so when its thread dies, and serves the next request', async () => {
    const document = start().open(SLOW, NO_FILES);
    const onProgress = () => void workers[0].terminate();
    await assert.rejects(document.run('simulate', {}, { onProgress }), {
      name: 'EngineFailure',
      message: /stopped unexpectedly/,
    });
    assert.deepEqual(await document.run('fileProblems', {}), []);
  });

  it('says so when it runs out of memory, and serves the next edit', async () => {
    const walls = Array.from({ length: 150_000 }, (_, n) => `wall brick (${n % 900}, 0) (${n % 700}, 9)`);
    const document = start({ resourceLimits: { maxOldGenerationSizeMb: 32 } }).open(
      walls.join('\n'),
      NO_FILES,
    );
    await assert.rejects(document.run('fileProblems', {}), {
      name: 'EngineFailure',
      message: /ran out of memory/,
    });
    document.setText(HOUSE);
    assert.equal((await document.run('simulate', {})).bands.length, 1);
  });

  it('imports what it has exported', async () => {
    const { content } = await start().open(HOUSE, NO_FILES).run('export', { format: 'openintent' });
    const opened = client.openImport({ name: 'house.json', bytes: Buffer.from(content as string) });
    const { text } = await opened.run('import', { options: {} }).finally(() => opened.close());
    assert.equal(text.match(/^ap /gm)!.length, 3);
  });

  it('keeps a file to import in one thread, through a fault and a cancelled request, until it is closed', async () => {
    start();
    const opened = client.openImport(fileOf(dxf(box(0, 0, 10, 6))));
    const abort = new AbortController();
    const stale = opened.run('review', { options: {} }, { signal: abort.signal });
    abort.abort();
    await assert.rejects(stale, { name: 'Cancelled' });
    await assert.rejects(opened.run('import', { options: { pages: [2] } }), { name: 'InputError' });
    const { structures } = await opened.run('review', { options: {} });
    assert.deepEqual(
      structures.map(({ kind }) => kind),
      ['outline', 'wall'],
    );
    assert.equal(workers.length, 1);
    opened.close();
    await ended(workers[0]);
  });
});
