import { counted } from '../base/counted';
import { rounded } from '../base/rounding';
import { sum } from '../base/statistics';
import { centreOf, distanceToSegment, edgesOf, pointAlong } from '../plan/geometry';
import type { Point, Structure } from '../plan/plan';
import { clustersOf } from './clusters';
import { gapBetween, sizeOf } from './boxes';
import { PieceIndex, straightPiece } from './piece';

/** A door this far from all else stands in no wall. */
const LOOSE_M = 0.35;
const APART_M = 3;
/** A cluster with more of the largest one's length is a building of its own. */
const SCRAP_SHARE = 0.1;
const MOST_PLACES = 3;

/** What looks wrong with the walls, doors and windows of one floor, as sentences that name the places. */
export function doubtsAbout(structures: Structure[]): string[] {
  const [doors, scraps] = [looseDoors(structures), farScraps(structures)];
  return [
    doors.length > 0 &&
      `Walls may be missing: there is none at ${counted(doors.length, 'door(s)')}, at ${placesText(doors)}.`,
    scraps.length > 0 &&
      `Far from the building, ${counted(scraps.length, 'piece(s)')} may be no part of it, at ${placesText(scraps)}.`,
  ].filter((doubt) => doubt !== false);
}

function placesText(places: Point[]): string {
  const named = places.slice(0, MOST_PLACES).map(({ x, y }) => `(${rounded(x, 1)}, ${rounded(y, 1)})`);
  return named.join(', ') + (places.length > MOST_PLACES ? ` and ${places.length - MOST_PLACES} more` : '');
}

function looseDoors(structures: Structure[]): Point[] {
  const fixed = new PieceIndex(
    structures
      .filter(({ kind }) => kind !== 'door')
      .flatMap(({ points }) => edgesOf(points, false).map((edge) => straightPiece(...edge, ''))),
  );
  const isLoose = (end: Point): boolean =>
    fixed.near(end, end, LOOSE_M).every(({ from, to }) => distanceToSegment(from, to, end) > LOOSE_M);
  return structures
    .filter(({ kind, points }) => kind === 'door' && points.every(isLoose))
    .map(({ points }) => pointAlong(points[0], points[points.length - 1], 0.5));
}

function farScraps(structures: Structure[]): Point[] {
  const clusters = clustersOf(structures, APART_M);
  const total = sum(clusters.map(({ length }) => length));
  const buildings = clusters.filter(({ length }, rank) => rank === 0 || length >= SCRAP_SHARE * total);
  return clusters
    .filter((one) =>
      buildings.every(
        ({ bounds }) => gapBetween(bounds, one.bounds) > Math.max(APART_M, sizeOf(bounds) / 10),
      ),
    )
    .map(({ bounds }) => centreOf(bounds));
}
