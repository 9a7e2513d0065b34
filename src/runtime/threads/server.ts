import { throwIfCancelled } from '../../base';
import type { ImportOperations, NamedFile } from '../../formats/import/types';
import { operationNamed, type OperationName } from '../../operations/table';
import { Engine, type EngineOptions } from '../engine';
import { NamedFiles } from '../named-files';
import type { Session } from '../session';
import type { SharedControl } from './link';
import { inJobThread } from './thread';

interface OpenDocument {
  engine: Engine;
  text: string;
  filesVersion: number;
  files: NamedFiles;
  /** Absent until a request that is still wanted needs it, so fast typing parses only the last text. */
  session?: Promise<Session>;
}

export interface DocumentState {
  document: number;
  /** Left out where the worker has it already. */
  text?: string;
  /** Counts the times that the named files have changed. */
  filesVersion: number;
}

/** What the client asks of the worker about one of its documents. */
export interface PlanRequest extends DocumentState {
  operation: OperationName;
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

/** The worker's side of the open documents. They share the solver's threads and memory. */
export class Server {
  private readonly documents = new Map<number, OpenDocument>();
  private readonly engine: Engine;

  constructor(
    options: EngineOptions | undefined,
    private readonly readFile: (request: FileRequest) => Promise<Uint8Array>,
  ) {
    this.engine = new Engine(options);
  }

  async answer(
    { operation: name, input, since, ...state }: PlanRequest,
    control: SharedControl,
  ): Promise<unknown> {
    const [document, old] = [this.updated(state), since && this.updated(since)];
    throwIfCancelled(control);
    const [session, earlier] = [await sessionOf(document), old && (await sessionOf(old))];
    throwIfCancelled(control);
    const operation = operationNamed(name);
    operation.check?.(input, (option) => `"${option}"`);
    const inThread = (work: unknown): Promise<unknown> =>
      inJobThread(name, work, { onProgress: control.progress }, control.stop);
    return operation.run(session, input, { ...control, earlier, inThread });
  }

  close(id: number): void {
    this.documents.get(id)?.engine.release();
    this.documents.delete(id);
  }

  private updated({ document: id, text, filesVersion }: DocumentState): OpenDocument {
    const known = this.documents.get(id);
    const sameFiles = known?.filesVersion === filesVersion;
    if (sameFiles && (text ?? known.text) === known.text) return known;
    const files = sameFiles ? known.files : new NamedFiles((path) => this.readFile({ document: id, path }));
    const engine = known?.engine ?? new Engine(this.engine);
    const document = { engine, text: text ?? known?.text ?? '', filesVersion, files };
    this.documents.set(id, document);
    return document;
  }
}

function sessionOf(document: OpenDocument): Promise<Session> {
  return (document.session ??= document.engine.open(document.text, document.files));
}
