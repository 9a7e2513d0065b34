import { InputError, partOf, sum, thinned, UNCONTROLLED, type Control } from '../../base';
import { isInside } from '../../plan/geometry';
import { coarsestStepM, finestStatableStepM, gridsOf } from '../../plan/grids';
import type { Plan } from '../../plan/plan';
import { BANDS } from '../../plan/radio-terms';
import { comparedReadings } from '../compare/comparison';
import type { Predictor, Reading, Survey, Unusable } from '../survey';
import { describeUnusable } from '../unusable';
import { calibrateBand } from './calibrate-band';
import type { BandCalibration, CalibrationErrors, CalibrationFit } from './calibration-result';
import { changeOf } from './with-values';

/** More readings than this in a band cost time, and tell no more about a dozen values. */
const MOST_READINGS = 20_000;
/** The share of the work that the first prediction takes. */
const FIRST_SHARE = 0.05;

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
