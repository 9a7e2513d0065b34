import * as vscode from 'vscode';
import { InputError } from '../../../base';
import type { Optimization } from '../../../operations/optimize';
import type { OptimizeInput } from '../../../operations/published';
import { details, notify } from '../notify';
import type { OpenPlan } from '../plans/open-plan';
import type { Previews } from '../preview/previews';
import { setting } from '../settings';
import { fileName } from '../uris';
import { runWithProgress } from './progress';

/** So that a double click on a lens starts one search. */
const searching = new WeakSet<OpenPlan>();

export async function optimizeChannels(
  plan: OpenPlan,
  previews: Previews,
  options: OptimizeInput = {},
): Promise<void> {
  if (searching.has(plan)) return;
  const { document } = plan;
  const { version, uri } = document;
  const input = {
    seed: setting('search.seed', uri),
    seconds: setting('search.seconds', uri) || undefined,
    ...options,
  };
  searching.add(plan);
  const result = await runWithProgress(
    plan,
    options.tune?.length ? 'Tuning the radios' : 'Optimizing channels',
    'optimize',
    input,
  ).finally(() => searching.delete(plan));
  if (result.bands.length === 0)
    throw new InputError('The plan has no access point yet. Add one, such as "ap hall at (5, 5)".');
  if (!result.change) {
    if (result.interrupted) return void notify('info', 'Stopped before better channels were found.');
    return tellOutcome(plan, version, previews, result);
  }
  if (!result.interrupted && document.version === version) return apply(plan, previews, result);

  const why = result.interrupted
    ? 'Stopped. The best channels so far'
    : 'The plan changed during the search. For the earlier text';
  const Apply = (): Promise<void> => apply(plan, previews, result);
  void notify('info', `${why}: ${result.summary.slice(1).join(' ')}`, { Apply });
}

async function apply(plan: OpenPlan, previews: Previews, result: Optimization): Promise<void> {
  if (!result.change) return;
  const { version } = plan.document;
  const { radios } = await plan.language.ask('landmarks');
  const locked = new Set(radios.filter((radio) => radio.locked).map(({ name }) => name));
  const lockedSince = result.retuned.find(
    ({ radio, previous }) => previous !== undefined && locked.has(radio),
  );
  if (lockedSince)
    throw new InputError(`"${lockedSince.radio}" has been locked since the search. Optimize again.`);
  await plan.writer.apply(version, [result.change]);
  const optimized = { type: 'optimized', before: result.channelsBefore } as const;
  previews.of(plan)?.tell(optimized);
  const compare = (): void => {
    const preview = previews.show(plan);
    preview.tell(optimized);
    preview.tell({ type: 'show', beforeAndAfter: true });
  };
  tellOutcome(plan, plan.document.version, previews, result, result.channelsBefore && compare);
}

/** `version` is that of the text with the result in it. */
function tellOutcome(
  plan: OpenPlan,
  version: number,
  previews: Previews,
  { summary, next, after, radioLines, nonOverlapping, details: rest }: Optimization,
  compare?: () => void,
): void {
  const { uri } = plan.document;
  const steps: Record<string, [title: string, run: () => PromiseLike<unknown>]> = {
    tune: ['Choose Widths and Powers', () => optimizeChannels(plan, previews, { tune: ['width', 'power'] })],
    design: ['Design Network', () => vscode.commands.executeCommand('wilde.designNetwork', uri)],
    avoidDfs: [
      'Avoid DFS',
      async () => {
        await plan.writer.apply(plan.document.version, [{ kind: 'avoidDfs' }]);
        await optimizeChannels(plan, previews);
      },
    ],
    ...(nonOverlapping && {
      nonOverlapping: [
        `Use ${nonOverlapping.channels.join(', ')}`,
        () => plan.writer.apply(version, [nonOverlapping.change]),
      ],
    }),
  };
  const step = next?.action && steps[next.action];
  const lines = [...summary, ...(next ? [next.text] : [])];
  void notify(after.requirements.every(({ passed }) => passed) ? 'info' : 'warning', lines.join(' '), {
    ...(step && { [step[0]]: step[1] }),
    ...(compare && { 'Before and After': compare }),
    // The log shows its end.
    ...details([fileName(uri), ...radioLines, ...rest, ...lines]),
  });
}

/** Undefined if the user backs out. */
export async function askOptimizeOptions(): Promise<OptimizeInput | undefined> {
  const title = (step: number): string => `Optimize Channels (${step}/3)`;
  const goal = await vscode.window.showQuickPick(
    [
      { label: 'As the plan says', detail: "Its criterion, or else the users' throughput" },
      { label: 'qos', detail: 'The jammed area: where interference lowers the rate', criterion: 'qos' },
      {
        label: 'throughput',
        detail: 'The share of the rate that is lost to interference',
        criterion: 'throughput',
      },
      { label: 'reference', detail: 'Close channels of radios that hear each other', criterion: 'reference' },
      {
        label: 'width and power',
        detail: 'Choose those too, for the fairest throughput',
        tune: ['width', 'power'],
      },
      { label: 'width', detail: 'One for each band; powers stay', tune: ['width'] },
      { label: 'power', detail: 'It may switch off radios at 2.4 GHz; widths stay', tune: ['power'] },
    ] satisfies (vscode.QuickPickItem & OptimizeInput)[],
    { title: title(1), placeHolder: 'What to minimise, or what to choose beside the channels' },
  );
  if (!goal) return undefined;
  const { criterion, tune } = goal;

  const limit = await vscode.window.showInputBox({
    title: title(2),
    prompt: 'Retune at most how many radios? Leave it empty for no limit.',
    validateInput: (text) => (/^\s*\d{0,6}\s*$/.test(text) ? undefined : 'Type a whole number, such as 3.'),
  });
  if (limit === undefined) return undefined;
  // The paper's search knows no such limit, and only channels.
  if (limit.trim() || tune) return { criterion, tune, maxChanges: limit.trim() ? Number(limit) : undefined };

  const method = await vscode.window.showQuickPick(
    [
      { label: 'auto', detail: 'The best plan, proven optimal where that is possible', search: 'auto' },
      { label: 'paper', detail: 'The tabu search exactly as published', search: 'paper' },
    ] satisfies (vscode.QuickPickItem & OptimizeInput)[],
    { title: title(3), placeHolder: 'Which search' },
  );
  return method && { criterion, search: method.search };
}
