import { allPoints } from '../../src/plan/contents';
import { boundsOf, centreOf, isInside } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import { submit } from '../state/changes';
import type { Pointer, State, Store } from '../state/state';
import { contentsOn, linesOf, objectsOf, objectsOnLines, type PlanObject } from './objects';
import { gridStepM, snapToGrid } from './snap';

/** How far a duplicate lies from its original. */
const ASIDE_PIXELS = 24;

export function selectedObjects({ scene, selection }: State): PlanObject[] {
  return objectsOnLines(scene, selection);
}

/** Of whole statements: a `radio` line stands for its access point. */
export function selectedLines(state: State): number[] {
  return linesOf(selectedObjects(state));
}

/** A single line is also revealed in the text. */
export function select(store: Store, lines: number[], inspecting = lines.length > 0): void {
  store.set({ selection: lines, byCursor: false, inspecting });
  if (lines.length === 1) store.post({ type: 'reveal', line: lines[0] });
}

export function toggle(store: Store, line: number): void {
  const lines = selectedLines(store.state);
  select(store, lines.includes(line) ? lines.filter((each) => each !== line) : [...lines, line]);
}

export function selectWhere(store: Store, isWanted: (object: PlanObject) => boolean): void {
  const { scene } = store.state;
  select(store, scene ? linesOf(objectsOf(scene).filter(isWanted)) : []);
}

/** What lies wholly inside. The copies of a `repeat` are one statement, so all of them must. */
export function selectInBox(store: Store, corners: Point[], extending: boolean): void {
  const { scene } = store.state;
  const box = boundsOf(corners);
  if (!scene || !box) return;
  const isOutside = (point: Point): boolean => !isInside(box, point);
  const outside = new Set(linesOf(objectsOf(scene).filter(({ points }) => points.some(isOutside))));
  const kept = new Set(extending ? selectedLines(store.state) : []);
  selectWhere(store, ({ line }) => kept.has(line) || !outside.has(line));
}

export function deleteSelection(store: Store): void {
  const lines = selectedLines(store.state);
  if (lines.length === 0) return;
  select(store, []);
  submit(store, { kind: 'delete', lines });
}

export function copySelection(store: Store): void {
  const { scene } = store.state;
  const lines = selectedLines(store.state);
  if (scene && lines.length > 0)
    store.set({ clipboard: { floor: scene.floorIndex, contents: contentsOn(scene, lines) } });
}

export function cutSelection(store: Store): void {
  copySelection(store);
  deleteSelection(store);
}

export function duplicateSelection(store: Store, pixelsPerM: number): void {
  const { scene } = store.state;
  const lines = selectedLines(store.state);
  if (!scene || lines.length === 0) return;
  const asideM = ASIDE_PIXELS / pixelsPerM;
  const by = snapToGrid({ x: asideM, y: -asideM }, gridStepM(scene.units, pixelsPerM));
  submit(store, { kind: 'paste', floor: scene.floorIndex, contents: contentsOn(scene, lines), by });
}

/** Around the pointer; without one, where it was copied from. */
export function paste(store: Store, pointer?: Pointer): void {
  const { scene, clipboard } = store.state;
  if (!scene || !clipboard) return;
  const { contents } = clipboard;
  const bounds = boundsOf(allPoints(contents));
  let by = { x: 0, y: 0 };
  if (pointer && bounds) {
    const { x, y } = centreOf(bounds);
    by = snapToGrid({ x: pointer.at.x - x, y: pointer.at.y - y }, gridStepM(scene.units, pointer.pixelsPerM));
  }
  submit(store, { kind: 'paste', floor: scene.floorIndex, contents, by });
}
