import { boundsOf, centreOf, isInside } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import { ARROWS, pannedTo, STEPS_WITH_SHIFT, ZOOM_STEP, zoomed } from '../stage/camera';
import { fitFloor, save, submit } from '../state/changes';
import type { Pointer, Store } from '../state/state';
import { cameraOf, shownScene } from '../state/views';
import { isDevice, linesOf, objectsOf, objectsOnLines } from './objects';
import type { Pen } from './pen';
import { deleteScanPoint } from './scan-points';
import {
  copySelection,
  cutSelection,
  deleteSelection,
  duplicateSelection,
  paste,
  select,
  selectedLines,
  selectWhere,
} from './selection';
import { gridStepM, snapToGrid } from './snap';
import { TOOLS, type Tool } from './tools';

export type Key = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

export function zoomBy(store: Store, factor: number): void {
  store.choose({ camera: zoomed(cameraOf(store.state), factor) });
}

export function isSave({ key, shiftKey, ctrlKey, metaKey, altKey }: Key): boolean {
  return key.toLowerCase() === 's' && (ctrlKey || metaKey) && !shiftKey && !altKey;
}

/** Keys that work anywhere in the preview. Returns whether the key meant something. */
export function pressAnywhere(store: Store, pen: Pen, event: Key): boolean {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  const letter = key.toLowerCase();
  const tool = (Object.keys(TOOLS) as Tool[]).find((name) => TOOLS[name].key === letter);
  if (isSave(event)) save(store);
  else if (ctrlKey || metaKey) {
    if (altKey || (letter !== 'z' && letter !== 'y')) return false;
    const { sketch } = store.state;
    const command = letter === 'y' || shiftKey ? 'redo' : 'undo';
    if (command === 'undo' && sketch.length > 0) store.set({ sketch: sketch.slice(0, -1) });
    else store.run(command);
  } else if (altKey) return false;
  else if (tool) pen.take(tool);
  else if (key === 'Escape') pen.cancel();
  else if (key === '+' || key === '=') zoomBy(store, ZOOM_STEP);
  else if (key === '-') zoomBy(store, 1 / ZOOM_STEP);
  else if (key === '0') fitFloor(store);
  else return false;
  return true;
}

/** Keys that work on a map that has the focus. Returns whether the key meant something. */
export function pressOnMap(store: Store, pen: Pen, event: Key, map: Omit<Pointer, 'at'>): boolean {
  const { sketch, pointer, scene } = store.state;
  const selectedLine = selectedLines(store.state).at(0);
  const { key } = event;
  const arrow = ARROWS[key];
  if (!scene) return false;
  if ((event.ctrlKey || event.metaKey) && !event.altKey)
    return !event.shiftKey && pressShortcut(store, key, map.pixelsPerM);
  if (arrow) {
    const stepM = gridStepM(scene.units, map.pixelsPerM);
    const lengthM = stepM * (event.shiftKey ? STEPS_WITH_SHIFT : 1);
    const by = { x: arrow.x * lengthM, y: arrow.y * lengthM };
    if (nudge(store, by)) return true;
    const from = pointer?.at ?? centreOf(cameraOf(store.state));
    const at = snapToGrid({ x: from.x + by.x, y: from.y + by.y }, stepM);
    pen.move({ ...map, at, keyboard: true });
    bringIntoSight(store, at);
  } else if (key === ' ' && pointer) {
    const click = { ...pointer, extending: event.shiftKey };
    pen.down(click);
    pen.up(click);
  } else if (key === 'Enter') {
    if (sketch.length > 0) pen.finish();
    else if (selectedLine !== undefined) store.editLine(selectedLine);
  } else if (key === 'Delete' || key === 'Backspace') {
    if (sketch.length > 0) store.set({ sketch: sketch.slice(0, -1) });
    else if (store.state.scanPoint) deleteScanPoint(store);
    else deleteSelection(store);
  } else if (key === '[' || key === ']') {
    const objects = objectsOf(scene).filter(({ copy }) => copy === 0);
    const current = objects.findIndex(({ line }) => line === selectedLine);
    const next = objects.at(key === ']' ? (current + 1) % objects.length : Math.max(0, current) - 1);
    select(store, linesOf(next ? [next] : []));
    const bounds = boundsOf(next?.points ?? []);
    if (bounds) bringIntoSight(store, centreOf(bounds));
  } else return false;
  return true;
}

function pressShortcut(store: Store, key: string, pixelsPerM: number): boolean {
  const { pointer, clipboard, scene } = store.state;
  const actions: Record<string, (() => void) | undefined> = {
    a: () => selectWhere(store, () => true),
    c: () => copySelection(store),
    x: () => cutSelection(store),
    d: () => duplicateSelection(store, pixelsPerM),
    // On another floor, it goes straight above or below its original.
    v: () => paste(store, clipboard?.floor === scene?.floorIndex ? pointer : undefined),
  };
  const action = actions[key.toLowerCase()];
  action?.();
  return action !== undefined;
}

/** A held arrow key is one drag, and so one edit. */
export function releaseOnMap(store: Store, { key }: Key): void {
  if (ARROWS[key] && store.state.dragged) submit(store, store.state.dragged);
}

function nudge(store: Store, by: Point): boolean {
  const { selection, dragged } = store.state;
  const objects = objectsOnLines(shownScene(store.state), selection);
  const lines = linesOf(objects);
  if (lines.length === 0) return false;
  const plus = ({ x, y }: Point): Point => ({ x: x + by.x, y: y + by.y });
  if (lines.length === 1 && isDevice(objects[0]))
    store.set({ dragged: { kind: 'moveDevice', line: lines[0], to: plus(objects[0].points[0]) } });
  else store.set({ dragged: { kind: 'move', lines, by: dragged?.kind === 'move' ? plus(dragged.by) : by } });
  return true;
}

export function bringIntoSight(store: Store, point: Point): void {
  const camera = cameraOf(store.state);
  if (!isInside(camera, point)) store.choose({ camera: pannedTo(camera, point) });
}
