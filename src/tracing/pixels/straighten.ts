// Lays a ruler along edges: long lines, square where the building is, that meet exactly.
import { mean, median, rootMeanSquare, sum } from '../../base/statistics';
import { distance } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { lengthOfEdge, type Corner, type Edge } from './edges';
import type { Sample } from './skeleton';

/** An endless line through a point. */
export interface Ruler extends Point {
  angle: number;
}

export interface Line extends Ruler {
  edges: Edge[];
  /** How far along it each of its corners lies. */
  stops: Map<Corner, number[]>;
}

const RIGHT_ANGLE = Math.PI / 2;
const DEGREE = Math.PI / 180;
/** A line is turned onto one of the building's axes if that moves its ends by less than this. */
const SQUARING_M = 0.07;
const IN_LINE_M = 0.07;
/** A wall that thickens on one side is still one line, up to this step in its middle. */
const LARGEST_STEP_M = 0.08;
const LEAST_AXIS_SHARE = 0.1;

export function alongRuler({ x, y, angle }: Ruler, point: Point): number {
  return (point.x - x) * Math.cos(angle) + (point.y - y) * Math.sin(angle);
}

function acrossRuler({ x, y, angle }: Ruler, point: Point): number {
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
function coreOf({ ends, samples }: Edge): Sample[] {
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

function rulerAlong(edges: Edge[], axes: number[]): Ruler {
  const ruler = fitted(edges.flatMap(coreOf));
  const halfM = sum(edges.map(lengthOfEdge)) / 2;
  const slackM = SQUARING_M + 0.2 * edges[0].ends[0].radiusM;
  const turn = axes
    .map((axis) => offAxis(ruler.angle, axis))
    .find((off) => Math.abs(off) < 20 * DEGREE && Math.abs(off) * halfM <= slackM);
  return { ...ruler, angle: ruler.angle - (turn ?? 0) };
}

/** Each edge, longest first, gathers those that carry it on. */
function linesThrough(edges: Edge[], axes: number[]): Map<Edge, Line> {
  const lines = new Map<Edge, Line>();
  const radiusOf = (edge: Edge): number => median(edge.samples.map(({ radiusM }) => radiusM));
  for (const first of edges.toSorted((a, b) => lengthOfEdge(b) - lengthOfEdge(a))) {
    if (lines.has(first)) continue;
    const line: Line = { ...rulerAlong([first], axes), edges: [first], stops: new Map() };
    lines.set(first, line);
    const tips = first.ends.map((corner, at) => ({ corner, behind: first.ends[1 - at] }));
    for (const { corner, behind } of tips) {
      const gainM = (from: Point, to: Point): number => alongRuler(line, to) - alongRuler(line, from);
      const farEnd = ({ ends }: Edge): Corner => ends[Number(ends[0] === corner)];
      const next = corner.edges.find((edge) => {
        const onward =
          gainM(corner, farEnd(edge)) * Math.sign(gainM(behind, corner)) > 0.75 * lengthOfEdge(edge);
        if (lines.has(edge) || !onward) return false;
        const slackM = IN_LINE_M + Math.min(LARGEST_STEP_M, Math.abs(radiusOf(edge) - radiusOf(first)));
        return rootMeanSquare(coreOf(edge).map((sample) => acrossRuler(line, sample))) <= slackM;
      });
      if (!next) continue;
      lines.set(next, line);
      line.edges.push(next);
      Object.assign(line, rulerAlong(line.edges, axes));
      tips.push({ corner: farEnd(next), behind: corner });
    }
  }
  return lines;
}

function crossing(a: Ruler, b: Ruler): Point {
  return pointOn(a, acrossRuler(b, a) / Math.sin(b.angle - a.angle));
}

/** `links` close the steps between lines that meet without crossing. */
export function straightened(
  edges: Edge[],
  axes: number[],
): { lines: Line[]; links: [Line, Point, Point][] } {
  const lineOf = linesThrough(edges, axes);
  const links: [Line, Point, Point][] = [];
  for (const corner of new Set(edges.flatMap(({ ends }) => ends))) {
    const meeting = [...new Set(corner.edges.flatMap((edge) => lineOf.get(edge) ?? []))];
    const stopAt = (line: Line, point: Point): void =>
      void line.stops.set(corner, [...(line.stops.get(corner) ?? []), alongRuler(line, point)]);
    const foot = (line: Line, point: Point): Point => pointOn(line, alongRuler(line, point));
    const reachM = 0.25 + 2 * corner.radiusM;
    const crosses = (a: Line, b: Line): boolean => a !== b && distance(crossing(a, b), corner) <= reachM;
    const crossed = (line: Line): number => meeting.filter((other) => crosses(line, other)).length;
    const [anchor, ...others] = meeting.toSorted((a, b) => crossed(b) - crossed(a));
    for (const other of others) {
      const own = crosses(other, anchor) ? crossing(other, anchor) : foot(other, corner);
      stopAt(other, own);
      stopAt(anchor, own);
      links.push([other, own, foot(anchor, own)]);
    }
    if (others.length > 0) continue;
    // Thinning stops half a wall's thickness short of a loose end.
    const behind = corner.edges[0].ends[Number(corner.edges[0].ends[0] === corner)];
    const outward =
      corner.edges.length === 1 ? Math.sign(alongRuler(anchor, corner) - alongRuler(anchor, behind)) : 0;
    stopAt(anchor, pointOn(anchor, alongRuler(anchor, corner) + outward * corner.radiusM));
  }
  return { lines: [...new Set(lineOf.values())], links };
}
