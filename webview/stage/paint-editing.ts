import { METRES_PER } from '../../src/base';
import { isDeviceKind } from '../../src/plan/contents';
import type { DesignSketch } from '../../src/plan/coverage';
import { distance, pointAlong } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import {
  boundsIn,
  boxAt,
  boxOf,
  CHALK,
  crossAt,
  formatLength,
  INK,
  isInked,
  linesToScreen,
  markerRadius,
  multiplesOf,
  roundStep,
  toScreen,
  toward,
  type MapView,
  type Painter,
  type Style,
  type Viewport,
} from '../../src/present/maps';
import { antennaHandle, hasHandles, type Hit } from '../drawing/hit-test';
import { isDevice, objectsOnLines, type PlanObject } from '../drawing/objects';
import { cornersOfShape } from '../drawing/sketch';
import { isClosedTool } from '../drawing/tools';
import type { State } from '../state/state';

/** Magenta is in none of the maps' scales. */
const SELECTION = '#ff3df0';

const SERVED = [47, 180, 124];
const DESIGN_MARKER = '#12664a';

/** Squared paper, to draw on. */
export function paintGrid(painter: Painter, { scene, theme }: MapView, viewport: Viewport): void {
  const unitM = METRES_PER[scene.units];
  const stepM = roundStep(60 / viewport.pixelsPerM / unitM) * unitM;
  const { minX, minY, maxX, maxY } = boundsIn(viewport, 0);
  const lines = [
    ...multiplesOf(stepM, minX, maxX).map((x) => [minY, maxY].map((y) => ({ x, y }))),
    ...multiplesOf(stepM, minY, maxY).map((y) => [minX, maxX].map((x) => ({ x, y }))),
  ];
  painter.lines(linesToScreen(viewport, lines), { stroke: theme.foreground, width: 1, opacity: 0.06 });
}

/** The walls of the floor below, to align and trace by. */
export function paintBelow(painter: Painter, view: MapView, viewport: Viewport): void {
  const lines = linesToScreen(viewport, view.scene.below ?? []);
  const stroke = isInked(view) ? INK : view.theme.foreground;
  painter.lines(lines, { stroke, width: 1.5, dash: [5, 3], opacity: 0.45 });
}

/** The selection, the sketch and the cross-hair: all that follows the pointer. */
export function paintEditing(
  painter: Painter,
  state: State,
  view: MapView,
  viewport: Viewport,
  hovered?: Hit,
): void {
  const selected = objectsOnLines(view.scene, state.selection);
  if (hovered && !selected.includes(hovered.object)) highlight(painter, hovered.object, viewport, 0.5);
  for (const object of selected) highlight(painter, object, viewport, 1);
  for (const object of hasHandles(selected) ? selected : []) {
    if (isDevice(object)) paintAntennaHandle(painter, object, viewport);
    else paintHandles(painter, object.points, viewport);
  }
  if (state.box) {
    const box = linesToScreen(viewport, [cornersOfShape(state.box, true)]);
    painter.polygons(box, { fill: SELECTION, opacity: 0.12 });
    painter.polygons(box, { stroke: SELECTION, width: 1.5, dash: [5, 3] });
  }
  paintSketch(painter, state, view, viewport);
  paintScanPoint(painter, state, viewport);

  const { pointer, snap, tool } = state;
  if (snap && snap.to !== 'nothing') {
    const at = toScreen(viewport, snap.at);
    const firm = snap.to === 'end' || snap.to === 'wall';
    if ((isDeviceKind(tool) || tool === 'place') && !hovered)
      painter.circle(at, markerRadius(viewport), { fill: INK, stroke: CHALK, width: 2, opacity: 0.5 });
    else if (firm) painter.circle(at, snap.to === 'end' ? 7 : 5, { stroke: SELECTION, width: 2 });
    else if (!hovered) painter.circle(at, 3, { fill: SELECTION, stroke: CHALK });
  }
  if (pointer?.keyboard) paintCrossHair(painter, toScreen(viewport, pointer.at));
}

export function paintCrossHair(painter: Painter, at: Point): void {
  painter.lines(crossAt(at, 9), { stroke: CHALK, width: 3.5 });
  painter.lines(crossAt(at, 9), { stroke: INK, width: 1.5 });
}

/** White text on a plate. */
export function paintTag(painter: Painter, text: string, at: Point, plate: Style, cornerRadius = 4): void {
  const style = { size: 11, colour: CHALK, bold: true, anchor: 'middle' } as const;
  painter.box(boxAt(at, painter.textWidth(text, style) + 12, 18), plate, cornerRadius);
  painter.text(text, at, style);
}

