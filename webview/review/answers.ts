// What each action of the user does to the answers.
import type { LayerChoice, PagePoint, Review } from '../../src/formats/import/types';
import { boundsOf, distance, distanceToSegment, edgesOf, nearestOnSegment } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import { nearest } from '../drawing/hit-test';
import type { ReviewState, ReviewStore } from './store';

/** How near the pointer has to be to a wall, or to an earlier click. */
const REACH_PIXELS = 6;
export const PAPER_MM_PER_M = 1000;

/** The stretch of a wall, door or window under the pointer. `pixel` is one of the screen, on the sheet. */
export function foundAt(
  { review, wallsHidden }: ReviewState,
  at: Point,
  pixel: number,
): [Point, Point] | undefined {
  const structures = wallsHidden ? [] : (review?.structures ?? []);
  const edges = structures.flatMap(({ kind, points }) => (kind === 'outline' ? [] : edgesOf(points, false)));
  return nearest(edges, REACH_PIXELS * pixel, (edge) => distanceToSegment(...edge, at));
}

/** A click with the tool in hand. */
export function click(store: ReviewStore, at: Point, pixel: number): void {
  const { tool, sketch, review } = store.state;
  const isOnFirst = sketch.length === 1 && distance(sketch[0], at) < REACH_PIXELS * pixel;
  if (!review || isOnFirst) return;
  if (tool === 'mend') return mend(store, review, at, pixel);
  if (sketch.length !== 1) return store.set({ sketch: [at] });
  if (tool === 'measure') return store.set({ sketch: [...sketch, at] });
  store.answer({ crop: boundsOf([sketch[0], at]), floors: undefined });
  store.take('mend');
}

/** Drops what was found there, or else takes what was missed. It overrules an earlier click at the same place. */
function mend(store: ReviewStore, { page, metresPerUnit }: Review, at: Point, pixel: number): void {
  if (metresPerUnit === undefined || store.state.wallsHidden) return;
  const found = foundAt(store.state, at, pixel);
  const place = { ...(found ? nearestOnSegment(...found, at) : at), page };
  const elsewhere = (places: PagePoint[] = []): PagePoint[] =>
    places.filter((other) => other.page !== page || distance(other, place) > REACH_PIXELS * pixel);
  const [take, drop] = [elsewhere(store.state.answers.take), elsewhere(store.state.answers.drop)];
  (found ? drop : take).push(place);
  const notice = found
    ? 'That could not be dropped.'
    : 'No wall was found there. Zoom in, and click right on it.';
  store.answer({ take, drop }, store.state.page, notice);
}

/** A PDF's pages share a ratio though their sizes differ, while a picture has only its width. */
export function setScale(store: ReviewStore, { format, frame }: Review, metresPerUnit: number): void {
  if (format === 'pdf') store.answer({ scale: metresPerUnit * PAPER_MM_PER_M });
  else store.answer({ widthM: metresPerUnit * (frame.maxX - frame.minX) });
  store.take('mend');
}

/** That of the answers, where the review has not caught up with them. */
export function scaleOf({ answers: { scale, widthM } }: ReviewState, review: Review): number | undefined {
  if (scale) return scale / PAPER_MM_PER_M;
  return widthM ? widthM / (review.frame.maxX - review.frame.minX) : review.metresPerUnit;
}

export function maySetScale({ task, review }: ReviewState): boolean {
  return review?.format !== 'dxf' && !task?.isScaleFixed;
}

/** Lowest first. */
export function chosenPages({ answers, review }: ReviewState): number[] {
  return answers.pages ?? (review ? [review.page] : []);
}

/** What was said about one page does not hold for another. */
export function choosePages(store: ReviewStore, pages: number[], inSight: number): void {
  const isAnother = !chosenPages(store.state).some((page) => pages.includes(page));
  const crop =
    isAnother || typeof store.state.answers.crop === 'number' ? undefined : store.state.answers.crop;
  const forgotten = isAnother && { scale: undefined, layers: undefined };
  store.answer({ pages, floors: undefined, crop, ...forgotten }, inSight);
}

/** Lowest first. */
export function chosenParts({ answers: { floors, crop } }: ReviewState): number[] {
  return floors ?? (typeof crop === 'number' ? [crop] : []);
}

export function chooseParts(store: ReviewStore, parts: number[]): void {
  const isBuilding = parts.length > 1;
  store.answer({ floors: isBuilding ? parts : undefined, crop: isBuilding ? undefined : parts.at(0) });
}

/** A review that has caught up and has no problem also knows the layers that a click has taken. */
export function chosenLayers({ answers, review, status }: ReviewState): LayerChoice[] {
  const inUse = (review?.layers ?? []).filter(({ suggested }) => suggested);
  const stated = status === 'current' && !review?.problem ? undefined : answers.layers;
  return stated ?? inUse.map(({ name, kind, material }) => ({ name, kind, material }));
}

export function chooseLayers(store: ReviewStore, layers: LayerChoice[]): void {
  // A click on a line has taken its layer, and would keep it against a cleared tick.
  store.answer({ layers, take: undefined });
}
