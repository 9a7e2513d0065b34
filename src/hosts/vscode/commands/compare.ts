import { InputError } from '../../../base';
import { committedPlan, repositoryOf } from '../plans/git';
import type { OpenPlan } from '../plans/open-plan';
import type { Previews } from '../preview/previews';
import { setting } from '../settings';
import { runWithProgress } from './progress';

/** Shows the paper's Table II for the plan, with the two best maps. */
export async function compareCriteria(plan: OpenPlan, previews: Previews): Promise<void> {
  const { version, uri } = plan.document;
  const input = { seed: setting('search.seed', uri) };
  const { bands } = await runWithProgress(plan, 'Comparing criteria', 'compare', input);
  if (bands.length === 0)
    throw new InputError('The plan has no access point yet, so there is nothing to compare.');
  previews.show(plan).tell({ type: 'comparison', version, tables: bands });
}

/** The preview then follows the text and the commits by itself. */
export async function compareWithLastCommit(plan: OpenPlan, previews: Previews): Promise<void> {
  const { uri } = plan.document;
  await committedPlan(await repositoryOf(uri), uri);
  previews.show(plan).tell({ type: 'show', changes: true });
}
