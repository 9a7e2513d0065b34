import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readFileSync, rmSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import {
  commit,
  inverseOf,
  readBytes,
  readTextFile,
  withText,
  writeAtomically,
  type TextFile,
} from '../../../src/hosts/files';
import { scratchFolder } from '../../scratch-folder';

/** Windows has neither /dev/zero nor the permission bits. */
const onPosix = process.platform === 'win32' ? it.skip : it;

const replaceText = (file: TextFile, text: string) => commit([withText(file, text)]);

describe('files', () => {
  const folder = scratchFolder();

  describe('reading', () => {
    it('names the file and the cause', async () => {
      const missing = folder.path('gone.wlan');
      await assert.rejects(readBytes(missing), { message: /does not exist/, place: { file: missing } });
      await assert.rejects(readBytes(folder.path()), { name: 'InputError', message: /is a folder/ });
    });

    it('refuses a file over the limit, and takes one at it', async () => {
      const path = folder.write('big.csv', '');
      truncateSync(path, 2 ** 20);
      assert.equal((await readBytes(path, 2 ** 20)).length, 2 ** 20);
      truncateSync(path, 3 * 2 ** 20);
      await assert.rejects(readBytes(path, 2 ** 20), /has 3 MiB, and the limit is 1 MiB/);
    });

    onPosix('stops at the limit in a stream without end', async () => {
      await assert.rejects(readBytes('/dev/zero', 2 ** 20), /the limit is 1 MiB/);
    });
  });

  describe('replacing a text', () => {
    const encodings = {
      'UTF-8 with a mark': (text: string) => Buffer.from(`\ufeff${text}`),
      'UTF-16': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      'a Windows code page': (text: string) => Buffer.from(text, 'latin1'),
    };
    for (const [name, encode] of Object.entries(encodings)) {
      it(`keeps ${name} and the line ends`, async () => {
        const file = await readTextFile(folder.write('a.wlan', encode('# café\r\nchannel 1\n')));
        await replaceText(file, file.text.replace('1', '11'));
        assert.deepEqual(readFileSync(file.path), encode('# café\r\nchannel 11\n'));
        assert.deepEqual(folder.list(), ['a.wlan']);
      });
    }

    it('keeps a link a link', async () => {
      folder.write('real.wlan', 'old');
      symlinkSync('real.wlan', folder.path('link.wlan'));
      await replaceText(await readTextFile(folder.path('link.wlan')), 'new');
      assert.ok(lstatSync(folder.path('link.wlan')).isSymbolicLink());
      assert.equal(folder.read('real.wlan'), 'new');
    });

    onPosix('keeps the permissions, also behind a link', async () => {
      chmodSync(folder.write('real.wlan', 'old'), 0o662);
      symlinkSync('real.wlan', folder.path('link.wlan'));
      await replaceText(await readTextFile(folder.path('link.wlan')), 'new');
      assert.equal(statSync(folder.path('real.wlan')).mode & 0o777, 0o662);
    });

    it('refuses if the file has changed or gone meanwhile', async () => {
      const file = await readTextFile(folder.write('a.wlan', 'mine'));
      folder.write('a.wlan', 'hers');
      await assert.rejects(replaceText(file, 'new'), /has changed since it was read/);
      assert.equal(folder.read('a.wlan'), 'hers');
      rmSync(file.path);
      await assert.rejects(replaceText(file, 'new'), /has changed since it was read/);
      assert.deepEqual(folder.list(), []);
    });

    it('leaves the old content where the new one breaks off', async () => {
      function* broken() {
        yield 'half';
        throw new Error('broke off');
      }
      await assert.rejects(writeAtomically(folder.write('a.csv', 'whole'), broken()), /broke off/);
      const signal = AbortSignal.abort();
      await assert.rejects(writeAtomically(folder.path('a.csv'), 'new', { signal }), { name: 'Cancelled' });
      assert.equal(folder.read('a.csv'), 'whole');
      assert.deepEqual(folder.list(), ['a.csv']);
    });
  });

  describe('a change to several', () => {
    const change = (name: string, before?: string) => ({
      path: folder.path(name),
      before: before === undefined ? undefined : Buffer.from(before),
      bytes: Buffer.from('new'),
    });
    const contents = () => Object.fromEntries(folder.list().map((name) => [name, folder.read(name)]));
    beforeEach(() => folder.write('old.csv', 'old'));

    it('is made whole, and taken back whole', async () => {
      const files = [change('old.csv', 'old'), change('added.csv')];
      await commit(files);
      assert.deepEqual(contents(), { 'added.csv': 'new', 'old.csv': 'new' });
      await commit(inverseOf(files));
      assert.deepEqual(contents(), { 'old.csv': 'old' });
    });

    it('leaves all as it was, whichever step fails', async () => {
      folder.write('hers.wlan', 'hers');
      const sound = [change('old.csv', 'old'), change('added.csv')];
      const faults = [change('hers.wlan', 'mine'), change('hers.wlan'), change('nowhere/a.wlan')];
      for (const fault of faults)
        for (const index of [0, 1, 2]) {
          await assert.rejects(commit(sound.toSpliced(index, 0, fault)), { place: { file: fault.path } });
          assert.deepEqual(contents(), { 'hers.wlan': 'hers', 'old.csv': 'old' });
        }
      await assert.rejects(
        commit(sound, undefined, () => Promise.reject(new Error('Moved on.'))),
        /Moved on/,
      );
      assert.deepEqual(contents(), { 'hers.wlan': 'hers', 'old.csv': 'old' });
    });

    it('keeps what someone else has written since, and says so', async () => {
      const finish = async () => {
        folder.write('old.csv', 'hers');
        throw new Error('Moved on.');
      };
      await assert.rejects(
        commit([change('old.csv', 'old')], undefined, finish),
        /Moved on.*old\.csv had been written/,
      );
      assert.deepEqual(contents(), { 'old.csv': 'hers' });
    });
  });
});
