import {
  groupBy,
  InputError,
  mean,
  partOf,
  rootMeanSquare,
  sum,
  thinned,
  throwIfCancelled,
  UNCONTROLLED,
  type Control,
} from '../../base';
import { isInside } from '../../plan/geometry';
import { coarsestStepM, finestStatableStepM, gridsOf } from '../../plan/grids';
import type { Plan } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import { comparedReadings, type ComparedReading } from '../compare/comparison';
import { audible } from '../hearing-limit';
import type { Predictor, Reading, Survey, SurveyPoint, Unusable } from '../survey';
import { describeUnusable } from '../unusable';
import type { BandCalibration, CalibrationErrors, CalibrationFit } from './calibration-result';
import { observationsOf } from './evidence';
import { fit, MOST_ROUNDS, roundedFit } from './fit';
import { changeOf, parametersOf, withValues } from './parameters';
import { Response } from './response';

/** More readings than this in a band cost time, and tell no more about a dozen values. */
const MOST_READINGS = 20_000;
/** The share of the work that the first prediction takes. */
const FIRST_SHARE = 0.05;

/** Less than this is as likely luck, and is not worth an edit. */
const LEAST_GAIN_DB = 0.1;
export const LEAST_READINGS = 8;
export const LEAST_PLACES = 3;

const BLOCKS = 5;

/** Fits the model to a survey that was read for the plan. Throws `Cancelled`, or `InputError` without readings. */
export function calibrate(
  written: Plan,
  survey: Survey,
  predictor: Predictor,
  control: Control = UNCONTROLLED,
): CalibrationFit {
  const stepM = written.resolution ? undefined : stepToFitAt(written, survey.readings);
  const plan = stepM === undefined ? written : { ...written, resolution: { line: -1, stepM } };
  const { readings, unusable } = comparedReadings(plan, survey, predictor, partOf(control, 0, FIRST_SHARE));
  const surveyed = BANDS.filter((band) => readings.some((reading) => reading.band === band && reading.heard));
  if (surveyed.length === 0) throw nothingToFit(unusable);

  const rest = partOf(control, FIRST_SHARE, 1);
  const bands = surveyed.map((band, index) => {
    const own = readings.filter((reading) => reading.band === band);
    const part = partOf(rest, index / surveyed.length, (index + 1) / surveyed.length);
    return calibrateBand(plan, band, thinned(own, MOST_READINGS), predictor, part);
  });
  const leftOut = BANDS.flatMap((band): CalibrationFit['leftOut'] => {
    const count = readings.filter((reading) => reading.band === band).length;
    if (!surveyed.includes(band)) return count > 0 ? [{ band, count, reason: 'unheard' }] : [];
    return count > MOST_READINGS ? [{ band, count, reason: 'sampled' }] : [];
  });
  const helped = bands.filter(({ helps }) => helps);
  return {
    ...pooled(bands),
    helps: helped.length > 0,
    ...(helped.length > 0 && { change: changeOf(plan, helped, stepM) }),
    bands,
    unusable,
    warnings: survey.warnings,
    leftOut,
  };
}

function nothingToFit(unusable: Unusable[]): InputError {
  const [commonest] = unusable;
  const cause = commonest
    ? describeUnusable(commonest)
    : 'Add rows with a place, a radio and its level in dBm.';
  return new InputError(`The survey has no level that can be used. ${cause}`, commonest?.places[0]);
}

function pooled(bands: BandCalibration[]): CalibrationErrors {
  const count = sum(bands.map((band) => band.count));
  const rmse = (field: keyof CalibrationErrors): number =>
    Math.sqrt(sum(bands.map((band) => band.count * band[field] ** 2)) / count);
  return {
    count,
    beforeRmseDb: rmse('beforeRmseDb'),
    offsetOnlyRmseDb: rmse('offsetOnlyRmseDb'),
    afterRmseDb: rmse('afterRmseDb'),
    fittedRmseDb: rmse('fittedRmseDb'),
  };
}

/**
 * Fitted values hold for one grid step. A plan that states none gets that of its surveyed buildings, or a
 * coarser one if the limits need it.
 */
function stepToFitAt(plan: Plan, readings: Reading[]): number {
  const surveyed = plan.floors.flatMap((_, floor) =>
    gridsOf(plan, floor).filter(({ bounds }) =>
      readings.some((reading) => reading.floor === floor && isInside(bounds, reading)),
    ),
  );
  return finestStatableStepM(plan, coarsestStepM(surveyed));
}

/** Without enough readings to hold some out, it has no `values`, and each error is that of the plan as written. */
function calibrateBand(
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
