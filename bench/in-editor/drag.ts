import { setTimeout as sleep } from 'node:timers/promises';
import { MapDriver, type Place } from '../../test/browser/preview/map';
import type { Workbench } from '../../test/browser/harness/workbench';
import { previewFrame } from './stopwatch';

const DRAG_MS = 5000;
/** As a mouse reports. */
const MOVE_MS = 16;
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

/** Drags the access point at `from` steadily to `to`. */
export async function timeDrag(
  workbench: Workbench,
  from: Place,
  to: Place,
): Promise<{ mapsASecond: number; edits: number }> {
  const map = new MapDriver(workbench);
  const [preview, { mouse }] = [previewFrame(workbench), workbench.page];
  const [[originX, originY, pixelsPerM], box] = [await map.view(), await map.map.boundingBox()];
  // Playwright's own mouse runs a script in every frame for each move, which takes longer than the map.
  const input = await workbench.page.context().newCDPSession(workbench.page);
  await map.hover(from);
  await mouse.down();
  await preview.evaluate(COUNT);
  const startMs = performance.now();
  const moves = [];
  let at = { x: 0, y: 0 };
  for (let share = 0; share < 1; share = (performance.now() - startMs) / DRAG_MS) {
    const [x, y] = from.map((start, axis) => start + share * (to[axis] - start));
    at = { x: (box?.x ?? 0) + originX + x * pixelsPerM, y: (box?.y ?? 0) + originY - y * pixelsPerM };
    moves.push(input.send('Input.dispatchMouseEvent', { ...DRAGGING, ...at }));
    await sleep(MOVE_MS);
  }
  const maps = await preview.evaluate<number>('counted.maps');
  const mapsASecond = (1000 * maps) / (performance.now() - startMs);
  await Promise.all(moves);
  await mouse.move(at.x, at.y);
  await mouse.up();
  await map.settled();
  return { mapsASecond, edits: await preview.evaluate<number>('counted.versions.size') };
}
