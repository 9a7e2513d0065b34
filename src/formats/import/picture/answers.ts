import { InputError } from '../../../base/input-error';
import { LIMITS } from '../../../base/limits';
import { boundsOf, rectangle } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import type { Mending } from '../../../tracing/pixels';
import type { ImportOptions, PagePoint } from '../types';

/** What the options ask of the finder on one page. `inMetres` takes a place on the sheet to the finder's. */
export function mendingOf(
  { sensitivity, crop, take, drop }: ImportOptions,
  page: number,
  inMetres: (place: Point) => Point,
): Mending {
  const onPage = (places: PagePoint[] = []): Point[] =>
    places.filter((place) => (place.page ?? page) === page).map(inMetres);
  return {
    sensitivity,
    crop: typeof crop === 'object' ? boundsOf(rectangle(crop).map(inMetres)) : undefined,
    take: onPage(take),
    drop: onPage(drop),
  };
}

/** Of the whole sheet. A sheet has no floor names, so any named width is its own. */
export function statedWidthM({ widthM }: ImportOptions): number | undefined {
  const stated = typeof widthM === 'object' ? Object.values(widthM).at(0) : widthM;
  if (stated === undefined || (stated > 0 && stated <= LIMITS.floorSpanM)) return stated;
  throw new InputError(
    `The sheet would be ${stated} m wide, and a floor may span ${LIMITS.floorSpanM} m. Check the width (--width).`,
  );
}
