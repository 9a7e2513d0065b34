// The engine as seen from another thread. It loads neither solver nor parser.
export { EngineClient, type ClientOptions } from './client';
export type { EngineDocument } from './document';
export type { LibraryAnswer, LibraryCall } from './worker';
export { Link, type CallOptions } from './link';
export { EngineFailure, engineFailure, failureOf } from './link';
export type { OpenedImport } from './client';
export { Thread } from './thread';
