import { boxAround, distance, distanceToSegment } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { indexSegments } from '../../../plan/segment-index';
import { swingTips } from '../../../tracing/door-swings';
import { runsOf } from '../../../tracing/drawn-lines';
import type { Path } from './paths';

export interface DrawnDoor {
  hinge: Point;
  widthMm: number;
}

/** Curves are told from corners in metres. Any usual scale will do for that. */
const METRES_PER_MM = 0.1;
/** From a narrow door at 1:500 to a wide one at 1:20. */
const WIDTHS_MM = [1.2, 70];
/** Of a swing of 30 degrees, for a radius of 1. */
const LEAST_CHORD = 0.5;

/** Arcs with a leaf from their centre to one end. They look the same at any scale, and so can tell it. */
export function drawnDoors(paths: Path[]): DrawnDoor[] {
  const runs = runsOf(
    paths
      .filter(({ widthMm }) => widthMm !== undefined)
      .map(({ points, pen }) => ({
        points: points.map(({ x, y }) => ({ x: x * METRES_PER_MM, y: y * METRES_PER_MM })),
        kind: 'door',
        material: pen,
      })),
  );
  const straight = runs.flatMap(({ pieces, centre }) => (centre ? [] : pieces));
  if (straight.length === 0) return [];
  const index = indexSegments(straight);
  return runs.flatMap(({ pieces, centre }) => {
    const tips = centre && swingTips([pieces[0].from, ...pieces.map(({ to }) => to)], centre);
    if (!tips) return [];
    const radius = distance(centre, tips[0]);
    const widthMm = radius / METRES_PER_MM;
    if (widthMm < WIDTHS_MM[0] || widthMm > WIDTHS_MM[1] || distance(...tips) < LEAST_CHORD * radius)
      return [];
    const slack = 0.12 * radius;
    const hasLeaf = tips.some((tip) =>
      index.search(...boxAround(tip, tip, slack)).some((at) => {
        const { from, to } = straight[at];
        return (
          distance(from, to) < radius + 2 * slack &&
          [tip, centre].every((end) => distanceToSegment(from, to, end) < slack)
        );
      }),
    );
    return hasLeaf ? [{ hinge: { x: centre.x / METRES_PER_MM, y: centre.y / METRES_PER_MM }, widthMm }] : [];
  });
}
