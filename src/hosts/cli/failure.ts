import { CommanderError } from 'commander';
import { Cancelled, InputError, UsageError, type Place } from '../../base';
import { engineFailure, EngineFailure, failureOf } from '../../runtime/threads';
import { tell } from './terminal';

export const EXIT = { fine: 0, input: 1, usage: 2, interrupted: 130 } as const;

/** npx passes Ctrl-C on, so one press can arrive twice. */
const ECHO_MS = 1000;

/** The input is at fault, and the messages that say how have been given. */
export class Reported extends Error {}

/** `file:line:column: severity: message`, the form that editors and CI systems turn into links. */
export function report(
  severity: 'error' | 'warning' | 'note',
  message: string,
  { file, line, column = 0 }: Place = {},
): void {
  const position = line === undefined || line < 0 ? '' : `:${line + 1}:${column + 1}`;
  tell(`${file === undefined ? 'wilde' : file + position}: ${severity}: ${message}`);
}

/** Tells the user of an error that ends a command. */
export function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.usage;
  if (error instanceof Cancelled) return EXIT.interrupted;
  if (error instanceof UsageError) {
    report('error', error.message);
    return EXIT.usage;
  }
  if (error instanceof InputError) report('error', error.message, error.place);
  else if (!(error instanceof Reported)) {
    report('error', (error instanceof EngineFailure ? error : engineFailure(failureOf(error))).message);
    if (process.env.WILDE_DEBUG) console.error(error);
  }
  return EXIT.input;
}

/** Ctrl-C aborts the work's signal, so that it can give its best so far. A second Ctrl-C ends the process at once. */
export async function interruptibly<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  signals: NodeJS.Signals[] = ['SIGINT'],
): Promise<Result> {
  const interruption = new AbortController();
  let firstMs: number | undefined;
  const interrupt = (): void => {
    firstMs ??= performance.now();
    if (performance.now() - firstMs > ECHO_MS) process.exit(EXIT.interrupted);
    process.exitCode = EXIT.interrupted;
    interruption.abort();
  };
  for (const name of signals) process.on(name, interrupt);
  try {
    return await work(interruption.signal);
  } finally {
    if (firstMs === undefined) for (const name of signals) process.off(name, interrupt);
  }
}

/** Holds off whatever would end the process, so that a write is finished or taken back, and leaves no temporary file. */
export function whileWriting<Result>(write: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  return interruptibly(write, ['SIGINT', 'SIGTERM', 'SIGHUP']);
}
