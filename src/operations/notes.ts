// What the command and the library say beside a result.
import { firstAndMore } from '../base';
import { radiosOf } from '../plan/radios';
import type { Session } from '../runtime/session';
import type { SurveyWarning } from '../survey/survey';
import type { Measured } from './figures';
import type { Note } from './operation';
import type { Diagnostic } from './published';

/** A radio without a channel jams nothing, which makes the figures look better than they are. */
function untunedNotes({ plan }: Session): Note[] {
  const untuned = radiosOf(plan).flatMap(({ radio }) => (radio.channel === undefined ? radio : []));
  if (untuned.length === 0) return [];
  const which = firstAndMore(untuned.map(({ name }) => name));
  const lack = untuned.length > 1 ? 'have no channel, and are' : 'has no channel, and is';
  const message = `${which} ${lack} left out of the interference figures.`;
  return [{ severity: 'note', message, line: untuned[0].line }];
}

/** What is assumed of the survey. `measured` adds what only the solver can tell. */
export function surveyNotes({ plan, revision }: Session, measured?: Measured): Note[] {
  const notes = measured?.notes ?? revision.drift?.notes ?? [];
  return notes.map((message) => ({ severity: 'note', message, line: plan.surveys[0].line }));
}

/** Those that go with figures of the plan as written. */
export function assumptions(session: Session, measured?: Measured): Note[] {
  return [...untunedNotes(session), ...surveyNotes(session, measured)];
}

/** `file` is that of those which name none. */
export function asWarnings(warnings: (string | SurveyWarning)[], file?: string): Note[] {
  return warnings.map((warning) => {
    const { message, place } = typeof warning === 'string' ? { message: warning, place: {} } : warning;
    return { severity: 'warning', message, file, ...place };
  });
}

/** The plan's problems, and then the notes. */
export function diagnosticsJson({ revision }: Session, notes: Note[] = []): Diagnostic[] {
  return [...revision.problems, ...notes].map(({ severity, line = 0, column = 0, message }) => ({
    severity,
    line: line + 1,
    column: column + 1,
    message,
  }));
}
