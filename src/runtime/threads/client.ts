import type { ResourceLimits } from 'node:worker_threads';
import { Cancelled, InputError } from '../../base';
import type { ImportInput, ImportOperations, NamedFile } from '../../formats/import/types';
import type { EngineOptions } from '../engine';
import type { ReadNamedFile } from '../named-files';
import { EngineDocument } from './document';
import { EngineFailure, type CallOptions } from './link';
import type { FileRequest, ImportRequest } from './server';
import { Thread } from './thread';

export interface ClientOptions extends EngineOptions {
  /** Of `dist/engine-worker.js`. */
  workerPath: string;
  resourceLimits?: ResourceLimits;
}

/**
 * Runs the engine in a worker thread, which starts with the first request and ends with the last document.
 * Requests reject with `Cancelled`, `InputError` or `EngineFailure`; the last two have messages fit to show.
 */
export class EngineClient {
  private readonly readers = new Map<number, ReadNamedFile>();
  private thread?: Thread;
  private nextDocument = 0;

  constructor(private readonly options: ClientOptions) {}

  /** `readFile` gets a path as the plan states it. The message of what it throws becomes a diagnostic. */
  open(text: string, readFile: ReadNamedFile): EngineDocument {
    const id = this.nextDocument++;
    this.readers.set(id, readFile);
    return new EngineDocument(id, text, {
      thread: () => (this.thread?.alive ? this.thread : (this.thread = this.start())),
      open: (...sibling) => this.open(...sibling),
      close: () => this.close(id),
    });
  }

  /** For several questions about one file. Close it afterwards. */
  openImport(file: NamedFile): OpenedImport {
    return new OpenedImport(file, () => this.start());
  }

  dispose(): void {
    this.readers.clear();
    this.thread?.end();
  }

  private close(id: number): void {
    this.readers.delete(id);
    if (this.readers.size === 0) this.thread?.end();
    else if (this.thread?.alive) this.thread.link.call('close', id).catch(() => undefined);
  }

  private start(): Thread {
    const { workerPath, resourceLimits, threads, cacheBytes } = this.options;
    const workerData: EngineOptions = { threads, cacheBytes };
    return new Thread(workerPath, { workerData, resourceLimits }, (_, request) => this.read(request));
  }

  private async read({ document, path }: FileRequest): Promise<Uint8Array> {
    const readFile = this.readers.get(document);
    if (!readFile) throw new Cancelled();
    try {
      return await readFile(path);
    } catch (error) {
      throw new InputError(error instanceof Error ? error.message : String(error));
    }
  }
}

/** A file that the editor imports, in a thread of its own that keeps what is slow to work out. Get it from `EngineClient.openImport`. */
export class OpenedImport {
  private thread?: Thread;
  private closed = false;

  constructor(
    private readonly file: NamedFile,
    private readonly start: () => Thread,
  ) {}

  /** Requests are served in order. One that is aborted rejects with `Cancelled`. */
  async run<Name extends keyof ImportOperations>(
    operation: Name,
    input: ImportInput<Name>,
    options: CallOptions = {},
  ): Promise<ReturnType<ImportOperations[Name]>> {
    if (this.closed || options.signal?.aborted) throw new Cancelled();
    const informed = this.thread?.alive ? this.thread : undefined;
    const thread = (this.thread = informed ?? this.start());
    const request: ImportRequest = {
      file: informed ? undefined : this.file,
      operation,
      input: { ...input, options: { ...input.options, hidesFlags: true } },
    };
    try {
      const output = await thread.link.call<ReturnType<ImportOperations[Name]>>('import', request, options);
      if (options.signal?.aborted) throw new Cancelled();
      return output;
    } catch (error) {
      // After an unexpected fault a reader's memory cannot be trusted.
      if (error instanceof EngineFailure) thread.end(error);
      throw options.signal?.aborted ? new Cancelled() : error;
    }
  }

  /** Ends its work at once, and frees its memory. */
  close(): void {
    this.closed = true;
    this.thread?.end();
  }
}
