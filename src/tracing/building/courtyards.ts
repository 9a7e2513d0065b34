import {
  distance,
  distanceToSegment,
  edgesOf,
  pointAlong,
  polygonArea,
  polygonContains,
  side,
} from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { boxOf } from '../boxes';
import { BAND_M, JOINT_M } from './gaps';
import { lengthOfAll, LineIndex, samplesOf, sidesOf, totalLength, type Line, type Sample } from './lines';
import { cornersOf, grown, holesOf, outerRings, ringsOf, without, type Region } from './regions';

export interface PlacedText {
  text: string;
  at: Point;
}

/** A space within the building that may be open to the sky. */
export interface Court {
  polygon: Point[];
  /** What shows that it is. Absent where too little does. */
  evidence?: 'label' | 'windows';
}

const YARD =
  /^(?:(?:inner|open|central) )?(?:court ?yard|yard|patio|garden|light ?well|quad(?:rangle)?|(?:innen|licht)?hof|cour(?: int[ée]rieure)?|jard[ií][nm]|cortile|chiostro|giardino|cavedio|p[aá]tio(?: interior)?|binnenplaats|двор|中庭|庭院|天井)(?: ?[\d#][\w.,² ]*| [a-z])?$/iu;
const ROOM =
  /hall|room|atrium|lobby|foyer|office|gym|corridor|saal|raum|flur|büro|salle|bureau|sal[aoó]|aula|atrio|palestra|зал|室|厅/iu;
/** Doorways of up to twice this part one space from the next. */
const THRESHOLD_M = 0.6;
/** Without a label, a smaller space is more likely a glazed meeting room. */
const SMALLEST_UNLABELLED_M2 = 60;
const DOUBTFUL_FROM_M2 = 150;

/** `bands` reach `JOINT_M` around the lines, and across the gaps in the outer wall. */
export function courtsOf(
  bands: Region,
  index: LineIndex,
  outlines: Point[][],
  labels: PlacedText[],
): Court[] {
  const outer = new LineIndex(outlines.flatMap(sidesOf));
  const outsideLight = lightShare(outlines.flatMap((ring) => linesAlong(ring, index)));
  const yards = labels.filter(({ text }) => YARD.test(text.trim()));
  const isWorthALook = (ring: Point[]): boolean =>
    polygonArea(ring) >= SMALLEST_UNLABELLED_M2 || yards.some(({ at }) => polygonContains(ring, at.x, at.y));
  const holes = holesOf(bands).filter((hole) => ringsOf([hole]).some(isWorthALook));
  const cores = outerRings(grown(without(holes, bands), JOINT_M - THRESHOLD_M));
  const spaces = cores.flatMap((core) => cornersOf(outerRings(grown([core], THRESHOLD_M)), BAND_M));
  return spaces.filter(isWorthALook).flatMap((polygon): Court[] => {
    const areaM2 = polygonArea(polygon);
    const holds = ({ at }: { at: Point }): boolean => polygonContains(polygon, at.x, at.y);
    if (labels.some((label) => ROOM.test(label.text) && holds(label))) return [];
    const rimM = lengthOfAll(sidesOf(polygon));
    // Rooms that stand in it as an island would be excluded with it.
    const inner = index
      .within(boxOf(polygon))
      .filter(({ from, to }) => isWellInside(polygon, pointAlong(from, to, 0.5)));
    if (inner.some(({ kind }) => kind === 'door') || lengthOfAll(inner) > 0.25 * rimM) return [];
    if (yards.some(holds)) return [{ polygon, evidence: 'label' }];

    const rim = linesAlong(polygon, index);
    const isLandlocked = totalLength(rim.filter(({ at }) => outer.nearest(at, 3 * BAND_M))) < 0.2 * rimM;
    const isWalled = totalLength(rim) > 0.85 * rimM;
    // Half the breadth of a long space; a corridor has 1.
    if (!isLandlocked || !isWalled || areaM2 / rimM < 1.2) return [];
    const [windows, doors] = (['window', 'door'] as const).map((kind) =>
      rim.filter(({ line }) => line.kind === kind),
    );
    const isLit = totalLength(windows) > 0.12 * rimM && facesSeveralWays(windows.map(({ line }) => line));
    // Each room around a hall has a door to it; the glazed offices around an open floor have too.
    const hasFewDoors = totalLength(doors) < 0.08 * rimM;
    const isWalledAsOutside = lightShare(rim) < outsideLight + 0.4;
    if (isLit && hasFewDoors && isWalledAsOutside) return [{ polygon, evidence: 'windows' }];
    return areaM2 >= DOUBTFUL_FROM_M2 && (isLit || (hasFewDoors && isWalledAsOutside)) ? [{ polygon }] : [];
  });
}

function linesAlong(ring: Point[], index: LineIndex): Sample[] {
  return samplesOf(sidesOf(ring), 0.4).flatMap((sample) => {
    const line = index.facing(sample.at, 3 * BAND_M);
    return line ? [{ ...sample, line }] : [];
  });
}

function lightShare(rim: Sample[]): number {
  const walls = rim.filter(({ line }) => line.kind === 'wall');
  return totalLength(walls.filter(({ line }) => line.material === 'drywall')) / (totalLength(walls) || 1);
}

/** One glazed side is a shop front or a glazed office. */
function facesSeveralWays(windows: Line[]): boolean {
  const [{ from, to }] = windows;
  return windows.some((other) => Math.abs(side(from, to, other.to)) / distance(from, to) > 2);
}

function isWellInside(polygon: Point[], at: Point): boolean {
  return (
    polygonContains(polygon, at.x, at.y) &&
    edgesOf(polygon, true).every(([from, to]) => distanceToSegment(from, to, at) > 1)
  );
}
