import { metresPer, plainCharacters } from '../../src/base';
import type { PlanChange } from '../../src/plan/change';
import { isDeviceKind, isShapeKind } from '../../src/plan/contents';
import {
  boundsOf,
  distance,
  fractionAlong,
  pointAlong,
  polygonArea,
  rectangle,
} from '../../src/plan/geometry';
import type { Picture, Plan, Point } from '../../src/plan/plan';
import { isClosedTool, type Tool } from './tools';

export const OPENING_WIDTHS_M = { door: 0.9, window: 1.5 };
const LEAST_AREA_M2 = 1e-4;

/** Two corners of a closed shape stand for a rectangle. */
export function cornersOfShape(points: Point[], closed: boolean): Point[] {
  const bounds = closed && points.length === 2 && boundsOf(points);
  return bounds ? rectangle(bounds) : points;
}

/** Undefined where the points make nothing yet. */
export function changeOfSketch(
  tool: Tool,
  points: Point[],
  floor: number,
  material?: string,
): PlanChange | undefined {
  if (points.length === 0) return undefined;
  if (isDeviceKind(tool)) return { kind: 'addDevice', device: tool, floor, at: points[0] };
  if (points.length < 2) return undefined;
  if (tool === 'align')
    return { kind: 'moveFloor', floor, by: { x: points[1].x - points[0].x, y: points[1].y - points[0].y } };
  if (isClosedTool(tool) && polygonArea(cornersOfShape(points, true)) < LEAST_AREA_M2) return undefined;
  return isShapeKind(tool)
    ? { kind: 'addShape', shape: tool, floor, points, ...(material && { material }) }
    : undefined;
}

/** An opening of this width around `at`, pushed along the wall where it would stick out. */
export function openingOn([a, b]: [Point, Point], at: Point, widthM: number): Point[] {
  const half = Math.min(0.5, widthM / 2 / distance(a, b));
  const middle = Math.max(half, Math.min(1 - half, fractionAlong(a, b, at)));
  return [pointAlong(a, b, middle - half), pointAlong(a, b, middle + half)];
}

/** The picture grows about its lower left corner, until the two points on it are `realM` apart. */
export function scaledPicture(
  { path, at, widthM }: Picture,
  floor: number,
  [a, b]: Point[],
  realM: number,
  withFloor = false,
): PlanChange {
  const factor = realM / distance(a, b);
  if (withFloor) return { kind: 'scaleFloor', floor, about: at, factor };
  return { kind: 'setPicture', floor, path, at, widthM: widthM * factor };
}

/** A positive length as someone types it, in metres. `1,200` could be read two ways, so it is none. */
export function parseLengthM(text: string, units: Plan['units']): number | undefined {
  const match = /^(\d*\.?\d+|\d+,\d\d?) *([a-z]*)$/.exec(plainCharacters(text).trim().toLowerCase());
  const lengthM = match ? Number(match[1].replace(',', '.')) * (metresPer(match[2] || units) ?? 0) : 0;
  return lengthM > 0 ? lengthM : undefined;
}
