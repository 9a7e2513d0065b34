// An antenna's pattern enters the field itself, so that reflections follow it: the pixels around the antenna
// are driven as a phased array, with the weights whose far field is nearest to the pattern.
import { distance } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { pixelsAround, type Layout } from '../grid/layout';
import { complex, type Complex } from '../physics/complex';
import { waveVector } from '../physics/lattice';

/** A pixel that one lane drives. */
export interface Excitation extends Point {
  lane: number;
  weight: Complex;
}

const DIRECTIONS = 72;
const LEAST_RADIUS = 5;
const MOST_RADIUS = 14;
/** A beam 1 radian wide needs about this radius in pixels. */
const RADIUS_PER_RADIAN = 6.5;
/** Penalises large weights that cancel each other, whose near field would leak into nearby walls. */
const DAMPING = 0.3;
/** Errors count relative to the wanted amplitude, but no more strictly than at this one. */
const LEAST_AMPLITUDE = 0.1;

const WAVES = Array.from({ length: DIRECTIONS }, (_, index) =>
  waveVector((2 * Math.PI * index) / DIRECTIONS),
);

/** Complex numbers, as real and imaginary part in turn. */
type Row = Float64Array;

function amplitudeAt(shape: number[], [kx, ky]: [number, number]): number {
  // Energy travels along the gradient of the dispersion relation, not quite along the wave vector.
  const degrees = ((Math.atan2(Math.sin(kx), Math.sin(ky)) * 180) / Math.PI + 360) % 360;
  return Math.sqrt(shape[Math.round(degrees) % 360]);
}

/** e^(jk·p) for each point p, seen from `home`. */
function steering([kx, ky]: [number, number], points: Point[], home: Point): Row {
  const row = new Float64Array(2 * points.length);
  for (let index = 0; index < points.length; index++) {
    const phase = kx * (points[index].x - home.x) + ky * (points[index].y - home.y);
    row[2 * index] = Math.cos(phase);
    row[2 * index + 1] = Math.sin(phase);
  }
  return row;
}

/** Writes Σ a·conj(b) as the entry `column` of `to`. */
function putInnerProduct(to: Row, column: number, a: Row, b: Row): void {
  let re = 0;
  let im = 0;
  for (let at = 0; at < a.length; at += 2) {
    re += a[at] * b[at] + a[at + 1] * b[at + 1];
    im += a[at + 1] * b[at] - a[at] * b[at + 1];
  }
  to[2 * column] = re;
  to[2 * column + 1] = im;
}

/** to += (re + j·im)·row, from the entry `first` on. */
function addMultiple(to: Row, re: number, im: number, row: Row, first = 0): void {
  for (let at = 2 * first; at < to.length; at += 2) {
    to[at] += re * row[at] - im * row[at + 1];
    to[at + 1] += re * row[at + 1] + im * row[at];
  }
}

/** Solves a Hermitian positive system, given by the upper half of its rows with the right-hand sides appended. */
function solve(rows: Row[]): Row[] {
  const size = rows.length;
  for (let pivot = 0; pivot < size; pivot++) {
    const above = rows[pivot];
    const scale = 1 / above[2 * pivot];
    for (let row = pivot + 1; row < size; row++)
      addMultiple(rows[row], -scale * above[2 * row], scale * above[2 * row + 1], above, row);
  }
  const solution = rows.map((row) => row.subarray(2 * size));
  for (let row = size - 1; row >= 0; row--) {
    for (let known = row + 1; known < size; known++)
      addMultiple(solution[row], -rows[row][2 * known], -rows[row][2 * known + 1], solution[known]);
    for (let at = 0; at < solution[row].length; at++) solution[row][at] /= rows[row][2 * row];
  }
  return solution;
}

/** Damped least squares: weights = Aᴴ·(A·Aᴴ + damping)⁻¹·pattern, with A[direction][pixel] = e^(jk·p). */
export function shapedExcitations(
  layout: Layout,
  home: Point,
  lanes: Point[],
  shape: number[],
): Excitation[] {
  const beamRadians = (shape.filter((power) => power >= 0.5).length * Math.PI) / 180;
  const radius = Math.min(MOST_RADIUS, Math.max(LEAST_RADIUS, RADIUS_PER_RADIAN / beamRadians));
  const inSight = layout.raster.sightFrom(home, radius + 1);
  const pixels = pixelsAround(home, Math.floor(radius)).filter(
    (pixel) => distance(home, pixel) <= radius && layout.patchAt(pixel) >= 0 && inSight(pixel),
  );
  const array = WAVES.map((wave) => steering(wave, pixels, home));
  const solution = solve(
    WAVES.map((wave, direction) => {
      const amplitude = amplitudeAt(shape, wave);
      const row = new Float64Array(2 * (DIRECTIONS + lanes.length));
      for (let other = direction; other < DIRECTIONS; other++)
        putInnerProduct(row, other, array[direction], array[other]);
      row[2 * direction] += DAMPING * DIRECTIONS * Math.max(amplitude, LEAST_AMPLITUDE) ** 2;
      addMultiple(row.subarray(2 * DIRECTIONS), amplitude, 0, steering(wave, lanes, home));
      return row;
    }),
  );
  return lanes.flatMap((_, lane) => {
    const conjugates = new Float64Array(2 * pixels.length);
    solution.forEach((shares, direction) =>
      addMultiple(conjugates, shares[2 * lane], -shares[2 * lane + 1], array[direction]),
    );
    return pixels.map(({ x, y }, index) => ({
      x,
      y,
      lane,
      weight: complex(conjugates[2 * index], -conjugates[2 * index + 1]),
    }));
  });
}
