import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../scratch-folder';
import { FIELDS, type Type } from './json/fields';

// The plans and the survey in ./json are as the first release saved them. Never edit them.
const FOLDER = join(__dirname, 'json');
const CLI = join(__dirname, '../../dist/cli.js');

/** What that release found in each band: radios, clients, and the area in square metres. */
const RELEASED = {
  clinic: { requirements: 0, bands: { '5GHz': [5, 0, 544] } },
  flat: { requirements: 1, bands: { '2.4GHz': [2, 1, 108], '5GHz': [2, 2, 108] } },
  library: { requirements: 0, bands: { '2.4GHz': [6, 2, 1113] } },
  office: {
    requirements: 7,
    bands: { '2.4GHz': [6, 0, 2424], '5GHz': [12, 2, 2424], '6GHz': [12, 2, 2424] },
  },
  warehouse: { requirements: 3, bands: { '5GHz': [10, 2, 3168] } },
};

/** And in its last band: the jammed share, and the mean rate in Mbit/s. */
const RELEASED_FIGURES = {
  clinic: [0, 137.1],
  flat: [0.013, 599.4],
  library: [0.469, 36.4],
  office: [0.126, 573],
  warehouse: [0, 136.8],
};

/** Notes in `seen` each path that holds a value. */
function assertType(value, type: Type, path: string, seen: Set<string>) {
  seen.add(path);
  if (typeof type === 'string') {
    const actual = value === null ? 'null' : typeof value;
    assert.ok(type.split('|').includes(actual), `${path} is ${actual}, not ${type}`);
  } else if (Array.isArray(type)) {
    assert.ok(Array.isArray(value), `${path} is no list`);
    for (const item of value) assertType(item, type[0], `${path}[]`, seen);
  } else {
    for (const [key, inner] of Object.entries(type)) {
      const name = key.replace('?', '');
      if (name === key || name in value) assertType(value[name], inner, `${path}.${name}`, seen);
    }
  }
}

function pathsOf(type: Type, path: string): string[] {
  if (typeof type === 'string') return [path];
  if (Array.isArray(type)) return pathsOf(type[0], `${path}[]`);
  return Object.entries(type).flatMap(([key, inner]) => pathsOf(inner, `${path}.${key.replace('?', '')}`));
}

describe('the released JSON', function () {
  this.timeout(300_000);
  const folder = scratchFolder();

  /** Runs the command on a stored plan with some lines added. */
  function run(command: string, added = '') {
    const words = command.split(' ');
    cpSync(FOLDER, folder.path(), { recursive: true });
    // `receiver ideal` is the upgrade step of CHANGELOG.md, for a plan whose levels are to stay.
    appendFileSync(folder.path(words[1]), `\nreceiver ideal\n${added}\n`);
    const { stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], {
      cwd: folder.path(),
      encoding: 'utf8',
    });
    assert.ok(stdout, stderr);
    return JSON.parse(stdout);
  }

  /** Each field has its type in all the outputs, and is in one at least, so that an empty list hides nothing. */
  function assertFields(command: keyof typeof FIELDS, ...outputs: unknown[]) {
    const seen = new Set<string>();
    for (const output of outputs) assertType(output, FIELDS[command], command, seen);
    assert.deepEqual(
      pathsOf(FIELDS[command], command).filter((path) => !seen.has(path)),
      [],
    );
  }

  /** Adds scans of one of the clinic's radios and of a stranger, and a row that cannot be used. */
  function withScans() {
    const rows = [2, 4, 6, 8].flatMap((x) => [
      `${x},8,02:00:00:00:00:01,Clinic,36,${-44 - x}`,
      `${x},8,06:11:22:33:44:55,Cafe,40,${-32 - 4 * Math.abs(x - 5)}`,
    ]);
    folder.write(
      'scans.csv',
      ['x,y,bssid,ssid,channel,rssi', ...rows, 'here,8,02:00:00:00:00:01,Clinic,36,-50'].join('\n'),
    );
    return 'survey "scans.csv" anchored neighbours';
  }

  const WARNED =
    'require signal -67 over 95%\nzone nowhere (200, 200) (201, 201)\nap spare at (2, 2) power 40';

  for (const [plan, released] of Object.entries(RELEASED)) {
    it(`shows that the ${plan} opens whole, with its figures`, () => {
      const output = run(`simulate ${plan}.wlan --json`);
      assertType(output, FIELDS.simulate, 'simulate', new Set());
      const { bands, requirements, diagnostics } = output;
      assert.deepEqual(
        diagnostics.filter(({ severity }) => severity !== 'note'),
        [],
      );
      assert.deepEqual(
        Object.fromEntries(
          bands.map(({ band, radios, clients, area }) => [
            band,
            [radios.length, clients.length, Math.round(area)],
          ]),
        ),
        released.bands,
      );
      assert.deepEqual(
        requirements.map(({ passed }) => passed),
        Array(released.requirements).fill(true),
      );
      // A solver of the same accuracy may differ by this much.
      const [jammed, rateMbps] = RELEASED_FIGURES[plan];
      assert.ok(Math.abs(bands.at(-1).jammed - jammed) <= 0.01);
      assert.ok(Math.abs(bands.at(-1).meanRateMbps / rateMbps - 1) <= 0.02);
    });
  }

  it('shows that the survey opens whole', () => {
    const { count, unusable, biasDb, rmseDb } = run('simulate clinic.wlan --json').survey;
    assert.deepEqual({ count, unusable }, { count: 246, unusable: [] });
    assert.ok(Math.abs(biasDb - 7.64) <= 0.5 && Math.abs(rmseDb - 8.88) <= 0.5);
  });

  it('of check keeps its fields', () => assertFields('check', run('check flat.wlan --json', WARNED)));

  it('of simulate keeps its fields', () =>
    assertFields(
      'simulate',
      run('simulate flat.wlan --json', `${WARNED}\nusers 5 demand 1`),
      run('simulate clinic.wlan --json'),
      run('simulate clinic.wlan --json', withScans()),
    ));

  it('of optimize keeps its fields', () =>
    assertFields(
      'optimize',
      run('optimize library.wlan --json'),
      // A stranger that seems to be one of ours gives a warning.
      run('optimize clinic.wlan --json', `${withScans()}\nap cafe at (5, 8)\n  radio 5GHz channel 40`),
      run('optimize flat.wlan --tune channels,width,power --json', `${WARNED}\nusers 20 demand 1`),
    ));

  it('of design keeps its fields', () =>
    assertFields(
      'design',
      run('design flat.wlan --count 1 --json', `${WARNED}\nrequire signal -30 over 99%`),
    ));

  it('of compare keeps its fields', () => assertFields('compare', run('compare flat.wlan --runs 1 --json')));

  it('of survey keeps its fields', () =>
    assertFields('survey', run('survey clinic.wlan --json', withScans())));

  it('of calibrate keeps its fields', () =>
    assertFields('calibrate', run('calibrate clinic.wlan --json', withScans())));

  it('of the list of channels keeps its fields', () =>
    assertFields('export', run('export flat.wlan --format channels-json')));
});
