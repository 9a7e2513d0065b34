import type { Point } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import type { Reading, SurveyWarning, Unusable } from '../survey';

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

/** What a radio's readings suggest is wrong in the plan. `message` is a whole sentence. */
export type Suspicion =
  | { kind: 'place'; message: string; likelyAt: Point }
  | { kind: 'power'; message: string; likelyPowerDbm: number }
  | { kind: 'silent'; message: string };

interface RadioFigures extends ErrorFigures {
  radio: string;
  /** How many of its readings are marks for "not heard". */
  notHeard: number;
  suspicion?: Suspicion;
}

/** Plain data, fit for `postMessage` and JSON. */
export interface SurveyComparison {
  readings: ComparedReading[];
  unusable: Unusable[];
  warnings: SurveyWarning[];
  overall: ErrorFigures;
  bands: (ErrorFigures & { band: Band })[];
  /** Those with readings, in the order of the plan. */
  radios: RadioFigures[];
}
