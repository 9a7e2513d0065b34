import { InputError, type Tally } from '../../../base';
import { distanceToSegment, edgesOf, type Bounds } from '../../../plan/geometry';
import type { Point, Structure } from '../../../plan/plan';
import type { DrawnLine, Stroke } from '../../../tracing/drawn-lines';
import { clipToBox } from '../sheets/clip';
import type { Drawing, PlacedEntity } from './drawing';
import { SHAPES } from './shapes';

const FARTHEST = 1e15;
/** How far from a piece a click may land. */
const CLICK_M = 1;
/** For the backdrop and for judging layers, a drawing with more points is thinned. */
const MOST_SEEN_POINTS = 1_000_000;

/** In the drawing's coordinates. */
export function strokesOf(entity: PlacedEntity): Stroke[] {
  if (entity.strokes) return entity.strokes;
  const { record, transform } = entity;
  const strokes = SHAPES.get(record.type)?.(record, transform) ?? [];
  if (strokes.every(({ points }) => points.every(isReal)))
    return (entity.strokes = strokes.filter(({ points }) => points.length > 1));
  throw new InputError(
    `The drawing is damaged: this ${record.type} has no real place. Audit it in your CAD program.`,
    { line: record.line() },
  );
}

function isReal({ x, y }: Point): boolean {
  return Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST;
}

/** For the backdrop and for judging layers, where a damaged entity is skipped rather than refused. */
export function seenStrokes(entities: PlacedEntity[]): Stroke[] {
  const seen: Stroke[] = [];
  let points = 0;
  for (const [at, entity] of entities.entries()) {
    if (points > MOST_SEEN_POINTS * (0.5 + at / entities.length / 2)) continue;
    try {
      for (const stroke of strokesOf(entity)) {
        seen.push(stroke);
        points += stroke.points.length;
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return seen;
}

export function scaled<Line extends Stroke>(line: Line, metres: number): Line {
  const placed = ({ x, y }: Point): Point => ({ x: x * metres, y: y * metres });
  return { ...line, points: line.points.map(placed), centre: line.centre && placed(line.centre) };
}

export function distanceToLine({ points }: Stroke, place: Point): number {
  return edgesOf(points, false).reduce(
    (least, edge) => Math.min(least, distanceToSegment(...edge, place)),
    Infinity,
  );
}

/** The visible entity nearest to a place. */
export function entityAt({ entities, hiddenLayers }: Drawing, place: Point): PlacedEntity | undefined {
  let [nearest, least]: [PlacedEntity | undefined, number] = [undefined, Infinity];
  for (const entity of entities.filter(({ layer }) => !hiddenLayers.has(layer))) {
    for (const stroke of seenStrokes([entity])) {
      const gap = distanceToLine(stroke, place);
      if (gap < least) [nearest, least] = [entity, gap];
    }
  }
  return nearest;
}

/** Without the stretch that is nearest to each clicked place. */
export function withoutDropped(structures: Structure[], places: Point[], leftOut: Tally): Structure[] {
  return places.reduce((kept, place) => {
    const gaps = kept.map((structure) => distanceToLine(structure, place));
    const nearest = gaps.indexOf(gaps.reduce((least, gap) => Math.min(least, gap), CLICK_M));
    if (nearest < 0) return kept;
    leftOut.add('piece(s) dropped by a click');
    const { points } = kept[nearest];
    const edgeGaps = points.slice(1).map((to, at) => distanceToLine({ points: [points[at], to] }, place));
    const cut = edgeGaps.indexOf(gaps[nearest]) + 1;
    const rest = [points.slice(0, cut), points.slice(cut)].filter(({ length }) => length > 1);
    return kept.toSpliced(nearest, 1, ...rest.map((part) => ({ ...kept[nearest], points: part })));
  }, structures);
}

/** Cuts the lines at the edges of a box. */
export function cropped(lines: DrawnLine[], box: Bounds): DrawnLine[] {
  const clip = clipToBox(box);
  return lines.flatMap((line) =>
    clip(line.points).map((points) =>
      points === line.points ? line : { ...line, points, centre: undefined },
    ),
  );
}
