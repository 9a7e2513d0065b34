// Says what was guessed about a building's shape, and where.
import { counted } from '../../base/counted';
import { rounded } from '../../base/rounding';
import { centreOf, distance, pointAlong, polygonArea, polygonContains } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { boxOf } from '../boxes';
import { placesText, type Doubt } from '../doubts';
import type { Court } from './courtyards';
import { BAND_M, DOORWAY_M } from './gaps';
import { LineIndex, sidesOf, type Line } from './lines';

export function aboutGaps(gaps: Line[], outlines: Point[][]): Doubt[] {
  const edges = new LineIndex(outlines.flatMap(sidesOf));
  const wide = gaps
    .map(({ from, to }) => ({ widthM: distance(from, to), at: pointAlong(from, to, 0.5) }))
    .filter(({ widthM, at }) => widthM > DOORWAY_M && edges.nearest(at, 2 * BAND_M))
    .sort((a, b) => b.widthM - a.widthM);
  if (wide.length === 0) return [];
  const places = wide.map(({ at }) => at);
  const width = `${wide.length > 1 ? 'up to ' : ''}${rounded(wide[0].widthM, 1)} m`;
  const text = `The outline crosses ${counted(wide.length, 'wide gap(s) or recess(es)')} in the outer wall, of ${width} at ${placesText(places)}. If a wall or glass is missing there, add it.`;
  return [{ text, places }];
}

/** A pocket may be in doubt at one width, and closed at the next. */
export function aboutOpenGround(pockets: Point[][], outlines: Point[][]): Doubt[] {
  return pockets
    .filter((ring) => ring.some(({ x, y }) => !outlines.some((outline) => polygonContains(outline, x, y))))
    .sort((a, b) => polygonArea(b) - polygonArea(a))
    .slice(0, 1)
    .map((ring) =>
      aboutSpace(
        ring,
        'stands open, and was taken for outdoors. If it is indoors, draw an outline around it.',
      ),
    );
}

export function aboutCourt({ polygon, evidence }: Court): Doubt {
  return aboutSpace(
    polygon,
    evidence
      ? `was taken for a courtyard by its ${evidence}, and is not served. Delete its zone if it is indoors.`
      : 'was taken for a hall. If it is a courtyard, draw an excluded zone over it.',
  );
}

function aboutSpace(points: Point[], verdict: string): Doubt {
  const places = [centreOf(boxOf(points))];
  return {
    text: `The space of ${Math.round(polygonArea(points))} m² at ${placesText(places)} ${verdict}`,
    places,
  };
}
