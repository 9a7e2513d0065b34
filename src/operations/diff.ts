import { mostChangedFloor } from '../diff';
import type { Band } from '../plan/radio-terms';
import { servedBands } from '../plan/radios';
import { CHANGE_KINDS, type MapKind } from '../present/maps';
import { comparisonText } from '../present/wording/comparison';
import { baselineOf, comparisonOf } from './figures/comparison';
import { comparisonJson } from './json/comparison';
import { mostChangedBand } from './maps/change-layer';
import { bandToDraw, chosenMap } from './maps/map-choice';
import { surveyNotes } from './notes';
import type { Operation } from './operation';
import { BAND, oneOf, option, TEXT } from './options';
import { drawn, type Picture } from './render';
import type { Comparison } from './results';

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
