import { distance, distanceToSegment, pointAlong } from '../plan/geometry';
import type { Point } from '../plan/plan';
import { fuse } from './fuse';
import {
  across,
  along,
  gapAlong,
  lengthOf,
  midpointOf,
  offsetOf,
  PieceIndex,
  pointAt,
  sineBetween,
  THICKEST_WALL_M,
  TOUCH_M,
  type Piece,
} from './piece';

/** Between an opening and its wall stand a frame and a jamb. */
const FRAME_M = 0.3;
const BESIDE_WALL_M = 0.12;
const PARALLEL_SINE = 0.26;
/** Anything shorter is a frame, a handle or a mullion. */
const NARROWEST_M = 0.25;

export interface Opening extends Piece {
  /** Whether it lies on a wall, or continues one. */
  inWall: boolean;
}

/** Moves doors or windows onto the middle of their walls, and stretches them over their frames. */
export function fitOpenings(drawn: Piece[], walls: Piece[]): Opening[] {
  const index = new PieceIndex(walls);
  const aligned = drawn
    .filter((piece) => piece.curved || lengthOf(piece) >= NARROWEST_M)
    .map((piece) => onItsWall(piece, index));
  const whole = fuse(
    aligned,
    { gapM: FRAME_M / 2, reachM: TOUCH_M },
    (host, other) => host.material === other.material && offsetOf(host, other) <= TOUCH_M,
  ) as Opening[];
  return whole.map((opening) => ({
    ...opening,
    from: jambBeyond(opening, opening.from, index),
    to: jambBeyond(opening, opening.to, index),
  }));
}

/** Whether both ends of a piece stand at something of the index. */
export function spansGap(piece: Piece, index: PieceIndex, reachM = FRAME_M / 2): boolean {
  return [piece.from, piece.to].every((end) => index.at(end, reachM).length > 0);
}

/** Whether it stands between two `jambs`, where there is nothing of the index. */
export function fillsGap(piece: Piece, index: PieceIndex, jambs = index): boolean {
  const isFree = (share: number): boolean =>
    index.at(pointAlong(piece.from, piece.to, share), TOUCH_M).length === 0;
  return spansGap(piece, jambs, 1.5 * FRAME_M) && [0.35, 0.65].every(isFree);
}

function onItsWall(piece: Piece, index: PieceIndex): Opening {
  const middle = midpointOf(piece);
  const misfitM = (wall: Piece): number =>
    Math.abs(across(wall, middle)) + Math.max(0, gapAlong(wall, piece));
  const [wall] = index
    .near(piece.from, piece.to, THICKEST_WALL_M)
    .filter((one) => one.runM >= NARROWEST_M && sineBetween(one, piece) <= PARALLEL_SINE)
    .filter((one) => gapAlong(one, piece) <= FRAME_M)
    .filter((one) => Math.abs(across(one, middle)) <= BESIDE_WALL_M + one.thicknessM / 2)
    .filter((one) => offsetOf(one, piece) <= 2 * BESIDE_WALL_M + one.thicknessM / 2)
    .sort((a, b) => misfitM(a) - misfitM(b));
  if (!wall || piece.curved) return { ...piece, inWall: false };
  const [from, to] = [piece.from, piece.to].map((end) => pointAt(wall, along(wall, end)));
  return { ...piece, from, to, inWall: true };
}

/** The end of a wall, or the crossing with one, that is at most a frame away along the opening's line. */
function jambBeyond(opening: Piece, end: Point, index: PieceIndex): Point {
  const near = index.near(end, end, THICKEST_WALL_M);
  const otherEnd = end === opening.from ? opening.to : opening.from;
  const outwardM = (point: Point): number => distance(otherEnd, point) - lengthOf(opening);
  const jambs = near.flatMap((wall) => {
    const reachM = FRAME_M + wall.thicknessM / 2;
    const ends = [wall.from, wall.to].filter((point) => Math.abs(across(opening, point)) <= 2 * TOUCH_M);
    const [fromM, toM] = [across(opening, wall.from), across(opening, wall.to)];
    const crossing =
      ends.length === 0 && fromM * toM < 0 ? [pointAlong(wall.from, wall.to, fromM / (fromM - toM))] : [];
    return [...ends, ...crossing].filter(
      (point) => distance(end, point) <= reachM && outwardM(point) > -BESIDE_WALL_M / 2,
    );
  });
  const covered = near.some(({ from, to }) => distanceToSegment(from, to, end) < 1e-3);
  const [nearest] = jambs.sort((a, b) => distance(end, a) - distance(end, b));
  return !nearest || (covered && distance(end, nearest) > BESIDE_WALL_M / 2) ? end : nearest;
}

export function covers(opening: Piece, other: Piece): boolean {
  return [other.from, other.to].every(
    (end) => distanceToSegment(opening.from, opening.to, end) <= BESIDE_WALL_M,
  );
}
