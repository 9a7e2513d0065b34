import * as vscode from 'vscode';
import { InputError } from '../../../base/input-error';
import type { EngineClient, EngineDocument } from '../../../runtime/threads';
import { Owner } from '../disposables';
import { showFailure } from '../failures';
import { LiveFigures } from '../figures/live-figures';
import type { LanguageClient, LanguageDocument } from '../language/client';
import { NamedFiles } from './named-files';
import { PlanWriter } from './plan-writer';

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
