import { InputError } from '../../base/input-error';
import type { Diagnostic } from '../diagnostic';
import { analyse } from '../meaning/analyse';
import { statementAt, type Analysis } from '../meaning/analysis';
import { applyEdits, type TextEdit } from '../text';

function errorsOf({ findings }: Analysis): Diagnostic[] {
  return findings.list().filter(({ severity }) => severity === 'error');
}

/** A value with an error is all that is left of what its author meant. */
export function refuseToOverwriteErrors(analysis: Analysis, edits: TextEdit[]): void {
  const errors = errorsOf(analysis);
  for (const { start, end } of edits.map(({ range }) => range)) {
    if (start.line !== end.line || start.column === end.column) continue;
    const { line } = start;
    const isUnread = statementAt(analysis.document, line)?.complete === false;
    const error = errors.find(
      ({ range }) =>
        range.start.line === line &&
        (isUnread || (range.start.column < end.column && start.column < range.end.column)),
    );
    if (error)
      throw new InputError(
        `Nothing was written, since line ${line + 1} has an error to fix first. ${error.message}`,
        { line },
      );
  }
}

/** The language's own rules say which values will do, and why not. */
export function refuseNewErrors(text: string, analysis: Analysis, edits: TextEdit[]): void {
  const [before, after] = [analysis, analyse(applyEdits(text, edits))].map(errorsOf);
  if (after.length <= before.length) return;
  const known = new Set(before.map(({ message }) => message));
  const { message } = after.find((error) => !known.has(error.message)) ?? after[0];
  throw new InputError(`Nothing was changed. ${message}`);
}
