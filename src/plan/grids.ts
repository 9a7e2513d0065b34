// Which grids a floor is solved on, and at which step.
import { LIMITS } from '../base/limits';
import { sum } from '../base/statistics';
import { union, type Bounds } from './geometry';
import { clearBounds, extentAt, pixelsOf, STEPS_M, stepWithin, type GridExtent } from './grid-extent';
import type { Plan } from './plan';
import { plotsOf, wholeFloor, type Plot } from './plots';

/** Up to this step the model is nearly as true as at the finest, so a large floor gets more pixels to keep it. */
export const COARSEST_TRUE_STEP_M = 0.2;

export interface Grid extends Plot {
  extent: GridExtent;
}

/** None where there is nothing to serve. A stated step may give more than `isWithinLimits`; nothing is allocated here. */
export function gridsOf(plan: Plan, floor: number): Grid[] {
  const whole = wholeFloor(plan, floor);
  if (!whole) return [];
  if (plan.resolution) return gridsAt(plan, whole, plan.resolution.stepM);
  return isCalibrated(plan) ? gridsAt(plan, whole, fittedStepM(whole)) : usualGrids(plan, whole);
}

function gridsAt(plan: Plan, whole: Plot, stepM: number): Grid[] {
  const plots = plotsOf(plan, whole, (bounds) => pixelsOf(extentAt(bounds, stepM)) <= LIMITS.quickGridPixels);
  return plots.map((plot) => ({ ...plot, extent: extentAt(plot.bounds, stepM) }));
}

/** Each plot at its own step, from the finest on that keeps the whole plan within its share of pixels. */
export function usualGrids(plan: Plan, whole: Plot): Grid[] {
  const share = Math.max(
    LIMITS.quickGridPixels,
    Math.min(LIMITS.floorPixels, LIMITS.usualPlanPixels / plan.floors.length),
  );
  let grids: Grid[] = [];
  for (const finestM of STEPS_M) {
    grids = gridsAt(plan, whole, finestM).map((grid) => ({
      ...grid,
      extent: extentAt(grid.bounds, Math.max(finestM, usualStepM(grid.bounds))),
    }));
    if (allPixels(grids) <= share) break;
  }
  return grids;
}

function usualStepM(bounds: Bounds): number {
  const quickM = stepWithin(bounds, LIMITS.quickGridPixels);
  return Math.min(quickM, Math.max(COARSEST_TRUE_STEP_M, stepWithin(bounds, LIMITS.gridPixels)));
}

export function isCalibrated({ calibration }: Plan): boolean {
  return Object.values(calibration).some(({ offsetDb, decayDb }) => offsetDb !== 0 || decayDb !== 0);
}

/** Fitted values hold for one step. A calibrated plan that does not state it was fitted at this one, so never change it. */
function fittedStepM({ bounds }: Plot): number {
  return stepWithin(bounds, 1_000_000);
}

export function allPixels(grids: Grid[]): number {
  return sum(grids.map(({ extent }) => pixelsOf(extent)));
}

export function coarsestStepM(grids: Grid[]): number {
  return Math.max(0, ...grids.map(({ extent }) => extent.stepM));
}

export function isWithinLimits(grids: Grid[]): boolean {
  return (
    grids.every(({ extent }) => pixelsOf(extent) <= LIMITS.gridPixels) &&
    allPixels(grids) <= LIMITS.floorPixels
  );
}

/** The finest of the usual steps, from `leastM` on, that a `resolution` may state for all floors. */
export function finestStatableStepM(plan: Plan, leastM = 0): number {
  const floors = plan.floors.flatMap((_, floor) => wholeFloor(plan, floor) ?? []);
  const fits = (stepM: number): boolean =>
    floors.every((whole) => isWithinLimits(gridsAt(plan, whole, stepM)));
  return STEPS_M.find((stepM) => stepM >= leastM && fits(stepM)) ?? STEPS_M[STEPS_M.length - 1];
}

/** Where a floor's signal is known: on its grids, and on the open ground between them. */
export function simulatedArea(plan: Plan, floor: number, grids = gridsOf(plan, floor)): Bounds | undefined {
  const whole = wholeFloor(plan, floor);
  return whole && grids.map(({ extent }) => clearBounds(extent)).reduce(union, whole.bounds);
}
