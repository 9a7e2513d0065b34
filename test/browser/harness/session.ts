import assert from 'node:assert/strict';
import { eventually } from '../../eventually';
import { MapDriver } from '../preview/map';
import { ReviewDriver } from '../review/driver';
import { launch, type LaunchOptions } from './launch';
import type { Workbench } from './workbench';

/** One window for the tests of a `describe`, each of which starts with no editor open. */
export function session(options: LaunchOptions) {
  let file = '';
  const user = {
    workbench: undefined as unknown as Workbench,
    preview: undefined as unknown as MapDriver,
    review: undefined as unknown as ReviewDriver,
    press: (key: string) => user.workbench.page.keyboard.press(key),
    type: (text: string) => user.workbench.page.keyboard.type(text, { delay: 30 }),

    async open(path: string) {
      file = path;
      await user.workbench.open(path);
    },
    async openWithPreview(path: string, state = 'current') {
      await user.open(path);
      await user.workbench.command('WILDE: Open Preview');
      await eventually(() => user.preview.settled(state));
    },
    /** Of the file that was opened last. */
    textBecomes: (expected: string | RegExp) =>
      eventually(async () => {
        const text = await user.workbench.savedText(file);
        if (typeof expected === 'string') assert.equal(text, expected);
        else assert.match(text, expected);
        return text;
      }),
  };
  before(async () => {
    user.workbench = await launch(options);
    user.preview = new MapDriver(user.workbench);
    user.review = new ReviewDriver(user.workbench);
  });
  afterEach(async function () {
    await user.workbench.recordFailure(this.currentTest);
    // An editor that opens late takes the focus, which closes the palette.
    await user.workbench.closeAll().catch(() => user.workbench.closeAll());
  });
  after(() => user.workbench?.close());
  return user;
}
