// A click on a missed wall: the ink across it is a pattern, and other walls that show it are taken too.
import { mean, standardDeviation, sum } from '../../base';
import { distance } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { MASONRY_FROM_M } from '../wall-materials';
import type { Evidence } from './evidence';
import { valueAt, type Grid } from './grid';
import type { Frame } from './ink';

export interface TakenWall {
  from: Point;
  to: Point;
  thicknessM: number;
  clicked: boolean;
}

/** In pixels of the ink. `tones` runs across the wall, a pixel apart, from paper to paper. */
interface Pattern {
  middle: Point;
  angle: number;
  tones: number[];
}

const CLICK_M = 0.25;
const THICKEST_M = 0.65;
/** Ink is averaged over this length of a wall, which evens out hatching. */
const AVERAGED_M = 0.6;
const LEAST_CONTRAST = 12;
/** Pixels of paper on each side that belong to a pattern. */
const FLANK = 2;
/** The squared difference from the pattern, as a share of its own square. */
const ALIKE = 0.15;
const SAME_WALL = 0.45;
const SHORTEST_M = 0.8;
/** Walls that cross, and text, hide a pattern for this long. */
const LONGEST_BREAK_M = 0.7;

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, at) => from + at);
}

function moved({ x, y }: Point, angle: number, along: number, across: number): Point {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  return { x: x + along * cosine - across * sine, y: y + along * sine + across * cosine };
}

function tonesAcross(
  ink: Grid,
  middle: Point,
  angle: number,
  halfLength: number,
  offsets: number[],
): number[] {
  return offsets.map((across) =>
    mean(
      range(-halfLength, halfLength).map((along) => {
        const { x, y } = moved(middle, angle, along, across);
        return valueAt(ink, x, y);
      }),
    ),
  );
}

function patternAt(ink: Grid, click: Point, pixelM: number): Pattern | undefined {
  const [reach, thickest, half] = [CLICK_M, THICKEST_M, AVERAGED_M / 2].map((metres) =>
    Math.ceil(metres / pixelM),
  );
  const sharpness = range(0, 359).map((step) =>
    standardDeviation(
      tonesAcross(ink, click, (step * Math.PI) / 360, 2 * half, range(-reach - 4, reach + 4)),
    ),
  );
  const angle = (sharpness.indexOf(Math.max(...sharpness)) * Math.PI) / 360;
  const offsets = range(-thickest - reach, thickest + reach);
  const tones = tonesAcross(ink, click, angle, half, offsets);
  const paper = Math.min(...tones);
  const darkest = Math.max(...tones.slice(thickest, -thickest));
  if (darkest - paper < LEAST_CONTRAST) return undefined;

  const inked = offsets
    .filter((_, at) => tones[at] > paper + 0.4 * (darkest - paper))
    .sort((a, b) => Math.abs(a) - Math.abs(b));
  // The other face of a hollow wall is nearer than furniture is deep.
  let [first, last] = [inked[0], inked[0]];
  for (const offset of inked) {
    const [from, to] = [Math.min(first, offset), Math.max(last, offset)];
    if (to - from <= thickest && (to - from - (last - first)) * pixelM <= 0.4) [first, last] = [from, to];
  }
  const middle = moved(click, angle, 0, (first + last) / 2);
  const across = range(first - FLANK, last + FLANK);
  return { middle, angle, tones: tonesAcross(ink, click, angle, half, across) };
}

/** The first and last place of each stretch along a line where the pattern shows. */
function scan(rows: Float32Array[], tones: number[], tolerance: number, pixelM: number): [number, number][] {
  const found: [number, number][] = [];
  const most = tolerance * sum(tones.map((tone) => tone * tone));
  const [peak, last] = [tones.indexOf(Math.max(...tones)), tones.length - 1];
  const fits = (at: number, flipped: boolean): boolean => {
    if (rows[flipped ? last - peak : peak][at] < 0.4 * tones[peak]) return false;
    let misfit = 0;
    for (let row = 0; row <= last && misfit <= most; row++)
      misfit += (rows[row][at] - tones[flipped ? last - row : row]) ** 2;
    return misfit <= most;
  };
  const longestBreak = LONGEST_BREAK_M / pixelM;
  for (let at = 0, start = -1, end = -1, count = 0; at <= rows[0].length; at++) {
    if (start >= 0 && (at - end > longestBreak || at === rows[0].length)) {
      if (count > (end - start) / 2) found.push([start, end]);
      [start, count] = [-1, 0];
    }
    if (at === rows[0].length || !(fits(at, false) || fits(at, true))) continue;
    [start, end, count] = [start < 0 ? at : start, at, count + 1];
  }
  return found;
}

/** The ink along a line, each value the mean of those within `half`. */
function averagedRow(ink: Grid, start: Point, angle: number, length: number, half: number): Float32Array {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  const row = new Float32Array(length);
  const recent = new Float32Array(2 * half + 1);
  for (let at = 0, total = 0; at < length + half; at++) {
    const value = valueAt(ink, start.x + at * cosine, start.y + at * sine);
    total += value - recent[at % recent.length];
    recent[at % recent.length] = value;
    if (at >= half) row[at - half] = total / recent.length;
  }
  return row;
}

