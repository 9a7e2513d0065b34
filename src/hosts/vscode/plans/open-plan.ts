import * as vscode from 'vscode';
import type { EngineClient, EngineDocument } from '../../../runtime/threads';
import { Owner } from '../disposables';
import { LiveFigures } from '../figures/live-figures';
import type { LanguageClient, LanguageDocument } from '../language/client';
import { NamedFiles } from './named-files';
import { SurveyKeeper } from './survey-keeper';

/** A `.wlan` document, and what the two workers know of it. */
export class OpenPlan extends Owner {
  readonly files: NamedFiles;
  readonly language: LanguageDocument;
  readonly engine: EngineDocument;
  readonly figures: LiveFigures;
  readonly survey: SurveyKeeper;
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  /** The text has changed, or a file that it names. */
  readonly onDidChange = this.changed.event;

  constructor(
    readonly document: vscode.TextDocument,
    language: LanguageClient,
    engine: EngineClient,
  ) {
    super();
    const text = document.getText();
    this.files = this.own(new NamedFiles(document.uri));
    this.language = language.open(text);
    this.engine = engine.open(text, (path) => this.files.read(path));
    this.figures = this.own(new LiveFigures(this.engine));
    this.files.onDidChange(() => {
      this.engine.filesChanged();
      this.announce();
    });
    this.survey = this.own(new SurveyKeeper(this));
  }

  textChanged(): void {
    const text = this.document.getText();
    this.language.setText(text);
    this.engine.setText(text);
    this.announce();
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
