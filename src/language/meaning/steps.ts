import { pixelsOf } from '../../plan/grid-extent';
import {
  COARSEST_TRUE_STEP_M,
  coarsestStepM,
  finestStatableStepM,
  isCalibrated,
  usualGrids,
  type Grid,
} from '../../plan/grids';
import type { Plan } from '../../plan/plan';
import { wholeFloor } from '../../plan/plots';
import { accuracyLoss } from '../../plan/step-accuracy';
import { changeTo, type QuickFix } from '../diagnostic';
import { numberText } from '../numbers';
import { resolutionText } from '../print/phrases';
import type { Statement } from '../syntax/forms';
import { fieldOf } from '../syntax/statement';
import { cite, count } from '../wording';
import { report, statementAt, statementsOf, type Analysis } from './analysis';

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
    const kept = `This plan keeps the step of ${numberText(stepM)} m, at which it was calibrated.`;
    const fix = `For a finer one, add "resolution ${resolutionText(plan, finestStatableStepM(plan, usualM))}" and calibrate again.`;
    report(analysis, 'warning', fitted, fitted, [kept, loss, fix].filter(Boolean).join(' '));
  } else if (loss) warnOfSize(analysis, floor, floors[floor], loss);
}

function warnOfStated(analysis: Analysis, statement: Statement, stepM: number, loss: string): void {
  const step = fieldOf(statement, 'step');
  const finerM = finerStepM(analysis.plan, stepM);
  const finer = finerM && resolutionText(analysis.plan, finerM);
  const again = isCalibrated(analysis.plan) ? ', and calibrate again' : '';
  const fix: QuickFix | undefined = finer ? changeTo(statement.line, step, finer) : undefined;
  const advice = finer ? `Use "resolution ${finer}"${again}.` : 'No finer step fits; split the plan by wing.';
  report(
    analysis,
    'warning',
    statement,
    step,
    `A step of ${numberText(stepM)} m is coarse. ${loss} ${advice}`,
    fix,
  );
}

function warnOfSize(analysis: Analysis, floor: number, grids: Grid[], loss: string): void {
  const { plan, document, floorStatements } = analysis;
  const stepM = coarsestStepM(grids);
  const [{ bounds, structures }] = grids
    .filter(({ extent }) => extent.stepM === stepM)
    .sort((a, b) => pixelsOf(b.extent) - pixelsOf(a.extent));
  const cause = structures.find(({ kind }) => kind === 'outline') ?? structures.at(0);
  const statement = (cause && statementAt(document, cause.line)) ?? floorStatements[floor].at(0);
  if (!statement) return;
  const size = `${count(bounds.maxX - bounds.minX)} by ${count(bounds.maxY - bounds.minY)} m`;
  const finerM = finerStepM(plan, stepM);
  const advice = finerM
    ? `Add "resolution ${resolutionText(plan, finerM)}", which takes longer.`
    : 'Split the plan by wing, or give each building its own outline.';
  const message = `Floor ${cite(plan.floors[floor].name)} spans ${size}, so it is solved at a step of ${numberText(stepM)} m. ${loss} ${advice}`;
  report(analysis, 'warning', statement, statement, message);
}

function finerStepM(plan: Plan, stepM: number): number | undefined {
  const finerM = finestStatableStepM(plan, COARSEST_TRUE_STEP_M);
  return finerM < stepM ? finerM : undefined;
}
