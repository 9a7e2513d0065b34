import { METRES_PER } from '../../base';
import { boundsOf, type Bounds } from '../../plan/geometry';
import { simulatedArea } from '../../plan/grids';
import type { Plan, Point } from '../../plan/plan';
import type { Reading, SurveyRow } from '../survey';
import type { UnusableTally } from '../unusable';

export const OFF_THE_FLOOR =
  "The place lies outside the floor. Check that the survey has the plan's origin, and its unit.";
/** No picture of a floor is larger. */
const MOST_PIXELS = 20_000;

/** By floor: where the solver predicts. Undefined on an empty one. */
export function simulatedAreas(plan: Plan): (Bounds | undefined)[] {
  return plan.floors.map((_, floor) => simulatedArea(plan, floor));
}

/** The rows of one file that lie on their floors. `isBare` says that it names no unit, which may then be the cause. */
export function withinFloors(
  readings: SurveyRow[],
  plan: Plan,
  isBare: boolean,
  tally: UnusableTally,
): SurveyRow[] {
  const areas = simulatedAreas(plan);
  const fits = (reading: Reading, scale = 1): boolean => {
    const area = areas[reading.floor];
    return area !== undefined && contains(area, { x: scale * reading.x, y: scale * reading.y });
  };
  const outside = readings.filter((reading) => !fits(reading));
  if (outside.length === 0) return readings;

  const isSystematic = isBare && outside.length >= readings.length / 3;
  const fitsIn = (unit: 'ft' | 'cm' | 'mm'): boolean =>
    readings.every((reading) => fits(reading, METRES_PER[unit]));
  const guess =
    isSystematic && guessedUnit(readings, fitsIn, plan.floors[outside[0].floor].picture !== undefined);
  const reason = guess ? `The places lie outside the floor, and look like ${guess}` : OFF_THE_FLOOR;
  for (const { floor, place } of outside) {
    const empty = `Floor "${plan.floors[floor].name}" has nothing on it yet. Draw its outline.`;
    tally.add('outside', areas[floor] ? reason : empty, place);
  }
  return readings.filter((reading) => fits(reading));
}

export function contains({ minX, minY, maxX, maxY }: Bounds, { x, y }: Point): boolean {
  return x >= minX && x < maxX && y >= minY && y < maxY;
}

function guessedUnit(
  readings: Reading[],
  fitsIn: (unit: 'ft' | 'cm' | 'mm') => boolean,
  hasPicture: boolean,
): string | undefined {
  const titles = (unit: string): string => `the columns "x (${unit})" and "y (${unit})"`;
  if (fitsIn('ft')) return `feet. If they are, title ${titles('ft')}; otherwise check the origin.`;
  const { minX = 0, minY = 0, maxX = 0, maxY = 0 } = boundsOf(readings) ?? {};
  const small = (['cm', 'mm'] as const).find(fitsIn);
  const startsAtCorner = Math.max(minX, minY) <= Math.max(maxX - minX, maxY - minY);
  if (Math.min(minX, minY) < 0 || Math.max(maxX, maxY) > MOST_PIXELS || !startsAtCorner)
    return small && startsAtCorner ? `${small}. If they are, title ${titles(small)}.` : undefined;
  const picture = hasPicture ? '' : ', and give the floor its "picture"';
  return `pixels. If they are, title ${titles('px')}${picture}.${small ? ` If they are in ${small}, say that instead.` : ''}`;
}
