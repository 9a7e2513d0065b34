import { distance, pointAlong } from '../plan/geometry';
import {
  across,
  along,
  BARE_M,
  lengthOf,
  PieceIndex,
  pointAt,
  sineBetween,
  spanOn,
  type Piece,
} from './piece';
import { lossier } from './wall-materials';

type Span = [number, number];

interface Pair {
  first: number;
  second: number;
  /** Along the first. */
  span: Span;
  thicknessM: number;
}

const STRAIGHT_SINE = 0.05;
/** The two faces of a curve are cut into chords at different places. */
const CURVED_SINE = 0.2;
const LEAST_LENGTH_M = 0.004;
/** Up to this thickness, the nib beside a door may be shorter than it is thick. */
const THIN_M = 0.3;
/** Where a curve bends, a wedge of its outer face has nothing opposite. */
const WEDGE_M = 0.1;

/**
 * Replaces the stretches where two pieces run side by side, at most `mostThicknessM` across, with one piece
 * along their middle. The closest pair first; what has no partner stays.
 */
export function pairFaces(pieces: Piece[], mostThicknessM: number): Piece[] {
  const pairs = pairsAmong(pieces, mostThicknessM);
  if (pairs.length === 0) return pieces;
  const used: Span[][] = pieces.map(() => []);
  const middles: Piece[] = [];
  for (const { first, second, span } of pairs.sort((a, b) => a.thicknessM - b.thicknessM)) {
    const [a, b] = [pieces[first], pieces[second]];
    const usedOfSecond = used[second].map((taken) => spanOn(a, stretchOf(b, taken)));
    for (const free of freeWithin(span, [...used[first], ...usedOfSecond])) {
      const face = stretchOf(a, free);
      used[first].push(free);
      used[second].push(spanOn(b, face));
      middles.push(middleOf(face, b));
    }
  }
  const unpaired = pieces.flatMap((piece, at) =>
    used[at].length === 0
      ? [piece]
      : freeWithin([0, lengthOf(piece)], used[at])
          .filter(([start, end]) => !piece.curved || piece.thicknessM > BARE_M || end - start > WEDGE_M)
          .map((free) => stretchOf(piece, free)),
  );
  return [...middles, ...unpaired];
}

/** The pieces that run beside another for most of their length, at most `mostM` across, with how far that is. */
export function facingPieces(pieces: Piece[], mostM: number): Map<Piece, number> {
  const facing = pieces.map(() => ({ besideM: 0, apartM: mostM }));
  for (const { first, second, span, thicknessM } of pairsAmong(pieces, mostM)) {
    for (const one of [facing[first], facing[second]]) {
      one.besideM += span[1] - span[0];
      one.apartM = Math.min(one.apartM, thicknessM);
    }
  }
  return new Map(
    pieces.flatMap((piece, at) =>
      facing[at].besideM > lengthOf(piece) / 2 ? [[piece, facing[at].apartM]] : [],
    ),
  );
}

function pairsAmong(pieces: Piece[], mostThicknessM: number): Pair[] {
  const index = new PieceIndex(pieces);
  const pairs: Pair[] = [];
  pieces.forEach(({ from, to, thicknessM }, first) => {
    for (const second of index.indexesNear(from, to, mostThicknessM - thicknessM / 2)) {
      const pair = second > first && pairOf(pieces, first, second, mostThicknessM);
      if (pair) pairs.push(pair);
    }
  });
  return pairs;
}

function pairOf(pieces: Piece[], first: number, second: number, mostThicknessM: number): Pair | undefined {
  const [a, b] = [pieces[first], pieces[second]];
  if (sineBetween(a, b) > (a.curved || b.curved ? CURVED_SINE : STRAIGHT_SINE)) return undefined;
  const [start, end] = spanOn(a, b);
  const span: Span = [Math.max(0, start), Math.min(lengthOf(a), end)];
  if (span[1] - span[0] < LEAST_LENGTH_M) return undefined;
  const apartM = Math.max(...span.map((at) => Math.abs(across(b, pointAt(a, at)))));
  const thicknessM = apartM + (a.thicknessM + b.thicknessM) / 2;
  const faces = thicknessM <= mostThicknessM + 1e-6 && areFaces(a, b, apartM, span[1] - span[0]);
  return faces ? { first, second, span, thicknessM } : undefined;
}

/** The jambs of a doorway face each other too, but are shorter than the way between them. */
function areFaces(a: Piece, b: Piece, apartM: number, overlapM: number): boolean {
  // Among furniture, a short line beside a whole wall is a table, and no third face.
  const [short, long] = a.runM < b.runM ? [a, b] : [b, a];
  if (short.mixed && long.thicknessM >= BARE_M && apartM > THIN_M / 2 && short.runM < long.runM / 2)
    return false;
  if (a.curved || b.curved) return apartM < Math.min(a.runM, b.runM);
  if (apartM > THIN_M) return apartM < overlapM + LEAST_LENGTH_M;
  return apartM < 3 * overlapM && apartM < Math.max(a.runM, b.runM) + LEAST_LENGTH_M;
}

function stretchOf(piece: Piece, [start, end]: Span): Piece {
  return { ...piece, from: pointAt(piece, start), to: pointAt(piece, end) };
}

function freeWithin([start, end]: Span, used: Span[]): Span[] {
  const free: Span[] = [];
  let reached = start;
  for (const [from, to] of [...used.sort((a, b) => a[0] - b[0]), [end, end]]) {
    if (Math.min(from, end) - reached >= LEAST_LENGTH_M) free.push([reached, Math.min(from, end)]);
    reached = Math.max(reached, to);
  }
  return free;
}

/** Halfway between the outermost faces of the two. */
function middleOf(a: Piece, b: Piece): Piece {
  let thicknessM = 0;
  const [from, to] = [a.from, a.to].map((point) => {
    const opposite = pointAt(b, along(b, point));
    const apartM = distance(point, opposite);
    const low = Math.min(-a.thicknessM / 2, apartM - b.thicknessM / 2);
    const high = Math.max(a.thicknessM / 2, apartM + b.thicknessM / 2);
    thicknessM += (high - low) / 2;
    return pointAlong(point, opposite, apartM > 1e-9 ? (low + high) / 2 / apartM : 0);
  });
  return {
    ...a,
    from,
    to,
    material: lossier(a.material, b.material),
    thicknessM,
    runM: Math.min(a.runM, b.runM),
    curved: a.curved && b.curved,
    mixed: a.mixed && b.mixed,
  };
}
