import * as vscode from 'vscode';
import type { SavedState } from '../../../present/preview-protocol';
import { Owner } from '../disposables';
import { hasTab, saysTheSame, visibleEditorOf } from '../plans/editors';
import type { OpenPlan, OpenPlans } from '../plans/open-plan';
import { setting } from '../settings';
import { contains, relativePath } from '../uris';
import { Preview } from './preview';

const VIEW_TYPE = 'wilde.preview';

/** At most one preview for each plan. */
export class Previews extends Owner implements vscode.WebviewPanelSerializer {
  private readonly previews = new Set<Preview>();
  private readonly newNames = new WeakMap<OpenPlan, vscode.Uri>();
  private readonly activeChanged = this.own(new vscode.EventEmitter<void>());
  readonly onDidChangeActive = this.activeChanged.event;
  private lastActive?: OpenPlan;

  constructor(
    private readonly plans: OpenPlans,
    private readonly extension: vscode.Uri,
  ) {
    super();
    this.own(vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, this));
    this.own(plans.onDidClose((plan) => this.reattach(this.of(plan))));
    this.own(vscode.workspace.onWillRenameFiles((event) => this.noteRenames(event)));
    this.own(
      vscode.workspace.onDidRenameFiles(() => this.previews.forEach((preview) => this.reattach(preview))),
    );
    this.own(vscode.workspace.onDidSaveTextDocument((document) => this.followSaveAs(document)));
    this.own(vscode.window.onDidChangeActiveTextEditor(() => this.followActivePlan()));
    this.own(
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration('wilde.preview')) this.followActivePlan();
      }),
    );
    this.onDidChangeActive(() => (this.lastActive = this.activePlan ?? this.lastActive));
    this.lastActive = this.activePlan;
  }

  /** For a command: the active plan, else one whose text or preview is visible, else the last one that has a tab. */
  get planInSight(): OpenPlan | undefined {
    const latestFirst = this.plans.all.toSorted(
      (a, b) => Number(b === this.lastActive) - Number(a === this.lastActive),
    );
    return (
      this.activePlan ??
      latestFirst.find((plan) => visibleEditorOf(plan.document) ?? this.of(plan)?.panel.visible) ??
      latestFirst.find((plan) => this.of(plan) ?? hasTab(plan.document))
    );
  }

  /** The plan of the active preview or editor. */
  get activePlan(): OpenPlan | undefined {
    const preview = [...this.previews].find(({ panel }) => panel.active);
    return preview?.plan ?? this.plans.of(vscode.window.activeTextEditor?.document);
  }

  of(plan: OpenPlan): Preview | undefined {
    return [...this.previews].find((preview) => preview.plan === plan);
  }

  /** Opens the plan's preview beside the text, or brings it into view. The focus stays where it is. */
  show(plan: OpenPlan): Preview {
    const existing = this.of(plan);
    const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    if (!existing) return this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'Preview', beside), plan);
    const { panel } = existing;
    const wouldHideText = panel.viewColumn === vscode.window.activeTextEditor?.viewColumn;
    if (!panel.visible) panel.reveal(wouldHideText ? beside.viewColumn : panel.viewColumn, true);
    return existing;
  }

  async deserializeWebviewPanel(panel: vscode.WebviewPanel, state?: Partial<SavedState>): Promise<void> {
    const plan = state?.uri ? await this.reopen(vscode.Uri.parse(state.uri)) : undefined;
    if (plan && !this.of(plan)) this.adopt(panel, plan);
    else panel.dispose();
  }

  override dispose(): void {
    for (const preview of this.previews) preview.dispose();
    super.dispose();
  }

  private adopt(panel: vscode.WebviewPanel, plan: OpenPlan): Preview {
    const preview = new Preview(panel, plan, this.extension);
    this.previews.add(preview);
    panel.onDidChangeViewState(() => this.activeChanged.fire());
    panel.onDidDispose(() => {
      preview.dispose();
      this.previews.delete(preview);
      this.activeChanged.fire();
    });
    return preview;
  }

  /** A plan that has a preview of its own is left to that. */
  private followActivePlan(): void {
    const plan = this.plans.of(vscode.window.activeTextEditor?.document);
    if (!plan) return;
    const previews = [...this.previews];
    const follower = previews.find((preview) => preview.plan === this.lastActive) ?? previews.at(-1);
    this.lastActive = plan;
    if (setting('preview.followActivePlan') && !this.of(plan)) follower?.turnTo(plan);
  }

  private reopen(uri: vscode.Uri): Promise<OpenPlan | undefined> {
    return this.plans.at(uri).catch(() => undefined);
  }

  /** A preview stays when the tab of its text closes, and follows its plan to a new name. */
  private async reattach(preview: Preview | undefined): Promise<void> {
    if (!preview) return;
    const { plan } = preview;
    const { uri, isUntitled } = plan.document;
    const renamed = this.newNames.get(plan);
    const successor =
      (renamed && (await this.reopen(renamed))) ?? (isUntitled ? undefined : await this.reopen(uri));
    if (this.previews.has(preview) && preview.plan === plan && successor !== plan)
      this.handOver(preview, successor);
  }

  private noteRenames({ files }: vscode.FileWillRenameEvent): void {
    for (const { plan } of this.previews) {
      const { uri } = plan.document;
      const move = files.find(({ oldUri }) => oldUri.toString() === uri.toString() || contains(oldUri, uri));
      if (move) this.newNames.set(plan, vscode.Uri.joinPath(move.newUri, relativePath(move.oldUri, uri)));
    }
  }

  /** Saving an untitled plan, or Save As, makes a new document, which nothing but its text ties to the old one. */
  private followSaveAs(saved: vscode.TextDocument): void {
    const plan = this.plans.of(saved);
    if (!plan || this.of(plan)) return;
    const preview = [...this.previews].find(
      ({ plan: { document } }) => (document.isUntitled || !hasTab(saved)) && saysTheSame(document, saved),
    );
    if (preview) this.handOver(preview, plan);
  }

  private handOver(preview: Preview, successor: OpenPlan | undefined): void {
    if (successor && !this.of(successor)) preview.follow(successor);
    else preview.panel.dispose();
    this.activeChanged.fire();
  }
}
