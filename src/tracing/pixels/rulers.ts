// Fits straight lines to edges, square where the building is.
import { mean, median, sum } from '../../base';
import { distance } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { lengthOfEdge, type Corner, type Edge } from './edges';
import type { Sample } from './skeleton';

/** An endless line through a point. */
export interface Ruler extends Point {
  angle: number;
}

const RIGHT_ANGLE = Math.PI / 2;
const DEGREE = Math.PI / 180;
/** A line is turned onto one of the building's axes if most of it then lies this near. Piers and furniture pull at the rest. */
const SQUARING_M = 0.06;
const SQUARE_SHARE = 0.75;
const LARGEST_TURN = 20 * DEGREE;
const LEAST_AXIS_SHARE = 0.1;
/** Samples on each side of a step. */
const LEAST_TREAD = 5;

export function alongRuler({ x, y, angle }: Ruler, point: Point): number {
  return (point.x - x) * Math.cos(angle) + (point.y - y) * Math.sin(angle);
}

export function acrossRuler({ x, y, angle }: Ruler, point: Point): number {
  return (point.y - y) * Math.cos(angle) - (point.x - x) * Math.sin(angle);
}

export function pointOn({ x, y, angle }: Ruler, alongM: number): Point {
  return { x: x + alongM * Math.cos(angle), y: y + alongM * Math.sin(angle) };
}

/** The least turn from `axis`, or a direction square to it, to `angle`. */
function offAxis(angle: number, axis: number): number {
  return angle - axis - RIGHT_ANGLE * Math.round((angle - axis) / RIGHT_ANGLE);
}

/** Near its ends, the middle of a wall bends towards the others. */
export function coreOf({ ends, samples }: Edge): Sample[] {
  const core = samples.filter((sample) => ends.every((end) => distance(end, sample) > end.radiusM));
  return core.length >= 3 ? core : samples;
}

function fitted(points: Point[]): Ruler {
  const [x, y] = [mean(points.map((point) => point.x)), mean(points.map((point) => point.y))];
  const spread = sum(points.map((point) => (point.x - x) ** 2 - (point.y - y) ** 2));
  const skew = sum(points.map((point) => 2 * (point.x - x) * (point.y - y)));
  return { x, y, angle: Math.atan2(skew, spread) / 2 };
}

/** The directions, each with the one square to it, that many walls follow. The commonest comes first. */
export function axesOf(edges: Edge[]): number[] {
  let left = edges
    .filter((edge) => lengthOfEdge(edge) > 1)
    .map((edge) => ({ angle: fitted(coreOf(edge)).angle, lengthM: lengthOfEdge(edge) }));
  const leastM = LEAST_AXIS_SHARE * sum(left.map(({ lengthM }) => lengthM));
  const near = (axis: number): typeof left =>
    left.filter(({ angle }) => Math.abs(offAxis(angle, axis)) < 1.5 * DEGREE);
  const axes: number[] = [];
  for (;;) {
    const totalsM = Array.from({ length: 90 }, (_, degrees) =>
      sum(near(degrees * DEGREE).map(({ lengthM }) => lengthM)),
    );
    if (Math.max(...totalsM) <= leastM) return axes;
    const rough = totalsM.indexOf(Math.max(...totalsM)) * DEGREE;
    const following = near(rough);
    // Longer walls tell their direction better.
    const turn = sum(following.map(({ angle, lengthM }) => offAxis(angle, rough) * lengthM ** 2));
    const axis = rough + turn / sum(following.map(({ lengthM }) => lengthM ** 2));
    axes.push(Math.abs(offAxis(axis, 0)) < 0.2 * DEGREE ? 0 : axis);
    left = left.filter(({ angle }) => Math.abs(offAxis(angle, axis)) >= 4 * DEGREE);
  }
}

/** Whether the wall bends on gently into another edge that is not much longer, as on a curve. */
function isChord(edge: Edge): boolean {
  const direction = (each: Edge): number => fitted(each.ends).angle;
  return edge.ends.some(({ edges }) =>
    edges.some((next) => {
      const bend = Math.abs(Math.sin(direction(next) - direction(edge)));
      const ratio = lengthOfEdge(next) / lengthOfEdge(edge);
      return edges.length === 2 && bend > 0.15 && bend < 0.6 && ratio > 0.5 && ratio < 2;
    }),
  );
}

export function rulerAlong(edges: Edge[], axes: number[]): Ruler {
  const core = edges.flatMap(coreOf);
  const free = fitted(core);
  if (edges.length === 1 && isChord(edges[0])) return free;
  const slackM = SQUARING_M + 0.4 * median(core.map(({ radiusM }) => radiusM));
  for (const turn of axes.map((axis) => offAxis(free.angle, axis))) {
    if (Math.abs(turn) > LARGEST_TURN) continue;
    const turned = { ...free, angle: free.angle - turn };
    const offsetsM = core.map((sample) => acrossRuler(turned, sample));
    const usualM = median(offsetsM);
    const nearM = offsetsM.filter((offsetM) => Math.abs(offsetM - usualM) <= slackM);
    if (nearM.length >= SQUARE_SHARE * core.length)
      return { ...turned, ...pointOn({ ...turned, angle: turned.angle + RIGHT_ANGLE }, mean(nearM)) };
  }
  return free;
}

export function crossing(a: Ruler, b: Ruler): Point {
  return pointOn(a, acrossRuler(b, a) / Math.sin(b.angle - a.angle));
}

/** Where a wall thickens on one side, its middle steps aside. Such an edge is two square ones, and no slanted one. */
export function splitAtStep(edge: Edge, axes: number[]): Edge[] {
  const core = coreOf(edge);
  const ruler = rulerAlong([edge], axes);
  const turn = axes.map((axis) => offAxis(ruler.angle, axis)).find((off) => Math.abs(off) < LARGEST_TURN);
  if (turn === undefined || Math.abs(turn) < 1e-9 || isChord(edge)) return [edge];
  const offsetsM = core.map((sample) => acrossRuler({ ...ruler, angle: ruler.angle - turn }, sample));
  const [total, squares] = [sum(offsetsM), sum(offsetsM.map((offsetM) => offsetM ** 2))];
  let [step, leastMisfit] = [-1, sum(core.map((sample) => acrossRuler(ruler, sample) ** 2))];
  for (let at = 0, before = 0; at <= core.length - LEAST_TREAD; before += offsetsM[at++]) {
    const misfit = squares - before ** 2 / at - (total - before) ** 2 / (core.length - at);
    if (at >= LEAST_TREAD && misfit < leastMisfit) [step, leastMisfit] = [at, misfit];
  }
  if (step < 0) return [edge];
  const { x, y, radiusM } = core[step];
  const corner: Corner = { x, y, radiusM, edges: [] };
  const cut = edge.samples.indexOf(core[step]);
  const halves: Edge[] = [
    { ends: [edge.ends[0], corner], samples: edge.samples.slice(0, cut + 1) },
    { ends: [corner, edge.ends[1]], samples: edge.samples.slice(cut) },
  ];
  corner.edges.push(...halves);
  edge.ends.forEach(({ edges }, at) => (edges[edges.indexOf(edge)] = halves[at]));
  return halves;
}
