import { withPropagator, type Propagator } from '../src/propagation';
import { calibrate, type CalibrationFit } from '../src/survey';
import { surveyedPlans, type SurveyedPlan } from './surveyed-plans';

const RUNS = 3;

/** Each gets a new solver, so it starts its own threads and finds nothing cached. */
function cold<Result>(work: (propagator: Propagator) => Result): { result: Result; ms: number } {
  return withPropagator((propagator) => {
    const started = performance.now();
    return { result: work(propagator), ms: performance.now() - started };
  });
}

/** The simulation's time is its best of three, with the code already compiled, which is the strictest measure. */
export function timedCalibration({ plan, survey }: SurveyedPlan): {
  result: CalibrationFit;
  calibrationMs: number;
  simulationMs: number;
} {
  const { result, ms } = cold((propagator) => calibrate(plan, survey, propagator));
  const simulations = Array.from({ length: RUNS }, () => cold((propagator) => propagator.cover(plan)).ms);
  return { result, calibrationMs: ms, simulationMs: Math.min(...simulations) };
}

export async function run(): Promise<void> {
  const rows = surveyedPlans('examples').map((surveyed) => {
    const { result, calibrationMs, simulationMs } = timedCalibration(surveyed);
    const row = {
      readings: result.count,
      'cold simulation, ms': Math.round(simulationMs),
      'calibration, ms': Math.round(calibrationMs),
      ratio: Number((calibrationMs / simulationMs).toFixed(1)),
    };
    return [surveyed.name, row];
  });
  console.table(Object.fromEntries(rows));
}
