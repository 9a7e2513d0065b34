import { Cancelled } from '../../base/control';
import { InputError, UsageError, type Place } from '../../base/input-error';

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

export function errorOf(failure: Failure): Error {
  if (failure.name === 'Cancelled') return new Cancelled();
  if (failure.name === 'InputError') return new InputError(failure.message, failure.place);
  if (failure.name === 'UsageError') return new UsageError(failure.message);
  if (failure.name === 'EngineFailure') return new EngineFailure(failure.message);
  return engineFailure(failure);
}
