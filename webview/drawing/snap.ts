import { METRES_PER } from '../../src/base';
import {
  distance,
  distanceToSegment,
  edgesOf,
  nearestOnSegment,
  pointAlong,
  side,
} from '../../src/plan/geometry';
import type { Plan, Point } from '../../src/plan/plan';
import { isClosed, isOpening } from '../../src/plan/walls';
import type { Scene } from '../../src/present/maps';
import { nearest } from './hit-test';

export interface Snap {
  at: Point;
  to: 'end' | 'wall' | 'angle' | 'grid' | 'nothing';
  /** Whether it is the far corner of a rectangle that is being dragged. */
  diagonal?: boolean;
}

export interface SnapOptions {
  pixelsPerM: number;
  /** The corners drawn so far: angles count from the last. */
  sketch?: Point[];
  /** The statement being changed, which must not snap to itself. */
  exceptLine?: number;
  /** Whether the corners of the floor below are in sight. */
  below?: boolean;
}

const REACH_PIXELS = 9;
const LARGEST_GRID_PIXELS = 10;
/** Over a picture, a point must stay on the line that it is meant for. */
const TRACING = { reachPixels: 5, largestGridPixels: 1.5 };
const GRID_STEPS = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 20, 50];
const ANGLE_STEP = Math.PI / 4;

/** A round number of the plan's units, finer as one zooms in. */
export function gridStepM(
  units: Plan['units'],
  pixelsPerM: number,
  largestPixels = LARGEST_GRID_PIXELS,
): number {
  const unitM = METRES_PER[units];
  return unitM * (GRID_STEPS.findLast((step) => step * unitM * pixelsPerM <= largestPixels) ?? GRID_STEPS[0]);
}

/** The step for what is drawn or dragged by hand. */
export function drawingStepM({ units, floor }: Scene, pixelsPerM: number): number {
  return gridStepM(units, pixelsPerM, floor.picture ? TRACING.largestGridPixels : LARGEST_GRID_PIXELS);
}

export function snapToGrid({ x, y }: Point, stepM: number): Point {
  const round = (metres: number): number => Number((Math.round(metres / stepM) * stepM).toFixed(6)) + 0;
  return { x: round(x), y: round(y) };
}

/** To the end of a wall; else to a wall, to a multiple of 45°, or to both; else to the grid. */
export function snap(
  scene: Scene,
  at: Point,
  { pixelsPerM, sketch = [], exceptLine, below }: SnapOptions,
): Snap {
  const reachM = (scene.floor.picture ? TRACING.reachPixels : REACH_PIXELS) / pixelsPerM;
  const ends = scene.floor.structures.flatMap(({ line, points }) => (line === exceptLine ? [] : points));
  const cornerNear = (corners: Point[]): Point | undefined =>
    nearest(corners, reachM, (point) => distance(point, at));
  const end = cornerNear([...ends, ...sketch]) ?? cornerNear(below ? (scene.below?.flat() ?? []) : []);
  if (end) return { at: end, to: 'end' };

  const onGrid = snapToGrid(at, drawingStepM(scene, pixelsPerM));
  const from = sketch.at(-1);
  const onRay = from && alongRay(from, at, onGrid, reachM);
  const wall = wallNear(scene, at, pixelsPerM, exceptLine);
  if (wall && distanceToSegment(...wall, at) <= reachM) {
    const met = from && onRay && crossing(from, onRay, wall);
    const point = met && distance(met, at) <= 2 * reachM ? met : onGrid;
    return { at: nearestOnSegment(...wall, point), to: 'wall' };
  }
  return onRay ? { at: onRay, to: 'angle' } : { at: onGrid, to: 'grid' };
}

/** To a corner of the floor below, and to nothing of this one. */
export function snapBelow({ below = [] }: Scene, at: Point, pixelsPerM: number): Snap {
  const corner = nearest(below.flat(), REACH_PIXELS / pixelsPerM, (point) => distance(point, at));
  return corner ? { at: corner, to: 'end' } : { at, to: 'nothing' };
}

export function wallNear(
  scene: Scene,
  at: Point,
  pixelsPerM: number,
  exceptLine?: number,
): [Point, Point] | undefined {
  const edges = scene.floor.structures.flatMap((structure) =>
    structure.line === exceptLine || isOpening(structure)
      ? []
      : edgesOf(structure.points, isClosed(structure)),
  );
  return nearest(edges, REACH_PIXELS / pixelsPerM, ([a, b]) => distanceToSegment(a, b, at));
}

/** The point keeps a grid coordinate along the ray. */
function alongRay(from: Point, at: Point, onGrid: Point, reachM: number): Point | undefined {
  const angle = Math.round(Math.atan2(at.y - from.y, at.x - from.x) / ANGLE_STEP) * ANGLE_STEP;
  const [dx, dy] = [Math.round(Math.cos(angle)), Math.round(Math.sin(angle))];
  if (Math.abs(side(from, { x: from.x + dx, y: from.y + dy }, at)) / Math.hypot(dx, dy) > reachM)
    return undefined;
  return dx === 0 ? { x: from.x, y: onGrid.y } : { x: onGrid.x, y: from.y + dy * dx * (onGrid.x - from.x) };
}

function crossing(from: Point, through: Point, [a, b]: [Point, Point]): Point | undefined {
  const [first, second] = [side(from, through, a), side(from, through, b)];
  return Math.abs(first - second) < 1e-9 ? undefined : pointAlong(a, b, first / (first - second));
}
