import { groupBy } from '../base';
import { distance, edgesOf } from '../plan/geometry';
import type { Point } from '../plan/plan';
import { chainsOf, roundedPoint } from './chains';
import { lengthOf, sineBetween, SMOOTH_SINE, straightPiece, type Piece } from './piece';
import { settledMaterial } from './wall-materials';

export type LayerKind = 'wall' | 'door' | 'window';

/** A line or curve through points. */
export interface Stroke {
  points: Point[];
  /** Where it is an arc, which may be the swing of a door. */
  centre?: Point;
}

/** A stroke of a drawing, with what its layer stands for. */
export interface DrawnLine extends Stroke {
  kind: LayerKind;
  material: string;
  /** Whether its layer was chosen for its shapes, and so may hold anything else too. */
  mixed?: boolean;
}

/** A straight line or a smooth curve, from corner to corner. */
export interface Run {
  kind: LayerKind;
  pieces: Piece[];
  centre?: Point;
}

const LONGEST_EXPLODED_M = 1;
const LEAST_BEND_SINE = 0.005;
/** The chords of one curve are of like length; a much longer neighbour is the straight wall that it runs into. */
const CHORD_RATIO = 4;
const LEAST_ARC_CHORDS = 4;
const WIDEST_COLUMN_M = 1;

export function runsOf(lines: DrawnLine[]): Run[] {
  return rejoined(lines.flatMap(columnAsCross)).flatMap(({ points, centre, kind, material, mixed }) => {
    const closed = distance(points[0], points[points.length - 1]) < 1e-6;
    const pieces = edgesOf(points, false)
      .map(([from, to]) => straightPiece(from, to, material, mixed, closed))
      .filter(({ runM }) => runM > 1e-4);
    const runs: Piece[][] = [];
    pieces.forEach((piece, at) =>
      at > 0 && bendsInto(pieces[at - 1], piece) ? runs[runs.length - 1].push(piece) : runs.push([piece]),
    );
    return runs.map((run) => {
      const runM = run.reduce((sum, piece) => sum + piece.runM, 0);
      if (run.length > (centre ? 1 : 2))
        for (const piece of run) Object.assign(piece, { runM, curved: true });
      return { kind, pieces: run, centre: centre ?? centreOf(run) };
    });
  });
}

/** Many exporters break curves into short lines. Those that share their ends become one line again. */
function rejoined(lines: DrawnLine[]): DrawnLine[] {
  const isChord = ({ points: [a, b, third] }: DrawnLine): boolean =>
    !third &&
    Math.abs(a.x - b.x) > 1e-6 &&
    Math.abs(a.y - b.y) > 1e-6 &&
    distance(a, b) <= LONGEST_EXPLODED_M;
  const alike = groupBy(lines.filter(isChord), ({ kind, material, mixed }) => `${kind} ${material} ${mixed}`);
  const curves = [...alike.values()].flatMap((chords) => {
    const stretches = chords.map(({ points, material }) => {
      const [from, to] = points.map((point) => roundedPoint(point, 5));
      return { from, to, material };
    });
    return chainsOf(stretches).map((points) => ({ ...chords[0], points }));
  });
  return [...lines.filter((line) => !isChord(line)), ...curves];
}

function bendsInto(piece: Piece, next: Piece): boolean {
  const [shortM, longM] = [Math.min(piece.runM, next.runM), Math.max(piece.runM, next.runM)];
  if (longM > CHORD_RATIO * shortM || distance(piece.from, next.to) <= longM) return false;
  const sine = sineBetween(piece, next);
  return sine < SMOOTH_SINE && (sine > LEAST_BEND_SINE || longM < LONGEST_EXPLODED_M / 4);
}

/** Of the circle that all the chords lie on, if there is one. */
function centreOf(run: Piece[]): Point | undefined {
  if (run.length < LEAST_ARC_CHORDS) return undefined;
  const start = run[0].from;
  const [a, b] = [run[run.length >> 1].from, run[run.length - 1].to].map(({ x, y }) => ({
    x: x - start.x,
    y: y - start.y,
  }));
  const [aa, bb, twice] = [a.x ** 2 + a.y ** 2, b.x ** 2 + b.y ** 2, 2 * (a.x * b.y - a.y * b.x)];
  const centre = { x: start.x + (b.y * aa - a.y * bb) / twice, y: start.y + (a.x * bb - b.x * aa) / twice };
  const radiusM = distance(centre, start);
  return run.every((piece) => Math.abs(distance(centre, piece.to) - radiusM) < lengthOf(piece) / 4)
    ? centre
    : undefined;
}

/** Like a square column once its faces are merged, a round one is two lines through its middle. */
function columnAsCross(line: DrawnLine): DrawnLine[] {
  const { points, centre } = line;
  const radiusM = centre ? distance(centre, points[0]) : Infinity;
  if (!centre || radiusM > WIDEST_COLUMN_M / 2 || distance(points[0], points[points.length - 1]) > 1e-6)
    return [line];
  return (['x', 'y'] as const).map((axis) => ({
    ...line,
    centre: undefined,
    material: settledMaterial({ ...line, thicknessM: 2 * radiusM }),
    points: [-radiusM, radiusM].map((offsetM) => ({ ...centre, [axis]: centre[axis] + offsetM })),
  }));
}
