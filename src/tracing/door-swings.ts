import { distance, distanceToSegment, side } from '../plan/geometry';
import type { Point } from '../plan/plan';
import type { Run, Stroke } from './drawn-lines';
import { lengthOf, PieceIndex, sineBetween, type Piece } from './piece';

/** An arc that may show how a door opens. */
export interface Swing {
  hinge: Point;
  tips: [Point, Point];
  /** The arc as it was drawn. */
  pieces: Piece[];
  /** Elsewhere, an arc is a door only if a leaf is drawn with it. */
  onDoorLayer: boolean;
}

export const DOOR_WIDTHS_M = [0.4, 1.8];
export const PLAIN_WIDTHS_M = [0.55, 1.3];
const LEAF_THICKNESS_M = 0.08;

/** The swing's tips, if an arc has the shape of one: round, and open by about 10 to 120 degrees. */
export function swingTips(points: Point[], hinge: Point): [Point, Point] | undefined {
  const tips: [Point, Point] = [points[0], points[points.length - 1]];
  const radius = distance(hinge, tips[0]);
  const chord = distance(...tips) / radius;
  const middle = points[points.length >> 1];
  const round = [middle, tips[1]].every((point) => Math.abs(distance(hinge, point) / radius - 1) < 0.15);
  const lesserArc = side(...tips, middle) * side(...tips, hinge) <= 0;
  return round && lesserArc && chord > 0.15 && chord < 1.75 ? tips : undefined;
}

export function swingOf({ centre: hinge, kind, pieces }: Run): Swing | undefined {
  if (!hinge) return undefined;
  const tips = swingTips([pieces[0].from, ...pieces.map(({ to }) => to)], hinge);
  const widthM = distance(hinge, pieces[0].from);
  if (!tips || widthM < DOOR_WIDTHS_M[0] / 2 || widthM > DOOR_WIDTHS_M[1]) return undefined;
  return { hinge, tips, pieces, onDoorLayer: kind === 'door' };
}

/** Most doors are drawn wide open, and few other things are such an arc. */
export function isPlainSwing({ points, centre }: Stroke): boolean {
  const tips = centre && swingTips(points, centre);
  if (!tips) return false;
  const widthM = distance(centre, tips[0]);
  return widthM >= PLAIN_WIDTHS_M[0] && widthM <= PLAIN_WIDTHS_M[1] && distance(...tips) > 0.7 * widthM;
}

/** The doors of the swings, shut, and the drawn pieces that only showed them open. */
export function shutDoors(
  swings: Swing[],
  drawn: Piece[],
  walls: Set<Piece>,
): { doors: Piece[]; symbols: Set<Piece> } {
  const index = new PieceIndex(swings.length > 0 ? drawn : []);
  const symbols = new Set<Piece>();
  const doors = swings.flatMap((swing) => {
    const { tips, pieces, onDoorLayer } = swing;
    const near = index
      .near(...tips, distance(swing.hinge, tips[0]) / 2)
      .filter((piece) => !pieces.includes(piece));
    const lines = near.filter((piece) => !onDoorLayer || !walls.has(piece));
    const hinge = sketchedHinge(swing, lines) ?? swing.hinge;
    const radii = tips.map((to) => ({
      ...pieces[0],
      from: hinge,
      to,
      runM: distance(hinge, to),
      curved: false,
    }));
    const leaves = radii.map((radius) => lines.filter((piece) => isLeaf(radius, piece)));
    if (!isDoorWidth(radii[0].runM) || (!onDoorLayer && leaves.flat().length === 0)) return [];

    // A leaf is drawn open. Failing that sign, a door shuts against a jamb or against its twin.
    const jambs = near.filter(
      (piece) => !leaves.flat().includes(piece) && (walls.has(piece) || piece.curved),
    );
    const costs = tips.map(
      (tip, at) =>
        Math.sign(leaves[at].length) +
        jambs.reduce((least, { from, to }) => Math.min(least, distanceToSegment(from, to, tip)), 0.9),
    );
    const open = costs[0] <= costs[1] ? 1 : 0;
    const edges = lines.filter((piece) => onDoorLayer && liesWithin(radii[open], piece, 0));
    for (const piece of [...pieces, ...leaves[open], ...edges]) symbols.add(piece);
    return [radii[1 - open]];
  });
  return { doors: withTwinsJoined(doors), symbols };
}

/** Two leaves that shut against each other are one door, from hinge to hinge. */
function withTwinsJoined(leaves: Piece[]): Piece[] {
  const index = new PieceIndex(leaves);
  const joined = new Set<Piece>();
  return leaves.flatMap((leaf) => {
    if (joined.has(leaf)) return [];
    const twin = index
      .near(leaf.to, leaf.to, 2 * LEAF_THICKNESS_M)
      .find(
        (other) =>
          !joined.has(other) &&
          distance(other.to, leaf.to) <= 2 * LEAF_THICKNESS_M &&
          distance(other.from, leaf.from) > 0.95 * (leaf.runM + other.runM),
      );
    joined.add(leaf).add(twin ?? leaf);
    return [twin ? { ...leaf, to: twin.from, runM: distance(leaf.from, twin.from) } : leaf];
  });
}

function isDoorWidth(widthM: number): boolean {
  return widthM >= DOOR_WIDTHS_M[0] && widthM <= DOOR_WIDTHS_M[1];
}

/** Arcs are often drawn by eye, above all the short one of a door ajar. Its leaf then tells the hinge better than its centre. */
function sketchedHinge({ hinge, tips, pieces, onDoorLayer }: Swing, lines: Piece[]): Point | undefined {
  const chord = { ...pieces[0], from: tips[0], to: tips[1] };
  const isAjar = (line: Piece): boolean =>
    lengthOf(chord) < lengthOf(line) / 2 && sineBetween(chord, line) > 0.9;
  const isOffCentre = (hinged: Point): boolean =>
    onDoorLayer &&
    distance(hinged, hinge) > LEAF_THICKNESS_M &&
    Math.abs(distance(hinged, tips[0]) / distance(hinged, tips[1]) - 1) < 0.15;
  const hinges = lines
    .filter((line) => isDoorWidth(lengthOf(line)))
    .flatMap((line) => [line, { ...line, from: line.to, to: line.from }])
    .filter(
      ({ from: hinged, to: free }) =>
        tips.some((tip) => distance(tip, free) < LEAF_THICKNESS_M) &&
        side(...tips, hinged) * side(...tips, hinge) > 0,
    );
  const centred = hinges.some(({ from }) => distance(from, hinge) <= LEAF_THICKNESS_M);
  return hinges.find((leaf) => isAjar(leaf) || (!centred && isOffCentre(leaf.from)))?.from;
}

function liesWithin(radius: Piece, piece: Piece, slackM: number): boolean {
  return [piece.from, piece.to].every(
    (end) => distanceToSegment(radius.from, radius.to, end) <= LEAF_THICKNESS_M + slackM,
  );
}

/** Arcs often overshoot their leaf by a few degrees. */
function isLeaf(radius: Piece, piece: Piece): boolean {
  const hingeGapM = Math.min(distance(piece.from, radius.from), distance(piece.to, radius.from));
  const sized = Math.abs(lengthOf(piece) / radius.runM - 1) < 0.2;
  const slackM = Math.min(0.1 * radius.runM, 0.15);
  return hingeGapM <= 2 * LEAF_THICKNESS_M && sized && liesWithin(radius, piece, slackM);
}
