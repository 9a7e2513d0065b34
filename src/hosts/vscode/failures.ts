import * as vscode from 'vscode';
import { Cancelled } from '../../base/control';
import { InputError } from '../../base/input-error';
import { log, notify } from './notify';

/** One sentence or two for the user, with the place if the fault has one. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (!(error instanceof InputError)) return error.message;
  const { file, line } = error.place;
  const place = [file, line === undefined ? undefined : `line ${line + 1}`].filter(Boolean).join(', ');
  return place ? `${place.replace(/^line/, 'Line')}: ${error.message}` : error.message;
}

/** The line of the plan that is at fault, if one is. */
export function lineOfFailure(error: unknown): number | undefined {
  return error instanceof InputError && !error.place.file ? error.place.line : undefined;
}

export function isCancellation(error: unknown): boolean {
  return error instanceof Cancelled || error instanceof vscode.CancellationError;
}

/** For work that the user asked for. */
export function showFailure(error: unknown): void {
  if (isCancellation(error)) return;
  logFailure(error);
  void notify('error', describeFailure(error));
}

/** For work in the background, which the next edit repeats. */
export function logFailure(error: unknown): undefined {
  if (isCancellation(error) || error instanceof InputError) return;
  const { cause } = error as { cause?: { stack?: string } };
  log(cause?.stack ?? (error as Error).stack ?? String(error));
}
