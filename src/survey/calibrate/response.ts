import type { Parameter } from './parameters';

/** Runs the solver: the level at every point, for a value of each parameter. */
export type Simulate = (valuesDb: number[]) => Float64Array;

export interface SolverRun {
  valuesDb: number[];
  levelsDbm: Float64Array;
}

/** How one parameter moves each level: a parabola through its probes, which goes on straight beyond them. */
interface Curve {
  beforeDb: number;
  leastStepDb: number;
  mostStepDb: number;
  slopes: Float64Array;
  bends: Float64Array;
}

/**
 * A cheap stand-in for the solver: the sum of each parameter's own effect, added to one true run.
 * It is built without any measured level, so all folds of a cross-validation can share it.
 */
export class Response {
  private readonly curves: Curve[];

  constructor(
    readonly parameters: Parameter[],
    readonly start: SolverRun,
    simulate: Simulate,
  ) {
    this.curves = parameters.map(({ beforeDb, probesDb }, index) => {
      const steps = probesDb.map((probeDb) => probeDb - beforeDb);
      const [first, second] = probesDb.map((probeDb, probe) =>
        simulate(start.valuesDb.with(index, probeDb)).map(
          (levelDbm, point) => (levelDbm - start.levelsDbm[point]) / steps[probe],
        ),
      );
      const bends = first.map((slope, point) =>
        second ? (second[point] - slope) / (steps[1] - steps[0]) : 0,
      );
      const slopes = first.map((slope, point) => slope - bends[point] * steps[0]);
      return { beforeDb, leastStepDb: Math.min(...steps), mostStepDb: Math.max(...steps), slopes, bends };
    });
  }

  /** Exact where the values differ from the run's in linear parameters alone. */
  levelsDbm(run: SolverRun, valuesDb: number[]): Float64Array {
    const levels = run.levelsDbm.slice();
    this.curves.forEach((curve, index) => {
      const stepDb = valuesDb[index] - run.valuesDb[index];
      if (stepDb === 0) return;
      const bend = bendAt(curve, valuesDb[index]) - bendAt(curve, run.valuesDb[index]);
      for (let point = 0; point < levels.length; point++) {
        levels[point] += curve.slopes[point] * stepDb + curve.bends[point] * bend;
      }
    });
    return levels;
  }

  /** The change of each level for 1 dB more of a parameter. */
  slopes(index: number, valueDb: number): Float64Array {
    const curve = this.curves[index];
    const stepDb = probedStep(curve, valueDb);
    return curve.slopes.map((slope, point) => slope + 2 * stepDb * curve.bends[point]);
  }
}

function probedStep({ beforeDb, leastStepDb, mostStepDb }: Curve, valueDb: number): number {
  return Math.max(leastStepDb, Math.min(mostStepDb, valueDb - beforeDb));
}

/** The square of the step, and its tangent beyond the probes. */
function bendAt(curve: Curve, valueDb: number): number {
  const probedDb = probedStep(curve, valueDb);
  return probedDb * (2 * (valueDb - curve.beforeDb) - probedDb);
}
