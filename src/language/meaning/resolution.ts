import { formatDistance, formatLength, lengthInUnits, LIMITS } from '../../base';
import { boundsOf, centreOf, isInside, longerSide, union, type Bounds } from '../../plan/geometry';
import { extentAt, pixelsOf } from '../../plan/grid-extent';
import {
  accuracyLoss,
  allPixels,
  COARSEST_TRUE_STEP_M,
  coarsestStepM,
  finestStatableStepM,
  gridsOf,
  isCalibrated,
  isWithinLimits,
  usualGrids,
  wholeFloor,
  type Grid,
} from '../../plan/grids';
import type { Plan, Point, Structure } from '../../plan/plan';
import { changeTo, removeLine } from '../diagnostic';
import { resolutionText } from '../print/print-plan';
import type { Statement } from '../syntax/forms';
import { fieldOf } from '../syntax/statement';
import { cite, count } from '../wording';
import { report, statementAt, statementsOf, type Analysis } from './analysis';
import { farthestPoint, leaveOut } from './extents';

/** A line that alone makes a floor this many times longer is taken for a typo. */
const STRAY_FACTOR = 2.5;
/** Below this, a stray point does no harm, and is plain to see in the preview. */
const HARMLESS_SPAN_M = 150;

interface Stray {
  line: number;
  /** The floor without it. */
  rest: Bounds;
}

/**
 * Keeps every floor within the limit of pixels. The fault is that of a stray point where one explains it,
 * and otherwise that of the resolution, which then gives way to the default. Returns each floor's grids.
 */
export function limitPixels(analysis: Analysis): Grid[][] {
  const { plan } = analysis;
  const suspected = new Set<number>();
  // Forgotten whenever the plan changes.
  let known: Grid[][] = [];
  for (let floor = 0; floor < plan.floors.length; floor++) {
    const grids = (known[floor] = gridsOf(plan, floor));
    const fits = !plan.resolution || isWithinLimits(grids);
    const largest = largestOf(grids);
    if (!largest || (fits && longerSide(largest.bounds) < HARMLESS_SPAN_M)) continue;
    const stray = strayOf(plan, largest);
    const restFits = (bounds: Bounds): boolean =>
      !plan.resolution || pixelsOf(extentAt(bounds, plan.resolution.stepM)) <= LIMITS.gridPixels;
    if (stray && restFits(stray.rest) && !suspected.has(stray.line)) {
      suspected.add(stray.line);
      reportStray(analysis, stray, largest.bounds, fits);
      if (fits) continue;
      leaveOut(plan, new Set([stray.line]));
      known = [];
      // Without its walls a floor gets open ground around its radios, so it has to be measured again.
      floor--;
    } else if (!fits) {
      refuseResolution(analysis, floor, grids, largest);
      known = [];
    }
  }
  return plan.floors.map((_, floor) => known[floor] ?? gridsOf(plan, floor));
}

function strayOf(plan: Plan, { bounds, structures }: Grid): Stray | undefined {
  const devices = [...plan.accessPoints, ...plan.clients]
    .filter(({ at }) => isInside(bounds, at))
    .map(({ line, at }) => ({ line, points: [at], kind: 'device' }));
  const all = [...structures, ...devices];
  const ends: ((point: Point) => boolean)[] = [
    ({ x }) => x === bounds.minX,
    ({ x }) => x === bounds.maxX,
    ({ y }) => y === bounds.minY,
    ({ y }) => y === bounds.maxY,
  ];
  for (const atEnd of ends) {
    const suspect = all.find(({ points }) => points.some(atEnd));
    if (!suspect) continue;
    // An outline is meant to be the largest thing on its floor; only a single corner of it can stray.
    const spared =
      suspect.kind === 'outline' ? suspect.points.toSpliced(suspect.points.findIndex(atEnd), 1) : [];
    if (spared.length === 0 && structures.every(({ line }) => line === suspect.line)) continue;
    const rest = boundsWithout(all, suspect.line, spared, longerSide(bounds) / STRAY_FACTOR);
    if (rest) return { line: suspect.line, rest };
  }
  return undefined;
}

/** Undefined as soon as the bounds reach `mostM`, which in a sound plan is after a few lines. */
function boundsWithout(
  all: Pick<Structure, 'line' | 'points'>[],
  line: number,
  spared: Point[],
  mostM: number,
): Bounds | undefined {
  let rest = boundsOf(spared);
  for (const other of all) {
    const own = other.line !== line && boundsOf(other.points);
    if (own) rest = union(rest ?? own, own);
    if (rest && longerSide(rest) >= mostM) return undefined;
  }
  return rest;
}

function reportStray(analysis: Analysis, { line, rest }: Stray, bounds: Bounds, kept: boolean): void {
  const statement = statementAt(analysis.document, line);
  // A device out there has been reported as outside its floor, and copies are meant to reach far.
  if (!statement || (kept && (statement.fields.repeat || ['ap', 'client'].includes(statement.form.keyword))))
    return;
  const [from, to] = [rest, bounds].map((each) => formatDistance(longerSide(each), analysis.plan.units));
  const stretch = `This stretches the floor from ${from} to ${to}`;
  const message = kept
    ? `${stretch}, which makes the simulation slower or coarser. Check the numbers.`
    : `${stretch}, past the limit of ${count(LIMITS.gridPixels)} pixels. Check the numbers, or use a coarser resolution; the line is left out.`;
  const culprit = statement.fields.repeat ?? farthestPoint(statement, centreOf(rest));
  report(analysis, kept ? 'warning' : 'error', statement, culprit, message);
}

