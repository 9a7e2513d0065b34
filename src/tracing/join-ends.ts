import { distance, distanceToSegment, nearestOnSegment, pointAlong } from '../plan/geometry';
import type { Point } from '../plan/plan';
import {
  across,
  along,
  lengthOf,
  PieceIndex,
  sineBetween,
  SMOOTH_SINE,
  THICKEST_WALL_M,
  type Piece,
} from './piece';
import { weldCurves } from './weld-curves';

/** Even single lines are drawn this far short of where they should meet. */
const SLACK_M = 0.06;

/** Below this, two chords may belong to one curve. */
const CURVED_CORNER_SINE = 0.85;

/**
 * Moves each end to the wall that it meets, so that no signal leaks through a corner. Middle lines stop half a
 * wall short of each other, or run half a wall too far.
 */
export function joinEnds(unwelded: Piece[]): Piece[] {
  const pieces = weldCurves(unwelded);
  const index = new PieceIndex(pieces);
  const cornered = pieces.map((piece) => {
    const [from, to] = [piece.from, piece.to].map(
      (end) => cornerNear(piece, end, index.near(end, end, 2 * THICKEST_WALL_M)) ?? end,
    );
    return along(piece, to) - along(piece, from) > 0.005 ? { ...piece, from, to } : piece;
  });
  return bridgeSteps(cornered);
}

/** The nearest crossing of the piece's line with that of a wall that reaches about there too. */
function cornerNear(piece: Piece, end: Point, others: Piece[]): Point | undefined {
  const goesOn = (other: Piece): boolean =>
    other !== piece &&
    sineBetween(piece, other) < SMOOTH_SINE &&
    [other.from, other.to].some((point) => distance(point, end) < 1e-3);
  if (others.some(goesOn)) return undefined;
  let best: Point | undefined;
  for (const other of others) {
    const sine = sineBetween(piece, other);
    if (sine < (piece.curved && other.curved ? CURVED_CORNER_SINE : SMOOTH_SINE)) continue;
    const [fromM, toM] = [across(other, piece.from), across(other, piece.to)];
    const corner = pointAlong(piece.from, piece.to, fromM / (fromM - toM));
    const cosine = Math.sqrt(Math.max(0, 1 - sine * sine));
    const reachM = (a: Piece, b: Piece): number =>
      SLACK_M + (b.thicknessM + a.thicknessM * cosine) / 2 / sine;
    const moveM = distance(end, corner);
    const ownEnd = moveM <= distance(end === piece.from ? piece.to : piece.from, corner);
    const reached = distanceToSegment(other.from, other.to, corner) <= reachM(other, piece);
    if (ownEnd && reached && moveM <= reachM(piece, other) && (!best || moveM < distance(end, best)))
      best = corner;
  }
  return best;
}

/** Links each end that is still loose to a wall whose faces it touches, as where a thick wall goes on thinner. */
function bridgeSteps(pieces: Piece[]): Piece[] {
  const index = new PieceIndex(pieces);
  const links: Piece[] = [];
  const linked = new Set<Point>();
  for (const piece of pieces) {
    for (const end of [piece.from, piece.to]) {
      if (linked.has(end)) continue;
      const otherEnd = end === piece.from ? piece.to : piece.from;
      const [nearest] = index
        .near(end, end, THICKEST_WALL_M)
        .filter((other) => other !== piece)
        .map((other) => ({ other, at: nearestOnSegment(other.from, other.to, end) }))
        .map((link) => ({ ...link, gapM: distance(end, link.at) }))
        .filter(({ other, gapM }) => gapM <= SLACK_M + (piece.thicknessM + other.thicknessM) / 2)
        // What meets the other end of a short piece is no partner for this one.
        .filter(({ other, gapM }) => gapM < distanceToSegment(other.from, other.to, otherEnd))
        .sort((a, b) => a.gapM - b.gapM);
      if (!nearest || nearest.gapM < 1e-4) continue;
      const met = [nearest.other.from, nearest.other.to].find(
        (point) => distance(point, nearest.at) < SLACK_M / 2,
      );
      if (met) linked.add(met);
      links.push({ ...piece, from: end, to: met ?? nearest.at });
    }
  }
  return [...pieces, ...links.filter((link) => lengthOf(link) > 0)];
}
