// The times are taken inside the browser, whose frames share one clock. The scripts are text, as they run there.
import type { Frame } from 'playwright-core';
import type { Workbench } from '../../test/browser/harness/workbench';

export interface Paint {
  /** From the key to walls and markers. */
  sceneMs: number;
  /** To the first map, coarse, partial or full. */
  firstMapMs: number;
  fullMapMs: number;
}

const NEXT_KEY = `window.nextKey = new Promise((resolve) =>
  addEventListener('keydown', (event) => resolve(performance.timeOrigin + event.timeStamp), { capture: true, once: true })), 0`;

/** Each time is that at which the browser has drawn the frame that followed the message. */
const NEXT_PAINT = `window.nextPaint = new Promise((resolve) => {
  const times = {};
  const drawn = (then) => requestAnimationFrame(() => setTimeout(() => then(performance.timeOrigin + performance.now())));
  addEventListener('message', function listen({ data }) {
    if (data.type === 'scene') drawn((now) => (times.sceneMs ??= now));
    if (data.type !== 'frame') return;
    drawn((now) => (times.firstMapMs ??= now));
    if (data.frame.coarse || data.frame.partial) return;
    removeEventListener('message', listen);
    drawn((now) => resolve({ ...times, fullMapMs: now }));
  });
}), 0`;

export function previewFrame({ page }: Workbench): Frame {
  const preview = page
    .frames()
    .find((frame) => frame.name() === 'pending-frame' || frame.name() === 'active-frame');
  if (!preview) throw new Error('No preview is open.');
  return preview;
}

export async function timeKey(workbench: Workbench, key: string): Promise<Paint> {
  const [{ page }, preview] = [workbench, previewFrame(workbench)];
  await preview.evaluate(NEXT_PAINT);
  await page.evaluate(NEXT_KEY);
  await page.keyboard.press(key);
  const keyMs = await page.evaluate<number>('nextKey');
  const { sceneMs, firstMapMs, fullMapMs } = await preview.evaluate<Paint>('nextPaint');
  return { sceneMs: sceneMs - keyMs, firstMapMs: firstMapMs - keyMs, fullMapMs: fullMapMs - keyMs };
}
