import { setTimeout as sleep } from 'node:timers/promises';
import { pointAlong } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import type { Workbench } from '../../test/browser/harness/workbench';
import { previewFrame } from './stopwatch';

const DRAG_MS = 5000;
/** As a mouse reports. */
const MOVE_MS = 16;
const SETTLING_MS = 2000;
/** With Alt, so that nothing snaps and each move wants a new map. */
const DRAGGING = { type: 'mouseMoved', button: 'left', buttons: 1, modifiers: 1 } as const;

/** A map counts once the browser has drawn a frame with it, and two in one frame count once. */
const COUNT = `{
  const counted = (window.counted = { maps: 0, versions: new Set() });
  let waiting = false;
  addEventListener('message', ({ data }) => {
    if (data.type === 'scene') counted.versions.add(data.version);
    if (data.type !== 'frame' || waiting) return;
    waiting = true;
    requestAnimationFrame(() => { waiting = false; counted.maps++; });
  });
}`;

/** Where a place of the plan is in the window. */
async function screenOf(workbench: Workbench): Promise<(at: Point) => Point> {
  const map = previewFrame(workbench).locator('.map');
  const { x: left = 0, y: top = 0 } = (await map.boundingBox()) ?? {};
  const [originX, originY] = String(await map.getAttribute('data-origin'))
    .split(' ')
    .map(Number);
  const pixelsPerM = Number(await map.getAttribute('data-pixels-per-metre'));
  return ({ x, y }) => ({ x: left + originX + x * pixelsPerM, y: top + originY - y * pixelsPerM });
}

/** Drags the access point at `from` steadily to `to`. */
export async function timeDrag(
  workbench: Workbench,
  from: Point,
  to: Point,
): Promise<{ mapsASecond: number; edits: number }> {
  const [preview, { mouse }] = [previewFrame(workbench), workbench.page];
  const [start, end] = [from, to].map(await screenOf(workbench));
  // Playwright's own mouse runs a script in every frame for each move, which takes longer than the map.
  const input = await workbench.page.context().newCDPSession(workbench.page);
  await mouse.move(start.x, start.y);
  await mouse.down();
  await preview.evaluate(COUNT);
  const startMs = performance.now();
  const moves = [];
  for (let share = 0; share < 1; share = (performance.now() - startMs) / DRAG_MS) {
    moves.push(input.send('Input.dispatchMouseEvent', { ...DRAGGING, ...pointAlong(start, end, share) }));
    await sleep(MOVE_MS);
  }
  const maps = await preview.evaluate<number>('counted.maps');
  const mapsASecond = (1000 * maps) / (performance.now() - startMs);
  await Promise.all(moves);
  await mouse.move(end.x, end.y);
  await mouse.up();
  await sleep(SETTLING_MS);
  return { mapsASecond, edits: await preview.evaluate<number>('counted.versions.size') };
}
