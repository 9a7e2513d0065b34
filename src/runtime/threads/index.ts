// The engine as seen from another thread, where a worker stands behind its door. It loads neither solver nor parser.
export type { Answer, Call } from '../../operations/json/calls';
export * from '../../operations/operations';
export type * from '../../operations/results';
export { EngineClient, type ClientOptions } from './client';
export type { EngineDocument } from './document';
export { jobRunner } from './job-thread';
export type { OpenedImport } from './opened-import';
export { Link, type CallOptions } from './link';
export { EngineFailure, engineFailure, failureOf } from './messages';
export { Thread } from './thread';
