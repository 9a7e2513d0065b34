import { CommanderError } from 'commander';
import { Cancelled } from '../../base/control';
import { InputError, UsageError, type Place } from '../../base/input-error';
import { engineFailure, EngineFailure, failureOf } from '../../runtime/threads';
import { tell } from './terminal';

export const EXIT = { fine: 0, input: 1, usage: 2, interrupted: 130 } as const;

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
