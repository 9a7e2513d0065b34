import { distance, distanceToSegment, nearestOnSegment, pointAlong } from '../plan/geometry';
import type { Point } from '../plan/plan';
import {
  across,
  along,
  BARE_M,
  lengthOf,
  PieceIndex,
  sineBetween,
  SMOOTH_SINE,
  THICKEST_WALL_M,
  TOUCH_M,
  type Piece,
} from './piece';

/** Even single lines are drawn this far short of where they should meet. */
const SLACK_M = 0.06;

/** Below this, two chords may belong to one curve. */
const CURVED_CORNER_SINE = 0.85;

const WELD_M = 0.05;
/** Half the width of a wall that meets a curved one. */
const JUNCTION_M = 0.15;
const SEARCH_M = 0.6;

/** Nobody walks through less. */
const WIDEST_GAP_M = 0.55;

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

/** Makes one unbroken line of the many short middles that the chords of a curved wall's faces give. */
function weldCurves(pieces: Piece[]): Piece[] {
  if (!pieces.some(({ curved }) => curved)) return pieces;
  const sorted = withFacesCentred(pieces).sort((a, b) => lengthOf(b) - lengthOf(a));
  const index = new PieceIndex(sorted);
  // The longer piece keeps its end, and a sliver vanishes.
  sorted.forEach((piece, rank) => {
    if (!piece.curved && lengthOf(piece) > 2 * WELD_M) return;
    for (const end of ['from', 'to'] as const) {
      const own = piece[end];
      const longer = index
        .indexesNear(own, own, 2 * WELD_M)
        .flatMap((other) => (other < rank ? [sorted[other]] : []));
      piece[end] = nearestEnd(own, longer, () => WELD_M)?.point ?? own;
    }
  });
  return sorted.filter((piece) => lengthOf(piece) > 1e-4);
}

/** Where another wall meets a curve, the face opposite has no partner. It moves to the middle, and closes the gap there. */
function withFacesCentred(pieces: Piece[]): Piece[] {
  const index = new PieceIndex(pieces.filter(({ curved, thicknessM }) => curved && thicknessM >= BARE_M));
  return pieces.map((piece) => {
    if (piece.thicknessM >= BARE_M || lengthOf(piece) > SEARCH_M) return { ...piece };
    const [from, to] = [piece.from, piece.to].map((end) =>
      nearestEnd(end, index.near(end, end, SEARCH_M), ({ thicknessM }) => thicknessM / 2 + JUNCTION_M),
    );
    return from && to ? { ...from.piece, from: from.point, to: to.point } : { ...piece };
  });
}

function nearestEnd(
  point: Point,
  pieces: Piece[],
  reachM: (piece: Piece) => number,
): { piece: Piece; point: Point } | undefined {
  return pieces
    .flatMap((piece) =>
      [piece.from, piece.to].map((end) => ({ piece, point: end, gapM: distance(point, end) })),
    )
    .filter(({ piece, gapM }) => gapM <= reachM(piece))
    .sort((a, b) => a.gapM - b.gapM)
    .at(0);
}

/** The pieces that close the gaps where a column or a post, often of another layer, stands in a wall. */
export function linksOverGaps(walls: Piece[], openings: Piece[]): Piece[] {
  const index = new PieceIndex([...walls, ...openings]);
  const linked = new Set<Point>();
  const isLoose = (piece: Piece, end: Point): boolean =>
    !linked.has(end) && index.at(end, TOUCH_M).every((other) => other === piece);
  const solid = walls.filter((wall) => wall.thicknessM >= BARE_M && wall.runM > WIDEST_GAP_M);
  return solid.flatMap((piece) =>
    [piece, { ...piece, from: piece.to, to: piece.from }].flatMap((toward) => {
      const end = toward.to;
      if (!isLoose(piece, end)) return [];
      const [nearest] = index
        .near(end, end, WIDEST_GAP_M + 0.2)
        .filter((other) => other !== piece)
        .flatMap((other) => {
          const [fromM, toM] = [across(toward, other.from), across(toward, other.to)];
          const crosses = fromM * toM < 0 && Math.abs(fromM - toM) > lengthOf(other) / 2;
          const ends = [other.from, other.to].filter(
            (point) => isLoose(other, point) || Math.abs(across(toward, point)) < BARE_M,
          );
          const places = crosses ? [pointAlong(other.from, other.to, fromM / (fromM - toM))] : ends;
          return places.filter(
            (place) => distance(end, place) <= WIDEST_GAP_M + (crosses ? other.thicknessM / 2 : 0),
          );
        })
        .filter((place) => along(toward, place) - lengthOf(piece) > distance(end, place) / 3)
        .sort((a, b) => distance(end, a) - distance(end, b));
      if (!nearest) return [];
      linked.add(nearest);
      return [{ ...piece, from: end, to: nearest }];
    }),
  );
}
