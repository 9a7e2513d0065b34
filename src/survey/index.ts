export { calibrate } from './calibrate/calibrate';
export type {
  BandCalibration,
  CalibrationErrors,
  CalibrationResult,
  FittedValue,
} from './calibrate/calibration-result';
export { compareSurvey } from './compare/compare-survey';
export type {
  ComparedReading,
  ErrorFigures,
  RadioFigures,
  SurveyComparison,
  Suspicion,
} from './compare/comparison';
export type { Predictor } from './survey';
export { simulatedAreas } from './read/outside';
export { readSurvey, type SurveyFile } from './read/read-survey';
export type { Reading, Survey, SurveyPoint, SurveyWarning, Unusable, WholeSurvey } from './survey';
export { countLeftOut, describeUnusable } from './unusable';
export { amendSurvey } from './amend/amend';
export type { SurveyAction, SurveyEdit } from './amend/amendment';
export { nextPlaces } from './anchor/next-places';
export { MeasuredSolver } from './measured-solver';
export { asPlanned, measurementsOf } from './measurements';
export { mountingOf } from './mountings';
export { listedRadios } from './networks/listing';
export { placeKey } from './places';
export { named, standingOf, type ChangedRadio, type MissingRemark, type Standing } from './standing';
