import type { PlanChange } from '../../src/plan/change';
import { isDeviceKind } from '../../src/plan/contents';
import { distance } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import type { Scene, SurveyedPoint } from '../../src/present/maps';
import { holdCamera, noteSurveyStays, submit } from '../state/changes';
import type { Pointer, State, Store } from '../state/state';
import { offerAt, shownScene } from '../state/views';
import { hitTest, type Hit } from './hit-test';
import { followLines, isDevice, linesOf } from './objects';
import { pointAt, releaseScan, scanPlaceOf } from './scan-points';
import { select, selectedLines, selectInBox, toggle } from './selection';
import { changeOfSketch, OPENING_WIDTHS_M, openingOn } from './sketch';
import { drawingStepM, snap, snapBelow, snapToGrid, wallNear, type Snap } from './snap';
import { isClosedTool, isOpeningTool, TOOLS, type Tool } from './tools';

/** A press that moves less than this is a click. */
export const DRAG_PIXELS = 5;
const TURN_STEP_DEG = 5;

interface Press {
  at: Point;
  /** The scene that `grabbed` belongs to, since the text may change during a drag. */
  scene?: Scene;
  boxing: boolean;
  /** What it would drag. */
  grabbed?: Hit;
  point?: SurveyedPoint;
  /** Whether it put down the first corner of a sketch. */
  first: boolean;
  moved: boolean;
}

export function materialOf({ settings, scene, tool }: State): string {
  const chosen = settings.materials[tool];
  const known = scene?.materials.some(({ name }) => name.toLowerCase() === chosen);
  return (known ? chosen : TOOLS[tool].material) ?? '';
}

/** The access points without a place. The first is the one that the next click drops. */
export function waitingNames({ scene, pending, placing }: State): string[] {
  const placed = pending.flatMap((change) => (change.kind === 'placeAccessPoint' ? change.name : []));
  const names = (scene?.unplaced ?? []).filter((name) => !placed.includes(name));
  return names.sort((a, b) => Number(b === placing) - Number(a === placing));
}

/** Turns presses and moves on the plan into sketches, drags and changes. `free` turns snapping off. */
export class Pen {
  private press?: Press;

  constructor(private readonly store: Store) {}

  take(tool: Tool): void {
    this.press = undefined;
    const { newPicture } = this.store.state;
    this.store.set({
      tool,
      sketch: [],
      snap: undefined,
      dragged: undefined,
      box: undefined,
      selection: [],
      inspecting: false,
      scanPoint: undefined,
      movedPoint: undefined,
      surveyed: undefined,
      newPicture: newPicture === 'awaited' ? newPicture : undefined,
    });
  }

  /** What a press here would drag: a device, or the selection or one of its handles. */
  grabbable(pointer: Pointer): Hit | undefined {
    const { state } = this.store;
    const { tool } = state;
    if ((tool !== 'select' && !isDeviceKind(tool)) || this.isBoxing(pointer)) return undefined;
    const hit = this.hitAt(pointer);
    if (!hit || isDevice(hit.object)) return hit;
    return tool === 'select' && selectedLines(state).includes(hit.object.line) ? hit : undefined;
  }

  isBoxing({ extending }: Pointer): boolean {
    const { tool } = this.store.state;
    return tool === 'box' || (tool === 'select' && extending === true);
  }

  down(pointer: Pointer, free = false): void {
    const { tool, sketch, scene } = this.store.state;
    const [grabbed, boxing] = [this.grabbable(pointer), this.isBoxing(pointer)];
    this.press = { at: pointer.at, scene, grabbed, boxing, first: sketch.length === 0, moved: false };
    this.press.point = pointAt(this.store.state, pointer);
    if (tool === 'select' || tool === 'scan' || grabbed || boxing) return;
    holdCamera(this.store);
    this.addCorner(pointer, free);
  }

