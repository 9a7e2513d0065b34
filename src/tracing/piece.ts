import type Flatbush from 'flatbush';
import { InputError } from '../base';
import { boxAround, distance, distanceToSegment, pointAlong, side } from '../plan/geometry';
import type { Point } from '../plan/plan';
import { indexSegments } from '../plan/segment-index';
import type { Stretch } from './chains';

/** A straight stretch: at first a drawn line, later the middle of a wall between its faces. */
export interface Piece extends Stretch {
  /** Between its outermost faces; 0 for a single line. */
  thicknessM: number;
  /** The length of the line or smooth curve that it came from. */
  runM: number;
  curved: boolean;
  /** Whether it is a side of a closed outline. */
  closed: boolean;
  /** Whether it comes from a layer that holds other things too. */
  mixed: boolean;
}

export function straightPiece(from: Point, to: Point, material = '', mixed = false, closed = false): Piece {
  return { from, to, material, thicknessM: 0, runM: distance(from, to), curved: false, closed, mixed };
}

/** Drawn lines this close are meant to touch. */
export const TOUCH_M = 0.02;
/** A piece thinner than this is a face, perhaps with its plaster, and not yet a wall. */
export const BARE_M = 0.06;
/** Where a line bends by less than 25 degrees, it is a curve and not a corner. */
export const SMOOTH_SINE = 0.42;
/** Old masonry. Only bare faces pair this far apart, and only in a drawing of double lines. */
export const THICKEST_WALL_M = 0.9;
const MOST_NEIGHBOURS = 10_000_000;

export function lengthOf({ from, to }: Piece): number {
  return Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
}

export function totalLengthM(pieces: Piece[]): number {
  return pieces.reduce((sum, piece) => sum + lengthOf(piece), 0);
}

/** Metres from the piece's start, along it. */
export function along(piece: Piece, point: Point): number {
  const { from, to } = piece;
  return ((point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y)) / lengthOf(piece);
}

/** Metres to the left of the piece's line. */
export function across(piece: Piece, point: Point): number {
  return side(piece.from, piece.to, point) / lengthOf(piece);
}

export function midpointOf({ from, to }: Piece): Point {
  return pointAlong(from, to, 0.5);
}

export function pointAt(piece: Piece, alongM: number): Point {
  return pointAlong(piece.from, piece.to, alongM / lengthOf(piece));
}

/** Where `other` starts and ends along `piece`, in ascending order. */
export function spanOn(piece: Piece, other: Piece): [number, number] {
  const [a, b] = [along(piece, other.from), along(piece, other.to)];
  return a < b ? [a, b] : [b, a];
}

/** How far `other` lies beyond the ends of `piece`; negative where they overlap. */
export function gapAlong(piece: Piece, other: Piece): number {
  const [start, end] = spanOn(piece, other);
  return Math.max(start - lengthOf(piece), -end);
}

/** Of the farther end of `other` from the line of `piece`. */
export function offsetOf(piece: Piece, other: Piece): number {
  return Math.max(Math.abs(across(piece, other.from)), Math.abs(across(piece, other.to)));
}

/** Of the angle between two pieces: 0 for parallel ones, 1 for square ones. */
export function sineBetween(a: Piece, b: Piece): number {
  return Math.abs(across(a, b.to) - across(a, b.from)) / lengthOf(b);
}

/** Finds the pieces near a place. It knows them as they were when it was built. */
export class PieceIndex {
  private readonly boxes?: Flatbush;
  private found = 0;

  constructor(private readonly pieces: Piece[]) {
    if (pieces.length > 0) this.boxes = indexSegments(pieces);
  }

  /** Indexes of the pieces whose boxes come within `reachM` of the box around two points. */
  indexesNear(from: Point, to: Point, reachM: number): number[] {
    const indexes = this.boxes?.search(...boxAround(from, to, reachM)) ?? [];
    this.found += indexes.length;
    if (this.found <= MOST_NEIGHBOURS) return indexes;
    throw new InputError(
      'The chosen layers have too many lines close together to be walls. Check the units, and leave out layers of hatching and furniture.',
    );
  }

  /** The pieces whose faces come within `reachM` of a point. */
  at(point: Point, reachM: number): Piece[] {
    return this.near(point, point, reachM + THICKEST_WALL_M / 2).filter(
      ({ from, to, thicknessM }) => distanceToSegment(from, to, point) <= reachM + thicknessM / 2,
    );
  }

  near(from: Point, to: Point, reachM: number): Piece[] {
    return this.indexesNear(from, to, reachM).map((index) => this.pieces[index]);
  }
}

/** Undefined where a `PieceIndex` refuses the lines. One dense layer must not stop an import. */
export function unlessTooDense<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
