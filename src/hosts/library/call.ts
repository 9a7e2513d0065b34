import { join, resolve } from 'node:path';
import { InputError, UsageError } from '../../base';
import { checkedOptions, listOf, TEXT, type Option } from '../../operations/options';
import { Thread, type LibraryAnswer, type LibraryCall } from '../../runtime/threads';
import { Reach } from '../files';
import type { Options } from '.';
import { PlanError } from './plan-error';

const FUNCTION: Option = { wanted: 'a function', accepts: (value) => typeof value === 'function' };

/** The operation's own options are checked in the worker, which has the table of operations. */
const OF_ALL: Record<keyof Options, Option> = {
  directory: TEXT,
  allow: listOf(TEXT),
  readFile: FUNCTION,
  signal: { wanted: 'an AbortSignal', accepts: (value) => value instanceof AbortSignal },
  onProgress: FUNCTION,
};

export function call<Result>(name: LibraryCall['name'], text: string, options: Options): Promise<Result> {
  return inThread<Result>(name, text, options).catch((error: unknown) => {
    throw publicError(name, error);
  });
}

/** The caller's thread stays live. The other has ended by the time the call settles. */
async function inThread<Result>(name: LibraryCall['name'], text: string, options: Options): Promise<Result> {
  if (typeof text !== 'string')
    throw new UsageError(`Give the plan's text as a string, as readFile(path, 'utf8') does.`);
  if (typeof options !== 'object' || !options) throw new UsageError('Give the options as an object.');
  const { directory = '', allow, readFile, signal, onProgress, ...given } = options;
  checkedOptions({ directory, allow, readFile, signal, onProgress }, OF_ALL);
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
    const request: LibraryCall = {
      name,
      text: text.replace(/^\ufeff/, ''),
      given: plain(given),
      others: Object.keys(OF_ALL),
    };
    const answer = await thread.link.call<LibraryAnswer>('call', request, { onProgress: report });
    if ('errors' in answer) throw new PlanError(answer.errors);
    return answer.json as Result;
  } finally {
    signal?.removeEventListener('abort', abort);
    await thread.end();
  }
}

/** Points may be the caller's own objects, of which only this much can cross to another thread. */
function plain(given: { points?: unknown }): object {
  if (!Array.isArray(given.points)) return given;
  return { ...given, points: given.points.map(Object).map(({ x, y, ap, floor }) => ({ x, y, ap, floor })) };
}

function publicError(name: string, error: unknown): unknown {
  const isNoData = error instanceof DOMException && error.name === 'DataCloneError';
  if (isNoData || error instanceof UsageError) return new TypeError(`${name}: ${error.message}`);
  if (!(error instanceof InputError)) return error;
  const { line = 0, column = 0 } = error.place;
  return new PlanError([
    { severity: 'error', line: Math.max(0, line) + 1, column: column + 1, message: error.message },
  ]);
}
