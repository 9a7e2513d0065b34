import { groupBy } from '../../../base';
import { parsePlan, requirementLine } from '../../../language';
import type { Requirement } from '../../../plan/plan';
import type { Band } from '../../../plan/radio-terms';
import { servedBands } from '../../../plan/radios';
import type { ImportDraft } from '../import-draft';
import type { Json } from '../json';
import { BANDS_BY_NAME } from './project';

/** A requirement area, or without `zone` a floor that has none. */
export interface ServedArea {
  zone?: string;
  profile?: Json;
}

const METRICS = new Map<string | undefined, Requirement['metric']>([
  ['SIGNAL_STRENGTH', 'signal'],
  ['SECONDARY_SIGNAL_STRENGTH', 'second-signal'],
  ['SIGNAL_TO_NOISE_RATIO', 'snr'],
  ['DATA_RATE', 'rate'],
]);
const USUAL_BANDS: Band[] = ['2.4GHz', '5GHz'];

/** What all areas ask for is stated once for the plan, and what all bands do, once for them. */
export function addRequirements(areas: ServedArea[], draft: ImportDraft): void {
  const served = servedBands(draft.plan);
  const bands = served.length > 0 ? served : USUAL_BANDS;
  const profiles = groupBy(areas, ({ profile }) => profile?.text('id'));
  const asked = [...profiles.values()].flatMap((alike) =>
    requirementsOf(alike[0].profile, bands, draft).flatMap((requirement) =>
      alike.map((area) => ({ requirement, area })),
    ),
  );
  const placed = [...groupBy(asked, ({ requirement }) => JSON.stringify(requirement)).values()].flatMap(
    (same) => {
      const [{ requirement }] = same;
      const where = [...new Set(same.map(({ area }) => area))];
      if (where.length === areas.length) return [requirement];
      // A requirement can name a zone, but not a floor.
      if (where.some(({ zone }) => zone === undefined))
        draft.leftOut.add('requirement(s) of floors without coverage areas, which not all others share');
      return where.flatMap(({ zone }) => (zone === undefined ? [] : { ...requirement, zone }));
    },
  );
  for (const same of groupBy(placed, (each) => JSON.stringify({ ...each, band: undefined })).values()) {
    const isInAll = served.length > 0 && served.every((band) => same.some((each) => each.band === band));
    draft.requirements.push(...(isInAll ? [{ ...same[0], band: undefined }] : same));
  }
}

function requirementsOf(profile: Json | undefined, bands: Band[], { leftOut }: ImportDraft): Requirement[] {
  return (profile?.list('criteria') ?? []).flatMap((criterion) => {
    const metric = METRICS.get(criterion.text('type'));
    const band = BANDS_BY_NAME.get(criterion.text('frequencyBand'));
    const threshold = criterion.number('value');
    const asked = metric && threshold !== undefined && { metric, threshold, share: 1, line: -1 };
    if (!asked || !canBeStated(asked) || criterion.text('radioTechnology') === 'BLUETOOTH')
      leftOut.add('requirement(s) that a plan cannot state');
    else if (band && !bands.includes(band)) leftOut.add('requirement(s) for a band with no radio');
    else return { ...asked, band };
    return [];
  });
}

function canBeStated(requirement: Requirement): boolean {
  return parsePlan(requirementLine(requirement)).plan.requirements.length > 0;
}
