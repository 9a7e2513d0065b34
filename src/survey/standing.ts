// How a survey stands to the plan as it is now, and what of that the user must be told.
import { counted, groupBy } from '../base';
import type { Plan } from '../plan/plan';
import { bssidsOf, ourRadios, radiosOf } from '../plan/radios';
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

export interface Standing {
  changed: ChangedRadio[];
  missing: MissingRemark[];
  /** Sentences. */
  notes: string[];
}

export function standingOf(plan: Plan, survey: WholeSurvey): Standing {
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
    const thens = [...new Set(rows.map(({ mounting }) => mounting ?? now))];
    if (thens.length > 0 && !thens.some((then) => sendsAlike(then, now)))
      changed.push({ radio, surveyedDbm: thens.findLast((then) => hangsAlike(then, now))?.powerDbm });
  }
  return { changed, missing, notes: notesOn(plan, survey, changed, missing) };
}

function notesOn(
  plan: Plan,
  survey: WholeSurvey,
  changed: ChangedRadio[],
  missing: MissingRemark[],
): string[] {
  const { rows, scanned, neighbours } = survey;
  const moved = changed.filter(({ surveyedDbm }) => surveyedDbm === undefined);
  const retuned = changed.filter(({ surveyedDbm }) => surveyedDbm !== undefined);
  const unwatched = missing.filter((each) =>
    plan.surveys.some(({ path, anchored }) => anchored && path === each.path),
  );
  const former = rows.filter(({ stranger }) => stranger === 'former').length;
  const saturated = rows.filter(({ stranger, isSaturated }) => isSaturated && !stranger).length;
  const narrow = scanned.filter(
    ({ stranger, widthMhz, band }) => stranger === 'foreign' && !widthMhz && band !== '2.4GHz',
  ).length;
  const hopping = scanned.filter(
    ({ stranger, channel, rows: own }) =>
      stranger === 'foreign' && own.some(({ network }) => network?.channel !== channel),
  ).length;
  const isUnclaimed = ourRadios(plan).length > 0 && scanned.every(({ stranger }) => stranger === 'foreign');
  return [
    neighbours.length > 0 &&
      isUnclaimed &&
      'None of the networks heard is marked as ours. If ours is among them, it counts as a neighbour.',
    moved.length > 0 &&
      `Moved or turned since the survey, and so without readings of their own: ${named(moved)}.`,
    retuned.length > 0 && `Surveyed at another power, and shifted by the difference: ${named(retuned)}.`,
    unwatched.length > 0 &&
      `The survey does not say how ${named(unwatched)} hung, so the plan's place and power are taken for that.`,
    former > 0 &&
      `Of radios that are off or no longer in the plan: ${counted(former, 'reading')}, not compared.`,
    saturated > 0 && `At 100%, and so only a least level: ${counted(saturated, 'reading')}, not compared.`,
    neighbours.length > 0 &&
      narrow > 0 &&
      `Without a width, and taken to be 20 MHz wide: ${counted(narrow, 'neighbour')} above 2.4 GHz.`,
    neighbours.length > 0 &&
      hopping > 0 &&
      `Heard on several channels, and taken to be on the last: ${counted(hopping, 'neighbour')}.`,
  ].filter((note) => note !== false);
}

export function named(radios: { radio: string }[]): string {
  const [first, ...others] = new Set(radios.map(({ radio }) => radio));
  return `"${first}"${others.length > 0 ? ` and ${others.length} more` : ''}`;
}
