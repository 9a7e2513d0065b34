// The engine's one door: the command, and the worker for the editor and the library, all come in here.
export { Engine } from './engine';
export { NamedFiles } from './inputs/named-files';
export { runJobHere, type RunJob } from './jobs/jobs';
export * from './operations';
export type * from './results';
export type { Session } from './session';
export type { Rendering } from './views/render';
export { answerCall } from './json/calls';
export { comparisonJson } from './json/comparison';
export { problemJson } from './json/diagnostics';
export { designJson, optimizationJson } from './json/searches';
export { requirementJson, simulationJson, unusableJson } from './json/simulation';
export { bandToDraw, checkMapChoice, chosenMap, floorNamed, type MapChoice } from './views/map-choice';
export { summaryOf } from './views/comparison-wording';
