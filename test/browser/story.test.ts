import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { session } from './harness/session';

describe('the examples of New Plan', () => {
  const user = session({ files: { 'studio.svg': 'Mine' } });
  const inFolder = (name: string) => join(user.workbench.folder, name);

  it('go from the picture and a head count to a design, and replace no file', async () => {
    const { workbench, preview, review } = user;
    await workbench.command('WILDE: New Plan');
    await workbench.pick('Design studio');
    await workbench.answer('Save the Example', inFolder('studio.wlan'));
    await preview.button('Find Walls').click();
    await review.accept('Add the Walls');
    await review.closed();
    assert.equal(readFileSync(inFolder('studio.svg'), 'utf8'), 'Mine');

    const users = preview.frame.getByLabel('How many users');
    await users.fill('many');
    await preview.button(/^Design$/).click();
    await preview.shows('.context', /Type a whole number/);
    await users.fill('40');
    await preview.pick('What each does', 'HD video: 5 Mb/s');
    await preview.button(/^Design$/).click();
    await preview.shows('.design.passed', /\d access points/);
    const text = await workbench.savedText('studio.wlan');
    assert.match(
      text,
      /^picture "studio-2\.svg"[^]*^ap ap1 [^]*^users 40 demand 5\nrequire throughput 5 over 95%\n/m,
    );
  });

  it('open at once where they name no file', async () => {
    await user.workbench.command('WILDE: New Plan');
    await user.workbench.pick('Town library');
    await user.workbench.mapIsCurrent();
    assert.equal(
      readFileSync(inFolder('library.wlan'), 'utf8'),
      readFileSync('examples/library.wlan', 'utf8'),
    );
  });
});
