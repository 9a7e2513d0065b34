import { InputError } from '../base/input-error';
import { extentAt, stepWithin } from '../plan/grid-extent';
import { allPixels, finestStatableStepM, gridsOf, isWithinLimits, type Grid } from '../plan/grids';
import type { Plan } from '../plan/plan';

/** A first look at all floors together takes about this many pixels. */
const COARSE_PIXELS = 60_000;
const LEAST_COARSE_GRID_PIXELS = 12_000;

/** The grids to solve a floor on; none where there is nothing to serve. */
export function gridsFor(plan: Plan, floor: number, coarse: boolean): Grid[] {
  const grids = gridsOf(plan, floor);
  if (coarse) {
    const pixels = Math.max(LEAST_COARSE_GRID_PIXELS, COARSE_PIXELS / plan.floors.length / grids.length);
    return grids.map((grid) => ({
      ...grid,
      extent: extentAt(grid.bounds, Math.max(2 * grid.extent.stepM, stepWithin(grid.bounds, pixels))),
    }));
  }
  if (!isWithinLimits(grids)) {
    const { name, line } = plan.floors[floor];
    throw new InputError(
      `Floor "${name}" needs ${allPixels(grids).toLocaleString('en')} pixels, which is past the limit. ` +
        `Use \`resolution ${finestStatableStepM(plan)} m\`, or check for a misplaced point.`,
      { line: Math.max(0, plan.resolution?.line ?? line) },
    );
  }
  return grids;
}
