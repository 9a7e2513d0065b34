import * as vscode from 'vscode';
import { LIMITS } from '../../../base';
import type { Design } from '../../../operations/design';
import type { DesignSketch } from '../../../plan/coverage';
import { LOAD_METRICS } from '../../../plan/defaults';
import type { ShownDesign } from '../../../present/preview-protocol';
import type { DesignOptions } from '../../../search';
import { details, notify } from '../notify';
import type { OpenPlan } from '../plans/open-plan';
import type { Previews } from '../preview/previews';
import { setting } from '../settings';
import { withoutIcons } from '../wording';
import { runWithProgress } from './progress';

/** So that a double click starts one design. */
const designing = new WeakSet<OpenPlan>();
/** The last search. Its other counts and its reasons stay in view while the user tries one count after another. */
const searches = new WeakMap<OpenPlan, Design>();

export async function designNetwork(
  plan: OpenPlan,
  previews: Previews,
  asked: DesignOptions = {},
): Promise<void> {
  if (designing.has(plan)) return;
  const choice = asked.places || asked.model ? {} : await askModel(plan);
  if (!choice) return;
  await previews.of(plan)?.writeHeadCount();
  const { document } = plan;
  const { version, uri } = document;
  const options = { seed: setting('search.seed', uri), ...asked, ...choice };
  const sketch = (shown?: unknown): void =>
    previews.of(plan)?.tell({ type: 'sketch', sketch: shown as DesignSketch });
  previews.show(plan);
  designing.add(plan);
  try {
    const result = await runWithProgress(plan, 'Designing the network', 'design', options, sketch).finally(
      () => designing.delete(plan),
    );
    if (!result.interrupted && document.version === version)
      return await apply(plan, previews, result, options, version);

    const why = result.interrupted
      ? 'Stopped. The best so far'
      : 'The plan changed during the design. For the earlier text';
    // Its lines may have moved, so on a newer text only the places are taken.
    const again = { ...options, model: result.model, places: result.placed };
    const Apply = (): Promise<void> =>
      document.version === version
        ? apply(plan, previews, result, options, version)
        : designNetwork(plan, previews, again);
    const outcome = result.met ? 'It meets the requirements.' : result.failures[0].summary;
    void notify('info', `${why}: ${result.headline} ${outcome}`, result.change ? { Apply } : {});
  } finally {
    sketch();
  }
}

async function apply(
  plan: OpenPlan,
  previews: Previews,
  result: Design,
  options: DesignOptions,
  version: number,
): Promise<void> {
  if (result.change) await plan.writer.apply(version, [result.change]);
  const { headline, notes, met, keepsMargin, servesUsers } = result;
  if (!options.places) searches.set(plan, result);
  // One access point added on the map needs no summary.
  const isOneMore = options.places?.length === 1 && !options.without;
  if (!isOneMore) {
    const search = (options.without && searches.get(plan)) ?? result;
    previews
      .show(plan)
      .tell({ type: 'designed', version: plan.document.version, design: shownDesign(result, search) });
  }
  if (!options.places) void notify(met && keepsMargin && servesUsers ? 'info' : 'warning', headline);
  else if (isOneMore && notes.length > 0) void notify('info', notes.join(' '), details(notes));
}

function shownDesign(
  { headline, notes, placed, model, met, keepsMargin, servesUsers, failures, after }: Design,
  search: Design,
): ShownDesign {
  const lines = [...new Set(after.requirements.map(({ line }) => line))];
  const shown =
    failures.at(0) ?? after.requirements.findLast(({ requirement }) => requirement.metric !== 'users');
  const requirement = failures.length > 0 ? lines.indexOf(failures[0].line) : undefined;
  const explained = failures.map((failure) => {
    const known = search.failures.find(
      ({ demand, band }) => demand === failure.demand && band === failure.band,
    );
    return { ...failure, reason: (known ?? failure).reason };
  });
  return {
    headline,
    notes,
    placed,
    model,
    met,
    isAtRisk: !(keepsMargin && servesUsers),
    failures: explained,
    ladder: search.ladder,
    band: shown && (shown.band ?? after.bands.at(-1)?.band),
    requirement,
    isOfLoad: after.requirements.some(
      ({ line, requirement: { metric } }) => line === shown?.line && LOAD_METRICS.includes(metric),
    ),
  };
}

/** Undefined if the user backs out. */
async function askModel(plan: OpenPlan): Promise<Pick<DesignOptions, 'model'> | undefined> {
  const { models } = await plan.language.ask('landmarks');
  if (models.length < 2) return {};
  const items = models.map(({ name, bands }) => ({
    label: withoutIcons(name),
    description: bands.join(' + '),
    name,
  }));
  const chosen = await vscode.window.showQuickPick(items, {
    title: 'Design Network',
    placeHolder: 'Which model to add',
  });
  return chosen && { model: chosen.name };
}

/** Undefined if the user backs out. */
export async function askDesignOptions(plan: OpenPlan): Promise<DesignOptions | undefined> {
  const { hasSpots } = await plan.language.ask('landmarks');
  const steps = hasSpots ? 3 : 2;
  const title = (step: number): string => `Design Network (${step}/${steps})`;
  const start = await vscode.window.showQuickPick(
    [
      { label: 'Add to the network', detail: 'The access points of the plan stay', replace: false },
      { label: 'Start over', detail: 'Only those with a locked radio stay', replace: true },
    ],
    { title: title(1) },
  );
  if (!start) return undefined;
  const [anywhere, atSpots] = [
    { label: 'Anywhere', detail: 'Spots are preferred at an equal count', onlySpots: false },
    { label: 'Only at spots', detail: 'No new cable', onlySpots: true },
  ];
  const where = hasSpots
    ? await vscode.window.showQuickPick([anywhere, atSpots], { title: title(2) })
    : anywhere;
  if (!where) return undefined;
  const count = await vscode.window.showInputBox({
    title: title(steps),
    prompt:
      'Add how many access points? Leave it empty for as many as the requirements and their margin take.',
    validateInput: (text) =>
      /^\s*\d*\s*$/.test(text) && Number(text) <= LIMITS.radios
        ? undefined
        : `Type a whole number up to ${LIMITS.radios}, such as 12.`,
  });
  return count === undefined
    ? undefined
    : { replace: start.replace, onlySpots: where.onlySpots, count: count.trim() ? Number(count) : undefined };
}
