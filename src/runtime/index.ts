// The engine's one door: the command, and the worker for the editor and the library, all come in here.
export { Engine } from './engine';
export { NamedFiles } from './inputs/named-files';
export { runJobHere, type RunJob } from '../operations/jobs';
export * from '../operations/operations';
export type * from '../operations/results';
export type { Session } from './session';
export type { Rendering } from '../operations/maps/render';
export { answerCall } from '../operations/json/calls';
export { comparisonJson } from '../operations/json/comparison';
export { problemJson } from '../operations/json/diagnostics';
export { designJson, optimizationJson } from '../operations/json/searches';
export { requirementJson, simulationJson, unusableJson } from '../operations/json/simulation';
export {
  bandToDraw,
  checkMapChoice,
  chosenMap,
  floorNamed,
  type MapChoice,
} from '../operations/maps/map-choice';
export { summaryOf } from '../operations/views/comparison-wording';
