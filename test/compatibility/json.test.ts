import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../scratch-folder';

// The files in ./json are what release 702e66b printed for the plans beside them. Scripts read these fields, so
// each must stay, with its type and its meaning. Fields may be added. Never record them again.
const FOLDER = join(__dirname, 'json');
const CLI = join(__dirname, '../../dist/cli.js');

/** These depend on the machine, or on which of two nearly equal candidates wins. */
const UNSTABLE = /\.(timing\.\w+|worstJammer|message|summary|reason)$/;

/** That release took the paper's rejection for 802.11ax at 2.4 GHz too. See CHANGELOG.md. */
const BY_THE_MASK = /^(flat|office)\.\w+\.bands\[0\]\..*(jam|throughputLoss|[sS]inr|Mbps|Below10)/;

/** A solver of the same accuracy may differ by this much. */
function toleranceOf(path: string, released: number) {
  if (/Dbm?$/.test(path)) return 0.5;
  if (/area$/i.test(path)) return 2 + 0.02 * released;
  if (/Mbps$/.test(path)) return 0.02 * released;
  return /\.(jammed|sinrAbove10|throughputLoss|uncovered|uplinkBelow10|achieved)$/.test(path) ? 0.01 : 0;
}

function differences(released, actual, path: string, compareValues: boolean): string[] {
  const differs = [`${path}: ${JSON.stringify(released)} is now ${JSON.stringify(actual)}`];
  if (released === null)
    return actual === undefined || (compareValues && !UNSTABLE.test(path) && actual !== null) ? differs : [];
  if (actual === null && UNSTABLE.test(path)) return [];
  if (typeof released !== typeof actual || actual === null) return differs;
  if (Array.isArray(released)) {
    if (!Array.isArray(actual) || (compareValues && actual.length !== released.length)) return differs;
    if (released.length > 0 && actual.length === 0) return differs;
    return released
      .slice(0, actual.length)
      .flatMap((item, index) => differences(item, actual[index], `${path}[${index}]`, compareValues));
  }
  if (typeof released === 'object')
    return Object.keys(released).flatMap((key) =>
      differences(released[key], actual[key], `${path}.${key}`, compareValues),
    );
  if (!compareValues || UNSTABLE.test(path) || BY_THE_MASK.test(path)) return [];
  const same =
    typeof released === 'number'
      ? Math.abs(actual - released) <= toleranceOf(path, released)
      : actual === released;
  return same ? [] : differs;
}

function assertKeptIn(folder: string, name: string, command: string, compareValues: boolean) {
  // The upgrade step of CHANGELOG.md, for a plan whose levels are to stay.
  cpSync(FOLDER, folder, { recursive: true });
  appendFileSync(join(folder, command.split(' ')[1]), '\nreceiver ideal\n');
  const released = JSON.parse(readFileSync(join(FOLDER, `${name}.json`), 'utf8'));
  const { stdout, stderr } = spawnSync(process.execPath, [CLI, ...command.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.ok(stdout, stderr);
  assert.deepEqual(differences(released, JSON.parse(stdout), name, compareValues), []);
}

describe('the released JSON', function () {
  this.timeout(300_000);
  const folder = scratchFolder();
  const assertKept = (name: string, command: string, compareValues: boolean) =>
    assertKeptIn(folder.path(), name, command, compareValues);

  for (const plan of ['clinic', 'flat', 'library', 'office', 'warehouse']) {
    for (const command of ['simulate', 'check']) {
      it(`of ${command} keeps its fields and figures for the ${plan}`, () =>
        assertKept(`${plan}.${command}`, `${command} ${plan}.wlan --json`, true));
    }
  }

  it('of the exports keeps its fields and values', () => {
    assertKept('flat.channels', 'export flat.wlan --format channels-json', true);
    assertKept('flat.openintent', 'export flat.wlan --format openintent', true);
  });

  // A better search or fit gives other values.
  it('of optimize, compare and calibrate keeps its fields', () => {
    assertKept('library.optimize', 'optimize library.wlan --json', false);
    assertKept('flat.compare', 'compare flat.wlan --runs 1 --json', false);
    assertKept('clinic.calibrate', 'calibrate clinic.wlan --json', false);
  });
});
