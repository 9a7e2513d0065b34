// Long work on plain data, so that it can run in a thread of its own while the preview stays live.
import type { Control } from '../base/control';
import type { Coverage } from '../plan/coverage';
import type { Plan } from '../plan/plan';
import { withPropagator } from '../propagation';
import {
  compare,
  design,
  optimize,
  type BandComparison,
  type DesignOptions,
  type Optimization,
  type Placement,
  type SearchOptions,
} from '../search';
import { calibrate, MeasuredSolver, type CalibrationResult, type Survey } from '../survey';
import type { CompareOptions } from './operations';

interface Covered<Options> {
  plan: Plan;
  coverage: Coverage;
  options: Options;
}

export const JOBS = {
  search: (
    { plan, coverage, options }: Covered<Omit<SearchOptions, 'control'>>,
    control: Control,
  ): Optimization => optimize(plan, coverage, { ...options, control }),

  compare: ({ plan, coverage, options }: Covered<CompareOptions>, control: Control): BandComparison[] =>
    compare(plan, coverage, { ...options, control }),

  // These two get a solver of their own: many trial walls or places would push the preview's out of the cache.
  calibrate: ({ plan, survey }: { plan: Plan; survey: Survey }, control: Control): CalibrationResult =>
    withPropagator((solver) => calibrate(plan, survey, solver, control)),

  design: ({ plan, options }: { plan: Plan; options: DesignOptions }, control: Control): Placement =>
    withPropagator((solver) => design(plan, new MeasuredSolver(solver), options, control)),
};

type JobName = keyof typeof JOBS;

/** Runs a job, in this thread or another. */
export type RunJob = <Name extends JobName>(
  name: Name,
  input: Parameters<(typeof JOBS)[Name]>[0],
) => Promise<ReturnType<(typeof JOBS)[Name]>>;

/** For a caller that has nothing else to do meanwhile. */
export function runJobHere(control: Control): RunJob {
  return async (name, input) => JOBS[name](input as never, control) as never;
}
