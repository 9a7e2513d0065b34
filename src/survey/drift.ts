// How the radios have changed since a survey, and which of their places and powers its files do not record.
import { groupBy } from '../base';
import type { Plan } from '../plan/plan';
import { bssidsOf, radiosOf } from '../plan/radios';
import { hangsAlike, mountingOf, sendsAlike } from './mountings';
import { mountingLine } from './read/remarks';
import type { WholeSurvey } from './survey';

/** A surveyed radio that no longer sends as it did. */
interface ChangedRadio {
  radio: string;
  /** Absent where it has moved, or its antenna has changed. */
  surveyedDbm?: number;
}

/** The line that would tell a survey file how a radio hangs. */
export interface MissingRemark {
  path: string;
  radio: string;
  line: string;
}

export interface SurveyDrift {
  changed: ChangedRadio[];
  missing: MissingRemark[];
}

export function driftOf(plan: Plan, survey: WholeSurvey): SurveyDrift {
  const byRadio = groupBy(survey.rows, ({ radio }) => radio);
  const inUse = new Set(
    plan.surveys.flatMap(({ path, anchored, neighbours }) => (anchored || neighbours ? path : [])),
  );
  const [changed, missing]: [ChangedRadio[], MissingRemark[]] = [[], []];
  for (const placed of radiosOf(plan)) {
    const now = mountingOf(placed);
    const { radio } = now;
    const rows = byRadio.get(radio) ?? [];
    const unrecorded = new Set(rows.filter(({ mounting }) => !mounting).map(({ place }) => place.file ?? ''));
    for (const path of [...unrecorded].filter((each) => inUse.has(each)))
      missing.push({ path, radio, line: mountingLine(now, bssidsOf(placed.radio), plan) });
    const surveyed = [...new Set(rows.map(({ mounting }) => mounting ?? now))];
    if (surveyed.length > 0 && !surveyed.some((earlier) => sendsAlike(earlier, now)))
      changed.push({
        radio,
        surveyedDbm: surveyed.findLast((earlier) => hangsAlike(earlier, now))?.powerDbm,
      });
  }
  return { changed, missing };
}
