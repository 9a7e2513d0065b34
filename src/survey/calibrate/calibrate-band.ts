import { groupBy, mean, rootMeanSquare, sum, throwIfCancelled, type Control } from '../../base';
import type { Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { audible, type ComparedReading } from '../compare/comparison';
import type { Predictor, SurveyPoint } from '../survey';
import type { BandCalibration } from './calibration-result';
import { observationsOf } from './evidence';
import { fit, MOST_ROUNDS, roundedFit } from './fit';
import { parametersOf } from './parameters';
import { Response } from './response';
import { withValues } from './with-values';

/** Less than this is as likely luck, and is not worth an edit. */
const LEAST_GAIN_DB = 0.1;
export const LEAST_READINGS = 8;
export const LEAST_PLACES = 3;

const BLOCKS = 5;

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

/**
 * The indexes of the points in each of five blocks of equally many places, cut across the principal axis.
 * Neighbouring readings are alike, so holding out random ones would flatter. Fewer places give fewer blocks.
 */
export function spatialBlocks(points: SurveyPoint[]): number[][] {
  const places = [
    ...groupBy([...points.keys()], (index) => `${points[index].x} ${points[index].y}`).values(),
  ];
  const [xs, ys] = (['x', 'y'] as const).map((axis) => {
    const values = places.map(([index]) => points[index][axis]);
    const centre = mean(values);
    return values.map((value) => value - centre);
  });
  const moment = (a: number[], b: number[]): number => sum(a.map((value, index) => value * b[index]));
  const angle = Math.atan2(2 * moment(xs, ys), moment(xs, xs) - moment(ys, ys)) / 2;
  const along = xs.map((x, place) => x * Math.cos(angle) + ys[place] * Math.sin(angle));
  const order = [...places.keys()].sort((a, b) => along[a] - along[b] || ys[a] - ys[b] || xs[a] - xs[b]);

  const count = Math.min(BLOCKS, places.length);
  const blocks = groupBy([...order.keys()], (rank) => Math.floor((rank * count) / places.length));
  return [...blocks.values()].map((ranks) => ranks.flatMap((rank) => places[order[rank]]));
}
