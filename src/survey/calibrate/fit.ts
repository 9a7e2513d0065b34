import { rootMeanSquare, rounded } from '../../base';
import type { Observation } from './evidence';
import { mostLikely, type Estimate } from './most-likely';
import { isLinear, priorAt } from './parameters';
import type { Response, Simulate, SolverRun } from './response';

/** The values are rounded as they will be written, and the levels are the solver's own for those. */
export type Fit = SolverRun & Estimate;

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
