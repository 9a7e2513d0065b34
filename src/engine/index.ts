// The engine's one door: the command, the worker and outside programs all come in here.
export { Engine } from './engine';
export { NamedFiles } from './inputs/named-files';
export { runJobHere, type RunJob } from './jobs/jobs';
export * from './operations';
export type * from './results';
export type { Session } from './session';
export type { Rendering } from './views/render';