/** The wall at a click, and all like it along it, square to it or along `axes`. Empty where no line is near. */
export function wallsLike(ink: Grid, frame: Frame, click: Point, axes: number[]): TakenWall[] {
  const pixelM = frame.cellM;
  const pattern = patternAt(ink, frame.inCells(click), pixelM);
  if (!pattern) return [];
  const { middle, tones } = pattern;
  // Rows run down the picture, so angles change their sign.
  const known = axes.flatMap((axis) => [-axis, Math.PI / 2 - axis]);
  const own = known.find((angle) => Math.abs(Math.sin(angle - pattern.angle)) < 0.03) ?? pattern.angle;
  const half = Math.round(AVERAGED_M / 2 / pixelM);
  const thicknessM = (tones.length - 2 * FLANK) * pixelM;
  const corners = [0, ink.width].flatMap((x) =>
    [0, ink.height].map((y) => ({ x: x - middle.x, y: y - middle.y })),
  );
  const walls: TakenWall[] = [];

  for (const angle of known.includes(own) ? known : [own, own + Math.PI / 2, ...known]) {
    const turned = corners.map(({ x, y }) => moved({ x: 0, y: 0 }, -angle, x, y));
    const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((axis) =>
      [Math.min, Math.max].map((pick) => Math.round(pick(...turned.map((corner) => corner[axis])))),
    );
    const rows: Float32Array[] = [];
    for (let across = top - tones.length; across <= bottom; across++) {
      const newest = moved(middle, angle, left, across + (tones.length - 1) / 2);
      if (rows.push(averagedRow(ink, newest, angle, right - left, half)) > tones.length) rows.shift();
      if (rows.length < tones.length) continue;
      const add = (start: number, end: number, clicked: boolean): void => {
        const [from, to] = [start - half / 2, end + half / 2]
          .map((at) => moved(middle, angle, left + at, across))
          .map(({ x, y }) => frame.placeAt(x, y));
        walls.push({ from, to, thicknessM, clicked });
      };
      for (const [start, end] of scan(rows, tones, ALIKE, pixelM))
        if ((end - start + half) * pixelM >= SHORTEST_M) add(start, end, false);
      if (angle !== own || across !== 0) continue;
      add(-left - half, -left + half, true);
      for (const [start, end] of scan(rows, tones, SAME_WALL, pixelM))
        if (start <= -left && end >= -left) add(start, end, true);
    }
  }
  return walls;
}

const MEETING_M = 0.5;
const EVEN_CHANCE = 127;

/** The evidence with walls that were clicked, and those like them that touch the building, unlike frames and title blocks. */
export function withTaken(found: Evidence, frame: Frame, taken: TakenWall[]): Evidence {
  if (taken.length === 0) return found;
  const [barrier, masonry, door, window] = [found.barrier, found.masonry, found.door, found.window].map(
    (grid) => ({ ...grid, cells: grid.cells.slice() }),
  );
  const stepM = frame.cellM / 2;
  const steps = (fromM: number, toM: number): number[] =>
    range(Math.round(fromM / stepM), Math.round(toM / stepM)).map((step) => step * stepM);
  const cellsOf = (
    { from, to }: TakenWall,
    halfM: number,
    [startM, endM] = [0, distance(from, to)],
  ): number[] => {
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    return steps(startM, endM).flatMap((along) =>
      steps(-halfM, halfM).map((across) => frame.cellAt(moved(from, angle, along, across), barrier)),
    );
  };
  const walled = (grid: Grid, cells: number[]): number =>
    mean(cells.map((cell) => Number(grid.cells[cell] > EVEN_CHANCE)));
  const meets = (wall: TakenWall): boolean =>
    [0, distance(wall.from, wall.to)].some(
      (endM) => walled(barrier, cellsOf(wall, 0, [endM - MEETING_M, endM + MEETING_M])) > 0,
    );
  const add = (wall: TakenWall): void => {
    for (const cell of cellsOf(wall, Math.max(frame.cellM, wall.thicknessM / 2))) {
      if (found.barrier.cells[cell] <= EVEN_CHANCE) {
        masonry.cells[cell] = wall.thicknessM > MASONRY_FROM_M + stepM ? 255 : 0;
        door.cells[cell] = window.cells[cell] = 0;
      }
      barrier.cells[cell] = 255;
    }
  };

  // The face of a wall that is found already is no second wall.
  const waiting = new Set(
    taken.filter((wall) => wall.clicked || walled(found.barrier, cellsOf(wall, frame.cellM)) < 0.3),
  );
  for (let before = Infinity; waiting.size < before;) {
    before = waiting.size;
    for (const wall of waiting) if ((wall.clicked || meets(wall)) && waiting.delete(wall)) add(wall);
  }
  return { barrier, masonry, door, window };
}
