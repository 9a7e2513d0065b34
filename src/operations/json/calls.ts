// The library's side in the worker: each call opens a text, and answers one question about it.
import type { Control } from '../../base/control';
import { InputError, UsageError } from '../../base/input-error';
import { PlanNames } from '../../formats/csv/plan-names';
import { TUNABLES } from '../../plan/radio-terms';
import { modelNamed } from '../../plan/radios';
import { Engine } from '../../runtime/engine';
import type { NamedFiles } from '../../runtime/inputs/named-files';
import { runJobHere } from '../jobs';
import type { Session } from '../../runtime/session';
import { checkMapChoice, chosenMap } from '../maps/map-choice';
import { diagnosticsJson, problemJson } from './diagnostics';
import type { DesignInput, OptimizeInput, PredictInput, RenderInput, SimulateInput } from './inputs';
import type { DesignResult, Diagnostic, OptimizeResult, PredictResult, RenderResult } from './outputs';
import { planJson } from './plan';
import { designJson, optimizationJson } from './searches';
import { simulationJson } from './simulation';

export interface Call {
  name: keyof typeof CALLS;
  text: string;
  input: object;
}

/** Figures that leave out a wall or a radio would mislead, so a plan with errors gets none. */
export type Answer = { output: unknown } | { faults: Diagnostic[] };

type ReadAsset = (name: string) => Uint8Array;

const NO_FLOOR = 'A point without "floor" is taken to be on the floor of its access point.';

const CALLS = {
  parse: (session: Session) => planJson(session),
  simulate: (session: Session, { uplink = true }: SimulateInput, control: Control) =>
    simulationJson(session, session.simulate({ uplink }, control)),
  optimize,
  design,
  predict,
  render,
};

export async function answerCall(
  { name, text, input }: Call,
  files: NamedFiles,
  control: Control,
  readAsset: ReadAsset,
): Promise<Answer> {
  const { carrierSense }: SimulateInput = input;
  const session = await new Engine().openWhole(text, files, { carrierSenseDbm: carrierSense });
  if (name !== 'parse' && session.hasErrors) return { faults: diagnosticsJson(session) };
  const output = await CALLS[name](session, input as never, control, readAsset);
  // Through JSON, what is undefined goes and what is not finite becomes null, as in the command's output.
  return { output: name === 'render' ? output : JSON.parse(JSON.stringify(output)) };
}

async function optimize(
  session: Session,
  { uplink = true, tune, ...input }: OptimizeInput,
  control: Control,
): Promise<OptimizeResult> {
  const options = { ...input, uplink, tune: tune && TUNABLES.filter((each) => tune.includes(each)) };
  return optimizationJson(session, await session.optimize(options, control, runJobHere(control)));
}

async function design(
  session: Session,
  { uplink = true, ...input }: DesignInput,
  control: Control,
): Promise<DesignResult> {
  const result = await session
    .design({ ...input, uplink }, control, runJobHere(control))
    .catch((error: unknown) => {
      const isUnknown = input.model !== undefined && !modelNamed(session.plan, input.model);
      throw isUnknown && error instanceof InputError ? new UsageError(error.message) : error;
    });
  return designJson(session, result);
}

function predict(session: Session, { points }: PredictInput, control: Control): PredictResult {
  const { floors } = session.plan;
  const names = new PlanNames(session.plan);
  const resolved = points.map(({ x, y, ap, floor }, index) => {
    try {
      const { radio, accessPoint } = names.radio(ap, index);
      return {
        x,
        y,
        radio: radio.name,
        floor: floor === undefined ? accessPoint.floor : names.floor(floor, index),
      };
    } catch (error) {
      throw error instanceof InputError ? new UsageError(`points[${index}]: ${error.message}`) : error;
    }
  });
  const isUnsaid = floors.length > 1 && points.some(({ floor }) => floor === undefined);
  const levelsDbm = session.predict(resolved, control);
  return {
    points: resolved.map(({ x, y, radio, floor }, index) => ({
      floor: floors[floor].name,
      x,
      y,
      ap: radio,
      predictedDbm: levelsDbm[index],
    })),
    diagnostics: diagnosticsJson(
      session,
      isUnsaid ? [{ message: NO_FLOOR, line: 0 }] : [],
      session.measured(control),
    ),
  };
}

async function render(
  session: Session,
  { png, width, ...choice }: RenderInput,
  control: Control,
  readAsset: ReadAsset,
): Promise<RenderResult> {
  checkMapChoice(choice, (option) => `"${option}"`);
  const { request, warnings } = chosenMap(session, choice);
  const { svg, problems } = await session.render({ request, width }, control);
  const blank = warnings.map((message) => ({ severity: 'warning' as const, message, line: 0, column: 0 }));
  const diagnostics = [
    ...diagnosticsJson(session, [session.channelNote]),
    ...[...problems, ...blank].map(problemJson),
  ];
  if (!png) return { svg, diagnostics };
  const { svgToPng } = await import('../../present/maps/png');
  return { svg, png: await svgToPng(svg, readAsset), diagnostics };
}
