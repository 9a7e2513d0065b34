import { isInside } from '../../plan/geometry';
import { coarsestStepM, finestStatableStepM, gridsOf } from '../../plan/grids';
import type { Plan } from '../../plan/plan';
import type { Reading } from '../survey';

/** Fitted values hold for one step, so a plan that states none gets that of its surveyed buildings, as far as all can have it. */
export function stepToFitAt(plan: Plan, readings: Reading[]): number {
  const surveyed = plan.floors.flatMap((_, floor) =>
    gridsOf(plan, floor).filter(({ bounds }) =>
      readings.some((reading) => reading.floor === floor && isInside(bounds, reading)),
    ),
  );
  return finestStatableStepM(plan, coarsestStepM(surveyed));
}
