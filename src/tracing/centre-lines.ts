import { fuse } from './fuse';
import { facingPieces, pairFaces } from './pair-faces';
import {
  across,
  along,
  BARE_M,
  lengthOf,
  offsetOf,
  PieceIndex,
  sineBetween,
  THICKEST_WALL_M,
  totalLengthM,
  TOUCH_M,
  type Piece,
} from './piece';
import { BY_THICKNESS, settledMaterial } from './wall-materials';

/** Thin layers pair first, so that a wall drawn with three or four lines also becomes one. */
const THICKNESSES_M = [0.15, 0.3, 0.56, 0.56];
/** The faces of a still thicker wall or pier stay two lines, each of masonry. */
const MASSIVE_M = 2.5;

/** What is left of a face at a corner or a junction is about as long as a wall is thick. */
const STUB_M = 0.75;
const SAME_LINE_M = 0.003;

/** Lines that overlap or continue each other become one. */
export function wholeLines(drawn: Piece[]): Piece[] {
  return fuse(
    drawn,
    { gapM: SAME_LINE_M, reachM: SAME_LINE_M },
    (host, other) =>
      host.material === other.material && host.mixed === other.mixed && offsetOf(host, other) <= SAME_LINE_M,
  );
}

/** One line for each wall, however many faces, end caps and hatch lines it was drawn with. Takes `wholeLines`. */
export function centreLines(lines: Piece[]): Piece[] {
  const paired = withMassiveWalls(pairThickWalls(THICKNESSES_M.reduce(pairFaces, lines)));
  const settled = withoutInnerLines(paired).map((piece) => ({ ...piece, material: settledMaterial(piece) }));
  return fuse(settled, { gapM: TOUCH_M, reachM: THICKEST_WALL_M / 2 }, continuesWall);
}

function pairThickWalls(pieces: Piece[]): Piece[] {
  const bare = pieces.filter(({ thicknessM }) => thicknessM < BARE_M);
  const solid = pieces.filter(({ thicknessM }) => thicknessM >= BARE_M);
  const paired = [...solid, ...pairFaces(bare, THICKEST_WALL_M)];
  // In a drawing of single lines, two that are this far apart are the sides of a cupboard or a passage.
  const single = totalLengthM(paired.filter(({ thicknessM }) => thicknessM < BARE_M));
  return single < totalLengthM(paired) / 2 ? paired : pieces;
}

/** In a drawing of double lines, two that face each other are masonry however far apart, unless they are the sides of a stall. */
function withMassiveWalls(pieces: Piece[]): Piece[] {
  const single = pieces.filter(({ thicknessM, mixed }) => thicknessM < SAME_LINE_M && !mixed);
  const facing = facingPieces(single, MASSIVE_M);
  const share = (some: Piece[]): number => totalLengthM(some) / totalLengthM(pieces);
  const solid = share(pieces.filter(({ thicknessM }) => thicknessM >= BARE_M));
  const allMassive =
    share(single) > 0.5 && share(single.filter((one) => !facing.has(one))) < (solid > 0 ? 0.1 : 0.02);
  const isPier = ({ closed, runM }: Piece): boolean => closed && runM <= MASSIVE_M;
  const isFace = (piece: Piece): boolean =>
    (facing.get(piece) ?? Infinity) < Math.min(MASSIVE_M / 2, piece.runM / 3);
  const massive = new Set(
    single.filter((piece) =>
      allMassive ? facing.has(piece) : solid > 0.25 && (isPier(piece) || isFace(piece)),
    ),
  );
  const masonry = settledMaterial({ material: BY_THICKNESS, thicknessM: THICKEST_WALL_M });
  return pieces.map((piece) =>
    massive.has(piece) && piece.material === BY_THICKNESS ? { ...piece, material: masonry } : piece,
  );
}

/** Drops end caps and hatching: what lies across a wall, within its faces. */
function withoutInnerLines(pieces: Piece[]): Piece[] {
  const index = new PieceIndex(pieces);
  const within = (wall: Piece, piece: Piece): boolean =>
    [piece.from, piece.to].every((end) => {
      const marginM = TOUCH_M + wall.thicknessM / 2;
      const alongM = along(wall, end);
      return (
        Math.abs(across(wall, end)) <= marginM && alongM >= -marginM && alongM <= lengthOf(wall) + marginM
      );
    });
  return pieces.filter(
    (piece) =>
      lengthOf(piece) > 2 * THICKEST_WALL_M ||
      !index
        .near(piece.from, piece.to, THICKEST_WALL_M / 2)
        .some(
          (wall) =>
            wall.runM > piece.runM &&
            (wall.curved || lengthOf(wall) > lengthOf(piece)) &&
            sineBetween(wall, piece) > 0.3 &&
            within(wall, piece),
        ),
  );
}

function continuesWall(host: Piece, other: Piece): boolean {
  const offsetM = offsetOf(host, other);
  if (host.curved || other.curved) return offsetM <= SAME_LINE_M;
  if (offsetM <= TOUCH_M && host.material === other.material) return true;
  const touching = offsetM <= TOUCH_M + (host.thicknessM + other.thicknessM) / 2;
  const stub = lengthOf(other) <= Math.max(STUB_M, (other.thicknessM > 0 ? 1.5 : 2.5) * host.thicknessM);
  return touching && stub && host.thicknessM > 0 && sineBetween(host, other) < 0.05;
}