function paintScanPoint(painter: Painter, { scanPoint, movedPoint }: State, viewport: Viewport): void {
  const place = movedPoint?.to ?? scanPoint?.at;
  if (!place) return;
  const at = toScreen(viewport, place);
  const from = movedPoint && toScreen(viewport, movedPoint.from);
  if (from) painter.lines([[from, at]], { stroke: SELECTION, width: 1.5, dash: [4, 3] });
  painter.circle(at, 13, { fill: SELECTION, opacity: 0.25 });
  painter.circle(at, 6, { fill: SELECTION, stroke: CHALK, width: 2 });
}

function highlight(painter: Painter, object: PlanObject, viewport: Viewport, opacity: number): void {
  const lines = linesToScreen(viewport, [object.points]);
  for (const style of [
    { stroke: CHALK, width: 4.5, opacity: 0.8 * opacity },
    { stroke: SELECTION, width: 2.5, opacity },
  ]) {
    if (isDevice(object)) painter.circle(lines[0][0], markerRadius(viewport) + 1.5, style);
    else if (object.closed) painter.polygons(lines, style);
    else painter.lines(lines, style);
  }
}

function paintAntennaHandle(painter: Painter, object: PlanObject, viewport: Viewport): void {
  const handle = antennaHandle(object, viewport.pixelsPerM);
  if (!handle) return;
  const tip = toScreen(viewport, handle);
  const root = toward(toScreen(viewport, object.points[0]), object.aimDeg ?? 0, markerRadius(viewport) + 2);
  painter.lines([[root, tip]], { stroke: SELECTION, width: 2 });
  painter.circle(tip, 5.5, { fill: CHALK, stroke: SELECTION, width: 2 });
}

function paintHandles(painter: Painter, points: Point[], viewport: Viewport): void {
  for (const point of points)
    painter.box(boxAt(toScreen(viewport, point), 8), { fill: CHALK, stroke: SELECTION, width: 1.5 }, 2);
}

function paintSketch(
  painter: Painter,
  { sketch, snap, tool }: State,
  { scene }: MapView,
  viewport: Viewport,
): void {
  if (sketch.length === 0) return;
  const done = tool === 'measure' && sketch.length === 2;
  const points = snap && !done ? [...sketch, snap.at] : sketch;
  const boxed = snap?.diagonal === true;
  const corners = cornersOfShape(points, boxed);
  if (isClosedTool(tool))
    painter.polygons(linesToScreen(viewport, [corners]), { fill: SELECTION, opacity: 0.14 });
  highlight(painter, { kind: 'wall', line: -1, copy: 0, points: corners, closed: boxed }, viewport, 1);
  paintHandles(painter, sketch, viewport);

  const [from, to] = points.slice(-2);
  if (!to || distance(from, to) === 0) return;
  const sides = [to.x - from.x, to.y - from.y].map(Math.abs);
  const lengthsM = boxed ? sides : [distance(from, to)];
  const text = lengthsM.map((lengthM) => formatLength(lengthM, scene.units)).join(' × ');
  paintTag(painter, text, toScreen(viewport, pointAlong(from, to, 0.5)), { fill: INK, opacity: 0.9 }, 9);
}

/** What a design that is still being searched for serves so far. */
export function paintServed(
  painter: Painter,
  { served }: DesignSketch,
  { scene }: MapView,
  viewport: Viewport,
): void {
  const floor = served.at(scene.floorIndex);
  if (!floor?.flags.length) return;
  const { columns, rows, flags, bounds } = floor;
  const data = new Uint8ClampedArray(4 * flags.length);
  flags.forEach((flag, index) => {
    const row = rows - 1 - Math.floor(index / columns);
    data.set([...SERVED, 255 * flag], 4 * (row * columns + (index % columns)));
  });
  painter.image({ width: columns, height: rows, data }, boxOf(viewport, bounds), { opacity: 0.55 });
}

export function paintPlaces(
  painter: Painter,
  { places }: DesignSketch,
  { scene }: MapView,
  viewport: Viewport,
): void {
  const radius = 0.8 * markerRadius(viewport);
  for (const { at } of places.filter(({ floor }) => floor === scene.floorIndex)) {
    painter.circle(toScreen(viewport, at), 1.9 * radius, { fill: CHALK, opacity: 0.3 });
    painter.circle(toScreen(viewport, at), radius, { fill: DESIGN_MARKER, stroke: CHALK, width: 2 });
  }
}
