export { calibrate } from './calibrate/calibrate';
export { LEAST_PLACES, LEAST_READINGS } from './calibrate/calibrate';
export type {
  BandCalibration,
  CalibrationFit,
  CalibrationResult,
  FittedValue,
} from './calibrate/calibration-result';
export { compareSurvey } from './compare/comparison';
export type { ComparedReading, ErrorFigures, SurveyComparison, Suspicion } from './compare/comparison';
export { simulatedAreas } from './read/outside';
export { readSurvey, type SurveyFile } from './read/read-survey';
export type { Reading, Survey, Unusable, WholeSurvey } from './survey';
export { countLeftOut, describeUnusable } from './unusable';
export { amendSurvey } from './amend/amend';
export type { SurveyAction, SurveyEdit } from './amend/amendment';
export { nextPlaces } from './anchor/next-places';
export { MeasuredSolver } from './measured-solver';
export { asPlanned, measurementsOf } from './mountings';
export { mountingOf } from './mountings';
export { listedRadios } from './networks/listing';
export { placeKey } from './places';
export { driftOf, type MissingRemark, type SurveyDrift } from './drift';
