import { counted, formatArea, formatLength, type PlanUnits } from '../../base';
import {
  centreOf,
  convexHull,
  distance,
  pointAlong,
  polygonArea,
  polygonContains,
} from '../../plan/geometry';
import type { Point, Structure } from '../../plan/plan';
import { boxOf } from '../boxes';
import { roundedPoint } from '../chains';
import { placesText, type Doubt } from '../doubts';
import { courtsOf, type Court, type PlacedText } from './courtyards';
import { BAND_M, closeGaps, DOORWAY_M, JOINT_M } from './gaps';
import { LineIndex, linesOf, samplesOf, sidesOf, totalLength, type Line } from './lines';
import { around, cornersOf, joined } from './regions';

export interface Building {
  /** Along the middles of the outer walls. Empty where the walls enclose nothing. */
  outlines: Point[][];
  courtyards: Point[][];
  guesses: Doubt[];
}

/** A smaller outline beside the largest one is a pillar, a planter or a symbol. */
const LEAST_SHARE = 0.01;
const LEAST_M2 = 4;
/** Shares of the walls' length outside the outlines: above the first there is a warning, above the second the hull is used. */
const NOTABLE_OUTSIDE = 0.1;
const MOST_OUTSIDE = 0.4;

/** The floor that walls, doors and windows enclose, though the outer wall may have gaps. */
export function buildingOf(structures: Structure[], labels: PlacedText[], units: PlanUnits = 'm'): Building {
  const walls = linesOf(structures);
  const bands = around(walls, JOINT_M);
  const { gaps, floors, doubtful } = closeGaps(walls, bands);
  const rings = cornersOf(floors, BAND_M);
  const largestM2 = rings.reduce((most, ring) => Math.max(most, polygonArea(ring)), 0);
  const outlines = rings.filter((ring) => polygonArea(ring) >= Math.max(LEAST_M2, LEAST_SHARE * largestM2));
  const outside = shareOutside(walls, outlines);
  if (outside > MOST_OUTSIDE) return hullOf(walls);

  const courts = courtsOf(joined(bands, around(gaps, JOINT_M)), new LineIndex(walls), outlines, labels);
  const guesses = [
    ...aboutGaps(gaps, outlines, units),
    ...aboutOpenGround(doubtful, outlines, units),
    ...courts.map((court) => aboutCourt(court, units)),
  ];
  if (outside > NOTABLE_OUTSIDE) {
    const text = `${Math.round(100 * outside)}% of the walls lie outside the outline. Move its corners if they bound rooms.`;
    guesses.push({ text, places: [] });
  }
  return {
    outlines: outlines.map(inCentimetres),
    courtyards: courts.flatMap(({ polygon, evidence }) => (evidence ? [inCentimetres(polygon)] : [])),
    guesses,
  };
}

function shareOutside(walls: Line[], outlines: Point[][]): number {
  const edges = new LineIndex(outlines.flatMap(sidesOf));
  const samples = samplesOf(walls, 1);
  const outside = samples.filter(
    ({ at }) => !edges.nearest(at, 0.5) && !outlines.some((ring) => polygonContains(ring, at.x, at.y)),
  );
  return totalLength(outside) / totalLength(samples);
}

function hullOf(walls: Line[]): Building {
  const hull = convexHull(walls.flatMap(({ from, to }) => [from, to]));
  if (polygonArea(hull) < LEAST_M2) return { outlines: [], courtyards: [], guesses: [] };
  const text =
    'The walls enclose too little to follow, so the outline is drawn around them all. Move its corners if it takes in open ground.';
  return { outlines: [inCentimetres(hull)], courtyards: [], guesses: [{ text, places: [] }] };
}

function inCentimetres(ring: Point[]): Point[] {
  return ring.map((corner) => roundedPoint(corner, 2));
}

function aboutGaps(gaps: Line[], outlines: Point[][], units: PlanUnits): Doubt[] {
  const edges = new LineIndex(outlines.flatMap(sidesOf));
  const wide = gaps
    .map(({ from, to }) => ({ widthM: distance(from, to), at: pointAlong(from, to, 0.5) }))
    .filter(({ widthM, at }) => widthM > DOORWAY_M && edges.nearest(at, 2 * BAND_M))
    .sort((a, b) => b.widthM - a.widthM);
  if (wide.length === 0) return [];
  const places = wide.map(({ at }) => at);
  const width = `${wide.length > 1 ? 'up to ' : ''}${formatLength(wide[0].widthM, units, 1)}`;
  const text = `The outline crosses ${counted(wide.length, 'wide gap(s) or recess(es)')} in the outer wall, of ${width} at ${placesText(places, units)}. If a wall or glass is missing there, add it.`;
  return [{ text, places }];
}

/** A pocket may be in doubt at one width, and closed at the next. */
function aboutOpenGround(pockets: Point[][], outlines: Point[][], units: PlanUnits): Doubt[] {
  const [largest] = pockets
    .filter((ring) => ring.some(({ x, y }) => !outlines.some((outline) => polygonContains(outline, x, y))))
    .sort((a, b) => polygonArea(b) - polygonArea(a));
  const verdict = 'stands open, and was taken for outdoors. If it is indoors, draw an outline around it.';
  return largest ? [aboutSpace(largest, verdict, units)] : [];
}

function aboutCourt({ polygon, evidence }: Court, units: PlanUnits): Doubt {
  return aboutSpace(
    polygon,
    evidence
      ? `was taken for a courtyard by its ${evidence}, and is not served. Delete its zone if it is indoors.`
      : 'was taken for a hall. If it is a courtyard, draw an excluded zone over it.',
    units,
  );
}

function aboutSpace(points: Point[], verdict: string, units: PlanUnits): Doubt {
  const places = [centreOf(boxOf(points))];
  return {
    text: `The space of ${formatArea(polygonArea(points), units, 'whole')} at ${placesText(places, units)} ${verdict}`,
    places,
  };
}
