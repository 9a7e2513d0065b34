// Rules that tell walls from the furniture, fittings, markings and stairs that share their layer.
import { connectedGroups } from '../base';
import { distance, distanceToSegment, longerSide } from '../plan/geometry';
import type { Point } from '../plan/plan';
import { boxOf } from './boxes';
import { DOOR_WIDTHS_M } from './door-swings';
import type { Stroke } from './drawn-lines';
import {
  across,
  gapAlong,
  lengthOf,
  midpointOf,
  PieceIndex,
  sineBetween,
  totalLengthM,
  TOUCH_M,
  type Piece,
} from './piece';

const SHORTEST_FACE_M = 0.09;
const SINGLE_LINE_M = 0.008;
/** Cupboards and counters are deeper than most walls are thick. */
const CUPBOARD_M = 0.45;
const LARGEST_FURNITURE_M = 4;

export const SMALLEST_WALL_M = 0.3;
const MEETING_M = 0.015;
const PRUNINGS = 2;

/** Chairs and basins have most of a drawing's points, so they go first. `metres` is the length of a unit. */
export function isSmallCurve({ points, centre }: Stroke, metres = 1): boolean {
  if (centre) return distance(centre, points[0]) * metres < DOOR_WIDTHS_M[0];
  return points.length > 8 && longerSide(boxOf(points)) * metres < DOOR_WIDTHS_M[0] * Math.SQRT2;
}

/** Too short for a face of a wall, or for the leaf of a door. */
export function isSpeck({ mixed, runM }: Piece): boolean {
  return mixed && runM < SHORTEST_FACE_M;
}

/** Where the walls have two faces, single lines are not walls; where they are thin, nor are deep boxes. */
export function likeTheWalls(middles: Piece[]): Piece[] {
  const paired = middles.filter(({ thicknessM }) => thicknessM >= SINGLE_LINE_M);
  if (totalLengthM(paired) < totalLengthM(middles) / 3) return middles;
  const deep = paired.filter(({ thicknessM }) => thicknessM > CUPBOARD_M);
  const thinWalls = totalLengthM(deep) < totalLengthM(paired) / 4;
  const isBox = (piece: Piece): boolean =>
    thinWalls && piece.thicknessM > CUPBOARD_M && piece.runM < LARGEST_FURNITURE_M;
  return middles.filter((piece) => !piece.mixed || (piece.thicknessM >= SINGLE_LINE_M && !isBox(piece)));
}

/** Small groups of mixed pieces that touch no others. */
export function islandsAmong(pieces: Piece[]): Set<Piece> {
  const islands = new Set<Piece>();
  if (!pieces.some(({ mixed }) => mixed)) return islands;
  const index = new PieceIndex(pieces);
  const links = new Map<Piece, Piece[]>(pieces.map((piece) => [piece, []]));
  for (const piece of pieces) {
    for (const other of [piece.from, piece.to].flatMap((end) => index.at(end, TOUCH_M))) {
      links.get(piece)?.push(other);
      links.get(other)?.push(piece);
    }
  }
  for (const group of connectedGroups(pieces, (piece) => links.get(piece) ?? [])) {
    const size = longerSide(boxOf(group.flatMap(({ from, to }) => [from, to])));
    if (size < LARGEST_FURNITURE_M && group.every(({ mixed }) => mixed))
      for (const piece of group) islands.add(piece);
  }
  return islands;
}

/** Drops what is too small to stop a wave, and closes no gap: ticks, crosses, thin posts and spurs. */
export function withoutMarks(pieces: Piece[]): Set<Piece> {
  const index = new PieceIndex(pieces);
  const isShort = (piece: Piece): boolean => lengthOf(piece) < SMALLEST_WALL_M;
  const touches = (piece: Piece, point: Point): boolean =>
    distanceToSegment(piece.from, piece.to, point) <= MEETING_M;
  const meetings = new Map(
    pieces
      .filter(isShort)
      .map((piece) => [
        piece,
        [piece.from, piece.to].map((end) =>
          index.near(end, end, MEETING_M).filter((other) => other !== piece && touches(other, end)),
        ),
      ]),
  );

  const kept = new Set(pieces);
  const seen = new Set<Piece>();
  for (const first of meetings.keys()) {
    if (seen.has(first)) continue;
    const group = new Set([first]);
    for (const piece of group) for (const other of meetings.get(piece)?.flat() ?? []) group.add(other);
    const small = [...group].every(({ from, to }) =>
      [from, to].every((end) => distance(end, first.from) < 1.5 * SMALLEST_WALL_M),
    );
    for (const piece of group) {
      seen.add(piece);
      if (small && [...group].every(isShort)) kept.delete(piece);
    }
  }
  for (let pruning = 0; pruning < PRUNINGS; pruning++) {
    const spurs = [...meetings].filter(
      ([piece, ends]) =>
        piece.runM < 2 * SMALLEST_WALL_M && ends.some((met) => !met.some((other) => kept.has(other))),
    );
    for (const [spur] of spurs) kept.delete(spur);
  }
  return kept;
}

const NARROWEST_FLIGHT_M = 0.6;
const WIDEST_FLIGHT_M = 25;
const SHORTEST_STEP_M = 0.2;
const LONGEST_STEP_M = 0.45;
/** A double wall has four faces. */
const FEWEST_TREADS = 5;
const STEP_SLACK_M = 0.03;

/** The lines that stand in rows at an even step, as the treads of stairs do. */
export function treadsAmong(pieces: Piece[], longestStepM = LONGEST_STEP_M): Set<Piece> {
  const lines = pieces.filter(
    (piece) => piece.runM >= NARROWEST_FLIGHT_M && piece.runM <= WIDEST_FLIGHT_M && lengthOf(piece) > 0.1,
  );
  const index = new PieceIndex(lines);
  const treads = new Set<Piece>();
  for (const first of lines) {
    if (treads.has(first)) continue;
    // The face of a wall at the foot of the stairs is longer than they are wide.
    const beside = (last: Piece): Piece[] =>
      index
        .near(last.from, last.to, longestStepM)
        .filter(
          (other) =>
            lengthOf(other) < 1.3 * lengthOf(first) &&
            -gapAlong(last, other) > 0.4 * lengthOf(first) &&
            lengthOf(other) > 0.4 * lengthOf(first) &&
            sineBetween(first, other) < 0.04,
        );
    const offsetM = (other: Piece): number => across(first, midpointOf(other));
    const rowFrom = (stepM: number): Piece[] => {
      const row = [first];
      for (let last = first; ; row.push(last)) {
        const wantedM = offsetM(last) + stepM;
        const next = beside(last).find((other) => Math.abs(offsetM(other) - wantedM) < STEP_SLACK_M);
        if (!next) return row;
        last = next;
      }
    };
    for (const stepM of beside(first).map(offsetM)) {
      if (Math.abs(stepM) < SHORTEST_STEP_M || Math.abs(stepM) > longestStepM) continue;
      const row = [...rowFrom(stepM), ...rowFrom(-stepM).slice(1)];
      if (row.length < FEWEST_TREADS) continue;
      for (const tread of row) treads.add(tread);
      break;
    }
  }
  return treads;
}
