// The engine as seen from another thread. It loads neither solver nor parser.
export { EngineClient, type ClientOptions } from './client';
export type { EngineDocument } from './document';
export type { LibraryAnswer, LibraryCall } from './library-call';
export { Link, type CallOptions } from './link';
export { EngineFailure, engineFailure, failureOf } from './messages';
export type { OpenedImport } from './opened-import';
export { Thread } from './thread';
export type { Problem } from '../inputs/problems';
