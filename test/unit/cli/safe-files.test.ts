import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync, watch } from 'node:fs';
import { CLI, commandLine, outcomeOf } from './wilde';

const ROOM = 'resolution 0.2\noutline brick (0, 0) (10, 8)\nap a at (5, 4) channel 1\n';
const SCAN = 'BSS 10:11:12:13:14:15(on wlan0)\n\tfreq: 2437\n\tsignal: -60.00 dBm\n\tSSID: Cafe\n';
/** On Windows, `kill` ends a process at once, and no handler runs. */
const withSignals = process.platform === 'win32' ? it.skip : it;

describe('a plan from someone else', function () {
  this.timeout(120_000);
  const { folder, wilde, start, json } = commandLine();
  const received = (line: string) =>
    outcomeOf(spawn(process.execPath, [CLI, ...line.split(' ')], { cwd: folder.path('received') }));
  beforeEach(() => {
    for (const name of ['received', 'private']) mkdirSync(folder.path(name));
    folder.write('private/walk.csv', 'x,y,ap,rssi_dbm\n1,1,a,-50\n');
    folder.write('private/own.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>');
    folder.write('received/scan.txt', SCAN);
    // A junction needs no privilege on Windows, and is a plain link elsewhere.
    symlinkSync(folder.path('private'), folder.path('received/link'), 'junction');
  });

  it('reads only in its folder, or in the working folder or repository that holds it', async () => {
    const lines = [
      'survey "../private/walk.csv"',
      'survey "link/walk.csv"',
      `picture "${folder.path('private/own.svg').replaceAll('\\', '/')}" at (0, 0) width 5`,
    ];
    for (const line of lines) {
      folder.write('received/a.wlan', `${ROOM}${line}`);
      const { status, err } = await received('report a.wlan -o a.html');
      assert.deepEqual([status, /error: .*outside the plan's folder.*--allow/.test(err)], [1, true], line);
      assert.equal((await received('check a.wlan --allow ../private')).status, 0);
      assert.equal((await wilde('check received/a.wlan')).status, 0);
    }
    mkdirSync(folder.path('.git'));
    assert.equal((await received('check a.wlan')).status, 0);
  });

  it('has a scan written only there', async () => {
    for (const path of ['../private/new.csv', 'link/new.csv', '../private/walk.csv']) {
      folder.write('received/a.wlan', `${ROOM}survey "${path}" anchored neighbours`);
      assert.equal((await received('scan a.wlan scan.txt --at 1,1')).status, 1);
    }
    assert.deepEqual(readdirSync(folder.path('private')), ['own.svg', 'walk.csv']);
    folder.write('received/a.wlan', `${ROOM}survey "new.csv" anchored neighbours`);
    assert.equal((await received('scan a.wlan scan.txt --at 1,1')).status, 0);
    assert.match(folder.read('received/new.csv'), /Cafe/);
  });

  it('fails where a picture that it names is missing', async () => {
    folder.write('a.wlan', `${ROOM}picture "gone.png" at (0, 0) width 5`);
    const { passed, diagnostics } = await json('check a.wlan');
    assert.deepEqual([passed, diagnostics.map(({ severity }) => severity)], [false, ['error']]);
  });

  it('steers no terminal with its names, which its survey still knows', async () => {
    folder.write('a.wlan', ROOM.replace('ap a', 'ap "a\\u{0}\\u{1b}[31m\\u{9b}\\u{202e}"'));
    for (const format of ['cells', 'channels-csv', 'channels-json', 'openintent'])
      assert.doesNotMatch(
        (await wilde(`export a.wlan --format ${format}`)).out,
        /(?!\n)[\p{Cc}\u202e]/u,
        format,
      );
    const [{ name }] = JSON.parse((await wilde('export a.wlan --format channels-json')).out).radios;
    assert.equal(name, 'a\0\x1b[31m\x9b\u202e');

    await wilde('export a.wlan --format channels-csv -o list.csv');
    const text = folder.read('a.wlan');
    await wilde('import list.csv -o a.wlan');
    assert.equal(folder.read('a.wlan'), text);
    await wilde('scan a.wlan received/scan.txt --at 1,1');
    assert.deepEqual((await json('check a.wlan')).diagnostics, []);
  });

  withSignals('leaves no temporary file when a write is interrupted', async () => {
    for (const signal of ['SIGINT', 'SIGTERM'] as const)
      for (const line of ['optimize a.wlan --write', 'export a.wlan --format cells -o cells.csv']) {
        folder.write('a.wlan', `${ROOM}ap b at (2, 2) channel 1\n${`# ${'x'.repeat(999)}\n`.repeat(5000)}`);
        const child = start(line);
        const watcher = watch(folder.path(), (_, name) => name?.endsWith('.tmp') && child.kill(signal));
        await outcomeOf(child);
        watcher.close();
        assert.deepEqual(
          folder.list().filter((name) => name.endsWith('.tmp')),
          [],
          line,
        );
      }
  });
});