  move(pointer: Pointer, free = false): void {
    const { press } = this;
    const { scene, tool } = this.store.state;
    if (!scene) return;
    if (press && distance(press.at, pointer.at) * pointer.pixelsPerM > DRAG_PIXELS) press.moved = true;
    if (press?.boxing && press.moved) return this.store.set({ pointer, box: [press.at, pointer.at] });
    if (press?.grabbed && press.moved) return this.drag(scene, press, press.grabbed, pointer, free);
    if (press?.point && press.moved)
      return this.store.set({
        pointer,
        movedPoint: { from: press.point, to: scanPlaceOf(this.store.state, pointer) },
      });
    if (tool === 'scan') return this.store.set({ pointer });
    const diagonal = this.isDraggingRectangle();
    this.store.set({
      pointer,
      snap: tool === 'select' || tool === 'box' ? undefined : { ...this.snapped(pointer, free), diagonal },
    });
  }

  /** `travelledPixels` is on the screen, where a pan shows although the plan stays under the pointer. */
  up(pointer: Pointer, free = false, travelledPixels = 0): void {
    const { press } = this;
    const { tool, dragged, sketch, box } = this.store.state;
    this.press = undefined;
    if (!press) return;
    if (dragged) return submit(this.store, dragged);
    if (tool === 'scan') return releaseScan(this.store, pointer, press.point);
    if (press.boxing) this.store.set({ tool: 'select', box: undefined });
    if (box) return selectInBox(this.store, box, pointer.extending === true);
    if (tool === 'select' || press.grabbed || press.boxing)
      return travelledPixels > DRAG_PIXELS ? undefined : this.selectAt(pointer);
    if (!press.first || sketch.length !== 1) return;
    if (press.moved) {
      this.addCorner(pointer, free);
      return this.finish();
    }
    if (!isOpeningTool(tool)) return;
    const scene = shownScene(this.store.state);
    const wall = scene && wallNear(scene, pointer.at, pointer.pixelsPerM);
    if (wall) this.finish(openingOn(wall, sketch[0], OPENING_WIDTHS_M[tool]));
  }

  /** Ends the sketch, and draws what it has become. A measurement stays on the screen. */
  finish(points = this.store.state.sketch): void {
    const { state } = this.store;
    if (state.tool === 'measure' || !state.scene) return;
    const change = changeOfSketch(state.tool, points, state.scene.floorIndex, materialOf(state));
    this.store.set({ sketch: [], selection: [] });
    if (change) submit(this.store, change);
    if (change?.kind !== 'moveFloor') return;
    this.take('select');
    noteSurveyStays(this.store);
  }

  /** One step back: out of the drag, then out of the sketch, then out of the tool and the selection. */
  cancel(): void {
    const { dragged, sketch, box, scanPoint, movedPoint } = this.store.state;
    this.press = undefined;
    if (scanPoint || movedPoint) this.store.set({ scanPoint: undefined, movedPoint: undefined });
    else if (dragged || box || sketch.length > 0)
      this.store.set({ dragged: undefined, box: undefined, sketch: [] });
    else this.take('select');
  }

  /** The menu acts on what is under the pointer, or on the whole selection if that is part of it. */
  openMenu(pointer: Pointer, onScreen: Point): void {
    if (this.store.state.sketch.length > 0) return;
    if (this.store.state.tool !== 'select') this.take('select');
    const line = pointer.keyboard ? undefined : (this.hitAt(pointer)?.object.line ?? -1);
    if (line !== undefined && !selectedLines(this.store.state).includes(line))
      select(this.store, line < 0 ? [] : [line]);
    this.store.set({ menu: { ...onScreen, pointer } });
  }

  private hitAt({ at, pixelsPerM }: Pointer): Hit | undefined {
    const scene = shownScene(this.store.state);
    return scene && hitTest(scene, at, pixelsPerM, this.store.state.selection);
  }

  private drag(scene: Scene, press: Press, grabbed: Hit, pointer: Pointer, free: boolean): void {
    const { line: pressed } = grabbed.object;
    const line = !press.scene || press.scene === scene ? pressed : followLines(press.scene, scene)(pressed);
    if (line === undefined || line < 0) return this.store.set({ pointer, dragged: undefined });
    const selected = selectedLines(this.store.state);
    const selection = selected.includes(line) ? selected : [line];
    const dragged = dragOf(scene, selection, grabbed, press.at, pointer, free);
    const same = JSON.stringify(dragged) === JSON.stringify(this.store.state.dragged);
    this.store.set({ pointer, snap: undefined, ...(same ? {} : { dragged, selection, byCursor: false }) });
  }

