import { rounded } from '../../base/rounding';
import { convexHull, polygonArea, polygonContains } from '../../plan/geometry';
import type { Point, Structure } from '../../plan/plan';
import type { Doubt } from '../doubts';
import { courtsOf, type PlacedText } from './courtyards';
import { BAND_M, closeGaps, JOINT_M } from './gaps';
import { aboutCourt, aboutGaps, aboutOpenGround } from './guesses';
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
/** Of the walls' length: with more outside the outlines it is said, and with far more they are no use. */
const NOTABLE_OUTSIDE = 0.1;
const MOST_OUTSIDE = 0.4;

/** The floor that walls, doors and windows enclose, though the outer wall may have gaps. */
export function buildingOf(structures: Structure[], labels: PlacedText[]): Building {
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
    ...aboutGaps(gaps, outlines),
    ...aboutOpenGround(doubtful, outlines),
    ...courts.map(aboutCourt),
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
  return ring.map(({ x, y }) => ({ x: rounded(x, 2), y: rounded(y, 2) }));
}
