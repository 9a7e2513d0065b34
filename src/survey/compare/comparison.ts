import {
  groupBy,
  mean,
  partOf,
  rootMeanSquare,
  standardDeviation,
  UNCONTROLLED,
  type Control,
} from '../../base';
import type { Plan, Point } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import { radiosOf } from '../../plan/radios';
import { audible } from '../hearing-limit';
import { OFF_THE_FLOOR } from '../read/outside';
import type { Predictor, Reading, Survey, SurveyWarning, Unusable } from '../survey';
import { largestFirst, UnusableTally } from '../unusable';
import { wrongPlaces } from './wrong-place';
import { wrongPowers } from './wrong-power';

export interface ComparedReading extends Reading {
  band: Band;
  predictedDbm: number;
  /** Predicted minus measured. For a radio not heard: how far the prediction is above the bound, or 0. */
  errorDb: number;
}

/** Of the readings that were heard. With none, the figures are NaN, and null in JSON: 0 would read as a perfect match. */
export interface ErrorFigures {
  count: number;
  /** The mean error: positive where the prediction is too strong. */
  biasDb: number;
  rmseDb: number;
  /** The RMSE that is left once the bias is removed. */
  spreadDb: number;
}

/** What a radio's readings suggest is wrong in the plan. */
export type Suspicion =
  { kind: 'place'; likelyAt: Point } | { kind: 'power'; likelyPowerDbm: number } | { kind: 'silent' };

interface RadioFigures<Cause> extends ErrorFigures {
  radio: string;
  /** How many of its readings are marks for "not heard". */
  notHeard: number;
  suspicion?: Cause;
}

/** Plain data, fit for `postMessage` and JSON. `present/wording/survey-findings.ts` adds the message of each suspicion. */
export interface SurveyComparison<Cause = Suspicion & { message: string }> {
  readings: ComparedReading[];
  unusable: Unusable[];
  warnings: SurveyWarning[];
  overall: ErrorFigures;
  bands: (ErrorFigures & { band: Band })[];
  /** Those with readings, in the order of the plan. */
  radios: RadioFigures<Cause>[];
}

/** The readings that the plan can predict, and all that is left out. */
export function comparedReadings(
  plan: Plan,
  survey: Survey,
  predictor: Predictor,
  control: Control,
): { readings: ComparedReading[]; unusable: Unusable[] } {
  const bands = new Map(radiosOf(plan).map(({ radio }) => [radio.name, radio.band]));
  const predicted = predictor.predict(plan, survey.readings, control);
  const tally = new UnusableTally();
  const readings: ComparedReading[] = [];
  // Each field is named, as a spread of half a million readings takes seconds.
  survey.readings.forEach(({ floor, x, y, radio, levelDbm, heard, place }, index) => {
    const band = bands.get(radio);
    if (!band || Number.isNaN(predicted[index])) return tally.add('outside', OFF_THE_FLOOR, place);
    const predictedDbm = audible(predicted[index]);
    const errorDb = heard ? predictedDbm - levelDbm : Math.max(0, predictedDbm - levelDbm);
    readings.push({ floor, x, y, radio, levelDbm, heard, place, band, predictedDbm, errorDb });
  });
  return { readings, unusable: largestFirst([...survey.unusable, ...tally.list()]) };
}

/** The plan as written against a survey that was read for it. */
export function compareSurvey(
  plan: Plan,
  survey: Survey,
  predictor: Predictor,
  control: Control = UNCONTROLLED,
): SurveyComparison<Suspicion> {
  const { readings, unusable } = comparedReadings(plan, survey, predictor, partOf(control, 0, 0.6));
  const byRadio = groupBy(readings, ({ radio }) => radio);
  const byBand = groupBy(readings, ({ band }) => band);
  const places = wrongPlaces(plan, byRadio, predictor, partOf(control, 0.6, 1));
  const powers = wrongPowers(plan, byRadio);

  const radios = radiosOf(plan).flatMap(({ radio: { name } }) => {
    const own = byRadio.get(name);
    if (!own) return [];
    const figures = errorFigures(own);
    // A wrong place also shifts the levels, so it is the better explanation.
    const suspicion = places.get(name) ?? powers.get(name);
    return [
      { radio: name, ...figures, notHeard: own.length - figures.count, ...(suspicion && { suspicion }) },
    ];
  });
  const bands = BANDS.flatMap((band) => {
    const own = byBand.get(band);
    return own ? [{ band, ...errorFigures(own) }] : [];
  });
  return { readings, unusable, warnings: survey.warnings, overall: errorFigures(readings), bands, radios };
}

function errorFigures(readings: ComparedReading[]): ErrorFigures {
  const errors = readings.filter(({ heard }) => heard).map(({ errorDb }) => errorDb);
  if (errors.length === 0) return { count: 0, biasDb: NaN, rmseDb: NaN, spreadDb: NaN };
  return {
    count: errors.length,
    biasDb: mean(errors),
    rmseDb: rootMeanSquare(errors),
    spreadDb: standardDeviation(errors),
  };
}
