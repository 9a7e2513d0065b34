import type { Plan } from '../../plan/plan';
import { cite, count } from '../wording';
import { report, statementAt, type Analysis } from './analysis';

/** For what needs no place: names, radios and their options. */
export function withUnplaced(plan: Plan): Plan {
  return { ...plan, accessPoints: [...plan.accessPoints, ...plan.unplaced] };
}

export function warnOfUnplaced(analysis: Analysis): void {
  const { unplaced } = analysis.plan;
  const [first] = unplaced;
  const field = first && statementAt(analysis.document, first.line)?.fields.unplaced;
  if (!field) return;
  const problem =
    unplaced.length === 1
      ? `1 access point, ${cite(first.name)}, has no place yet, and is left out of all figures. Drop it`
      : `${count(unplaced.length)} access points have no place yet, and are left out of all figures. Drop them`;
  const message = `${problem} on the map in the preview, or write "at (x, y)" instead of "unplaced".`;
  report(analysis, 'warning', first, field, message);
}
