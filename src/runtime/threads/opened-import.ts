import { Cancelled } from '../../base/control';
import type { ImportInput, ImportOperations, NamedFile } from '../../formats/import/types';
import type { CallOptions } from './link';
import { EngineFailure } from './messages';
import type { ImportRequest } from './protocol';
import type { Thread } from './thread';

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
