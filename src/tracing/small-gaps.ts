import { distance, pointAlong } from '../plan/geometry';
import type { Point } from '../plan/plan';
import { across, along, BARE_M, lengthOf, PieceIndex, TOUCH_M, type Piece } from './piece';

/** Nobody walks through less. */
const WIDEST_GAP_M = 0.55;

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
