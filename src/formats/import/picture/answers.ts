import { formatLength, InputError, lengthInUnits, LIMITS, rounded } from '../../../base';
import type { Bounds } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { mappedBox } from '../../../tracing/boxes';
import type { Mending } from '../../../tracing/pixels';
import type { ImportOptions, PagePoint } from '../types';
import { sizeText } from '../wording';

const LEAST_SPAN_M = 0.5;

/** What the options ask of the finder on one page. `toFinder` takes a place on the sheet to the finder's. */
export function mendingOf(
  { sensitivity, crop, take, drop }: ImportOptions,
  page: number,
  toFinder: (place: Point) => Point,
): Mending {
  const onPage = (places: PagePoint[] = []): Point[] =>
    places.filter((place) => (place.page ?? page) === page).map(toFinder);
  return {
    sensitivity,
    crop: typeof crop === 'object' ? mappedBox(crop, toFinder) : undefined,
    take: onPage(take),
    drop: onPage(drop),
  };
}

/** Of the whole sheet. A sheet has no floor names, so any named width is its own. */
export function statedWidthM({ widthM }: ImportOptions): number | undefined {
  return typeof widthM === 'object' ? Object.values(widthM).at(0) : widthM;
}

/** Refuses an absurd scale before memory is spent on it. */
export function checkSpan({ maxX, maxY }: Bounds, metresPerUnit: number, { planUnits }: ImportOptions): void {
  const [widthM, depthM] = [maxX * metresPerUnit, maxY * metresPerUnit];
  if (Math.min(widthM, depthM) >= LEAST_SPAN_M && Math.max(widthM, depthM) <= LIMITS.floorSpanM) return;
  const least = rounded(lengthInUnits(LEAST_SPAN_M, planUnits ?? 'm'), 2);
  throw new InputError(
    `The sheet would cover ${sizeText([widthM, depthM], planUnits)}, and a side may have ${least} to ${formatLength(LIMITS.floorSpanM, planUnits)}. Check the scale.`,
  );
}