function refuseResolution(analysis: Analysis, floor: number, grids: Grid[], { bounds, extent }: Grid): void {
  const { plan, document } = analysis;
  const statement = plan.resolution && statementAt(document, plan.resolution.line);
  delete plan.resolution;
  if (!statement) return;
  const step = fieldOf(statement, 'step');
  const coarser = resolutionText(plan, finestStatableStepM(plan));
  const [what, pixels, limit] =
    pixelsOf(extent) > LIMITS.gridPixels
      ? [`(${sizeText(plan, bounds)}) takes`, pixelsOf(extent), LIMITS.gridPixels]
      : [`with its ${grids.length} buildings takes`, allPixels(grids), LIMITS.floorPixels];
  const message = `At this step, floor ${cite(plan.floors[floor].name)} ${what} ${count(pixels)} pixels, and the limit is ${count(limit)}. Use ${coarser}, or remove the line.`;
  const fixes = [changeTo(statement.line, step, coarser), removeLine(statement.line)];
  report(analysis, 'error', statement, step, message, ...fixes);
}

/** Says what a coarse step costs, once, on the line that causes it. */
export function checkStep(analysis: Analysis, floors: Grid[][]): void {
  const { plan, document } = analysis;
  const stepM = coarsestStepM(floors.flat());
  const loss = accuracyLoss(stepM);
  const floor = floors.findIndex((grids) => coarsestStepM(grids) === stepM);
  const stated = plan.resolution && statementAt(document, plan.resolution.line);
  if (stated && loss) return warnOfStated(analysis, stated, stepM, loss);
  if (plan.resolution || stepM === 0) return;

  const fitted = isCalibrated(plan) && statementsOf(document, 'calibration').at(0);
  const whole = fitted && wholeFloor(plan, floor);
  const usualM = whole ? coarsestStepM(usualGrids(plan, whole)) : stepM;
  if (fitted && usualM < stepM) {
    const kept = `This plan keeps the step of ${formatLength(stepM, plan.units, 4)}, at which it was calibrated.`;
    const fix = `For a finer one, add "resolution ${resolutionText(plan, finestStatableStepM(plan, usualM))}" and calibrate again.`;
    report(analysis, 'warning', fitted, fitted, [kept, loss, fix].filter(Boolean).join(' '));
  } else if (loss) warnOfSize(analysis, floor, floors[floor], loss);
}

function warnOfStated(analysis: Analysis, statement: Statement, stepM: number, loss: string): void {
  const step = fieldOf(statement, 'step');
  const finerM = finerStepM(analysis.plan, stepM);
  const finer = finerM && resolutionText(analysis.plan, finerM);
  const again = isCalibrated(analysis.plan) ? ', and calibrate again' : '';
  const fix = finer ? changeTo(statement.line, step, finer) : undefined;
  const advice = finer ? `Use "resolution ${finer}"${again}.` : 'No finer step fits; split the plan by wing.';
  const message = `A step of ${formatLength(stepM, analysis.plan.units, 4)} is coarse. ${loss} ${advice}`;
  report(analysis, 'warning', statement, step, message, fix);
}

function warnOfSize(analysis: Analysis, floor: number, grids: Grid[], loss: string): void {
  const { plan, document, floorStatements } = analysis;
  const stepM = coarsestStepM(grids);
  const { bounds, structures } = largestOf(grids.filter(({ extent }) => extent.stepM === stepM)) as Grid;
  const cause = structures.find(({ kind }) => kind === 'outline') ?? structures.at(0);
  const statement = (cause && statementAt(document, cause.line)) ?? floorStatements[floor].at(0);
  if (!statement) return;
  const finerM = finerStepM(plan, stepM);
  const advice = finerM
    ? `Add "resolution ${resolutionText(plan, finerM)}", which takes longer.`
    : 'Split the plan by wing, or give each building its own outline.';
  const message = `Floor ${cite(plan.floors[floor].name)} spans ${sizeText(plan, bounds)}, so it is solved at a step of ${formatLength(stepM, plan.units, 4)}. ${loss} ${advice}`;
  report(analysis, 'warning', statement, statement, message);
}

function finerStepM(plan: Plan, stepM: number): number | undefined {
  const finerM = finestStatableStepM(plan, COARSEST_TRUE_STEP_M);
  return finerM < stepM ? finerM : undefined;
}

function largestOf(grids: Grid[]): Grid | undefined {
  return grids.toSorted((a, b) => pixelsOf(b.extent) - pixelsOf(a.extent)).at(0);
}

function sizeText({ units }: Plan, { minX, minY, maxX, maxY }: Bounds): string {
  return `${count(lengthInUnits(maxX - minX, units))} by ${formatDistance(maxY - minY, units)}`;
}
