import { shiftOf } from '../../diff';
import type { Difference, Whereabouts } from '../../plan/difference';
import type { Session } from '../../runtime/session';
import { assumptions, diagnosticsJson } from '../notes';
import type { Comparison, Totals } from '../results';
import { areaJson, requirementJson, usersJson } from './simulation';

/** A released interface, like those of `outputs.ts`. */
export function comparisonJson(earlier: Session, later: Session, comparison: Comparison): object {
  const { differences, notes, bands, requirements } = comparison;
  const sideJson = (session: Session, { accessPoints, price, users }: Totals): object => ({
    accessPoints,
    price: price ?? null,
    users: users ? usersJson(users) : null,
    diagnostics: diagnosticsJson(session, assumptions(session)),
  });
  return {
    changes: differences.map(differenceJson),
    notes,
    before: sideJson(earlier, comparison.before),
    after: sideJson(later, comparison.after),
    bands: bands.map(({ band, before, after }) => ({
      band,
      before: before ? areaJson(before) : null,
      after: after ? areaJson(after) : null,
    })),
    requirements: requirements.map(({ band, before, after, flipped }) => ({
      band: band ?? null,
      flipped,
      before: before ? requirementJson(before) : null,
      after: after ? requirementJson(after) : null,
    })),
  };
}

function differenceJson({
  kind,
  what,
  name,
  line,
  oldLine,
  from,
  to,
  radio,
  values,
  detail,
}: Difference): object {
  const placeJson = (at?: Whereabouts): object | null => {
    if (!at) return null;
    const { floor, points } = at;
    return points.length > 1 ? { floor, points: points.map(({ x, y }) => [x, y]) } : { floor, ...points[0] };
  };
  return {
    kind,
    what,
    name: name ?? null,
    band: radio?.band ?? null,
    line: line === undefined ? null : line + 1,
    oldLine: oldLine === undefined ? null : oldLine + 1,
    from: placeJson(from),
    to: placeJson(to),
    distance: (from && to && shiftOf(from, to)) ?? null,
    values,
    detail,
  };
}
