import { mean, thinned } from '../../base';
import { distance, edgesOf, pointAlong } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { wholeLines } from '../centre-lines';
import { treadsAmong } from '../clutter';
import { isPlainSwing } from '../door-swings';
import type { Stroke } from '../drawn-lines';
import { pairFaces } from '../pair-faces';
import {
  BARE_M,
  lengthOf,
  midpointOf,
  PieceIndex,
  sineBetween,
  straightPiece,
  totalLengthM,
  type Piece,
} from '../piece';

const SHORTEST_LINE_M = 0.35;
const MOST_LINES = 30_000;
const MOST_NEIGHBOURS = 3_000_000;
const THICKEST_M = 0.52;
/** A wall is at least this many times as long as it is thick, unlike a desk. */
const SLENDER = 4;
const WIDEST_JOISTS_M = 0.65;
/** From a face of a wall to what stands in it. */
const AT_WALL_M = 0.2;

/** The lines of a layer as seen quickly: only the long straight ones, and the swings of doors. */
export class Shapes {
  readonly lines: Piece[];
  readonly lengthM: number;
  /** The hinge of each, and the two ends of its arc. */
  readonly swings: Point[][];
  private paired?: Piece[];
  private indexed?: PieceIndex;

  constructor(strokes: Stroke[]) {
    const lines = strokes.flatMap(({ points }) =>
      edgesOf(points, false)
        .filter((edge) => distance(...edge) >= SHORTEST_LINE_M)
        .map((edge) => straightPiece(...edge)),
    );
    this.lines =
      lines.length > MOST_LINES ? lines.sort((a, b) => b.runM - a.runM).slice(0, MOST_LINES) : lines;
    this.lengthM = totalLengthM(this.lines);
    this.swings = strokes.flatMap((stroke) =>
      stroke.centre && isPlainSwing(stroke)
        ? [[stroke.centre, stroke.points[0], stroke.points[stroke.points.length - 1]]]
        : [],
    );
  }

  /** The middles of faces that pair as those of walls do. */
  get walls(): Piece[] {
    if (this.paired) return this.paired;
    if (this.isDense()) return (this.paired = []);
    const lines = wholeLines(this.lines);
    const rows = treadsAmong(lines, WIDEST_JOISTS_M);
    const faces = lines.filter((line) => !rows.has(line));
    const thin = pairFaces(faces, BARE_M - 0.005);
    return (this.paired = pairFaces(thin, THICKEST_M).filter(
      (wall) => wall.thicknessM >= BARE_M && lengthOf(wall) >= Math.max(0.8, SLENDER * wall.thicknessM),
    ));
  }

  /** As an exploded hatch is, whose pairs would take long to find. */
  private isDense(): boolean {
    const sample = thinned(this.lines, 200);
    const crowds = sample.map(({ from, to }) => this.index.indexesNear(from, to, THICKEST_M).length);
    return mean(crowds) * this.lines.length > MOST_NEIGHBOURS;
  }

  private get index(): PieceIndex {
    return (this.indexed ??= new PieceIndex(this.lines));
  }

  linesAt(point: Point, reachM: number): Piece[] {
    return this.index.at(point, reachM);
  }
}

export function reach(layers: Shapes[], point: Point, reachM = AT_WALL_M): boolean {
  return layers.some((layer) => layer.linesAt(point, reachM).length > 0);
}

/** Whether a line of the layers runs beside the piece, as where a hatch repeats a wall. */
export function repeats(piece: Piece, layers: Shapes[]): boolean {
  return layers.some((layer) =>
    layer
      .linesAt(midpointOf(piece), piece.thicknessM / 2 + 0.05)
      .some((line) => sineBetween(line, piece) < 0.1),
  );
}

/** Whether it runs from one wall across to another, and so closes a room. */
export function closesRoom(piece: Piece, walls: Shapes[]): boolean {
  return [piece.from, piece.to].every((end) =>
    walls.some((layer) =>
      layer
        .linesAt(end, 0.05)
        .some((face) => sineBetween(face, piece) > 0.5 && lengthOf(face) > 2 * THICKEST_M),
    ),
  );
}

/** Whether the way through a swing is free on one side of its hinge, with a wall behind the hinge. */
export function standsInDoorway([hinge, ...tips]: Point[], walls: Shapes[]): boolean {
  return (
    reach(walls, hinge) &&
    tips.some(
      (tip) =>
        !reach(walls, pointAlong(hinge, tip, 0.5)) &&
        [1, 2].some((leaves) => reach(walls, pointAlong(hinge, tip, leaves))),
    )
  );
}

/** Whether a line as long as the door is wide ends at a tip of its swing, and leads to its hinge. */
export function hasLeaf([hinge, ...tips]: Point[], layers: Shapes[]): boolean {
  return tips.some((tip) => {
    const radius = straightPiece(hinge, tip);
    const isLeaf = (line: Piece): boolean =>
      sineBetween(line, radius) < 0.4 && Math.abs(line.runM / radius.runM - 1) < 0.3;
    return layers.some((layer) => layer.linesAt(tip, 0.1).some(isLeaf));
  });
}

/** The lines of a layer that cross a gap in the walls, with another close beside them, as glass and frames do. */
export function panesOf(layer: Shapes, walls: Shapes[]): Piece[] {
  const continuesWall = (line: Piece, end: Point): boolean =>
    walls.some((wall) => wall.linesAt(end, 1.5 * AT_WALL_M).some((face) => sineBetween(face, line) < 0.05));
  return layer.lines.filter(
    (line) =>
      lengthOf(line) > 0.5 &&
      [line.from, line.to].every((end) => continuesWall(line, end)) &&
      !reach(walls, midpointOf(line), 0.25) &&
      layer
        .linesAt(midpointOf(line), 0.11)
        .some((other) => other !== line && sineBetween(other, line) < 0.05),
  );
}
