import { inverse, Matrix } from 'ml-matrix';
import { median, robustDeviation, rootMeanSquare, rounded } from '../../base';
import { boundedSolution } from './bounded-solution';
import { pullOf, type Observation } from './evidence';
import { isLinear, priorAt } from './parameters';
import type { Response, Simulate, SolverRun } from './response';

interface Estimate {
  valuesDb: number[];
  /** One standard deviation; the prior's for a parameter that was not free. */
  uncertaintiesDb: number[];
}

/** The values are rounded as they will be written, and the levels are the solver's own for those. */
type Fit = SolverRun & Estimate;

/** Runs of the solver that one fit may take. */
export const MOST_ROUNDS = 3;
/** Another run is not worth it for values that would move the levels by less than this. */
const SETTLED_DB = 0.3;
/** A value is changed only if the survey leaves at most this share of the prior's uncertainty. */
const MOST_UNCERTAINTY_SHARE = 0.7;

/** Fits on the stand-in, runs the solver there, and fits again from that run, which corrects the stand-in. */
export function fit(response: Response, observations: Observation[], simulate: Simulate): Fit {
  const { parameters, start } = response;
  const all = [...parameters.keys()];
  const { valuesDb: firstDb, uncertaintiesDb } = mostLikely(response, start, observations, all);
  const told = all.filter((index) => {
    const { deviationDb } = priorAt(parameters[index], firstDb[index]);
    return index === 0 || uncertaintiesDb[index] <= MOST_UNCERTAINTY_SHARE * deviationDb;
  });

  let run = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const valuesDb = roundedFit(response, run, observations, told);
    const wallsOnly = valuesDb.map((valueDb, index) =>
      isLinear(parameters[index]) ? run.valuesDb[index] : valueDb,
    );
    const moved = response.levelsDbm(run, wallsOnly);
    if (rootMeanSquare(observations.map(({ point }) => moved[point] - run.levelsDbm[point])) < SETTLED_DB)
      break;
    run = { valuesDb, levelsDbm: simulate(valuesDb) };
  }
  const linear = told.filter((index) => isLinear(parameters[index]));
  const valuesDb = roundedFit(response, run, observations, linear);
  return { valuesDb, uncertaintiesDb, levelsDbm: response.levelsDbm(run, valuesDb) };
}

export function roundedFit(
  response: Response,
  run: SolverRun,
  observations: Observation[],
  free: number[],
): number[] {
  const { valuesDb } = mostLikely(response, run, observations, free);
  return valuesDb.map((valueDb, index) => (free.includes(index) ? rounded(valueDb, 1) : valueDb));
}

const MOST_STEPS = 30;
const LEAST_STEP_DB = 0.01;
/** The prior of the noise, worth a few readings: it keeps a small survey from being fitted exactly. */
const USUAL_NOISE_DB = 5;
const USUAL_NOISE_WEIGHT = 4;

/**
 * The values of the `free` parameters with the highest posterior on the stand-in for the solver, by
 * reweighted Gauss-Newton steps from the run. The offset, parameter 0, must be among them.
 */
function mostLikely(
  response: Response,
  run: SolverRun,
  observations: Observation[],
  free: number[],
): Estimate {
  const { parameters } = response;
  // Starting at the median keeps outliers from dominating the fit.
  const misfits = observations
    .filter(({ heard }) => heard)
    .map((one) => one.levelDbm - run.levelsDbm[one.point]);
  const valuesDb = run.valuesDb.with(0, run.valuesDb[0] + median(misfits));
  let noiseDb = Math.max(USUAL_NOISE_DB, robustDeviation(misfits));

  for (let step = 1; ; step++) {
    const system = normalEquations(response, run, valuesDb, observations, free, noiseDb);
    noiseDb = system.noiseDb;
    const limits = free.map((index) =>
      [parameters[index].leastDb, parameters[index].mostDb].map((db) => db - valuesDb[index]),
    );
    // Shorter steps after the first few end any swinging to and fro.
    const moves = boundedSolution(system.precision, system.gradient, limits).map((move) =>
      step > 5 ? move / 2 : move,
    );
    free.forEach((index, at) => (valuesDb[index] += moves[at]));
    if (step < MOST_STEPS && moves.some((move) => Math.abs(move) > LEAST_STEP_DB)) continue;

    const variances = inverse(system.precision).diag();
    const uncertaintiesDb = parameters.map(({ priorDeviationDb }, index) =>
      free.includes(index) ? Math.sqrt(variances[free.indexOf(index)]) : priorDeviationDb,
    );
    return { valuesDb, uncertaintiesDb };
  }
}

function normalEquations(
  response: Response,
  run: SolverRun,
  valuesDb: number[],
  observations: Observation[],
  free: number[],
  noiseDb: number,
): { precision: Matrix; gradient: number[]; noiseDb: number } {
  const levelsDbm = response.levelsDbm(run, valuesDb);
  const slopes = free.map((index) => response.slopes(index, valuesDb[index]));
  const priors = free.map((index) => priorAt(response.parameters[index], valuesDb[index]));
  const gradient = priors.map(({ excess, deviationDb }) => -excess / deviationDb);
  const precision = Matrix.diag(priors.map(({ deviationDb }) => deviationDb ** -2)).to2DArray();
  let squares = USUAL_NOISE_WEIGHT * USUAL_NOISE_DB ** 2;
  let count = USUAL_NOISE_WEIGHT;

  for (const observation of observations) {
    const { point, weight } = observation;
    const { force, stiffness } = pullOf(observation, levelsDbm[point], noiseDb);
    for (let row = 0; row < free.length; row++) {
      const slope = (weight * slopes[row][point]) / noiseDb;
      gradient[row] += slope * force;
      for (let column = 0; column < free.length; column++) {
        precision[row][column] += (slope * stiffness * slopes[column][point]) / noiseDb;
      }
    }
    if (!observation.heard) continue;
    squares += weight * stiffness * (observation.levelDbm - levelsDbm[point]) ** 2;
    count += weight * stiffness;
  }
  return { precision: new Matrix(precision), gradient, noiseDb: Math.sqrt(squares / count) };
}
