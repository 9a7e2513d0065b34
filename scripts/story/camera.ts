import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { ROOT, run } from '../programs';

const FRAMES = join(ROOT, 'out', 'story');
const IMAGES = join(ROOT, 'docs', 'images');
const OVERLAY = 'position:fixed;z-index:99999;pointer-events:none;';

/** Takes the frames of an animation one by one, so that its pace does not depend on the machine. It needs ffmpeg. */
export class Camera {
  private readonly frames: string[] = [];

  constructor(private readonly page: Page) {
    rmSync(FRAMES, { recursive: true, force: true });
    mkdirSync(FRAMES, { recursive: true });
  }

  async hold(seconds: number): Promise<void> {
    const name = `${this.frames.length}.png`;
    await this.page.screenshot({ path: join(FRAMES, name) });
    this.frames.push(`file ${name}\nduration ${seconds}\n`);
  }

  /** In the place of the window's title. */
  caption(text: string): Promise<void> {
    const look =
      'inset:0 0 auto;background:#0969da;color:#fff;font:600 19px/35px sans-serif;text-align:center';
    return this.overlay('caption', look, text);
  }

  /** A screenshot has no pointer, so a ring shows where the click goes. */
  async click(target: Locator): Promise<void> {
    const box = await target.boundingBox();
    if (!box) throw new Error(`${target} is not in sight.`);
    const place = `left:${box.x - 5}px;top:${box.y - 5}px;width:${box.width + 4}px;height:${box.height + 4}px`;
    await this.overlay('ring', `${place};border:3px solid #ffb020;border-radius:8px`);
    await this.hold(0.8);
    await this.overlay('ring', 'display:none');
    await target.click();
  }

  /** A picture for the manual. Those travel in the package, so they are small. */
  async still(name: string, target: Locator): Promise<void> {
    const path = join(FRAMES, `${name}.png`);
    await target.screenshot({ path });
    ffmpeg('-i', path, '-preset', 'text', '-quality', '75', join(IMAGES, `${name}.webp`));
  }

  writeAnimation(name: string): void {
    const list = join(FRAMES, 'frames.txt');
    // The last frame's duration counts only if another follows.
    writeFileSync(list, [...this.frames, this.frames.at(-1)].join(''));
    const palette = 'split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none:diff_mode=rectangle';
    ffmpeg(
      '-f',
      'concat',
      '-i',
      list,
      '-filter_complex',
      palette,
      '-fps_mode',
      'vfr',
      join(IMAGES, `${name}.gif`),
    );
  }

  private async overlay(id: string, style: string, text = ''): Promise<void> {
    const element = { id, style: OVERLAY + style, textContent: text };
    await this.page.evaluate(
      `document.getElementById('${id}')?.remove();
       document.body.append(Object.assign(document.createElement('div'), ${JSON.stringify(element)}));`,
    );
  }
}

function ffmpeg(...args: string[]): void {
  run('ffmpeg', ['-loglevel', 'error', '-y', ...args]);
}
