import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { encode } from 'jpeg-js';
import { npm, ROOT, run } from '../../scripts/programs';
import { scratchFolder } from '../scratch-folder';
import { HOUSE } from '../unit/operations/plans';
import { drawnRooms, pdf, ROOMS, solid, text } from '../unit/formats/pdf-builder';

const PROGRAM = `
import { design, optimize, parse, PlanError, predict, render, simulate, type SimulateResult } from 'wilde';

async function main() {
  const { valid, accessPoints: [{ name, x, y }] } = await parse(plan);
  const { text } = await optimize(plan, { signal: new AbortController().signal, onProgress: (part) => part.toFixed() });
  const figures: SimulateResult = await simulate(text);
  const { met } = await design('outline brick (0, 0) (8, 6)');
  const { points } = await predict(plan, { points: [{ x: x + 1, y, ap: name }] });
  const { png } = await render(plan, { width: 400, png: true });
  const line = await simulate('nonsense').catch((error) => error instanceof PlanError && error.diagnostics[0].line);
  // @ts-expect-error The types know the options,
  void (() => optimize(plan, { criterion: 'best' }));
  // @ts-expect-error and the results.
  void (() => figures.bands[0].jamed);
  const heard = points[0].predictedDbm! > -40;
  return { valid, jammed: figures.bands[0].jammed, met, heard, png: String.fromCharCode(...png.slice(1, 4)), line };
}
main().then((result) => console.log(JSON.stringify(result)));
`;

describe('outside the checkout, npm install gives the command and the library', () => {
  const source = scratchFolder();
  const project = scratchFolder();
  const quiet = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];

  function wilde(...args: string[]) {
    const output = openSync(project.path('output.txt'), 'w');
    const program = project.path(`node_modules/.bin/wilde${process.platform === 'win32' ? '.cmd' : ''}`);
    try {
      run(program, args, { cwd: project.path(), stdio: ['ignore', output, 'inherit'] });
    } finally {
      closeSync(output);
    }
    return project.read('output.txt');
  }

  /** Optimising needs the worker, a PNG the renderer and its fonts, and imports their decoders. */
  function installAndUse(address: string) {
    project.write('package.json', '{ "private": true }');
    npm(['install', ...quiet, address], { cwd: project.path() });
    const installed = readdirSync(project.path('node_modules')).filter((name) => !name.startsWith('.'));
    assert.deepEqual(installed, ['wilde']);

    project.write('house.wlan', HOUSE);
    assert.equal(JSON.parse(wilde('optimize', 'house.wlan', '--json')).bands[0].jammed, 0);
    wilde('render', 'house.wlan', '--width', '400', '-o', 'house.png');
    assert.equal(readFileSync(project.path('house.png')).toString('latin1', 1, 4), 'PNG');
    writeFileSync(project.path('western.wlan'), `floor Büro\noutline brick (0, 0) (5, 5)\n`, 'latin1');
    assert.match(wilde('simulate', 'western.wlan'), /^Büro/);

    writeFileSync(
      project.path('set.pdf'),
      pdf([
        { content: text('Cover sheet', 40, 40) },
        { content: solid(ROOMS) + text('Ground floor plan 1:100', 40, 160) },
      ]),
    );
    assert.match(wilde('import', 'set.pdf', '-o', 'set.wlan'), /page 2 of 2\s+scale 1:100/);
    writeFileSync(project.path('rooms.jpg'), encode(drawnRooms()).data);
    assert.match(wilde('import', 'rooms.jpg', '--width', '26', '-o', 'photo.wlan'), /\d walls/);
    useAsLibrary();
  }

  /** The same program as an ES module and as CommonJS. Each must end by itself. */
  function useAsLibrary() {
    const sources = ['program.mts', 'program.cts'];
    for (const name of sources) project.write(name, `const plan = ${JSON.stringify(HOUSE)};\n${PROGRAM}`);
    const options = { cwd: project.path(), timeout: 120_000 };
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    run(process.execPath, [tsc, '--strict', '--module', 'node16', '--target', 'es2022', ...sources], options);
    assert.match(project.read('program.cjs'), /require\("wilde"\)/);
    for (const name of ['program.mjs', 'program.cjs']) {
      const output = execFileSync(process.execPath, [name], { ...options, encoding: 'utf8' });
      assert.deepEqual(JSON.parse(output), {
        valid: true,
        jammed: 0,
        met: true,
        heard: true,
        png: 'PNG',
        line: 1,
      });
    }
  }

  it('from the packed tarball', () => {
    npm(['pack', ...quiet, '--pack-destination', source.path()]);
    installAndUse(source.path(source.list()[0]));
  });

  it('from a git URL', () => {
    // A repository of the working tree, so that what is not committed yet is tested too.
    const repository = source.path('wilde.git');
    mkdirSync(repository);
    const git = (...args: string[]) => run('git', ['--git-dir', repository, ...args]);
    const settings = ['user.name=WILDE', 'user.email=', 'commit.gpgsign=false'].flatMap((each) => [
      '-c',
      each,
    ]);
    git('-c', 'init.defaultBranch=main', 'init', '--quiet', '--bare');
    git('--work-tree', ROOT, 'add', '--all');
    git('--work-tree', ROOT, ...settings, 'commit', '--quiet', '--no-verify', '--message', 'Snapshot');
    installAndUse(`git+${pathToFileURL(repository)}`);
  });
});
