import type { ImportOperations, NamedFile } from '../../formats/import/types';
import type { OperationName } from '../../operations/operations';

export interface DocumentState {
  document: number;
  /** Left out where the worker has it already. */
  text?: string;
  /** Counts the times that the named files have changed. */
  filesVersion: number;
}

/** What the client asks of the worker about one of its documents. */
export interface PlanRequest extends DocumentState {
  name: OperationName;
  input: object;
  /** The earlier version, for a frame that shows a change. */
  since?: DocumentState;
}

/** What the worker asks of the client: the bytes of a file that a document names. */
export interface FileRequest {
  document: number;
  path: string;
}

/** What the client asks of a worker that serves one file to import. */
export interface ImportRequest {
  /** Left out where the worker has it already. */
  file?: NamedFile;
  operation: keyof ImportOperations;
  input: unknown;
}
