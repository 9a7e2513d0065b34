import type { Control } from '../../base/control';
import { rounded } from '../../base/rounding';
import { radiosOf } from '../../plan/radios';
import type { Session } from '../../runtime/session';
import { mountingOf, named } from '../../survey';
import type { Measured } from '../results';

/** Up to this, taking readings together loses nothing that a map could show. */
const HARMLESS_POOL_M = 2;

/** Undefined where the survey does nothing but check the plan. `isCoarse` spares the solver. */
export function measuredOf(
  { plan, revision, solver }: Session,
  isCoarse: boolean,
  control: Control,
): Measured | undefined {
  const { survey, standing } = revision;
  if (!survey || !standing || !(plan.measurements || survey.scanned.length || standing.notes.length))
    return undefined;
  const anchoring = isCoarse ? undefined : solver.anchoring(plan, control);
  const { misplaced = [], poolM = 0, trends = [] } = anchoring ?? {};
  const radios = radiosOf(plan).flatMap((placed): Measured['radios'] => {
    const { name } = placed.radio;
    const changed = standing.changed.find(({ radio }) => radio === name);
    const { surveyedDbm } = changed ?? {};
    if (changed && surveyedDbm === undefined) return [{ radio: name, state: 'moved' }];
    if (anchoring?.ownOf(mountingOf(placed))) return [{ radio: name, state: 'anchored', surveyedDbm }];
    if (misplaced.some(({ radio }) => radio === name)) return [{ radio: name, state: 'misplaced' }];
    return changed ? [{ radio: name, state: 'compared', surveyedDbm }] : [];
  });
  return {
    radios,
    bands: [...trends].map(([band, { offsetDb, slope }]) => ({ band, offsetDb, slope })),
    heard: survey.scanned.length,
    ours: survey.scanned.filter(({ stranger }) => stranger !== 'foreign').length,
    neighbours: survey.neighbours.length,
    notes: [
      ...standing.notes,
      misplaced.length > 0 &&
        `The readings of ${named(misplaced)} fit another place far better, as if it had moved, so they correct nothing.`,
      poolM > HARMLESS_POOL_M &&
        `The survey is dense, so readings anchor the maps as the means of squares of up to ${rounded(poolM, 1)} m.`,
    ].filter((note) => note !== false),
  };
}
