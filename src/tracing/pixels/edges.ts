// Cuts the middle lines of walls into straight edges between corners.
import simplify from 'simplify-js';
import { cached, mean } from '../../base';
import { distance, distanceToSegment, pointAlong } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import type { Branch, Joint, Sample } from './skeleton';

export interface Corner extends Point {
  radiusM: number;
  edges: Edge[];
}

export interface Edge {
  ends: [Corner, Corner];
  samples: Sample[];
}

/** How far from a wall a click may land. */
const CLICK_M = 0.4;

export function lengthOfEdge({ ends }: Edge): number {
  return distance(...ends);
}

export function edgesAlong(branches: Set<Branch>, cellM: number): Edge[] {
  const corners = new Map<Joint | Sample, Corner>();
  const cornerAt = (key: Joint | Sample, { x, y, radiusM }: Sample): Corner =>
    cached(corners, key, () => ({ x, y, radiusM, edges: [] }));
  const edges = [...branches].flatMap(({ from, to, samples }) => {
    const toleranceM = 1.1 * cellM + 0.2 * mean(samples.map(({ radiusM }) => radiusM));
    const numbered = samples.map((sample, at) => ({ ...sample, at }));
    const stops = (simplify(numbered, toleranceM, true) as typeof numbered).map(({ at }) => ({
      at,
      corner: cornerAt(at === 0 ? from : at === samples.length - 1 ? to : samples[at], samples[at]),
    }));
    return stops.slice(1).flatMap((stop, at): Edge[] => {
      const start = stops[at];
      if (start.corner === stop.corner) return [];
      return [{ ends: [start.corner, stop.corner], samples: samples.slice(start.at, stop.at + 1) }];
    });
  });
  for (const edge of edges) for (const corner of edge.ends) corner.edges.push(edge);
  return withoutChamfers(edges, cellM);
}

/** Thinning cuts corners, bends a wall towards one that meets it, and splits a crossing in two. Such edges lie within the wall, and shrink to a point. */
function withoutChamfers(edges: Edge[], cellM: number): Edge[] {
  const kept = new Set(edges);
  for (const edge of edges.toSorted((a, b) => lengthOfEdge(a) - lengthOfEdge(b))) {
    const [a, b] = edge.ends;
    const radiusM = Math.max(a.radiusM, b.radiusM);
    const isBend = a.edges.length + b.edges.length > 4 && [a, b].some((end) => end.edges.length === 2);
    if (!kept.has(edge) || lengthOfEdge(edge) > (isBend ? 2.5 : 1.5) * (radiusM + cellM)) continue;
    const [stays, goes] = a.edges.length >= b.edges.length ? [a, b] : [b, a];
    const between = stays.edges.filter(({ ends }) => ends.includes(goes));
    for (const each of between) kept.delete(each);
    const share = goes.edges.length === stays.edges.length ? 0.5 : Number(stays.edges.length === 2);
    for (const { ends } of goes.edges) ends[ends.indexOf(goes)] = stays;
    const others = [...stays.edges, ...goes.edges].filter((each) => kept.has(each));
    Object.assign(stays, pointAlong(stays, goes, share), { radiusM, edges: others });
  }
  return [...kept];
}

/** Without the edge that is nearest to each click. */
export function withoutClicked(edges: Edge[], clicks: Point[]): Edge[] {
  const kept = new Set(edges);
  for (const click of clicks) {
    const [nearest] = edges
      .map((edge) => ({ edge, awayM: distanceToSegment(...edge.ends, click) }))
      .filter(({ edge, awayM }) => awayM <= CLICK_M + edge.ends[0].radiusM)
      .sort((a, b) => a.awayM - b.awayM);
    if (nearest) kept.delete(nearest.edge);
  }
  for (const { ends } of kept) for (const end of ends) end.edges = end.edges.filter((edge) => kept.has(edge));
  return [...kept];
}
