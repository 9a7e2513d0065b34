import { createHash } from 'node:crypto';
import { firstAndMore, type Control } from '../base';
import { differenceRows, differencesOf, pairedFloors, pairedRequirements, type Version } from '../diff';
import type { Analysis, BandFigures, UserFigures } from '../evaluation';
import { isShapeKind } from '../plan/contents';
import type { Difference } from '../plan/difference';
import type { Anchor } from '../plan/measurements';
import { filesNamedBy, type Plan } from '../plan/plan';
import { BANDS, type Band } from '../plan/radio-terms';
import { hasUsers, modelNamed, ourAccessPoints, radiosOf } from '../plan/radios';
import type { ChangeSummary } from '../present/maps';
import type { Revision } from '../runtime/revision';
import type { Session } from '../runtime/session';
import { requirementRows, type RequirementResult } from './figures';

/** Two versions of a plan. A side is absent where that version has no such band or requirement. */
export interface Comparison {
  /** Those of the later one. */
  units: Plan['units'];
  differences: Difference[];
  /** The same in words. */
  changes: ChangeSummary['changes'];
  /** Sentences on what would make the figures mislead. */
  notes: string[];
  before: Totals;
  after: Totals;
  bands: { band: Band; before?: BandFigures; after?: BandFigures }[];
  requirements: { band?: Band; before?: RequirementResult; after?: RequirementResult; flipped: boolean }[];
}

export interface Totals {
  accessPoints: number;
  /** Absent unless all have one. */
  price?: number;
  users?: UserFigures;
}

/** An earlier version of a plan, and how the text has changed since. */
export interface Baseline {
  session: Session;
  differences: Difference[];
  /** The same for the later plan with a device dragged elsewhere. */
  differencesTo(variant: Plan): Difference[];
  notes: string[];
  /** For each floor of the later plan, its index in the earlier one, or -1. */
  floors: number[];
}

const MOST_FAULTS = 3;

export async function baselineOf(earlier: Session, later: Session): Promise<Baseline> {
  const [was, is] = [await versionOf(earlier.revision), await versionOf(later.revision)];
  const differences = differencesOf(was, is);
  return {
    session: earlier,
    differences,
    notes: comparisonNotes(earlier.revision, later.revision, differences),
    differencesTo: (plan) => differencesOf(was, { ...is, plan }),
    floors: pairedFloors(earlier.plan, later.plan).flatMap(([before, after]) =>
      after ? (before ? earlier.plan.floors.indexOf(before) : -1) : [],
    ),
  };
}

export function comparisonOf(
  { session, differences, notes }: Baseline,
  after: Analysis,
  control: Control,
): Comparison {
  const before = session.analysis({}, control);
  const sides = [before, after];
  return {
    units: after.plan.units,
    differences,
    changes: differenceRows(differences),
    notes,
    before: totalsOf(before),
    after: totalsOf(after),
    bands: BANDS.flatMap((band) => {
      const [was, is] = sides.map((side) =>
        side.bands.includes(band) ? side.band(band).figures() : undefined,
      );
      return was || is ? { band, before: was, after: is } : [];
    }),
    requirements: requirementPairs(before, after),
  };
}

function totalsOf(analysis: Analysis): Totals {
  const { plan } = analysis;
  const prices = ourAccessPoints(plan).map(({ model }) => modelNamed(plan, model)?.price ?? NaN);
  const price = prices.reduce((total, each) => total + each, 0);
  return {
    accessPoints: prices.length,
    price: prices.length === 0 || Number.isNaN(price) ? undefined : price,
    users: hasUsers(plan) ? analysis.load().figures() : undefined,
  };
}

function requirementPairs(before: Analysis, after: Analysis): Comparison['requirements'] {
  const rows = [before, after].map(requirementRows);
  return pairedRequirements(before.plan, after.plan).flatMap((pair) => {
    const [was, is] = pair.map((stated, side) =>
      rows[side].filter(({ requirement }) => requirement === stated),
    );
    const named = BANDS.filter((band) => [...was, ...is].some((row) => row.band === band));
    const isSingle = named.length === 0 || (pair[1] ?? pair[0])?.metric === 'throughput';
    return (isSingle ? [undefined] : named).map((band) => {
      // A result without a band, as in a plan without radios, is paired with that of each band.
      const [earlier, later] = [was, is].map((results): RequirementResult | undefined =>
        results.find((row) => (row.band ?? band) === (band ?? row.band)),
      );
      return {
        band,
        before: earlier,
        after: later,
        flipped: !!earlier && !!later && earlier.passed !== later.passed,
      };
    });
  });
}

async function versionOf({ plan, files }: Revision): Promise<Version> {
  const digests = new Map<string, string>();
  for (const { path } of filesNamedBy(plan)) {
    // A file that cannot be read has a problem of its own.
    const digest = await files.remembered(`digest ${path}`, 0, () =>
      files.bytes(path).then(digestOf, () => undefined),
    );
    if (digest) digests.set(path, digest);
  }
  return { plan, digests };
}

/** Git changes line ends between a commit and the disk. */
function digestOf(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n');
  return createHash('sha256').update(text, 'latin1').digest('hex').slice(0, 12);
}

/** Sentences on what would make a comparison mislead. They stand beside its figures. */
function comparisonNotes(earlier: Revision, later: Revision, differences: Difference[]): string[] {
  const isAnchored = !!later.plan.measurements?.anchors.length;
  return [
    ...gapsIn(earlier, 'old'),
    ...gapsIn(later, 'new'),
    ...hiddenRadios(earlier.plan, later.plan),
    ...(isAnchored &&
    differences.some(({ what }) => what === 'material' || (isShapeKind(what) && what !== 'zone'))
      ? [
          'Near its readings, the anchored survey undoes a change to the building. Take "anchored" out of both plans to see it.',
        ]
      : []),
  ];
}

function gapsIn({ plan, problems, fileProblems }: Revision, which: string): string[] {
  const faults = problems.filter((each) => each.severity === 'error' || fileProblems.includes(each));
  const isUntuned = radiosOf(plan).some(({ radio }) => radio.channel === undefined);
  return [
    ...faults
      .slice(0, MOST_FAULTS)
      .map(({ line, message }) => `In the ${which} plan, line ${line + 1}: ${message}`),
    ...(faults.length > MOST_FAULTS ? [`The ${which} plan has more faults.`] : []),
    ...(isUntuned ? [`The ${which} plan has radios without a channel, whose interference is left out.`] : []),
  ];
}

/** Where a survey does not say how a radio hung, each plan takes the same readings for its own version of it. */
function hiddenRadios(earlier: Plan, later: Plan): string[] {
  const hanging = ({ at, heightM, powerDbm, antenna }: Anchor): string =>
    JSON.stringify([at, heightM, powerDbm, antenna]);
  const [was, is] = [earlier, later].map(({ measurements }) => measurements?.anchors ?? []);
  const hidden = is.filter(
    (anchor) =>
      !anchor.isRecorded &&
      was.some((each) => each.radio === anchor.radio && hanging(each) !== hanging(anchor)),
  );
  if (hidden.length === 0) return [];
  const which = firstAndMore(hidden.map(({ radio }) => radio));
  return [
    `The figures hide the change to ${which}: the anchored survey does not say how they hung, so its readings count for both versions. Run "wilde survey --write" on the plan as it was surveyed, and keep that survey.`,
  ];
}
