import { UNCONTROLLED, type Control } from '../base/control';
import { applyEdits, editsFor } from '../language';
import { design } from '../search';
import { simulate } from './figures/simulate';
import { Study } from '../runtime/study';
import { asRecorded } from '../runtime/inputs/amend-survey';
import { readRevision } from '../runtime/inputs/revision';
import type { InputOf } from './operations';
import type { Design } from './results';
import { channelNotes, crowdingStep } from './views/channel-advice';
import { failuresOf, headlineOf, notesOf } from './views/design-wording';
import type { RunJob } from './jobs';

export async function designNetwork(
  { plan, revision, solver }: Study,
  options: InputOf<'design'>,
  control: Control,
  runJob: RunJob,
): Promise<Design> {
  const startMs = performance.now();
  // With the places given there is little to do, and this solver is warm.
  const placement = options.places
    ? design(plan, solver, options, control)
    : await runJob('design', { plan, options });
  const searchMs = performance.now() - startMs;

  // The figures are those of the text that the change gives, so that they cannot differ from a later check.
  const edits = editsFor(revision.text, [placement.change]);
  const files = placement.change.removed.length > 0 ? await asRecorded(revision) : revision.files;
  const designed = new Study(await readRevision(applyEdits(revision.text, edits), files), solver);
  const after = simulate(designed, { uplink: options.uplink }, UNCONTROLLED);
  const met = after.requirements.every(({ passed }) => passed);
  const isAtRisk = after.requirements.some((result) => result.isAtRisk);
  const keepsMargin = placement.thin.length === 0 && (options.margin !== undefined || !isAtRisk);
  const { change, model, atLeast, onPaper, candidates, ladder, interrupted } = placement;
  // It would be said again for each place that is clicked.
  const advice =
    edits.length > 0 && options.places?.length !== 1
      ? [...channelNotes(designed.plan), crowdingStep(designed.plan, after.bands)?.text ?? []].flat()
      : [];
  return {
    after: { ...after, timing: { ...after.timing, searchMs } },
    change: edits.length > 0 ? change : undefined,
    placed: change.added.map(({ name, floor, at }) => ({ name, floor, at })),
    model,
    atLeast,
    onPaper,
    candidates,
    met,
    keepsMargin,
    servesUsers: placement.servesUsers,
    ladder,
    interrupted,
    headline: headlineOf(plan, placement, { met, keepsMargin }),
    notes: [...notesOf(plan, placement, options, after), ...advice],
    failures: failuresOf(plan, placement, after.requirements),
  };
}
