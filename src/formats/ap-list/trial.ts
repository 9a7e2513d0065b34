import { InputError } from '../../base/input-error';
import { analyse, applyEdits, cite, editsFor, type AnalysedText, type Diagnostic } from '../../language';
import type { AccessPointUpdate } from '../../plan/change';
import type { Entry } from './entries';
import type { Notes } from './notes';

export interface Step {
  entry: Entry;
  update: AccessPointUpdate;
}

export function changesAnything({ entry, update: { floor, at, heightM, radios } }: Step): boolean {
  return !entry.present || (floor ?? at ?? heightM) !== undefined || radios.length > 0;
}

/**
 * Whether a place is too far out depends on the whole plan, so the language is asked: the edit is tried, and an access
 * point that gains an error loses its place, or else its rows. Returns the steps that are left.
 */
export function withoutNewErrors(text: string, before: AnalysedText, all: Step[], notes: Notes): Step[] {
  for (let steps = all.filter(changesAnything); ; steps = steps.filter(changesAnything)) {
    const accessPoints = steps.map(({ update }) => update);
    const after = analyse(applyEdits(text, editsFor(text, [{ kind: 'mergeAccessPoints', accessPoints }])));
    const errors = newErrors(before, after);
    if (errors.length === 0) return steps;
    const blamed = byAccessPoint(after, errors);
    const moves = ({ entry, update }: Step): boolean =>
      update.at !== undefined || (entry.present !== undefined && update.floor !== undefined);
    const named = steps.filter(({ update }) => blamed.has(update.name));
    const culprits = new Set(named.length > 0 ? named : steps.filter(moves));
    if (culprits.size === 0) throw new InputError(`Nothing was changed. ${errors[0].message}`);
    steps = steps.flatMap((step): Step[] => {
      if (!culprits.has(step)) return [step];
      const { entry, update } = step;
      const [cause] = (blamed.get(update.name) ?? errors[0].message).split(/(?<=\.) |, and is left out\./);
      const problem = cause.replace(/\.?$/, '.');
      if (!moves(step)) {
        notes.add(entry.place.line, `${problem} ${cite(entry.name)} is left as it is; change it by hand.`);
        return [];
      }
      notes.add(entry.place.line, `${problem} The place is left out. Check the numbers and their unit.`);
      return [
        { entry, update: { ...update, at: undefined, floor: entry.present ? undefined : update.floor } },
      ];
    });
  }
}

/** An error that has only moved to another line is not new. */
function newErrors(before: AnalysedText, after: AnalysedText): Diagnostic[] {
  const errorsOf = ({ findings }: AnalysedText): Diagnostic[] =>
    findings.list().filter(({ severity }) => severity === 'error');
  const keyOf = ({ message }: Diagnostic): string => message.replace(/line \d+|\/[\d.]+GHz(-\d+)?/g, '');
  const known = errorsOf(before).map(keyOf);
  return errorsOf(after).filter((error) => {
    const index = known.indexOf(keyOf(error));
    if (index >= 0) known.splice(index, 1);
    return index < 0;
  });
}

/** The message of an error on the lines of each access point that has one, by its name. */
function byAccessPoint({ document }: AnalysedText, errors: Diagnostic[]): Map<string, string> {
  const byLine = new Map(errors.map(({ range, message }) => [range.start.line, message]));
  const blamed = new Map<string, string>();
  let name: string | undefined;
  for (const { form, fields, line } of document.statements) {
    if (form.keyword !== 'radio') name = form.keyword === 'ap' ? fields.name?.value : undefined;
    const message = byLine.get(line);
    if (name !== undefined && message) blamed.set(name, message);
  }
  return blamed;
}
