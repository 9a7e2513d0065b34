import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { box, dxf, line } from '../formats/dxf-builder';
import { commandLine } from './wilde';

const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 120"><path d="M20 20H180V100H20ZM90 20V100M20 60H180" fill="none" stroke="#000" stroke-width="2"/></svg>';

describe('wilde import', () => {
  const { folder, wilde } = commandLine();

  it('names a picture that lies beside the plan, and copies one that does not', async () => {
    folder.write('floor.svg', PICTURE);
    assert.equal((await wilde('import floor.svg --width 20 -o a.wlan')).status, 0);
    assert.match(folder.read('a.wlan'), /^picture "floor.svg" at \(0, 0\) width 20\noutline none /m);
    assert.deepEqual(folder.list(), ['a.wlan', 'floor.svg']);
    await wilde('import floor.svg --width 20 -o out/b.wlan');
    assert.match(folder.read('out/b.wlan'), /^picture "b-Ground.svg"/m);
    assert.equal(folder.read('out/b-Ground.svg'), PICTURE);
  });

  it('names the flag for a missing scale, and one that does not apply', async () => {
    folder.write('floor.svg', PICTURE);
    const { status, err } = await wilde('import floor.svg --scale 1:100 -o a.wlan');
    assert.equal(status, 1);
    assert.match(err, /--scale does not apply[^]*floor.svg: error: .*--width/);
    assert.deepEqual(folder.list(), ['floor.svg']);
  });

  it('overwrites nothing unasked, and nothing at all where one file cannot be written', async () => {
    folder.write('floor.svg', PICTURE);
    mkdirSync(folder.path('out/b.wlan'), { recursive: true });
    folder.write('out/b-Ground.svg', 'mine');
    const line = 'import floor.svg --width 20 -o out/b.wlan';
    assert.match((await wilde(line)).err, /b-Ground\.svg: error: The file exists already/);
    assert.match((await wilde(`${line} --force`)).err, /b\.wlan: error: .*is a folder/);
    assert.equal(folder.read('out/b-Ground.svg'), 'mine');
  });

  it('never writes over its source', async () => {
    const drawing = dxf(box(0, 0, 10, 6));
    symlinkSync(folder.write('floor.dxf', drawing), folder.path('a.wlan'));
    const { status, err } = await wilde('import floor.dxf -o a.wlan --force');
    assert.deepEqual([status, folder.read('floor.dxf')], [2, drawing]);
    assert.match(err, /would replace the file to import/);
  });

  it('adds a floor to a plan, and keeps its text', async () => {
    const mine = '# Mine\r\nfloor "Shop"\r\noutline brick (0, 0) (10, 6)\r\nwall wood (3, 0) (3, 6)\r\n';
    folder.write('a.wlan', mine);
    folder.write('up.dxf', dxf(box(50, 20, 60, 26) + line([53, 20], [53, 26])));
    const { out, status } = await wilde('import up.dxf --add -o a.wlan');
    assert.equal(status, 0);
    assert.match(out, /"Floor 2" moved by \(-50, -20\) m, with 100%/);
    assert.ok(
      folder
        .read('a.wlan')
        .startsWith(`${mine}\r\nfloor "Floor 2"\r\noutline none (0, 0) (10, 0) (10, 6) (0, 6)\r\n`),
    );
  });
});
