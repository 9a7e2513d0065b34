import assert from 'node:assert/strict';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
} from 'node:fs';
import {
  filesInTheWay,
  readBytes,
  readTextFile,
  replaceText,
  writeAtomically,
  writeImport,
} from '../../../src/hosts/files';
import { scratchFolder } from '../../scratch-folder';

/** Windows has neither /dev/zero nor the permission bits. */
const onPosix = process.platform === 'win32' ? it.skip : it;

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

  describe('writing an import', () => {
    const imported = { text: 'plan', files: [{ name: 'a.png', bytes: Buffer.from('picture') }] };

    it('makes the folder, and keeps every file inside it', async () => {
      const files = [{ name: '../outside.png', bytes: Buffer.from('picture') }];
      await writeImport(folder.path('new/a.wlan'), { text: 'plan', files });
      assert.deepEqual(folder.list(), ['new']);
      assert.deepEqual([folder.read('new/a.wlan'), folder.read('new/outside.png')], ['plan', 'picture']);
    });

    it('overwrites nothing unasked, not even a picture', async () => {
      const picture = folder.write('a.png', 'mine');
      assert.deepEqual(await filesInTheWay(folder.path('a.wlan'), imported), [picture]);
      await assert.rejects(writeImport(folder.path('a.wlan'), imported), { place: { file: picture } });
      assert.deepEqual(folder.list(), ['a.png']);
      await writeImport(folder.path('a.wlan'), imported, true);
      assert.deepEqual(folder.list(), ['a.png', 'a.wlan']);
      assert.equal(folder.read('a.png'), 'picture');
    });

    it('changes nothing where one file cannot be written', async () => {
      folder.write('a.png', 'mine');
      mkdirSync(folder.path('a.wlan'));
      await assert.rejects(writeImport(folder.path('a.wlan'), imported, true), /is a folder/);
      assert.deepEqual(folder.list(), ['a.png', 'a.wlan']);
      assert.equal(folder.read('a.png'), 'mine');
    });
  });
});
