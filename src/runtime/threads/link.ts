import type { MessagePort, Worker } from 'node:worker_threads';
import { Cancelled, InputError, UsageError, type Control, type Place } from '../../base';

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: Control['progress'];
}

/** A control whose flag can be handed on to a further thread. */
export interface SharedControl extends Control {
  stop: Int32Array;
}

export type Serve = (method: string, input: never, control: SharedControl) => unknown;

interface Pending extends CallOptions {
  resolve(output: never): void;
  reject(error: Error): void;
}

const PROGRESS_INTERVAL_MS = 80;

/** An error as it crosses between threads, which keeps neither its class nor its fields. */
export interface Failure {
  name: string;
  message: string;
  stack?: string;
  place?: Place;
}

/** A call from one thread to another. The caller sets `stop[0]` to cancel it. */
export interface Call {
  type: 'call';
  id: number;
  method: string;
  input: unknown;
  stop: Int32Array;
}

export type Reply =
  | { type: 'progress'; id: number; fraction: number; message: string; sketch?: unknown }
  | { type: 'result'; id: number; output: unknown }
  | { type: 'failure'; id: number; failure: Failure };

/** Calls in both directions between two threads, with progress, and cancelling that reaches a busy thread. */
export class Link {
  private readonly pending = new Map<number, Pending>();
  private nextId = 0;

  constructor(
    private readonly port: Worker | MessagePort,
    private readonly serve?: Serve,
  ) {
    port.on('message', (message: Call | Reply) => {
      if (message.type === 'call') void this.answer(message);
      else this.settle(message);
    });
  }

  async call<Output>(
    method: string,
    input: unknown,
    { signal, onProgress }: CallOptions = {},
    stop: Int32Array = new Int32Array(new SharedArrayBuffer(4)),
  ): Promise<Output> {
    const id = this.nextId++;
    const cancel = (): void => void Atomics.store(stop, 0, 1);
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    try {
      return await new Promise<Output>((resolve, reject) => {
        this.pending.set(id, { resolve, reject, onProgress });
        this.port.postMessage({ type: 'call', id, method, input, stop } satisfies Call);
      });
    } finally {
      this.pending.delete(id);
      signal?.removeEventListener('abort', cancel);
    }
  }

  /** Fails every call that waits for an answer. */
  abandon(error: Error): void {
    for (const { reject } of this.pending.values()) reject(error);
  }

  private settle(reply: Reply): void {
    const pending = this.pending.get(reply.id);
    if (reply.type === 'progress') pending?.onProgress?.(reply.fraction, reply.message, reply.sketch);
    else if (reply.type === 'result') pending?.resolve(reply.output as never);
    else pending?.reject(errorOf(reply.failure));
  }

  private async answer({ id, method, input, stop }: Call): Promise<void> {
    const reply = (message: Reply): void => this.port.postMessage(message);
    let reportedAt = -Infinity;
    const control: SharedControl = {
      stop,
      cancelled: () => Atomics.load(stop, 0) !== 0,
      progress: (fraction, message, sketch) => {
        if (!sketch && performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
        reportedAt = performance.now();
        reply({ type: 'progress', id, fraction, message, sketch });
      },
    };
    try {
      reply({ type: 'result', id, output: await this.serve?.(method, input as never, control) });
    } catch (error) {
      reply({ type: 'failure', id, failure: failureOf(error) });
    }
  }
}

/** The engine's thread died, or met a fault of its own. The next request starts afresh. */
export class EngineFailure extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'EngineFailure';
  }
}

const OUT_OF_MEMORY =
  /out of memory|memory limit|allocation failed|could not allocate|maximum memory size|unable to grow/i;

/** Says in the user's terms what an unexpected error means. */
export function engineFailure(cause: Failure): EngineFailure {
  const message = OUT_OF_MEMORY.test(cause.message)
    ? 'The simulation ran out of memory. Give the plan a coarser step, such as "resolution 0.25", or close other plans.'
    : `The simulation stopped unexpectedly (${cause.message}). Your plan is unchanged; try again.`;
  return new EngineFailure(message, { cause });
}

export function failureOf(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const { name, message, stack } = error;
  return { name, message, stack, place: error instanceof InputError ? error.place : undefined };
}

function errorOf(failure: Failure): Error {
  if (failure.name === 'Cancelled') return new Cancelled();
  if (failure.name === 'InputError') return new InputError(failure.message, failure.place);
  if (failure.name === 'UsageError') return new UsageError(failure.message);
  if (failure.name === 'EngineFailure') return new EngineFailure(failure.message);
  return engineFailure(failure);
}
