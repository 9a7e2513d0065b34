import type { PlanChange } from '../../plan/change';
import type { Band } from '../../plan/radio-terms';
import type { SurveyWarning, Unusable } from '../survey';

/** RMSE of the readings that were heard. */
export interface CalibrationErrors {
  count: number;
  /** Of the plan as written, which has nothing to hold out. */
  beforeRmseDb: number;
  /** Cross-validated, with nothing fitted but an offset. */
  offsetOnlyRmseDb: number;
  /** Cross-validated: each spatial block is predicted by a fit to the others. */
  afterRmseDb: number;
  /** Of the rounded values against all readings. It flatters, as they were fitted to those. */
  fittedRmseDb: number;
}

export interface FittedValue {
  kind: 'loss' | 'reflection' | 'slab' | 'decay' | 'offset';
  /** Of a loss or a reflection. */
  material?: string;
  /** Of a slab: the floor above it, as an index into `Plan.floors`. */
  floor?: number;
  beforeDb: number;
  /** Equals `beforeDb` where the survey cannot tell. */
  afterDb: number;
  /** One standard deviation. */
  uncertaintyDb: number;
}

export interface BandCalibration extends CalibrationErrors {
  band: Band;
  /** Each band is judged alone. One that is not helped is left as written. */
  helps: boolean;
  values: FittedValue[];
}

/** Plain data, fit for `postMessage` and JSON. The errors are those of all bands together. */
export interface CalibrationFit extends CalibrationErrors {
  helps: boolean;
  /** Present only if it helps. It lists the materials and bands that change, each with all its values. */
  change?: Extract<PlanChange, { kind: 'calibrate' }>;
  bands: BandCalibration[];
  unusable: Unusable[];
  warnings: SurveyWarning[];
  /** The bands whose readings were not all fitted: no radio was heard there, or a sample of them was enough. */
  leftOut: { band: Band; count: number; reason: 'unheard' | 'sampled' }[];
}

export interface CalibrationResult extends Omit<CalibrationFit, 'leftOut'> {
  /** A sentence or two for the user: the errors before and after, or why nothing changes. */
  summary: string;
}
