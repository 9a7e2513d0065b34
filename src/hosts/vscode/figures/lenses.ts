import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { counted } from '../../../base';
import { Owner } from '../disposables';
import type { Landmarks } from '../language/landmarks';
import { describeFailure, lineOfFailure, logFailure } from '../notify';
import { LANGUAGE_ID, type OpenPlan, type OpenPlans } from '../plans/open-plan';
import { setting } from '../settings';
import { withoutIcons } from '../wording';
import { adviceTitle, lensesOf, type Lens } from './lens-titles';

/** Figures that come within this time replace the old ones without a placeholder flashing in between. */
const PATIENCE_MS = 300;
const COMPUTING: vscode.Command = { title: 'computing…', command: '' };

/** A lens whose advice is worked out only when it scrolls into view. */
class AdviceLens extends vscode.CodeLens {
  constructor(
    readonly lens: Lens,
    readonly radio: string,
    readonly plan: OpenPlan,
    readonly version = plan.document.version,
  ) {
    super(lineRange(lens.line));
  }
}

/** Figures above the lines that they belong to. */
export class Lenses extends Owner implements vscode.CodeLensProvider {
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  readonly onDidChangeCodeLenses = this.changed.event;
  /** The plans whose lenses the editor is waiting for, and those that it has had since the last refresh. */
  private readonly awaited = new WeakSet<OpenPlan>();
  private readonly answered = new WeakSet<OpenPlan>();

  constructor(private readonly plans: OpenPlans) {
    super();
    this.own(vscode.languages.registerCodeLensProvider(LANGUAGE_ID, this));
    this.own(plans.each((plan) => plan.figures.onDidChange(() => this.refresh(plan))));
    this.own(
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration('wilde.codeLens')) this.changed.fire();
      }),
    );
  }

  async provideCodeLenses(document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
    const plan = this.plans.of(document);
    if (!plan || !setting('codeLens', document.uri)) return [];
    this.awaited.add(plan);
    await Promise.race([plan.figures.request(), sleep(PATIENCE_MS)]);
    // An empty answer would make the lines jump, so if the text moves on, this answers for the new text.
    let version, landmarks;
    do {
      version = document.version;
      landmarks = await plan.language.ask('landmarks').catch(logFailure);
    } while (document.version !== version);
    this.awaited.delete(plan);
    this.answered.add(plan);
    return landmarks ? [...switchOnLens(plan, landmarks), ...this.figures(plan, landmarks)] : [];
  }

  /**
   * An answer that is on its way will have the new figures. A second one could arrive while the editor resolves the
   * first, which leaves it showing lenses whose commands it has released.
   */
  private refresh(plan: OpenPlan): void {
    const isOnItsWay = this.awaited.has(plan) && plan.figures.simulation !== undefined;
    if (this.answered.delete(plan) || !isOnItsWay) this.changed.fire();
  }

  private figures(plan: OpenPlan, landmarks: Landmarks): vscode.CodeLens[] {
    const { simulation, failure } = plan.figures;
    if (failure) {
      const title = `⚠ ${withoutIcons(describeFailure(failure))}`;
      return [
        new vscode.CodeLens(lineRange(lineOfFailure(failure) ?? 0), { title, tooltip: title, command: '' }),
      ];
    }
    if (!simulation)
      return landmarks.linesWithFigures.map((line) => new vscode.CodeLens(lineRange(line), COMPUTING));
    return lensesOf(simulation, landmarks.surveyLine).map((lens) => toCodeLens(lens, plan));
  }

  async resolveCodeLens(codeLens: AdviceLens): Promise<vscode.CodeLens> {
    const { lens, radio, plan, version } = codeLens;
    const current = plan.document.version === version;
    const explanation = current ? await plan.engine.run('explain', { radio }).catch(logFailure) : undefined;
    if (!explanation) return Object.assign(codeLens, { command: COMPUTING });
    const { uri } = plan.document;
    const action =
      explanation.best === undefined
        ? { command: 'wilde.explainInterference', arguments: [uri, radio] }
        : { command: 'wilde.setChannel', arguments: [uri, version, radio, explanation.best] };
    codeLens.command = { title: adviceTitle(lens.title, explanation), tooltip: lens.tooltip, ...action };
    return codeLens;
  }
}

function switchOnLens({ document }: OpenPlan, { dormantLines }: Landmarks): vscode.CodeLens[] {
  const command = {
    title: `Switch on ${counted(dormantLines.length, 'requirement')}`,
    tooltip: 'They are comments, so nothing checks them',
    command: 'wilde.switchOnRequirements',
    arguments: [document.uri],
  };
  return dormantLines.slice(0, 1).map((line) => new vscode.CodeLens(lineRange(line), command));
}

function lineRange(line: number): vscode.Range {
  return new vscode.Range(Math.max(0, line), 0, Math.max(0, line), 0);
}

function toCodeLens(lens: Lens, plan: OpenPlan): vscode.CodeLens {
  const { line, title, tooltip, advises } = lens;
  if (advises !== undefined) return new AdviceLens(lens, advises, plan);
  const [name, ...rest] = lens.command;
  const command = { title, tooltip, command: `wilde.${name}`, arguments: [plan.document.uri, ...rest] };
  return new vscode.CodeLens(lineRange(line), command);
}
