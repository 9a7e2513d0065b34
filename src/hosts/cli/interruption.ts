import { EXIT } from './failure';

/** npx passes Ctrl-C on, so one press can arrive twice. */
const ECHO_MS = 1000;

/** Runs work that winds itself up on Ctrl-C. A second Ctrl-C ends the process at once. */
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
