import * as vscode from 'vscode';
import type { EngineClient } from '../../../runtime/threads';
import { Owner } from '../disposables';
import type { LanguageClient } from '../language/client';
import { OpenPlan } from './open-plan';

export const LANGUAGE_ID = 'wlan';

/** Follows the editor's `.wlan` documents. */
export class OpenPlans extends Owner {
  private readonly plans = new Map<vscode.TextDocument, OpenPlan>();
  private readonly opened = this.own(new vscode.EventEmitter<OpenPlan>());
  private readonly closed = this.own(new vscode.EventEmitter<OpenPlan>());
  readonly onDidClose = this.closed.event;

  constructor(
    private readonly language: LanguageClient,
    private readonly engine: EngineClient,
  ) {
    super();
    this.own(vscode.workspace.onDidOpenTextDocument((document) => this.of(document)));
    this.own(vscode.workspace.onDidCloseTextDocument((document) => this.close(document)));
    this.own(
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges, reason }) => {
        if (contentChanges.length > 0) this.plans.get(document)?.textChanged(reason);
      }),
    );
    for (const document of vscode.workspace.textDocuments) this.of(document);
  }

  get all(): OpenPlan[] {
    return [...this.plans.values()];
  }

  /** Undefined for a document in another language. */
  of(document: vscode.TextDocument | undefined): OpenPlan | undefined {
    if (document?.languageId !== LANGUAGE_ID || document.isClosed) return undefined;
    let plan = this.plans.get(document);
    if (!plan) {
      plan = new OpenPlan(document, this.language, this.engine);
      this.plans.set(document, plan);
      this.opened.fire(plan);
    }
    return plan;
  }

  async at(uri: vscode.Uri): Promise<OpenPlan | undefined> {
    return this.of(await vscode.workspace.openTextDocument(uri));
  }

  /** Visits the plans that are open now, and each one that opens later. */
  each(visit: (plan: OpenPlan) => void): vscode.Disposable {
    this.all.forEach(visit);
    return this.opened.event(visit);
  }

  override dispose(): void {
    super.dispose();
    for (const plan of this.all) plan.dispose();
  }

  private close(document: vscode.TextDocument): void {
    const plan = this.plans.get(document);
    if (!plan) return;
    this.plans.delete(document);
    plan.dispose();
    this.closed.fire(plan);
  }
}