  private selectAt(pointer: Pointer): void {
    const hit = this.hitAt(pointer);
    const lines = linesOf(hit ? [hit.object] : []);
    if (pointer.extending) return lines.forEach((line) => toggle(this.store, line));
    const offer = hit && isDevice(hit.object) ? undefined : offerAt(this.store.state, pointer.at);
    if (offer)
      this.store.post({ type: 'place', options: { places: [{ floor: offer.floor, at: offer.at }] } });
    else select(this.store, lines);
  }

  private addCorner(pointer: Pointer, free: boolean): void {
    const { tool } = this.store.state;
    const sketch = tool === 'measure' && this.store.state.sketch.length === 2 ? [] : this.store.state.sketch;
    const { at } = this.snapped(pointer, free);
    if (tool === 'place') return this.place(at);
    const near = (corner?: Point): boolean =>
      corner !== undefined &&
      distance(corner, at) * pointer.pixelsPerM < (pointer.keyboard ? 1 : DRAG_PIXELS);
    // Floors that are nearly aligned have their two points close together.
    if (tool === 'align' && sketch.length === 1) return this.finish([...sketch, at]);
    if (near(sketch.at(-1))) return sketch.length > 1 ? this.finish() : undefined;
    if (near(sketch[0])) return this.finish(isClosedTool(tool) ? sketch : [...sketch, sketch[0]]);
    const points = [...sketch, at];
    if (isDeviceKind(tool) || (isOpeningTool(tool) && points.length === 2)) this.finish(points);
    else this.store.set({ sketch: points });
  }

  private place(at: Point): void {
    const { scene } = this.store.state;
    const [name, next] = waitingNames(this.store.state);
    if (scene && name !== undefined)
      submit(this.store, { kind: 'placeAccessPoint', name, floor: scene.floorIndex, at });
    if (next === undefined) this.take('select');
  }

  private snapped({ at, pixelsPerM, keyboard }: Pointer, free: boolean): Snap {
    const { tool, sketch, settings } = this.store.state;
    const scene = shownScene(this.store.state);
    // A picture that has no scale yet has nothing to do with the grid.
    if (!scene || free || keyboard || (tool === 'measure' && scene.floor.picture))
      return { at, to: 'nothing' };
    if (isDeviceKind(tool) || tool === 'place')
      return { at: snapToGrid(at, drawingStepM(scene, pixelsPerM)), to: 'grid' };
    if (tool === 'align' && sketch.length > 0) return snapBelow(scene, at, pixelsPerM);
    const below = settings.below && tool !== 'align';
    return snap(scene, at, { pixelsPerM, below, sketch: this.isDraggingRectangle() ? [] : sketch });
  }

  private isDraggingRectangle(): boolean {
    return isClosedTool(this.store.state.tool) && this.press?.first === true;
  }
}

/** What letting go would do to the statements of `lines`, of which one was grabbed at `from`. */
function dragOf(
  scene: Scene,
  lines: number[],
  { object, corner, turning }: Hit,
  from: Point,
  { at, pixelsPerM }: Pointer,
  free: boolean,
): PlanChange {
  const [line] = lines;
  const { copy, points, aimDeg = 0 } = object;
  if (turning) {
    const stepDeg = free ? 1 : TURN_STEP_DEG;
    const towardsDeg = (Math.atan2(at.x - points[0].x, at.y - points[0].y) * 180) / Math.PI;
    return { kind: 'turnAntennas', line, byDeg: Math.round(towardsDeg / stepDeg) * stepDeg - aimDeg };
  }
  if (corner !== undefined) {
    const sketch = object.closed ? [] : [points[corner - 1] ?? points[1]];
    const to = free ? at : snap(scene, at, { pixelsPerM, sketch, exceptLine: line }).at;
    return { kind: 'moveCorner', line, copy, corner, to };
  }
  const stepM = drawingStepM(scene, free ? Infinity : pixelsPerM);
  const by = { x: at.x - from.x, y: at.y - from.y };
  if (lines.length > 1 || !isDevice(object)) return { kind: 'move', lines, by: snapToGrid(by, stepM) };
  const to = snapToGrid({ x: points[0].x + by.x, y: points[0].y + by.y }, stepM);
  return { kind: 'moveDevice', line, to };
}
