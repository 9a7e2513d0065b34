// The table of operations. The worker's dispatch, the command's flags and the library's checks all come from it.
import type { PlanChange } from '../plan/change';
import type { MapFrame } from '../present/maps';
import { explain } from '../search';
import type { SurveyAction } from '../survey';
import { addHeatmap, addList, addScan } from './additions';
import { calibrate } from './calibrate';
import { surveyChange, wholeChange } from './change';
import { check } from './check';
import { compare } from './compare';
import { baselineOf } from './comparison';
import { design } from './design';
import { diff } from './diff';
import { exportPlan } from './export';
import { frameOf, type FrameInput } from './maps/frame';
import { probe } from './maps/layers';
import type { Operation } from './operation';
import { optimize } from './optimize';
import type { Option } from './options';
import { parse } from './parse';
import { predict, predictTable } from './predict';
import { render } from './render';
import { report } from './report';
import { simulate } from './simulate';
import { survey } from './survey';

export const OPERATIONS = {
  parse,
  check,
  simulate,
  optimize,
  design,
  compare,
  calibrate,
  predict,
  predictTable,
  render,
  report,
  export: exportPlan,
  diff,
  survey,
  addScan,
  addHeatmap,
  addList,

  // Only the editor asks for these.
  fileProblems: question(({ revision }) => revision.fileProblems),
  missingRemarks: question(({ revision }) => revision.drift?.missing ?? []),
  wholeChange: question((session, changes: PlanChange[]) => wholeChange(session, changes)),
  surveyChange: question((session, { action, planName }: { action: SurveyAction; planName?: string }) =>
    surveyChange(session, action, planName),
  ),
  frame: question(async (session, input: FrameInput, context): Promise<MapFrame> =>
    frameOf(session, input, context, context.earlier && (await baselineOf(context.earlier, session))),
  ),
  probe: question(probe),
  explain: question((session, { radio }: { radio: string }, context) => {
    const explanation = explain(session.analysis({}, context), radio);
    return explanation && { ...explanation, units: session.plan.units };
  }),
};

export type OperationName = keyof typeof OPERATIONS;
export type InputOf<Name extends OperationName> = Parameters<(typeof OPERATIONS)[Name]['run']>[1];
export type ResultOf<Name extends OperationName> = Awaited<ReturnType<(typeof OPERATIONS)[Name]['run']>>;

/** For code that treats all operations alike. */
export function operationNamed(
  name: OperationName,
): Operation<object, unknown, object> & { options?: Record<string, Option> } {
  return OPERATIONS[name] as never;
}

function question<Input = object, Result = never>(
  run: Operation<Input, Result>['run'],
): Operation<Input, Result> {
  return { run };
}
