import { counted } from '../../base/counted';
import { rounded } from '../../base/rounding';
import {
  centreOf,
  convexHull,
  distance,
  pointAlong,
  polygonArea,
  polygonContains,
} from '../../plan/geometry';
import type { Point, Structure } from '../../plan/plan';
import { extentOf } from '../boxes';
import { courtsOf, type Court, type PlacedText } from './courtyards';
import { BAND_M, closeGaps, DOORWAY_M, JOINT_M } from './gaps';
import { LineIndex, linesOf, samplesOf, sidesOf, totalLength, type Line } from './lines';
import { around, cornersOf, joined } from './regions';

export interface Building {
  /** Along the middles of the outer walls. Empty where the walls enclose nothing. */
  outlines: Point[][];
  courtyards: Point[][];
  /** Sentences. */
  guesses: string[];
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
    gapsText(gaps, outlines),
    outside > NOTABLE_OUTSIDE &&
      `${Math.round(100 * outside)}% of the walls lie outside the outline. Move its corners if they bound rooms.`,
    openGroundText(doubtful, outlines),
    ...courts.map(courtText),
  ];
  return {
    outlines: outlines.map(inCentimetres),
    courtyards: courts.flatMap(({ polygon, evidence }) => (evidence ? [inCentimetres(polygon)] : [])),
    guesses: guesses.filter((guess) => guess !== false),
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
  const guess =
    'The walls enclose too little to follow, so the outline is drawn around them all. Move its corners if it takes in open ground.';
  return { outlines: [inCentimetres(hull)], courtyards: [], guesses: [guess] };
}

function gapsText(gaps: Line[], outlines: Point[][]): string | false {
  const edges = new LineIndex(outlines.flatMap(sidesOf));
  const wide = gaps
    .map(({ from, to }) => ({ widthM: distance(from, to), at: pointAlong(from, to, 0.5) }))
    .filter(({ widthM, at }) => widthM > DOORWAY_M && edges.nearest(at, 2 * BAND_M))
    .sort((a, b) => b.widthM - a.widthM);
  if (wide.length === 0) return false;
  const [{ widthM, at }] = wide;
  return `The outline crosses ${counted(wide.length, 'wide gap(s)')} in the outer wall, ${wide.length > 1 ? 'the widest ' : ''}of ${rounded(widthM, 1)} m at ${placeText(at)}. Add the wall or glass if there is any.`;
}

/** A pocket may be in doubt at one width, and closed at the next. */
function openGroundText(pockets: Point[][], outlines: Point[][]): string | false {
  const [largest] = pockets
    .filter((ring) => ring.some(({ x, y }) => !outlines.some((outline) => polygonContains(outline, x, y))))
    .sort((a, b) => polygonArea(b) - polygonArea(a));
  return (
    largest !== undefined &&
    `${spaceText(largest)} stands open, and was taken for outdoors. If it is indoors, draw an outline around it.`
  );
}

function spaceText(points: Point[]): string {
  return `The space of ${Math.round(polygonArea(points))} m² at ${placeText(centreOf(extentOf([{ points }])))}`;
}

function courtText({ polygon, evidence }: Court): string {
  const space = spaceText(polygon);
  return evidence
    ? `${space} was taken for a courtyard by its ${evidence}, and is not served. Delete its zone if it is indoors.`
    : `${space} was taken for a hall. If it is a courtyard, draw an excluded zone over it.`;
}

function placeText({ x, y }: Point): string {
  return `(${rounded(x, 1)}, ${rounded(y, 1)})`;
}

function inCentimetres(ring: Point[]): Point[] {
  return ring.map(({ x, y }) => ({ x: rounded(x, 2), y: rounded(y, 2) }));
}
