import type { Note, Problem } from '../operations';
import type { Measured } from '../results';
import type { Session } from '../../runtime/session';
import type { Diagnostic } from './outputs';

export function problemJson({ severity, line, column, message }: Problem): Diagnostic {
  return { severity, line: line + 1, column: column + 1, message };
}

/** The plan's faults, then `notes`, and what is assumed of its survey. */
export function diagnosticsJson(
  { plan, problems, surveyNotes }: Session,
  notes: (Note | undefined)[] = [],
  measured?: Measured,
): Diagnostic[] {
  const ofSurvey = (measured?.notes ?? surveyNotes).map((message) => ({
    message,
    line: plan.surveys[0].line,
  }));
  return [
    ...problems.map(problemJson),
    ...[...notes, ...ofSurvey].flatMap((note): Diagnostic[] =>
      note ? [{ severity: 'note', line: note.line + 1, column: 1, message: note.message }] : [],
    ),
  ];
}
