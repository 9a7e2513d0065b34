import * as vscode from 'vscode';
import { InputError } from '../../../base';
import type { Explanation } from '../../../evaluation';
import type { Plan } from '../../../plan/plan';
import { formatArea, formatShare } from '../../../present/format';
import { choiceFacts } from '../../../present/wording/simulation';
import { revealLine, showText, visibleEditorOf } from '../plans/editors';
import type { OpenPlan } from '../plans/open-plan';
import { withoutIcons } from '../wording';
import { withProgress } from './progress';

interface Entry extends vscode.QuickPickItem {
  channel?: number;
  jammer?: string;
}

export function setChannel(plan: OpenPlan, version: number, radio: string, channel: number): Promise<void> {
  return plan.writer.apply(version, [{ kind: 'setChannels', channels: [{ radio, channel }] }]);
}

/** Lists a radio's channels, best first, and its jammers. Without a name, it takes the radio at the cursor. */
export async function explainInterference(plan: OpenPlan, name?: string): Promise<void> {
  const radio = name ?? (await chooseRadio(plan));
  if (radio === undefined) return;
  const { version } = plan.document;
  const explanation = await withProgress('Explaining', (control) =>
    plan.engine.run('explain', { radio }, control),
  );
  if (!explanation) throw new InputError(`The plan has no radio of ours named "${radio}".`);

  const chosen = await vscode.window.showQuickPick(entriesOf(explanation), {
    title: `Interference at ${withoutIcons(radio)}`,
    placeHolder: explanation.locked ? 'This radio is locked' : 'Choose a channel to take it',
  });
  if (chosen?.jammer !== undefined) {
    const { radios } = await plan.language.ask('landmarks');
    const line = radios.find(({ name }) => name === chosen.jammer)?.line ?? -1;
    revealLine(await showText(plan.document, undefined, true), line);
  } else if (chosen?.channel !== undefined) {
    if (explanation.locked) throw new InputError(`"${radio}" is locked. Remove "locked" to retune it.`);
    await setChannel(plan, version, radio, chosen.channel);
  }
}

async function chooseRadio(plan: OpenPlan): Promise<string | undefined> {
  const radios = (await plan.language.ask('landmarks')).radios.filter(({ neighbour }) => !neighbour);
  if (radios.length === 0) throw new InputError('The plan has no access point yet.');
  const cursor = visibleEditorOf(plan.document)?.selection.active.line;
  const items = radios.map(({ name }) => ({ label: withoutIcons(name), name }));
  const atCursor = radios.find(({ line }) => line === cursor);
  return (atCursor ?? (await vscode.window.showQuickPick(items, { placeHolder: 'Which radio?' })))?.name;
}

function entriesOf({ choices, jammers, best, units }: Explanation & Pick<Plan, 'units'>): Entry[] {
  const heading = (label: string): Entry => ({ label, kind: vscode.QuickPickItemKind.Separator });
  const channels = choices
    .toSorted(
      (a, b) =>
        Number(b.channel === best) - Number(a.channel === best) ||
        a.cost - b.cost ||
        Number(b.current) - Number(a.current),
    )
    .map(({ channel, current, ...figures }) => ({
      label: `Channel ${channel}${channel === best ? ' (best)' : ''}${current ? ' (now)' : ''}`,
      description: `${choiceFacts(figures, units)} · rate lost ${formatShare(figures.throughputLoss)}`,
      channel: current ? undefined : channel,
    }));
  const causes = jammers.map(({ name, channel, share, freedAreaM2 }) => ({
    label: withoutIcons(name),
    description: `ch ${channel} · ${formatShare(share)} of the interference · frees ${formatArea(freedAreaM2, units)} if off`,
    jammer: name,
  }));
  // The best channel stays first, so that Enter takes it, and the jammers stay in view in a long list.
  return [
    ...channels.slice(0, 1),
    heading('jammed by'),
    ...causes,
    heading('other channels'),
    ...channels.slice(1),
  ];
}
