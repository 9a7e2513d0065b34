import { join, resolve } from 'node:path';
import { InputError, UsageError } from '../../base/input-error';
import { Thread, type Answer, type Call } from '../../runtime/threads';
import { Reach } from '../files';
import { checkArguments } from './check-options';
import type { Options, PredictOptions } from './options';
import { PlanError } from './plan-error';

/** Runs in a thread of its own, so that the caller stays live. That has ended by the time the call settles. */
export async function call<Result>(name: Call['name'], text: string, options: Options): Promise<Result> {
  checkArguments(name, text, options);
  const { directory = '', allow, readFile, signal, onProgress, ...input } = options;
  signal?.throwIfAborted();
  const reach = new Reach(resolve(directory, 'plan.wlan'), allow, 'list its folder in the option "allow"');
  const read = async (path: string): Promise<Uint8Array> => {
    try {
      const bytes = await (readFile ? readFile(path) : reach.read(path));
      if (bytes instanceof Uint8Array) return bytes;
      throw new Error('The option "readFile" must give bytes.');
    } catch (error) {
      throw new InputError(error instanceof Error ? error.message : String(error));
    }
  };
  // The caller's flags are not for a worker: some, such as --input-type, would keep it from starting.
  const thread = new Thread(join(__dirname, 'engine-worker.js'), { execArgv: [] }, (_, path) => read(path));
  const abort = (): void => void thread.end(signal?.reason);
  const report = (fraction: number, message: string): void => {
    try {
      if (thread.alive) onProgress?.(fraction, message);
    } catch (error) {
      void thread.end(error as Error);
    }
  };
  signal?.addEventListener('abort', abort);
  try {
    // Points may be the caller's own objects, of which only this much can cross to another thread.
    const points = (input as Partial<PredictOptions>).points?.map(({ x, y, ap, floor }) => ({
      x,
      y,
      ap,
      floor,
    }));
    const request: Call = { name, text: text.replace(/^\ufeff/, ''), input: { ...input, points } };
    const answer = await thread.link.call<Answer>('call', request, { onProgress: report });
    if ('faults' in answer) throw new PlanError(answer.faults);
    return answer.output as Result;
  } catch (error) {
    throw publicError(name, error);
  } finally {
    signal?.removeEventListener('abort', abort);
    await thread.end();
  }
}

function publicError(name: string, error: unknown): unknown {
  if (error instanceof UsageError) return new TypeError(`${name}: ${error.message}`);
  if (!(error instanceof InputError)) return error;
  const { line = 0, column = 0 } = error.place;
  return new PlanError([
    { severity: 'error', line: Math.max(0, line) + 1, column: column + 1, message: error.message },
  ]);
}
