import assert from 'node:assert/strict';
import type { FrameLocator, Locator } from 'playwright-core';
import { eventually } from '../../eventually';
import type { Workbench } from '../harness/workbench';

/** A place on the plan, in metres. */
export type Place = [x: number, y: number];

/** A preview, driven by mouse as a user would drive it. */
export class MapDriver {
  constructor(
    protected readonly workbench: Workbench,
    private readonly index = 0,
  ) {}

  get frame(): FrameLocator {
    return this.workbench.preview(this.index);
  }

  get map(): Locator {
    return this.frame.locator('.map').first();
  }

  button(name: string | RegExp): Locator {
    return this.frame.getByRole('button', { name }).first();
  }

  async pick(picker: string, label: string): Promise<void> {
    // Until then, a picker of the same name may still be that of the last tool.
    await this.drawn();
    await this.frame.getByRole('combobox', { name: picker, exact: true }).selectOption({ label });
  }

  async settled(state = 'current'): Promise<void> {
    await this.drawn();
    await this.frame.locator(`#stage[data-state=${state}]`).waitFor();
  }

  /** Where the plan's origin is on the map, and the pixels to a metre. */
  async view(): Promise<number[]> {
    await this.drawn();
    return this.map.evaluate(({ dataset }: HTMLElement) =>
      `${dataset.origin} ${dataset.pixelsPerMetre}`.split(' ').map(Number),
    );
  }

  async hover(place: Place, steps = 1): Promise<void> {
    const [x, y] = await this.onMap(place);
    const box = (await this.map.boundingBox())!;
    await this.workbench.page.mouse.move(box.x + x, box.y + y, { steps });
  }

  async click(...places: Place[]): Promise<void> {
    for (const place of places) await this.drag(place);
  }

  async drag(from: Place, to?: Place, whileHeld?: () => Promise<void>): Promise<void> {
    const { mouse } = this.workbench.page;
    await this.hover(from);
    await mouse.down();
    if (to) await this.hover(to, 4);
    await whileHeld?.();
    await mouse.up();
  }

  async rightClick(place: Place): Promise<void> {
    const { mouse } = this.workbench.page;
    await this.hover(place);
    await mouse.down({ button: 'right' });
    await mouse.up({ button: 'right' });
  }

  async withShift(action: () => Promise<void>): Promise<void> {
    const { keyboard } = this.workbench.page;
    await keyboard.down('Shift');
    await action();
    await keyboard.up('Shift');
  }

  /** Red, green, blue and alpha of the painted map. */
  async colourAt(place: Place): Promise<number[]> {
    const read = (canvas: HTMLCanvasElement, [x, y]: number[]) => [
      ...canvas.getContext('2d')!.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data,
    ];
    return this.map
      .locator('canvas')
      .first()
      .evaluate(read, await this.onMap(place));
  }

  async shows(selector: string, expected: RegExp): Promise<void> {
    await eventually(async () =>
      assert.match(
        (await this.frame.locator(selector).allTextContents()).join('\n').replace(/\n+/g, '\n'),
        expected,
      ),
    );
  }

  private async onMap([x, y]: Place): Promise<number[]> {
    const [originX, originY, pixelsPerM] = await this.view();
    return [originX + x * pixelsPerM, originY - y * pixelsPerM];
  }

  /** The page draws what has happened at its next frame, and measures itself at the one after. */
  private async drawn(): Promise<void> {
    for (let frame = 0; frame < 2; frame++) await this.map.evaluate(() => new Promise(requestAnimationFrame));
  }
}
