import * as vscode from 'vscode';
import { counted } from '../../../base';
import type { OptimizeInput } from '../../../operations/published';
import type { View } from '../../../present/preview-protocol';
import type { EngineClient } from '../../../runtime/threads';
import type { DesignOptions } from '../../../search';
import { openManual } from '../manual';
import { notify, showFailure } from '../notify';
import { visibleEditorOf } from '../plans/editors';
import type { OpenPlan, OpenPlans } from '../plans/open-plan';
import type { Previews } from '../preview/previews';
import { setSetting } from '../settings';
import { calibrate } from './calibrate';
import { compareCriteria, compareWithLastCommit } from './compare';
import { askDesignOptions, designNetwork } from './design';
import { explainInterference, setChannel } from './explain';
import { exportPlan, exportReport } from './export';
import { findWalls } from './find-walls';
import { importFile, importFloor } from './import';
import { useReadingsAsIs } from './import-report';
import { newPlan } from './new-plan';
import { askOptimizeOptions, optimizeChannels } from './optimize';

export interface Services {
  plans: OpenPlans;
  previews: Previews;
  engine: EngineClient;
  extension: vscode.Uri;
}

export function registerCommands(services: Services): vscode.Disposable[] {
  const { plans, previews, extension } = services;
  const command = (name: string, work: (...args: never[]) => Promise<unknown>): vscode.Disposable =>
    vscode.commands.registerCommand(`wilde.${name}`, (...args: never[]) =>
      work(...args).then(() => undefined, showFailure),
    );

  /** The first argument may be the plan's address; without one, the command takes the plan in sight. */
  const onPlan = (name: string, work: (plan: OpenPlan, ...args: never[]) => unknown): vscode.Disposable =>
    command(name, async (target: unknown, ...args: never[]) => {
      const uri = typeof target === 'string' ? vscode.Uri.parse(target) : target;
      const plan = uri instanceof vscode.Uri ? await plans.at(uri) : previews.planInSight;
      if (plan) return work(plan, ...args);
      void notify('info', 'Open a .wlan file first, or start one.', {
        'New Plan': () => vscode.commands.executeCommand('wilde.newPlan'),
        'Import…': () => vscode.commands.executeCommand('wilde.import'),
      });
    });

  const onWholePlan: typeof onPlan = (name, work) =>
    onPlan(name, (plan, ...args) => {
      warnOfErrors(plan);
      return work(plan, ...args);
    });

  return [
    command('newPlan', () => newPlan(extension)),
    command('openManual', (path: unknown) => openManual(extension, path)),
    command('import', (uri: unknown) => importFile(services, uri instanceof vscode.Uri ? uri : undefined)),
    onPlan('findWalls', (plan, floor: unknown) =>
      findWalls(services, plan, typeof floor === 'number' ? floor : undefined),
    ),
    onPlan('openPreview', async (plan) => {
      const { document } = plan;
      // The walkthrough stays in front where the preview is in view beside it.
      if (previews.activePlan !== plan && !previews.of(plan)?.panel.visible)
        await vscode.window.showTextDocument(document, {
          viewColumn: visibleEditorOf(document)?.viewColumn,
          preview: false,
        });
      previews.show(plan);
    }),
    command('followActivePlan', () => setSetting('preview.followActivePlan', true)),
    command('stayOnPlan', () => setSetting('preview.followActivePlan', false)),
    onWholePlan('designNetwork', (plan, options?: DesignOptions) => designNetwork(plan, previews, options)),
    onWholePlan('designNetworkWithOptions', async (plan) => {
      const options = await askDesignOptions(plan);
      if (options) await designNetwork(plan, previews, options);
    }),
    onWholePlan('optimizeChannels', (plan, options?: OptimizeInput) =>
      optimizeChannels(plan, previews, options),
    ),
    onWholePlan('optimizeWidthAndPower', (plan) =>
      optimizeChannels(plan, previews, { tune: ['width', 'power'] }),
    ),
    onWholePlan('optimizeChannelsWithOptions', async (plan) => {
      const options = await askOptimizeOptions();
      if (options) await optimizeChannels(plan, previews, options);
    }),
    onPlan('explainInterference', (plan, radio: unknown) =>
      explainInterference(plan, typeof radio === 'string' ? radio : undefined),
    ),
    onWholePlan('compareCriteria', (plan) => compareCriteria(plan, previews)),
    onWholePlan('compareWithLastCommit', (plan) => compareWithLastCommit(plan, previews)),
    onPlan('addScans', (plan) => previews.show(plan).tell({ type: 'show', scanning: true })),
    onWholePlan('calibrate', calibrate),
    onWholePlan('export', exportPlan),
    onWholePlan('exportReport', exportReport),
    // For lenses, hovers and the preview.
    onPlan('importFloor', (plan) => importFloor(services, plan)),
    onPlan('showInPreview', (plan, view: View) => previews.show(plan).tell({ type: 'show', ...view })),
    onPlan('setChannel', setChannel),
    onPlan('useReadingsAsIs', useReadingsAsIs),
    onPlan('switchOnRequirements', (plan) =>
      plan.writer.apply(plan.document.version, [{ kind: 'switchOnRequirements' }]),
    ),
  ];
}

/** A line with an error is left out of the plan, and thus out of whatever a command makes of it. */
function warnOfErrors({ document }: OpenPlan): void {
  const { length } = vscode.languages
    .getDiagnostics(document.uri)
    .filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error);
  if (length === 0) return;
  void notify(
    'warning',
    `The plan has ${counted(length, 'error')}. What is at fault is left out of the result.`,
    {
      'Show Problems': () => vscode.commands.executeCommand('workbench.actions.view.problems'),
    },
  );
}
