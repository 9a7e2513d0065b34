// Closes the gaps in a building's outer wall. Its shape is swollen and shrunk again by ever more, which fills ever
// wider pockets. Each is judged by the walls that face it: a room that stands open, or a yard.
import { sum } from '../../base';
import { distance, nearestOnSegment, polygonArea, polygonContains } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { areParallel, LineIndex, samplesOf, sidesOf, totalLength, type Line, type Sample } from './lines';
import { around, filled, grown, outerRings, ringsOf, without, type Region } from './regions';

/** Half the breadth that a line is given. */
export const BAND_M = 0.1;
/** Lines that come within twice this of each other touch. */
export const JOINT_M = 0.25;
/** Up to this, a gap is a door that was missed, or a joint. */
export const DOORWAY_M = 2.2;
/** Each fills the pockets of up to twice its width. */
const REACHES_M = [0.6, 1.3, 2.6, 6.2, 11, 20];
const STEP_M = 0.25;
const MARGIN_M = 0.04;
/** The widest passage that is a corridor, and the widest room, where nothing else tells. */
const CORRIDOR_M = 3;
const ROOM_M = 5;
const HALL_M = 12;

interface Pocket {
  /** The straight ways in, each with those of its ends where it carries on a wall's line. */
  mouths: (Line & { continues: Point[] })[];
  /** The lines around it, with a place just beyond each. */
  sides: (Sample & { beyond: Point })[];
}

export interface Closed {
  /** The lines that close the gaps. */
  gaps: Line[];
  /** Up to the middles of the outer walls. */
  floors: Region;
  /** Deep pockets that were left outside, though nothing shows that they are. */
  doubtful: Point[][];
}

/** `bands` reach `JOINT_M` around the walls. */
export function closeGaps(walls: Line[], bands: Region): Closed {
  let swollen = filled(bands);
  let solid = grown(swollen, BAND_M - JOINT_M);
  let index = new LineIndex(walls);
  const closed: Closed = { gaps: [], floors: floorsIn(solid), doubtful: [] };
  for (const [level, reachM] of REACHES_M.entries()) {
    swollen = filled(grown(swollen, reachM - (REACHES_M[level - 1] ?? JOINT_M - BAND_M)));
    const floors = ringsOf(closed.floors);
    const pockets = outerRings(without(grown(swollen, -reachM - MARGIN_M), solid));
    const mouths = ringsOf(pockets).flatMap((ring) => {
      if (polygonArea(ring) < reachM ** 2 / 10) return [];
      const pocket = pocketOf(ring, index);
      const verdict = judged(pocket, floors);
      if (verdict === 'doubtful' && polygonArea(ring) > ROOM_M ** 2) closed.doubtful.push(ring);
      return verdict === 'indoors' ? pocket.mouths : [];
    });
    if (mouths.length === 0) continue;
    closed.gaps = [...closed.gaps, ...mouths];
    solid = filled(solid, around(mouths, BAND_M));
    closed.floors = floorsIn(solid);
    index = new LineIndex([...walls, ...closed.gaps]);
  }
  return closed;
}

/** Without free-standing walls. */
function floorsIn(solid: Region): Region {
  return grown(grown(solid, -3 * BAND_M), 2 * BAND_M);
}

function pocketOf(ring: Point[], index: LineIndex): Pocket {
  const rim = samplesOf(sidesOf(ring), STEP_M);
  const facing = rim.map(({ at }) => index.facing(at, 1.5 * BAND_M));
  const pocket: Pocket = { mouths: [], sides: [] };
  let previous = facing.findLastIndex((line) => line !== undefined);
  rim.forEach(({ at, lengthM, line: { from, to } }, place) => {
    const [line, before] = [facing[place], facing[previous]];
    if (!line || !before) return;
    const reach = (4 * BAND_M) / distance(from, to);
    const beyond = { x: at.x + (to.y - from.y) * reach, y: at.y - (to.x - from.x) * reach };
    pocket.sides.push({ at, lengthM, line, beyond });
    if ((previous + 1) % rim.length !== place) {
      const [start, end] = [anchor(before, rim[previous].at), anchor(line, at)];
      const mouth: Line = { from: start, to: end, kind: 'gap', material: 'none' };
      const isInLine = (tip: Point): boolean =>
        !!index.nearest(tip, BAND_M, (wall) => areParallel(wall, mouth));
      if (distance(start, end) > BAND_M)
        pocket.mouths.push({ ...mouth, continues: [start, end].filter(isInLine) });
    }
    previous = place;
  });
  return pocket;
}

/** The line's end, if that is near. */
function anchor({ from, to }: Line, at: Point): Point {
  const end = distance(from, at) < distance(to, at) ? from : to;
  return distance(end, at) < 4 * BAND_M ? end : nearestOnSegment(from, to, at);
}

function judged({ mouths, sides }: Pocket, floors: Point[][]): 'indoors' | 'outdoors' | 'doubtful' {
  const widths = mouths.map(({ from, to }) => distance(from, to));
  const widestM = widths.reduce((most, width) => Math.max(most, width), 0);
  const sidesM = totalLength(sides);
  // The inner corner of two walls has 1.4, and a square room with one side open has 3.
  const depth = sidesM / sum(widths);
  const share = (some: Pocket['sides']): number => totalLength(some) / sidesM;
  const isFloor = ({ x, y }: Point): boolean => floors.some((ring) => polygonContains(ring, x, y));
  const isTip = ({ x, y }: Point): boolean =>
    ![-0.3, 0.3].some((dx) => [-0.3, 0.3].some((dy) => isFloor({ x: x + dx, y: y + dy })));

  const made = (some: Pocket['sides'], kind: Line['kind']): number =>
    share(some.filter(({ line }) => line.kind === kind));

  // A dent in a gap that was closed before.
  if (mouths.length === 1 && made(sides, 'gap') > 0.6) return 'indoors';
  if (mouths.length === 0 || depth < 1) return 'outdoors';
  if (widestM <= ROOM_M && mouths.every(({ continues }) => continues.some(isTip))) return 'indoors';
  if (depth < 1.3) return 'outdoors';
  // The sides of a yard end in corners, and those of an open room just end.
  if (depth < 1.8) return mouths.every(({ from, to }) => isTip(from) && isTip(to)) ? 'indoors' : 'outdoors';
  if (widestM <= DOORWAY_M) return 'indoors';
  const backed = sides.filter(({ beyond }) => isFloor(beyond));
  // A wall with no floor on its other side has its floor on this one.
  if (share(backed) < 0.7) return 'indoors';
  if (made(backed, 'window') > 0.08) return 'outdoors';
  const hasManyDoors = new Set(sides.flatMap(({ line }) => (line.kind === 'door' ? line : []))).size >= 3;
  const isHall = (hasManyDoors && made(sides, 'door') > 0.03) || (mouths.length === 1 && depth > 8);
  if (widestM <= (isHall ? HALL_M : mouths.length > 1 ? CORRIDOR_M : ROOM_M)) return 'indoors';
  return depth > 2.5 && widestM <= HALL_M ? 'doubtful' : 'outdoors';
}
