import { counted, lengthInUnits, rounded, sum, type PlanUnits } from '../base';
import { centreOf, edgesOf, isInside, longerSide, pointAlong } from '../plan/geometry';
import type { Point, Structure } from '../plan/plan';
import { areaOf, extentOf, gapBetween } from './boxes';
import { clustersOf, lengthOfAll } from './clusters';
import type { LineGroup } from './layers';
import { PieceIndex, straightPiece } from './piece';

/** A door this far from all else stands in no wall. */
const LOOSE_M = 0.35;
const APART_M = 3;
/** A cluster with more of the largest one's length is a building of its own. */
const SCRAP_SHARE = 0.1;
const SMALL_SHARE = 0.3;
const MOST_PLACES = 3;

export interface Doubt {
  /** A sentence that names the first few places. */
  text: string;
  places: Point[];
}

/** What looks wrong with the walls, doors and windows of one floor. */
export function doubtsAbout(structures: Structure[], units: PlanUnits = 'm'): Doubt[] {
  const [doors, scraps] = [looseDoors(structures), farScraps(structures)];
  return [
    {
      places: doors,
      text: `Walls may be missing: there is none at ${counted(doors.length, 'door(s)')}, at ${placesText(doors, units)}.`,
    },
    {
      places: scraps,
      text: `Far from the building, ${counted(scraps.length, 'piece(s)')} may be no part of it, at ${placesText(scraps, units)}.`,
    },
  ].filter(({ places }) => places.length > 0);
}

/** Says so where the walls fill little of a layer that lies around them, and that was not taken. */
export function doubtsAboutLayers(structures: Structure[], others: LineGroup[], advice: string): string[] {
  const [taken, takenM] = [extentOf(structures), lengthOfAll(structures)];
  return others.flatMap((group) => {
    const strokes = group.strokes();
    if (lengthOfAll(strokes) < 2 * takenM) return [];
    const around = clustersOf(strokes, APART_M).find(({ bounds }) => isInside(bounds, centreOf(taken)));
    if (!around || around.length < 2 * takenM || areaOf(taken) > SMALL_SHARE * areaOf(around.bounds))
      return [];
    const percent = Math.max(1, Math.round((100 * areaOf(taken)) / areaOf(around.bounds)));
    return [`The walls cover just ${percent}% of what layer "${group.name}" draws around them. ${advice}`];
  });
}

export function placesText(places: Point[], units: PlanUnits): string {
  const typed = (lengthM: number): number => rounded(lengthInUnits(lengthM, units), 1);
  const named = places.slice(0, MOST_PLACES).map(({ x, y }) => `(${typed(x)}, ${typed(y)})`);
  return named.join(', ') + (places.length > MOST_PLACES ? ` and ${places.length - MOST_PLACES} more` : '');
}

function looseDoors(structures: Structure[]): Point[] {
  const fixed = new PieceIndex(
    structures
      .filter(({ kind }) => kind !== 'door')
      .flatMap(({ points }) => edgesOf(points, false).map((edge) => straightPiece(...edge))),
  );
  const isLoose = (end: Point): boolean => fixed.at(end, LOOSE_M).length === 0;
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
        ({ bounds }) => gapBetween(bounds, one.bounds) > Math.max(APART_M, longerSide(bounds) / 10),
      ),
    )
    .map(({ bounds }) => centreOf(bounds));
}
