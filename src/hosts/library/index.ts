// The package's entry. All that it exports is a promise to other programs: docs/library.md.
import type * as Result from '../../operations/published';
import type {
  DesignInput,
  OptimizeInput,
  PredictInput,
  RenderInput,
  SimulateInput,
} from '../../operations/published';
import { call } from './call';

export type {
  DesignResult,
  Diagnostic,
  OptimizeResult,
  ParseResult,
  PredictResult,
  RenderResult,
  SimulateResult,
} from '../../operations/published';
export { PlanError } from './plan-error';

/** What every function takes. */
export interface Options {
  /** Where the paths of the plan's surveys, pictures and antennas start. By default, the working directory. */
  directory?: string;
  /** Further folders in which they may lie, beside `directory` and the project that holds it. */
  allow?: string[];
  /** Reads those files in place of the disk. It gets a path as the plan states it. */
  readFile?: (path: string) => Uint8Array | Promise<Uint8Array>;
  /** Ends the work at once. The call then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** `fraction` runs from 0 to 1 in each stage of the work, which `message` names. */
  onProgress?: (fraction: number, message: string) => void;
}

export interface SimulateOptions extends Options, SimulateInput {}
export interface OptimizeOptions extends Options, OptimizeInput {}
export interface DesignOptions extends Options, DesignInput {}
export interface PredictOptions extends Options, PredictInput {}
export interface RenderOptions extends Options, RenderInput {}

/** The plan's floors and devices, and its faults. It alone takes a plan with errors. */
export function parse(text: string, options: Options = {}): Promise<Result.ParseResult> {
  return call('parse', text, options);
}

/** The figures of the plan as written, as `wilde simulate --json` gives them. */
export function simulate(text: string, options: SimulateOptions = {}): Promise<Result.SimulateResult> {
  return call('simulate', text, options);
}

/** The best channels, as `wilde optimize --json` gives them. */
export function optimize(text: string, options: OptimizeOptions = {}): Promise<Result.OptimizeResult> {
  return call('optimize', text, options);
}

/** Access points that meet the requirements with a margin, as `wilde design --json` gives them. */
export function design(text: string, options: DesignOptions = {}): Promise<Result.DesignResult> {
  return call('design', text, options);
}

/** The signal at some points, at the plan's receiver. */
export function predict(text: string, options: PredictOptions): Promise<Result.PredictResult> {
  return call('predict', text, options);
}

/** A map with its legend. */
export function render(
  text: string,
  options: RenderOptions & { png: true },
): Promise<Required<Result.RenderResult>>;
export function render(text: string, options?: RenderOptions): Promise<Result.RenderResult>;
export function render(text: string, options: RenderOptions = {}): Promise<Result.RenderResult> {
  return call('render', text, options);
}
