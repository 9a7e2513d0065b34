import assert from 'node:assert/strict';
import { join } from 'node:path';
import { eventually } from '../eventually';
import { launch } from './harness/launch';
import type { Workbench } from './harness/workbench';
import { FLOOR_PICTURE } from './preview/floor-picture';
import { MapDriver } from './preview/map';

const DRAWN = [
  'floor "Ground"',
  'picture "floor.svg" at (0, 0) width 24',
  'outline brick (2, 2) (22, 14)',
  'room "Room 1" drywall (2, 2) (8, 7)',
  'wall concrete (14, 14) (14, 2)',
  'wall concrete (14, 6) (22, 6)',
  'door wood (14, 8.45) (14, 7.55)',
  'ap ap1 at (4, 9) model ceiling',
  'ap ap2 at (18, 10) model ceiling',
  'ap ap3 at (11, 4) model ceiling',
];

describe('from a picture of a floor to an optimised plan, without typing a statement', function () {
  this.bail(true);
  let workbench: Workbench;
  let preview: MapDriver;
  const press = (key: string) => workbench.page.keyboard.press(key);

  /** What the editor shows from the floor on, without blank lines. */
  async function statements(): Promise<string[]> {
    const lines = await workbench.editor
      .locator('.view-line')
      .evaluateAll((elements: HTMLElement[]) =>
        elements
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .map(({ textContent }) => textContent.replace(/\s/g, ' ')),
      );
    return lines.slice(lines.indexOf(DRAWN[0])).filter((line) => line.trim());
  }
  const textBecomes = (expected: string[]) =>
    eventually(async () => assert.deepEqual(await statements(), expected));

  before(async () => {
    workbench = await launch({
      files: { 'floor.svg': FLOOR_PICTURE },
    });
    preview = new MapDriver(workbench);
  });
  afterEach(function () {
    return workbench.recordFailure(this.currentTest);
  });
  after(() => workbench?.close());

  it('starts a plan and takes a picture', async () => {
    await workbench.command('WILDE: New Plan');
    await workbench.pick('Empty floor');
    await preview.button('trace a picture').click();
    await workbench.answer('Choose a Picture', join(workbench.folder, 'floor.svg'));
    await textBecomes([DRAWN[0], 'picture "floor.svg" at (0, 0) width 30']);
    await eventually(async () => assert.deepEqual(await preview.colourAt([12, 8]), [255, 255, 255, 255]));
  });

  it('scales it by two clicks and their distance', async () => {
    await preview.shows('.context', /Scale the picture/);
    await preview.click([2.5, 2.5], [27.5, 2.5]);
    await preview.frame.getByLabel('Real distance').fill('20 m');
    await press('Enter');
    await textBecomes(DRAWN.slice(0, 2));
    await preview.settled('empty');
  });

  it('draws walls that snap to ends, walls and right angles', async () => {
    await preview.button('Trace by Hand').click();
    await preview.drag([2, 2], [22, 14]);
    await preview.button(/^Room/).click();
    await preview.drag([2.15, 2.1], [8, 7]);
    await press('w');
    await preview.pick('Material', 'concrete · 12 dB');
    await preview.drag([14, 13.85], [14.2, 2.1]);
    await preview.click([14.15, 6], [21.9, 6.2], [21.9, 6.2]);
    await press('d');
    await preview.click([14.1, 8]);
    await textBecomes(DRAWN.slice(0, 7));
  });

  it('places access points, and the map follows one that is dragged', async () => {
    await press('a');
    await preview.click([12, 12], [18, 10], [11, 4]);
    await press('Escape');
    await preview.settled();
    // The scale runs from green to yellow there, so a stronger signal has more red.
    const redAtTheWestEnd = async () => (await preview.colourAt([2.8, 9.6]))[0];
    const before = await redAtTheWestEnd();
    await preview.drag([12, 12], [4, 9], async () => {
      await eventually(async () => assert.ok((await redAtTheWestEnd()) > before + 25));
      assert.ok(
        (await statements()).includes('ap ap1 at (12, 12) model ceiling'),
        'the text waits for the drop',
      );
    });
    await textBecomes(DRAWN);
  });

  it('optimises: three access points get three channels, and nothing else changes', async () => {
    await preview.settled();
    await preview.button('Optimize').click();
    await eventually(async () => {
      const lines = await statements();
      const [low, high] = ['2.4', '5'].map((band) =>
        lines.flatMap((line) => new RegExp(`^  radio ${band}GHz channel (\\d+)$`).exec(line)?.[1] ?? []),
      );
      assert.deepEqual([low.sort(), new Set(high).size], [['1', '11', '6'], 3]);
      assert.deepEqual(
        lines.filter((line) => !line.startsWith('  radio')),
        DRAWN,
      );
    });
    await preview.button('Before and after').click();
    await preview.shows('.pane h2', /^Before.*\nAfter/);
  });

  it('undoes the optimisation in one step, and the drag in another', async () => {
    await preview.map.focus();
    await press('ControlOrMeta+z');
    await textBecomes(DRAWN);
    // The focus then returns to the preview, which would close a palette that is open by then.
    await workbench.page.waitForFunction(() => document.activeElement?.matches('iframe.webview'));
    await workbench.goTo(1);
    await press('ControlOrMeta+z');
    await textBecomes(DRAWN.with(7, 'ap ap1 at (12, 12) model ceiling'));
  });
});
