import { hasGeometry } from '../../src/plan/contents';
import { distance, distanceToSegment, edgesOf } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import type { Scene } from '../../src/present/maps';
import { isDevice, objectsOf, objectsOnLines, type PlanObject } from './objects';

export interface Hit {
  object: PlanObject;
  /** Only the selected shape has corners to grab. */
  corner?: number;
  /** Whether it is the handle that turns the selected access point's antennas. */
  turning?: boolean;
}

const DEVICE_REACH_PIXELS = 13;
const CORNER_REACH_PIXELS = 8;
const EDGE_REACH_PIXELS = 5;
const HANDLE_PIXELS = 44;

/** Handles are shown only where a single statement is selected. */
export function hasHandles(selected: PlanObject[]): boolean {
  return selected.every(({ line }) => line === selected[0].line);
}

export function antennaHandle(
  { points: [{ x, y }], aimDeg }: PlanObject,
  pixelsPerM: number,
): Point | undefined {
  if (aimDeg === undefined) return undefined;
  const [angle, awayM] = [(aimDeg * Math.PI) / 180, HANDLE_PIXELS / pixelsPerM];
  return { x: x + awayM * Math.sin(angle), y: y + awayM * Math.cos(angle) };
}

/** Handles of the selection come first, then devices, then doors and windows, then the nearest edge. */
export function hitTest(
  scene: Scene,
  at: Point,
  pixelsPerM: number,
  selection: number[] = [],
): Hit | undefined {
  const selected = objectsOnLines(scene, selection);
  const withHandles = hasHandles(selected) ? selected : [];
  const turned = nearest(withHandles, CORNER_REACH_PIXELS / pixelsPerM, (object) => {
    const handle = antennaHandle(object, pixelsPerM);
    return handle ? distance(handle, at) : Infinity;
  });
  if (turned) return { object: turned, turning: true };
  const corners = withHandles
    .filter((object) => !isDevice(object))
    .flatMap((object) => object.points.map((_, corner) => ({ object, corner })));
  const corner = nearest(corners, CORNER_REACH_PIXELS / pixelsPerM, (hit) =>
    distance(hit.object.points[hit.corner], at),
  );
  if (corner) return corner;

  const objects = objectsOf(scene);
  const toEdges = ({ points, closed }: PlanObject): number =>
    edgesOf(points, closed).reduce((least, [a, b]) => Math.min(least, distanceToSegment(a, b, at)), Infinity);
  const edgeReachM = EDGE_REACH_PIXELS / pixelsPerM;
  const openings = objects.filter(({ kind }) => hasGeometry(kind, 'opening'));
  const object =
    nearest(objects.filter(isDevice), DEVICE_REACH_PIXELS / pixelsPerM, ({ points }) =>
      distance(points[0], at),
    ) ??
    nearest(openings, edgeReachM, toEdges) ??
    nearest(selected, edgeReachM, toEdges) ??
    nearest(objects, edgeReachM, toEdges);
  return object && { object };
}

/** Of equally near ones, the last. */
export function nearest<T>(
  candidates: Iterable<T>,
  reach: number,
  distanceOf: (candidate: T) => number,
): T | undefined {
  let best: T | undefined;
  for (const candidate of candidates) {
    const away = distanceOf(candidate);
    if (away <= reach) [best, reach] = [candidate, away];
  }
  return best;
}
