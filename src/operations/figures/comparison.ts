import { createHash } from 'node:crypto';
import type { Control } from '../../base/control';
import { differenceRows, differencesOf, pairedFloors, pairedRequirements, type Version } from '../../diff';
import type { Analysis } from '../../evaluation';
import type { Difference } from '../../plan/difference';
import { filesNamedBy } from '../../plan/named-files';
import type { Plan } from '../../plan/plan';
import { BANDS } from '../../plan/radio-terms';
import { modelNamed, ourAccessPoints } from '../../plan/radios';
import { hasUsers } from '../../plan/users';
import type { Revision } from '../../runtime/inputs/revision';
import type { Session } from '../../runtime/session';
import type { Comparison, RequirementResult, Totals } from '../results';
import { comparisonNotes } from './comparison-notes';
import { requirementRows } from './requirement-rows';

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
      // A result without a band, as in a plan without radios, stands for all.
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
