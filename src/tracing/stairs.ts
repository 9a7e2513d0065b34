import { across, gapAlong, lengthOf, midpointOf, PieceIndex, sineBetween, type Piece } from './piece';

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
