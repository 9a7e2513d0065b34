import { distance } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import type { Stroke } from '../../../tracing/drawn-lines';
import type { DxfRecord } from './records';

export interface Vertex extends Point {
  /** The tangent of a quarter of the angle that the stretch to the next vertex turns; positive is anticlockwise. */
  bulge: number;
}

export const FULL_TURN = 2 * Math.PI;
/** Keeps a chord within 1 cm of an arc of 16 m radius. */
const STEP = FULL_TURN / 90;
const STEPS_PER_SPAN = 12;
const MOST_DEGREE = 11;

/** The anticlockwise angle from `start` to `end`; a full turn where they are equal. */
export function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return sweep < 1e-9 ? FULL_TURN : sweep;
}

/** centre + major · cos t + minor · sin t */
export function ellipticArc(centre: Point, major: Point, minor: Point, start: number, sweep: number): Stroke {
  const steps = Math.max(2, Math.ceil(Math.abs(sweep) / STEP));
  const points = Array.from({ length: steps + 1 }, (_, step) => {
    const angle = start + (sweep * step) / steps;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return { x: centre.x + major.x * cos + minor.x * sin, y: centre.y + major.y * cos + minor.y * sin };
  });
  return { points, centre };
}

export function arc(centre: Point, radius: number, start: number, sweep: number): Stroke {
  return ellipticArc(centre, { x: radius, y: 0 }, { x: 0, y: radius }, start, sweep);
}

/** Runs of straight stretches, and an arc for each bulge. */
export function polyline(vertices: Vertex[], closed: boolean): Stroke[] {
  const path = closed && vertices.length > 1 ? [...vertices, vertices[0]] : vertices;
  const strokes: Stroke[] = [{ points: path.slice(0, 1) }];
  path.slice(1).forEach((to, index) => {
    const from = path[index];
    if (Math.abs(from.bulge) < 1e-6) strokes[strokes.length - 1].points.push(to);
    else strokes.push(bulgeArc(from, to), { points: [to] });
  });
  return strokes.filter(({ points }) => points.length > 1);
}

function bulgeArc(from: Vertex, to: Point): Stroke {
  const offset = (1 / from.bulge - from.bulge) / 4;
  const centre = {
    x: (from.x + to.x) / 2 - (to.y - from.y) * offset,
    y: (from.y + to.y) / 2 + (to.x - from.x) * offset,
  };
  const start = Math.atan2(from.y - centre.y, from.x - centre.x);
  return arc(centre, distance(centre, from), start, 4 * Math.atan(from.bulge));
}

/** A rational B-spline by de Boor's algorithm. With knots that do not fit, its control polygon. */
export function spline(degree: number, controls: Point[], knots: number[], weights: number[]): Stroke {
  const sound = Number.isInteger(degree) && degree >= 1 && degree <= MOST_DEGREE && controls.length > degree;
  if (!sound || knots.length !== controls.length + degree + 1) return { points: controls };
  const weighted = controls.map(({ x, y }, index) => [x, y, 1].map((part) => part * (weights[index] ?? 1)));
  const pointAt = (span: number, t: number): Point => {
    const row = weighted.slice(span - degree, span + 1);
    for (let level = 1; level <= degree; level++) {
      for (let i = degree; i >= level; i--) {
        const [low, high] = [knots[span - degree + i], knots[span + 1 + i - level]];
        const share = (t - low) / (high - low);
        row[i] = row[i].map((part, axis) => row[i - 1][axis] * (1 - share) + part * share);
      }
    }
    const [x, y, weight] = row[degree];
    return { x: x / weight, y: y / weight };
  };
  const points: Point[] = [];
  for (let span = degree; span < controls.length; span++) {
    const width = knots[span + 1] - knots[span];
    if (width <= 0) continue;
    for (let step = Math.sign(points.length); step <= STEPS_PER_SPAN; step++) {
      points.push(pointAt(span, knots[span] + (width * step) / STEPS_PER_SPAN));
    }
  }
  return { points };
}

/** A Catmull-Rom curve, for a spline that is given only by the points that it passes. */
export function curveThrough(fits: Point[], closed: boolean): Stroke {
  const count = fits.length;
  const at = (index: number): Point =>
    fits[closed ? (index + count) % count : Math.min(count - 1, Math.max(0, index))];
  const points = fits.slice(0, 1);
  for (let span = 0; span < (closed ? count : count - 1); span++) {
    const [a, b, c, d] = [-1, 0, 1, 2].map((offset) => at(span + offset));
    const handles = [
      { x: b.x + (c.x - a.x) / 6, y: b.y + (c.y - a.y) / 6 },
      { x: c.x - (d.x - b.x) / 6, y: c.y - (d.y - b.y) / 6 },
    ];
    points.push(...spline(3, [b, ...handles, c], [0, 0, 0, 0, 1, 1, 1, 1], []).points.slice(1));
  }
  return { points };
}

/** Every point whose x has this group code. */
export function pointsOf(record: DxfRecord, code: number): Point[] {
  const ys = record.numbers(code + 10);
  return record.numbers(code).map((x, index) => ({ x, y: ys[index] ?? 0 }));
}

/** A bulge follows its vertex, and is left out where it is 0. */
export function verticesOf(record: DxfRecord): Vertex[] {
  const { codes, values } = record.pairs;
  const vertices: Vertex[] = [];
  codes.forEach((code, index) => {
    const last = vertices.at(-1);
    if (code === 10) vertices.push({ x: record.numberFrom(values[index]), y: 0, bulge: 0 });
    else if (last && code === 20) last.y = record.numberFrom(values[index]);
    else if (last && code === 42) last.bulge = record.numberFrom(values[index]);
  });
  return vertices;
}
