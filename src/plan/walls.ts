import Flatbush from 'flatbush';
import { cached } from '../base';
import { KINDS } from './contents';
import { boxAround, distance, edgesOf, fractionAlong, pointAlong, side } from './geometry';
import type { Floor, Material, Point, Structure } from './plan';
import { BANDS, perBand, type Band, type PerBand } from './radio-terms';

/** A straight stretch of one material that overlaps no other. */
export interface Wall {
  from: Point;
  to: Point;
  /** What signal meets. Where `materials` differ, it has the values of each in its band, and all their names. */
  material: Material;
  /** Of the walls that coincide here, that of the lossiest in each band. */
  materials: PerBand<Material>;
  structure: Structure;
}

/** Walls this close are one wall: coordinates are typed to the centimetre. */
const SAME_LINE_M = 0.02;
/** A door is often typed or traced a little off its wall. */
const OPENING_REACH_M = 0.08;
/** Walls that meet at more than about 6 degrees cross; they do not overlap. */
const MOST_OVERLAP_SINE = 0.1;
const LEAST_LENGTH_M = 1e-6;

export function isClosed({ kind }: Structure): boolean {
  return KINDS[kind].geometry === 'polygon';
}

export function isOpening({ kind }: Structure): boolean {
  return KINDS[kind].geometry === 'opening';
}

/** Its corners in order. A closed one ends where it starts. */
export function pathOf(structure: Structure): Point[] {
  return isClosed(structure) ? [...structure.points, structure.points[0]] : structure.points;
}

/**
 * The walls that signal meets. Doors and windows replace what they lie on, and walls that coincide count
 * once, as the lossier in each band. The order of the statements does not matter. Stretches without loss are
 * left out.
 */
export function wallsOf(floor: Pick<Floor, 'structures'>, materials: Map<string, Material>): Wall[] {
  const typed = drawnWalls(floor, materials).sort(byPrecedence);
  if (typed.length === 0) return [];
  const index = new Flatbush(typed.length);
  for (const { from, to, structure } of typed)
    index.add(...boxAround(from, to, isOpening(structure) ? OPENING_REACH_M : 0));
  index.finish();
  const near = ({ from, to }: Wall, isWanted: (other: number) => boolean): number[] =>
    index.search(...boxAround(from, to, OPENING_REACH_M), isWanted);
  const drawn = typed.map((wall) => {
    if (!isOpening(wall.structure)) return wall;
    const solid = near(wall, (other) => !isOpening(typed[other].structure));
    const host = solid.sort((a, b) => a - b).find((other) => overlap(typed[other], wall));
    return host === undefined ? wall : seatedIn(typed[host], wall);
  });

  // What is left of each wall. Only that hides others, so a stack of equal walls costs no more than one.
  const kept: Wall[][] = [];
  const hiddenBy = new Map<Wall, Wall[]>();
  drawn.forEach((wall, rank) => {
    const stronger = near(wall, (other) => other < rank && kept[other].length > 0).flatMap(
      (other) => kept[other],
    );
    kept.push(remainder(wall, stronger));
    for (const other of stronger)
      if (rivals(wall, other)) cached(hiddenBy, other, (): Wall[] => []).push(wall);
  });
  return kept
    .flat()
    .flatMap((wall) => withLossiestInEachBand(wall, hiddenBy.get(wall) ?? []))
    .filter(({ material }) => totalLossDb(material) > 0);
}

/** Whether a wall that `stronger` would hide is the lossier of the two in some band. */
function rivals(wall: Wall, stronger: Wall): boolean {
  return (
    wall.material !== stronger.material &&
    isOpening(wall.structure) === isOpening(stronger.structure) &&
    BANDS.some((band) => outweighs(wall.material, stronger.material, band))
  );
}

/** A tie is broken by name, so that the result in one band never depends on another. */
function outweighs(a: Material, b: Material, band: Band): boolean {
  const excessDb = a.lossDb[band] - b.lossDb[band];
  if (excessDb !== 0) return excessDb > 0;
  return a.reflectionDb[band] !== b.reflectionDb[band] && a.name < b.name;
}

