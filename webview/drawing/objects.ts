import { cached, groupBy } from '../../src/base';
import { isDeviceKind, LISTS, mapLists, placedIn, type Contents, type Kind } from '../../src/plan/contents';
import type { Point } from '../../src/plan/plan';
import { contentsOf, type Scene } from '../../src/present/maps/scene';

/** Anything on a floor that can be selected. A device has one point. */
export interface PlanObject {
  kind: Exclude<Kind, 'ap'> | 'access point';
  line: number;
  copy: number;
  name?: string;
  material?: string;
  points: Point[];
  closed: boolean;
  /** Those of an access point's radios. */
  innerLines?: number[];
  /** Where its first antenna that may have a front points. */
  aimDeg?: number;
}

const objectsOfScenes = new WeakMap<Scene, PlanObject[]>();

export function objectsOf(scene: Scene): PlanObject[] {
  return cached(objectsOfScenes, scene, () => listObjects(scene));
}

/** Several for a statement with `repeat`. */
export function objectsOnLines(scene: Scene | undefined, lines: number[]): PlanObject[] {
  if (!scene || lines.length === 0) return [];
  const wanted = new Set(lines);
  return objectsOf(scene).filter(
    ({ line, innerLines }) => wanted.has(line) || innerLines?.some((each) => wanted.has(each)),
  );
}

/** One for each statement. An object that is not in the text yet has none. */
export function linesOf(objects: { line: number }[]): number[] {
  return [...new Set(objects.map(({ line }) => line))].filter((line) => line >= 0);
}

/** Where an edit has put the statement of a line. An edit that keeps the kinds of objects has kept their order. */
export function followLines(before: Scene, after: Scene): (line: number) => number | undefined {
  if (before.floorIndex !== after.floorIndex) return () => undefined;
  const [old, present] = [objectsOf(before), objectsOf(after)];
  const isInOrder = old.length === present.length && old.every(({ kind }, at) => kind === present[at].kind);
  const alike = groupBy(isInOrder ? [] : present, lookOf);
  const lines = new Map(
    old.map((object, at) => [
      object.line,
      (isInOrder ? present[at] : alike.get(lookOf(object))?.shift())?.line,
    ]),
  );
  return (line) => lines.get(line);
}

export function addedLines(before: Scene, after: Scene): number[] {
  const kept = new Set(linesOf(objectsOf(before)).map(followLines(before, after)));
  return linesOf(objectsOf(after)).filter((line) => !kept.has(line));
}

function lookOf({ kind, name, points }: PlanObject): string {
  return JSON.stringify([kind, name, points]);
}

export function isDevice({ kind }: PlanObject): boolean {
  return kind === 'access point' || isDeviceKind(kind);
}

/** The shapes and devices that some lines state. */
export function contentsOn(scene: Scene, lines: number[]): Contents {
  const wanted = new Set(lines);
  return mapLists(contentsOf(scene), LISTS, (items) => items.filter(({ line }) => wanted.has(line)));
}

function listObjects(scene: Scene): PlanObject[] {
  return placedIn(contentsOf(scene), LISTS).map(({ kind, item, points, closed, copy }) => {
    const { line, name } = item;
    const noun = kind === 'ap' ? 'access point' : kind;
    const object: PlanObject = { kind: noun, line, copy, name, points, closed };
    if ('material' in item) object.material = item.material;
    if ('radios' in item) {
      const aimed = item.radios.find(({ antenna }) => scene.beams[antenna.pattern] !== false);
      object.innerLines = item.radios.map((radio) => radio.line);
      object.aimDeg = aimed?.antenna.directionDeg;
    }
    return object;
  });
}
