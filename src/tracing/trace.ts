import type { Tally } from '../base';
import type { Structure } from '../plan/plan';
import { centreLines, wholeLines } from './centre-lines';
import { structuresOf, toCentimetres } from './chains';
import {
  islandsAmong,
  isSmallCurve,
  isSpeck,
  likeTheWalls,
  SMALLEST_WALL_M,
  treadsAmong,
  withoutMarks,
} from './clutter';
import { PLAIN_WIDTHS_M, shutDoors, swingOf, type Swing } from './door-swings';
import { runsOf, type DrawnLine, type LayerKind } from './drawn-lines';
import { joinEnds, linksOverGaps } from './join-ends';
import { covers, fillsGap, fitOpenings, spansGap } from './openings';
import { BARE_M, midpointOf, PieceIndex, sineBetween, TOUCH_M, type Piece } from './piece';
import { USUAL_MATERIAL } from './wall-materials';

type Pieces = Record<LayerKind, Piece[]>;

const TOLERANCE_M = 0.025;
const CLUTTER = 'piece(s) that look like furniture or markings';

/** Turns the lines of an architect's drawing, in metres, into walls, doors and windows of one line each. */
export function traceWalls(lines: DrawnLine[], leftOut: Tally): Structure[] {
  const { drawn, shut } = withDoorsShut(lines.filter((line) => !line.mixed || !isSmallCurve(line)));
  const traced = wallsOf(drawn.wall, leftOut);
  const { doors, windows } = openingsOf(drawn, shut, traced, leftOut);
  const walls = [...traced, ...linksOverGaps(traced, [...doors, ...windows])];

  const all = [...walls, ...doors, ...windows];
  const islands = islandsAmong(all);
  leftOut.add(CLUTTER, islands.size);
  const kept = withoutMarks(all.filter((piece) => !islands.has(piece)));
  leftOut.add(`mark(s) under ${SMALLEST_WALL_M} m`, all.length - islands.size - kept.size);
  const structures = (kind: LayerKind, pieces: Piece[]): Structure[] =>
    structuresOf(kind, pieces.filter((piece) => kept.has(piece)).map(toCentimetres), TOLERANCE_M);
  return [...structures('wall', walls), ...structures('door', doors), ...structures('window', windows)];
}

/** The doors that are drawn open, and all other lines. */
function withDoorsShut(lines: DrawnLine[]): { drawn: Pieces; shut: Piece[] } {
  const drawn: Pieces = { wall: [], door: [], window: [] };
  const swings: Swing[] = [];
  for (const run of runsOf(lines)) {
    for (const piece of run.pieces) if (!isSpeck(piece)) drawn[run.kind].push(piece);
    const swing = swingOf(run);
    if (swing) swings.push(swing);
  }
  const { doors, symbols } = shutDoors(swings, Object.values(drawn).flat(), new Set(drawn.wall));
  const doorMaterials = new Set(drawn.door.map(({ material }) => material));
  const rest = (kind: LayerKind): Piece[] => wholeLines(drawn[kind].filter((piece) => !symbols.has(piece)));
  return {
    drawn: { wall: rest('wall'), door: rest('door'), window: rest('window') },
    shut: doors.map((door) =>
      doorMaterials.has(door.material) ? door : { ...door, material: USUAL_MATERIAL.door },
    ),
  };
}

function wallsOf(lines: Piece[], leftOut: Tally): Piece[] {
  const treads = treadsAmong(lines);
  leftOut.add('tread(s) of stairs', treads.size);
  const middles = centreLines(lines.filter((line) => !treads.has(line)));
  const walls = likeTheWalls(middles);
  leftOut.add(CLUTTER, middles.length - walls.length);
  return joinEnds(walls);
}

function openingsOf(
  drawn: Pieces,
  shut: Piece[],
  walls: Piece[],
  leftOut: Tally,
): { doors: Piece[]; windows: Piece[] } {
  const isSure = ({ mixed }: Piece): boolean => !mixed;
  const windows = fitOpenings(joinEnds(centreLines(drawn.window.filter(isSure))), walls);
  const fixed = [...walls, ...windows];
  const fixedIndex = new PieceIndex(fixed);
  const others = fitOpenings(centreLines(drawn.door.filter(isSure)), fixed);
  const sliding = others.filter((door) => door.inWall || spansGap(door, fixedIndex));
  leftOut.add('line(s) on door layers outside any doorway', others.length - sliding.length);

  // Whatever else mixed layers draw with several lines across a gap in a wall is a window.
  const unknown = [...drawn.door, ...drawn.window]
    .filter(({ mixed, curved }) => mixed && !curved)
    .map((piece) => ({ ...piece, material: USUAL_MATERIAL.window }));
  const bundles = centreLines(unknown).filter(({ thicknessM }) => thicknessM > 0);
  const inWalls = fitOpenings(bundles, walls).filter(({ inWall }) => inWall);

  // Their doors need a doorway, unless the walls are single lines, which often run through it.
  const jambs = new PieceIndex([...fixed, ...inWalls]);
  const onSingleLine = (door: Piece): boolean =>
    fixedIndex.at(midpointOf(door), TOUCH_M).some(({ thicknessM }) => thicknessM < BARE_M);
  const doors = fitOpenings([...shut, ...sliding], fixed).filter(
    (door) =>
      !door.mixed ||
      (door.runM >= PLAIN_WIDTHS_M[0] && (fillsGap(door, fixedIndex, jambs) || onSingleLine(door))),
  );
  const closed = new PieceIndex([...fixed, ...doors]);
  const isClosed = (one: Piece): boolean =>
    closed.at(midpointOf(one), SMALLEST_WALL_M).some((other) => sineBetween(one, other) < 0.1);
  const glazing = inWalls.filter((one) => fillsGap(one, closed) && !isClosed(one));

  // Thresholds are often drawn on the layer of the windows.
  const doorIndex = new PieceIndex(doors);
  const panes = windows.filter(
    (window) => !doorIndex.near(window.from, window.to, TOUCH_M).some((door) => covers(door, window)),
  );
  return { doors: doors.map((door) => ({ ...door, mixed: false })), windows: [...panes, ...glazing] };
}
