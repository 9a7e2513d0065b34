import type { Scene } from '../../src/maps';
import type { PlanChange } from '../../src/plan/change';
import { distance } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import { holdCamera, submit } from '../state/changes';
import type { Pointer, State } from '../state/state';
import type { Store } from '../state/store';
import { offerAt, shownScene } from '../state/views';
import { hitTest, type Hit } from './hit-test';
import { isDevice, objectsOnLine } from './objects';
import { changeOfSketch, OPENING_WIDTHS_M, openingOn } from './sketch';
import { gridStepM, snap, snapToGrid, wallNear, type Snap } from './snap';
import { isClosedTool, isDeviceTool, isOpeningTool, TOOLS, type Tool } from './tools';

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 5;

interface Press {
  at: Point;
  /** What it would drag. */
  grabbed?: Hit;
  /** Whether it put down the first corner of a sketch. */
  first: boolean;
  moved: boolean;
}

export function materialOf({ settings, scene, tool }: State): string {
  const chosen = settings.materials[tool];
  const known = scene?.materials.some(({ name }) => name.toLowerCase() === chosen);
  return (known ? chosen : TOOLS[tool].material) ?? '';
}

/** Turns presses and moves on the plan into sketches, drags and changes. `free` turns snapping off. */
export class Pen {
  private press?: Press;

  constructor(private readonly store: Store) {}

  take(tool: Tool): void {
    this.press = undefined;
    this.store.set({ tool, sketch: [], snap: undefined, dragged: undefined, selectedLine: undefined });
  }

  /** What a press here would drag: a device, or the selected shape or one of its corners. */
  grabbable({ at, pixelsPerM }: Pointer): Hit | undefined {
    const { selectedLine, tool } = this.store.state;
    const scene = shownScene(this.store.state);
    if (!scene || (tool !== 'select' && !isDeviceTool(tool))) return undefined;
    const hit = hitTest(scene, at, pixelsPerM, selectedLine);
    return hit && (isDevice(hit.object) || (tool === 'select' && hit.object.line === selectedLine))
      ? hit
      : undefined;
  }

  down(pointer: Pointer, free = false): void {
    const { tool, sketch } = this.store.state;
    const grabbed = this.grabbable(pointer);
    this.press = { at: pointer.at, grabbed, first: sketch.length === 0, moved: false };
    if (tool === 'select' || grabbed) return;
    holdCamera(this.store);
    this.addCorner(pointer, free);
  }

  move(pointer: Pointer, free = false): void {
    const { press } = this;
    const { scene, tool } = this.store.state;
    if (!scene) return;
    if (press && distance(press.at, pointer.at) * pointer.pixelsPerM > DRAG_PIXELS) press.moved = true;
    if (press?.grabbed && press.moved) {
      const dragged = dragOf(scene, press.grabbed, press.at, pointer, free);
      const same = JSON.stringify(dragged) === JSON.stringify(this.store.state.dragged);
      const selectedLine = press.grabbed.object.line;
      return this.store.set({ pointer, selectedLine, snap: undefined, ...(same ? {} : { dragged }) });
    }
    const diagonal = this.isDraggingRectangle();
    this.store.set({
      pointer,
      snap: tool === 'select' ? undefined : { ...this.snapped(pointer, free), diagonal },
    });
  }

  /** `travelledPixels` is on the screen, where a pan shows although the plan stays under the pointer. */
  up(pointer: Pointer, free = false, travelledPixels = 0): void {
    const { press } = this;
    const { tool, dragged, sketch } = this.store.state;
    this.press = undefined;
    if (!press) return;
    if (dragged) return submit(this.store, dragged);
    if (tool === 'select' || press.grabbed)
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
    this.store.set({ sketch: [], selectedLine: undefined });
    if (change) submit(this.store, change);
  }

  /** One step back: out of the drag, then out of the sketch, then out of the tool and the selection. */
  cancel(): void {
    const { dragged, sketch } = this.store.state;
    this.press = undefined;
    if (dragged || sketch.length > 0) this.store.set({ dragged: undefined, sketch: [] });
    else this.take('select');
  }

  select(line?: number): void {
    this.store.set({ selectedLine: line });
    if (line !== undefined && line >= 0) this.store.post({ type: 'reveal', line });
  }

  deleteSelection(): void {
    const { scene, selectedLine } = this.store.state;
    const object = scene && objectsOnLine(scene, selectedLine).at(0);
    if (!object) return;
    this.store.set({ selectedLine: undefined });
    submit(this.store, { kind: 'delete', line: object.line });
  }

  private selectAt({ at, pixelsPerM }: Pointer): void {
    const scene = shownScene(this.store.state);
    const hit = scene && hitTest(scene, at, pixelsPerM, this.store.state.selectedLine);
    const offer = hit && isDevice(hit.object) ? undefined : offerAt(this.store.state, at);
    if (offer)
      this.store.post({ type: 'place', options: { places: [{ floor: offer.floor, at: offer.at }] } });
    else this.select(hit?.object.line);
  }

  private addCorner(pointer: Pointer, free: boolean): void {
    const { tool } = this.store.state;
    const sketch = tool === 'measure' && this.store.state.sketch.length === 2 ? [] : this.store.state.sketch;
    const { at } = this.snapped(pointer, free);
    const near = (corner?: Point): boolean =>
      corner !== undefined &&
      distance(corner, at) * pointer.pixelsPerM < (pointer.keyboard ? 1 : DRAG_PIXELS);
    if (near(sketch.at(-1))) return sketch.length > 1 ? this.finish() : undefined;
    if (near(sketch[0])) return this.finish(isClosedTool(tool) ? sketch : [...sketch, sketch[0]]);
    const points = [...sketch, at];
    if (isDeviceTool(tool) || (isOpeningTool(tool) && points.length === 2)) this.finish(points);
    else this.store.set({ sketch: points });
  }

  private snapped({ at, pixelsPerM, keyboard }: Pointer, free: boolean): Snap {
    const { tool, sketch } = this.store.state;
    const scene = shownScene(this.store.state);
    // A picture that has no scale yet has nothing to do with the grid.
    if (!scene || free || keyboard || (tool === 'measure' && scene.floor.picture))
      return { at, to: 'nothing' };
    if (isDeviceTool(tool)) return { at: snapToGrid(at, gridStepM(scene.units, pixelsPerM)), to: 'grid' };
    return snap(scene, at, { pixelsPerM, sketch: this.isDraggingRectangle() ? [] : sketch });
  }

  private isDraggingRectangle(): boolean {
    return isClosedTool(this.store.state.tool) && this.press?.first === true;
  }
}

function dragOf(
  scene: Scene,
  { object, corner }: Hit,
  from: Point,
  pointer: Pointer,
  free: boolean,
): PlanChange {
  const { at, pixelsPerM } = pointer;
  const { line, copy, points } = object;
  const stepM = gridStepM(scene.units, free ? Infinity : pixelsPerM);
  if (corner !== undefined) {
    const sketch = object.closed ? [] : [points[corner - 1] ?? points[1]];
    const to = free ? at : snap(scene, at, { pixelsPerM, sketch, exceptLine: line }).at;
    return { kind: 'moveCorner', line, copy, corner, to };
  }
  const by = { x: at.x - from.x, y: at.y - from.y };
  if (!isDevice(object)) return { kind: 'moveShape', line, by: snapToGrid(by, stepM) };
  return {
    kind: 'moveDevice',
    line,
    to: snapToGrid({ x: points[0].x + by.x, y: points[0].y + by.y }, stepM),
  };
}
