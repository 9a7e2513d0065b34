import { groupBy } from '../../src/base/statistics';
import type { Scene } from '../../src/present/maps';
import type { Point, Spot, Structure } from '../../src/plan/plan';
import { isClosed } from '../../src/plan/walls';

/** Anything on a floor that can be selected. A device has one point. */
export interface PlanObject {
  kind: Structure['kind'] | 'zone' | 'area' | 'access point' | 'neighbour' | 'spot' | 'client';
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
  const objects = objectsOfScenes.get(scene) ?? listObjects(scene);
  objectsOfScenes.set(scene, objects);
  return objects;
}

/** Several for a statement with `repeat`. */
export function objectsOnLines(scene: Scene | undefined, lines: number[]): PlanObject[] {
  if (!scene || lines.length === 0) return [];
  const wanted = new Set(lines);
  return objectsOf(scene).filter(
    ({ line, innerLines }) => wanted.has(line) || innerLines?.some((each) => wanted.has(each)),
  );
}

/** One for each statement. What is still on its way to the text has none. */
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
  return kind === 'access point' || kind === 'neighbour' || kind === 'spot' || kind === 'client';
}

function listObjects({ floor, accessPoints, spots, clients, beams }: Scene): PlanObject[] {
  const shape = { copy: 0, closed: true };
  const device = { copy: 0, closed: false };
  const marker =
    (kind: 'spot' | 'client') =>
    ({ line, name, at }: Spot): PlanObject => ({ ...device, kind, line, name, points: [at] });
  return [
    ...accessPoints.map(({ line, name, at, neighbour, radios }): PlanObject => {
      const kind = neighbour ? 'neighbour' : 'access point';
      const aimDeg = radios.find(({ antenna }) => beams[antenna.pattern] !== false)?.antenna.directionDeg;
      return {
        ...device,
        kind,
        line,
        name,
        points: [at],
        innerLines: radios.map((radio) => radio.line),
        aimDeg,
      };
    }),
    ...clients.map(marker('client')),
    ...spots.map(marker('spot')),
    ...floor.structures.map((structure) => ({ ...structure, closed: isClosed(structure) })),
    ...floor.zones.map(({ line, name, polygon }): PlanObject => ({
      ...shape,
      kind: 'zone',
      line,
      name,
      points: polygon,
    })),
    ...floor.areas.map(({ line, name, polygon }): PlanObject => ({
      ...shape,
      kind: 'area',
      line,
      name,
      points: polygon,
    })),
  ];
}
