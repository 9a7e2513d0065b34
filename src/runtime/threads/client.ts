import type { ResourceLimits } from 'node:worker_threads';
import { Cancelled } from '../../base/control';
import { InputError } from '../../base/input-error';
import type { NamedFile } from '../../formats/import/types';
import type { EngineOptions } from '../engine';
import type { ReadNamedFile } from '../inputs/named-files';
import { EngineDocument } from './document';
import { OpenedImport } from './opened-import';
import type { FileRequest } from './protocol';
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
