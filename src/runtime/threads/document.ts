import { Cancelled } from '../../base';
import type { InputOf, OperationName, ResultOf } from '../../operations/table';
import type { ReadNamedFile } from '../named-files';
import { EngineFailure, type CallOptions } from './link';
import type { PlanRequest } from './server';
import type { Thread } from './thread';

interface Owner {
  thread(): Thread;
  open(text: string, readFile: ReadNamedFile): EngineDocument;
  close(): void;
}

interface RunOptions extends CallOptions {
  since?: EngineDocument;
  /** For work that the user started on purpose. It answers for the text that it began on. */
  outlastsEdits?: boolean;
}

/** One open plan. Get it from `EngineClient.open`. */
export class EngineDocument {
  private readonly running = new Map<AbortController, Pick<RunOptions, 'outlastsEdits'>>();
  private filesVersion = 0;
  /** The thread that has the present text. */
  private informed?: Thread;
  private closed = false;

  constructor(
    private readonly id: number,
    private text: string,
    private readonly owner: Owner,
  ) {}

  /** Cancels the work on the old text. Costs nothing until the next request. */
  setText(text: string): void {
    if (text === this.text) return;
    this.text = text;
    this.informed = undefined;
    this.cancelStale();
  }

  /** Call it when a file that the plan names has changed, appeared or gone: they are read only once. */
  filesChanged(): void {
    this.filesVersion++;
    this.cancelStale();
  }

  /** Another version of the plan, in the same engine, to be given as `since`. Close it afterwards. */
  sibling(text: string, readFile: ReadNamedFile): EngineDocument {
    return this.owner.open(text, readFile);
  }

  /** Requests are served in order. A stale result is never given: it rejects with `Cancelled`. */
  async run<Name extends OperationName>(
    operation: Name,
    input: InputOf<Name>,
    { signal, onProgress, since, outlastsEdits }: RunOptions = {},
  ): Promise<ResultOf<Name>> {
    if (this.closed || since?.closed || signal?.aborted) throw new Cancelled();
    const thread = this.owner.thread();
    const text = this.informed === thread ? undefined : this.text;
    const request: PlanRequest = {
      document: this.id,
      text,
      filesVersion: this.filesVersion,
      operation,
      input,
      since: since && { document: since.id, text: since.text, filesVersion: since.filesVersion },
    };
    this.informed = thread;

    const work = new AbortController();
    const cancel = (): void => work.abort();
    this.running.set(work, { outlastsEdits });
    signal?.addEventListener('abort', cancel);
    try {
      const output = await thread.link.call<ResultOf<Name>>('plan', request, {
        signal: work.signal,
        onProgress,
      });
      const isBestSoFar = 'interrupted' in Object(output);
      if (this.closed || (work.signal.aborted && !isBestSoFar)) throw new Cancelled();
      return output;
    } catch (error) {
      // After an unexpected fault the solver's memory cannot be trusted. A job's fault stays in its own thread.
      if (error instanceof EngineFailure && error.cause) thread.end(error);
      else if (work.signal.aborted) throw new Cancelled();
      throw error;
    } finally {
      this.running.delete(work);
      signal?.removeEventListener('abort', cancel);
    }
  }

  /** Cancels all its work, and frees its memory. */
  close(): void {
    if (this.closed) return;
    this.closed = true;
    for (const work of this.running.keys()) work.abort();
    this.owner.close();
  }

  private cancelStale(): void {
    for (const [work, { outlastsEdits }] of this.running) if (!outlastsEdits) work.abort();
  }
}