/** Cuts a wall where its hidden rivals begin and end. */
function withLossiestInEachBand(wall: Wall, hidden: Wall[]): Wall[] {
  const edges = hidden.flatMap((other) =>
    (overlap(wall, other) ?? []).map((at, end) => ({ at, material: other.material, step: end ? -1 : 1 })),
  );
  if (edges.length === 0) return [wall];
  const depths = new Map<Material, number>();
  const pieces: Wall[] = [];
  let reached = 0;
  for (const { at, material, step } of [
    ...edges.sort((a, b) => a.at - b.at),
    { at: 1, material: wall.material, step: 0 },
  ]) {
    if ((at - reached) * distance(wall.from, wall.to) > LEAST_LENGTH_M) {
      const here = [...depths].flatMap(([each, depth]) => (depth > 0 ? each : []));
      const materials = perBand((band) =>
        here.reduce((best, each) => (outweighs(each, best, band) ? each : best), wall.material),
      );
      pieces.push({ ...partOf(wall, reached, at), materials, material: blendOf(materials) });
      reached = at;
    }
    depths.set(material, (depths.get(material) ?? 0) + step);
  }
  return pieces;
}

function blendOf(materials: PerBand<Material>): Material {
  const distinct = [...new Set(Object.values(materials))];
  if (distinct.length === 1) return distinct[0];
  return {
    name: BANDS.map((band) => materials[band].name).join('+'),
    line: -1,
    lossDb: perBand((band) => materials[band].lossDb[band]),
    reflectionDb: perBand((band) => materials[band].reflectionDb[band]),
  };
}

function partOf(wall: Wall, start: number, end: number): Wall {
  return { ...wall, from: pointAlong(wall.from, wall.to, start), to: pointAlong(wall.from, wall.to, end) };
}

function drawnWalls(floor: Pick<Floor, 'structures'>, materials: Map<string, Material>): Wall[] {
  return floor.structures.flatMap((structure) => {
    const material = materials.get(structure.material);
    if (!material) return [];
    const inEachBand = perBand(() => material);
    return edgesOf(structure.points, isClosed(structure))
      .filter(([a, b]) => distance(a, b) > LEAST_LENGTH_M)
      .map(([a, b]) => {
        const [from, to] = (a.x - b.x || a.y - b.y) < 0 ? [a, b] : [b, a];
        return { from, to, material, materials: inEachBand, structure };
      });
  });
}

/** Moves an opening onto the line of its wall, so that no signal slips between the two. */
function seatedIn(host: Wall, opening: Wall): Wall {
  const [from, to] = [opening.from, opening.to].map((end) => {
    const seated = pointAlong(host.from, host.to, fractionAlong(host.from, host.to, end));
    return distance(seated, end) > LEAST_LENGTH_M ? seated : end;
  });
  return { ...opening, from, to };
}

function totalLossDb(material: Material): number {
  return BANDS.reduce((sum, band) => sum + material.lossDb[band], 0);
}

function byPrecedence(a: Wall, b: Wall): number {
  return (
    Number(isOpening(b.structure)) - Number(isOpening(a.structure)) ||
    (a.material === b.material ? 0 : totalLossDb(b.material) - totalLossDb(a.material)) ||
    Number(a.material.name > b.material.name) - Number(a.material.name < b.material.name) ||
    a.from.x - b.from.x ||
    a.from.y - b.from.y ||
    b.to.x - a.to.x ||
    b.to.y - a.to.y
  );
}

/** The fractions of `wall` between which `other` lies on it. */
function overlap(wall: Wall, other: Wall): [number, number] | undefined {
  const ends = [other.from, other.to].map((end) => fractionAlong(wall.from, wall.to, end));
  const start = Math.max(0, Math.min(...ends));
  const end = Math.min(1, Math.max(...ends));
  const lengthM = (end - start) * distance(wall.from, wall.to);
  if (lengthM <= LEAST_LENGTH_M) return undefined;
  const [first, last] = [start, end].map(
    (fraction) =>
      side(other.from, other.to, pointAlong(wall.from, wall.to, fraction)) / distance(other.from, other.to),
  );
  const reachM = isOpening(other.structure) ? OPENING_REACH_M : SAME_LINE_M;
  const near = Math.max(Math.abs(first), Math.abs(last)) <= reachM + LEAST_LENGTH_M;
  return near && Math.abs(last - first) <= MOST_OVERLAP_SINE * lengthM ? [start, end] : undefined;
}

function remainder(wall: Wall, stronger: Wall[]): Wall[] {
  const hidden = stronger
    .map((other) => overlap(wall, other))
    .filter((span) => span !== undefined)
    .sort((a, b) => a[0] - b[0]);
  if (hidden.length === 0) return [wall];
  const pieces: Wall[] = [];
  let reached = 0;
  for (const [start, end] of [...hidden, [1, 1]]) {
    if ((start - reached) * distance(wall.from, wall.to) > LEAST_LENGTH_M)
      pieces.push(partOf(wall, reached, start));
    reached = Math.max(reached, end);
  }
  return pieces;
}
