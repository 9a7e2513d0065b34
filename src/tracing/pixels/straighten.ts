// Gathers edges into long lines that meet exactly.
import { median, rootMeanSquare } from '../../base';
import { distance } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { lengthOfEdge, type Corner, type Edge } from './edges';
import {
  acrossRuler,
  alongRuler,
  axesOf,
  coreOf,
  crossing,
  pointOn,
  rulerAlong,
  splitAtStep,
  type Ruler,
} from './rulers';

export interface Line extends Ruler {
  edges: Edge[];
  /** How far along it each of its corners lies. */
  stops: number[];
}

/** Closes the step from the end of a line to one that it meets without crossing. */
export interface Link {
  line: Line;
  from: Point;
  to: Point;
}

const IN_LINE_M = 0.07;
/** A wall that thickens on one side is still one line, up to this step in its middle. */
const LARGEST_STEP_M = 0.08;

/** Each edge, longest first, gathers those that carry it on. */
function linesThrough(edges: Edge[], axes: number[]): Map<Edge, Line> {
  const lines = new Map<Edge, Line>();
  const radiusOf = (edge: Edge): number => median(edge.samples.map(({ radiusM }) => radiusM));
  for (const first of edges.toSorted((a, b) => lengthOfEdge(b) - lengthOfEdge(a))) {
    if (lines.has(first)) continue;
    const line: Line = { ...rulerAlong([first], axes), edges: [first], stops: [] };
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

export function straightened(found: Edge[]): { lines: Line[]; links: Link[] } {
  const axes = axesOf(found);
  const edges = found.flatMap((edge) => splitAtStep(edge, axes));
  const lineOf = linesThrough(edges, axes);
  const links = [...new Set(edges.flatMap(({ ends }) => ends))].flatMap((corner) => {
    const meeting = [...new Set(corner.edges.flatMap((edge) => lineOf.get(edge) ?? []))];
    if (meeting.length > 1) return meetAt(corner, meeting);
    const [line] = meeting;
    const [own, behind] = [corner, ...corner.edges[0].ends.filter((end) => end !== corner)].map((end) =>
      alongRuler(line, end),
    );
    // Thinning stops half a wall's thickness short of a loose end.
    line.stops.push(own + (corner.edges.length === 1 ? Math.sign(own - behind) * corner.radiusM : 0));
    return [];
  });
  return { lines: [...new Set(lineOf.values())], links };
}

/** All stop on the one that most of them cross near the corner. */
function meetAt(corner: Corner, lines: Line[]): Link[] {
  const foot = (line: Line, point: Point): Point => pointOn(line, alongRuler(line, point));
  const reachM = 0.25 + 2 * corner.radiusM;
  const crosses = (a: Line, b: Line): boolean => a !== b && distance(crossing(a, b), corner) <= reachM;
  const crossed = (line: Line): number => lines.filter((other) => crosses(line, other)).length;
  const [anchor, ...others] = lines.toSorted((a, b) => crossed(b) - crossed(a));
  return others.map((line) => {
    const from = crosses(line, anchor) ? crossing(line, anchor) : foot(line, corner);
    for (const each of [line, anchor]) each.stops.push(alongRuler(each, from));
    return { line, from, to: foot(anchor, from) };
  });
}
