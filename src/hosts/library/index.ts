// The package's entry. All that it exports is a promise to other programs: docs/library.md.
import type * as Result from '../../operations/json/outputs';
import { call } from './call';
import type * as Of from './options';

export type {
  DesignResult,
  Diagnostic,
  OptimizeResult,
  ParseResult,
  PredictResult,
  RenderResult,
  SimulateResult,
} from '../../operations/json/outputs';
export type * from './options';
export { PlanError } from './plan-error';

/** The plan's floors and devices, and its faults. It alone takes a plan with errors. */
export function parse(text: string, options: Of.Options = {}): Promise<Result.ParseResult> {
  return call('parse', text, options);
}

/** The figures of the plan as written, as `wilde simulate --json` gives them. */
export function simulate(text: string, options: Of.SimulateOptions = {}): Promise<Result.SimulateResult> {
  return call('simulate', text, options);
}

/** The best channels, as `wilde optimize --json` gives them. */
export function optimize(text: string, options: Of.OptimizeOptions = {}): Promise<Result.OptimizeResult> {
  return call('optimize', text, options);
}

/** Access points that meet the requirements with a margin, as `wilde design --json` gives them. */
export function design(text: string, options: Of.DesignOptions = {}): Promise<Result.DesignResult> {
  return call('design', text, options);
}

/** The signal at some points, at the plan's receiver. */
export function predict(text: string, options: Of.PredictOptions): Promise<Result.PredictResult> {
  return call('predict', text, options);
}

/** A map with its legend. */
export function render(
  text: string,
  options: Of.RenderOptions & { png: true },
): Promise<Required<Result.RenderResult>>;
export function render(text: string, options?: Of.RenderOptions): Promise<Result.RenderResult>;
export function render(text: string, options: Of.RenderOptions = {}): Promise<Result.RenderResult> {
  return call('render', text, options);
}
