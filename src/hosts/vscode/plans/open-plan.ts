import * as vscode from 'vscode';
import { InputError } from '../../../base';
import type { EngineClient, EngineDocument } from '../../../runtime/threads';
import { Owner } from '../disposables';
import { LiveFigures } from '../figures/live-figures';
import type { LanguageClient, LanguageDocument } from '../language/client';
import { showFailure } from '../notify';
import { NamedFiles } from './named-files';
import { PlanWriter } from './plan-writer';

export const LANGUAGE_ID = 'wlan';

/** A `.wlan` document, and what the two workers know of it. */
export class OpenPlan extends Owner {
  readonly files: NamedFiles;
  readonly language: LanguageDocument;
  readonly engine: EngineDocument;
  readonly figures: LiveFigures;
  readonly writer: PlanWriter;
  private text: string;
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  /** The text has changed, or a file that it names. */
  readonly onDidChange = this.changed.event;

  constructor(
    readonly document: vscode.TextDocument,
    language: LanguageClient,
    engine: EngineClient,
  ) {
    super();
    const text = (this.text = document.getText());
    this.files = this.own(new NamedFiles(document.uri));
    this.language = language.open(text);
    this.engine = engine.open(text, (path) => this.files.read(path));
    this.figures = this.own(new LiveFigures(this.engine));
    this.files.onDidChange(() => {
      this.engine.filesChanged();
      this.announce();
    });
    this.writer = this.own(new PlanWriter(this));
  }

  textChanged(reason?: vscode.TextDocumentChangeReason): void {
    const [before, text] = [this.text, this.document.getText()];
    this.text = text;
    const way = reason === vscode.TextDocumentChangeReason.Undo ? 'undo' : 'redo';
    if (reason) this.writer.step(way, before, text).catch(showFailure);
    this.language.setText(text);
    this.engine.setText(text);
    this.announce();
  }

  /** For work that outlasts a question to the user. */
  requireOpen(): void {
    if (this.document.isClosed)
      throw new InputError('The plan was closed or renamed meanwhile. Open it, and start again.');
  }

  override dispose(): void {
    super.dispose();
    this.language.close();
    this.engine.close();
  }

  private announce(): void {
    this.figures.invalidate();
    this.changed.fire();
  }
}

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
