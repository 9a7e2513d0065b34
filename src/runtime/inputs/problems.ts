import { InputError } from '../../base/input-error';
import type { QuickFix } from '../../language';
import type { FileReference } from '../../plan/plan';

/** A fault in the plan, or in a file that it names. Lines and columns count from 0. */
export interface Problem {
  severity: 'error' | 'warning';
  message: string;
  line: number;
  column: number;
  /** Where the fault ends, if it is not of the whole line. */
  endColumn?: number;
  fixes?: QuickFix[];
}

/** A fault in a named file, shown on the line that names it. `lineInFile` counts from 0. */
export function problemIn(
  { path, line }: FileReference,
  severity: Problem['severity'],
  message: string,
  lineInFile?: number,
): Problem {
  const where = lineInFile === undefined ? path : `${path}, line ${lineInFile + 1}`;
  return { severity, message: `${where}: ${message}`, line, column: 0 };
}

/** Any other error is a fault of ours, and is thrown on. */
export function problemFrom(
  error: unknown,
  reference: FileReference,
  severity: Problem['severity'],
): Problem {
  if (!(error instanceof InputError)) throw error;
  return problemIn(reference, severity, error.message, error.place.line);
}
