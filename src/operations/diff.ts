import { mostChangedFloor, shiftOf } from '../diff';
import type { Difference, Whereabouts } from '../plan/difference';
import type { Band } from '../plan/radio-terms';
import { servedBands } from '../plan/radios';
import { CHANGE_KINDS, type MapKind } from '../present/maps';
import { comparisonText } from '../present/wording/comparison';
import type { Session } from '../runtime/session';
import { baselineOf, comparisonOf, type Comparison, type Totals } from './comparison';
import { mostChangedBand } from './maps/change-layer';
import { bandToDraw, chosenMap } from './maps/map-choice';
import { assumptions, diagnosticsJson, surveyNotes } from './notes';
import type { Operation } from './operation';
import { BAND, oneOf, option, TEXT } from './options';
import { drawn, type Picture } from './render';
import { areaJson, requirementJson, usersJson } from './simulate';

interface Input {
  draw?: 'svg' | 'png';
  map?: MapKind;
  floor?: string;
  band?: Band;
}

interface Result {
  comparison: Comparison;
  json: object;
  picture?: Picture;
}

/** What has changed since `Context.earlier`. */
export const diff: Operation<Input, Result, object> = {
  options: {
    map: option(oneOf(CHANGE_KINDS), 'kind', 'whose difference to draw (default: sinr)'),
    floor: option(TEXT, 'name', 'the floor to draw (default: the one with most changes)'),
    band: option(BAND, 'band', 'the band to draw (default: the one whose map changes most)'),
  },
  async run(session, { draw, map: kind = 'sinr', ...choice }, context) {
    const { earlier = session } = context;
    const baseline = await baselineOf(earlier, session);
    const floor = choice.floor ?? mostChangedFloor(session.plan, baseline.differences);
    const { request } = chosenMap(session, { map: kind, floor });
    // A band that was switched off has a change worth seeing.
    if (choice.band && !servedBands(earlier.plan).includes(choice.band))
      bandToDraw(session.plan, choice.band);
    const [before, after] = [earlier, session].map((each) => each.analysis({}, context));
    const comparison = comparisonOf(baseline, after, context);
    const json = comparisonJson(earlier, session, comparison);
    if (!draw) return { comparison, json };
    const band =
      choice.band ??
      mostChangedBand(kind, [before, baseline.floors[request.floor]], [after, request.floor]) ??
      request.band;
    const rendering = { request: { ...request, band, layers: [{ kind, change: true }] }, baseline };
    return { comparison, json, picture: await drawn(session, rendering, draw === 'png', context) };
  },
  answer: ({ comparison, json, picture }, session) => ({
    notes: [...surveyNotes(session), ...(picture?.notes ?? [])],
    lines: comparisonText(comparison),
    json,
    content: picture?.png ?? picture?.svg,
  }),
};

/** A released interface, like those of `outputs.ts`. */
function comparisonJson(earlier: Session, later: Session, comparison: Comparison): object {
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
