import * as vscode from 'vscode';
import { counted } from '../../../base';
import { formatShare } from '../../../present/format';
import { bandSummary } from '../../../present/wording/simulation';
import { Owner } from '../disposables';
import { describeFailure } from '../notify';
import type { OpenPlans } from '../plans/open-plan';
import type { Previews } from '../preview/previews';
import type { LiveFigures } from './live-figures';

/** The jammed share of the active plan, or the solver's progress. */
export class StatusBar extends Owner {
  private readonly item = this.own(
    vscode.window.createStatusBarItem('wilde.figures', vscode.StatusBarAlignment.Left, 0),
  );

  constructor(
    plans: OpenPlans,
    private readonly previews: Previews,
  ) {
    super();
    this.item.name = 'WILDE';
    this.item.command = 'wilde.openPreview';
    const update = (): void => this.update();
    this.own(vscode.window.onDidChangeActiveTextEditor(update));
    this.own(previews.onDidChangeActive(update));
    this.own(plans.onDidClose(update));
    this.own(
      plans.each(({ figures }) => {
        figures.onDidChange(update);
        figures.onDidProgress(update);
        update();
      }),
    );
  }

  private update(): void {
    const plan = this.previews.activePlan;
    if (!plan) return this.item.hide();
    void plan.figures.request();
    Object.assign(this.item, statusOf(plan.figures));
    this.item.show();
  }
}

function statusOf({ simulation, failure, progress }: LiveFigures): { text: string; tooltip: string } {
  if (failure) return { text: '$(warning) Not simulated', tooltip: describeFailure(failure) };
  if (!simulation || simulation.coarse) {
    const done = progress === undefined ? '' : ` ${Math.round(100 * progress)}%`;
    return { text: `$(sync~spin) Simulating${done}`, tooltip: 'WILDE is computing the signal' };
  }
  const { bands, requirements, units } = simulation;
  if (bands.length === 0)
    return { text: '$(broadcast) No access points', tooltip: 'Open the preview to add one' };
  const shares = bands.map(
    ({ band, jammed }) => formatShare(jammed) + (bands.length > 1 ? ` at ${band}` : ''),
  );
  const failing = requirements.filter(({ passed }) => !passed);
  const atRisk = requirements.filter(({ isAtRisk }) => isAtRisk);
  const unassigned = bands.flatMap((band) => band.unassigned).length;
  const parts = [
    `$(broadcast) Jammed ${shares.join(', ')}`,
    unassigned > 0 && `${unassigned} without a channel`,
    failing.length > 0 && `${counted(failing.length, 'requirement')} not met`,
    atRisk.length > 0 && `${counted(atRisk.length, 'requirement')} at risk`,
  ];
  return {
    text: parts.filter(Boolean).join(' · '),
    tooltip: [
      ...bands.map((band) => bandSummary(band, units)),
      ...failing.map(({ demand }) => `Not met: ${demand}`),
      ...atRisk.map(({ demand }) => `At risk: ${demand}`),
    ].join('\n'),
  };
}
