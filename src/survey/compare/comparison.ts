import type { Control } from '../../base';
import type { Plan, Point } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { radiosOf } from '../../plan/radios';
import { OFF_THE_FLOOR } from '../read/outside';
import type { Predictor, Reading, Survey, SurveyWarning, Unusable } from '../survey';
import { largestFirst, UnusableTally } from '../unusable';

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

/** Behind enough metal the solver gives no signal at all, and one such place would make every figure infinite. */
export function audible(predictedDbm: number): number {
  return Math.max(predictedDbm, -200);
}
