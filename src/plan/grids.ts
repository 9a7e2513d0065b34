// Which grids a floor is solved on, and at which step.
import { LIMITS, sum } from '../base';
import { boundsOf, intersection, rectangle, union, type Bounds } from './geometry';
import { clearBounds, extentAt, pixelsOf, STEPS_M, stepWithin, type GridExtent } from './grid-extent';
import type { AttenuatingArea, Plan, Point, Structure } from './plan';
import { serviceArea } from './service-area';

/** Up to this step the model is nearly as true as at the finest, so a large floor gets more pixels to keep it. */
export const COARSEST_TRUE_STEP_M = 0.2;

/** Nearer than this, echoes between two buildings matter too much to solve them apart. */
const LEAST_GAP_M = 10;

/** A rectangle of a floor that is solved as one: all of the floor, or buildings that stand apart from the rest. */
export interface Plot {
  /** They hold the devices of every floor there too, since those shine in through the slabs. */
  bounds: Bounds;
  structures: Structure[];
  served: Point[][];
  areas: AttenuatingArea[];
}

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

/** By step: how much the RMS error on four surveys grew over that at 0.1 m, in dB. See docs/surveys.md. */
const ADDED_ERRORS = [
  { stepM: 0.2, meanDb: 0.3, worstDb: 0.8 },
  { stepM: 0.25, meanDb: 0.5, worstDb: 1.1 },
  { stepM: 0.3, meanDb: 1.1, worstDb: 2.4 },
  { stepM: 0.4, meanDb: 1.6, worstDb: 2.7 },
  { stepM: 0.5, meanDb: 3.7, worstDb: 6.4 },
  { stepM: 0.75, meanDb: 5.9, worstDb: 10.2 },
  { stepM: 1, meanDb: 7.7, worstDb: 11.7 },
];

/** A sentence on what a coarse step costs; undefined for a fine one. */
export function accuracyLoss(stepM: number): string | undefined {
  if (stepM <= COARSEST_TRUE_STEP_M) return undefined;
  const below = ADDED_ERRORS.findLast((row) => row.stepM < stepM) ?? ADDED_ERRORS[0];
  const above = ADDED_ERRORS.find((row) => row.stepM >= stepM);
  const share = above ? (stepM - below.stepM) / (above.stepM - below.stepM) : 0;
  const db = (field: 'meanDb' | 'worstDb'): string =>
    `${(below[field] + share * ((above ?? below)[field] - below[field])).toFixed(1)} dB`;
  const loss = above ? `about ${db('meanDb')}, and up to ${db('worstDb')}` : `${db('meanDb')} or more`;
  return `Among walls, expect levels to be less accurate by ${loss}.`;
}

/** Undefined where there is nothing to serve. */
export function wholeFloor(plan: Plan, floor: number): Plot | undefined {
  const served = serviceArea(plan, floor);
  const { structures, areas } = plan.floors[floor];
  const bounds =
    served.length > 0 &&
    boundsOf([...served.flat(), ...structures.flatMap(({ points }) => points), ...placesOf(plan)]);
  return bounds ? { bounds, structures, served, areas } : undefined;
}

/**
 * Cuts along the widest strips of open ground until each piece `fits`, or has none. A piece with nothing but devices
 * needs no solving, and is left out.
 */
function plotsOf(plan: Plan, whole: Plot, fits: (bounds: Bounds) => boolean): Plot[] {
  if (fits(whole.bounds)) return [whole];
  const occupants = [
    ...whole.structures.map((structure) => occupantAt(structure.points, { structure })),
    ...whole.served.map((served) => occupantAt(served, { served })),
    ...whole.areas.map((area) => occupantAt(cornersWithin(area.polygon, whole.bounds), { area })),
    ...placesOf(plan).map((at) => occupantAt([at], {})),
  ].filter((each) => each !== undefined);

  const cut = (group: Occupant[]): Plot[] => {
    const bounds = group.map((each) => each.bounds).reduce(union);
    const [alongX, alongY] = fits(bounds) ? [] : AXES.map((axis) => widestGap(group, axis));
    const gap = alongX && alongY && (alongY.widthM > alongX.widthM ? alongY : alongX);
    if (gap && gap.widthM >= LEAST_GAP_M)
      return [...cut(group.filter(gap.isBefore)), ...cut(group.filter((each) => !gap.isBefore(each)))];
    const plot = {
      bounds,
      structures: group.flatMap(({ structure }) => structure ?? []),
      served: group.flatMap(({ served }) => (served ? [served] : [])),
      areas: group.flatMap(({ area }) => area ?? []),
    };
    return plot.structures.length + plot.served.length + plot.areas.length > 0 ? [plot] : [];
  };
  return cut(occupants);
}

function placesOf({ accessPoints, clients }: Plan): Point[] {
  return [...accessPoints, ...clients].map(({ at }) => at);
}

/** Whatever takes up ground: a wall, a served polygon, an area or a device. */
interface Occupant {
  bounds: Bounds;
  structure?: Structure;
  served?: Point[];
  area?: AttenuatingArea;
}

function occupantAt(points: Point[], what: Omit<Occupant, 'bounds'>): Occupant | undefined {
  const bounds = boundsOf(points);
  return bounds && { bounds, ...what };
}

/** An area never makes a floor larger. */
function cornersWithin(polygon: Point[], floor: Bounds): Point[] {
  const within = intersection(boundsOf(polygon) ?? floor, floor);
  return within ? rectangle(within) : [];
}

const AXES = [
  ['minX', 'maxX'],
  ['minY', 'maxY'],
] as const;

function widestGap(
  occupants: Occupant[],
  [min, max]: (typeof AXES)[number],
): { widthM: number; isBefore(each: Occupant): boolean } {
  const inOrder = occupants.map(({ bounds }) => bounds).sort((a, b) => a[min] - b[min]);
  let [widthM, end, reached] = [0, 0, inOrder[0][max]];
  for (const bounds of inOrder) {
    if (bounds[min] - reached > widthM) [widthM, end] = [bounds[min] - reached, bounds[min]];
    reached = Math.max(reached, bounds[max]);
  }
  return { widthM, isBefore: ({ bounds }) => bounds[min] < end };
}
