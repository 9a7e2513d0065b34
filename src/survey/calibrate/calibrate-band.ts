import { throwIfCancelled, type Control } from '../../base/control';
import { rootMeanSquare, sum } from '../../base/statistics';
import type { Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { audible } from '../compare/compared-readings';
import type { ComparedReading } from '../compare/comparison';
import type { Predictor } from '../survey';
import type { BandCalibration } from './calibration-result';
import { observationsOf } from './evidence';
import { fit, MOST_ROUNDS, roundedFit } from './fit';
import { parametersOf } from './parameters';
import { Response } from './response';
import { spatialBlocks } from './spatial-blocks';
import { withValues } from './with-values';

/** Less than this is as likely luck, and is not worth an edit. */
const LEAST_GAIN_DB = 0.1;
export const LEAST_READINGS = 8;
export const LEAST_PLACES = 3;

/** Without enough readings to hold some out, it has no `values`, and each error is that of the plan as written. */
export function calibrateBand(
  plan: Plan,
  band: Band,
  readings: ComparedReading[],
  predictor: Predictor,
  control: Control,
): BandCalibration {
  const points = [...readings.keys()];
  const heard = points.filter((point) => readings[point].heard);
  const rmseOf = (levelsDbm: Float64Array): number =>
    rootMeanSquare(heard.map((point) => levelsDbm[point] - readings[point].levelDbm));
  const beforeDbm = Float64Array.from(readings, ({ predictedDbm }) => predictedDbm);
  const beforeRmseDb = rmseOf(beforeDbm);
  const errors = {
    count: heard.length,
    beforeRmseDb,
    offsetOnlyRmseDb: beforeRmseDb,
    afterRmseDb: beforeRmseDb,
    fittedRmseDb: beforeRmseDb,
  };

  const blocks = spatialBlocks(readings);
  const blocksHeard = blocks.filter((block) => block.some((point) => readings[point].heard)).length;
  if (heard.length < LEAST_READINGS || blocksHeard < LEAST_PLACES)
    return { band, ...errors, helps: false, values: [] };

  const parameters = parametersOf(plan, band, readings);
  const probes = sum(parameters.map(({ probesDb }) => probesDb.length));
  const mostRuns = probes + (blocks.length + 1) * MOST_ROUNDS;
  let runs = 0;
  let stage = 'Learning how the materials matter';
  const simulate = (valuesDb: number[]): Float64Array => {
    throwIfCancelled(control);
    control.progress(runs++ / mostRuns, `${stage} at ${band}`);
    const values = parameters.map((parameter, index) => ({ ...parameter, afterDb: valuesDb[index] }));
    const quiet = { cancelled: () => control.cancelled(), progress: () => undefined };
    return predictor.predict(withValues(plan, band, values), readings, quiet).map(audible);
  };
  const start = { valuesDb: parameters.map(({ beforeDb }) => beforeDb), levelsDbm: beforeDbm };
  const response = new Response(parameters, start, simulate);

  const heldOutDbm = new Float64Array(readings.length);
  const offsetOnlyDbm = new Float64Array(readings.length);
  blocks.forEach((block, held) => {
    throwIfCancelled(control);
    stage = `Checking on block ${held + 1} of ${blocks.length}`;
    const training = observationsOf(readings, blocks.filter((other) => other !== block).flat());
    const { levelsDbm } = fit(response, training, simulate);
    const shiftedDbm = response.levelsDbm(start, roundedFit(response, start, training, [0]));
    for (const point of block)
      [heldOutDbm[point], offsetOnlyDbm[point]] = [levelsDbm[point], shiftedDbm[point]];
    runs = probes + (held + 1) * MOST_ROUNDS;
  });

  stage = 'Fitting all readings';
  const { valuesDb, uncertaintiesDb, levelsDbm } = fit(response, observationsOf(readings, points), simulate);
  const [afterRmseDb, fittedRmseDb] = [rmseOf(heldOutDbm), rmseOf(levelsDbm)];
  return {
    band,
    ...errors,
    offsetOnlyRmseDb: rmseOf(offsetOnlyDbm),
    afterRmseDb,
    fittedRmseDb,
    helps: Math.max(afterRmseDb, fittedRmseDb) <= beforeRmseDb - LEAST_GAIN_DB,
    values: parameters.map(({ kind, material, floor, beforeDb }, index) => ({
      kind,
      ...(material !== undefined && { material }),
      ...(floor !== undefined && { floor }),
      beforeDb,
      afterDb: valuesDb[index],
      uncertaintyDb: uncertaintiesDb[index],
    })),
  };
}
