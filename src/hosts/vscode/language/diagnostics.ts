import * as vscode from 'vscode';
import type { Diagnostic } from '../../../language';
import type { Problem } from '../../../runtime/named-files';
import { Owner } from '../disposables';
import { describeFailure, logFailure } from '../notify';
import { LANGUAGE_ID, type OpenPlan, type OpenPlans } from '../plans/open-plan';
import { toDiagnostic, toQuickFixes } from './convert';

/** Older versions of a plan, as a comparison shows them, get no diagnostics. */
const HISTORY_SCHEMES = new Set(['git', 'vscode-local-history']);

/** Two collections, so that the faults of the text never wait for a survey to be read. */
export class Diagnostics extends Owner {
  private readonly ofText = this.own(vscode.languages.createDiagnosticCollection('wilde'));
  private readonly ofFiles = this.own(vscode.languages.createDiagnosticCollection('wilde-files'));
  /** Those of `ofFiles`, and the version of the text that their fixes fit. */
  private readonly found = new WeakMap<vscode.TextDocument, { version: number; diagnostics: Diagnostic[] }>();

  constructor(plans: OpenPlans) {
    super();
    this.own(
      plans.each((plan) => {
        if (HISTORY_SCHEMES.has(plan.document.uri.scheme)) return;
        const check = (): void => {
          this.checkText(plan).catch(logFailure);
          this.checkFiles(plan).catch(logFailure);
        };
        plan.onDidChange(check);
        check();
      }),
    );
    this.own(
      vscode.languages.registerCodeActionsProvider(
        LANGUAGE_ID,
        { provideCodeActions: (document, range) => this.fixesOfFiles(document, range) },
        { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
      ),
    );
    this.own(
      plans.onDidClose(({ document }) => {
        this.ofText.delete(document.uri);
        this.ofFiles.delete(document.uri);
      }),
    );
  }

  private async checkText({ document, language }: OpenPlan): Promise<void> {
    this.ofText.set(document.uri, (await language.ask('diagnostics')).map(toDiagnostic));
  }

  private async checkFiles({ document, language, engine, files }: OpenPlan): Promise<void> {
    const { version } = document;
    const { pictures, namesDataFiles } = await language.ask('landmarks');
    const problems: Problem[] = namesDataFiles ? await engine.run('fileProblems', {}) : [];
    for (const { path, line } of pictures)
      await files
        .find(path)
        .catch((error) =>
          problems.push({ severity: 'error', message: describeFailure(error), line, column: 0 }),
        );
    const positions = problems.map(({ line, column }) => ({ line, column }));
    const sections = problems.length > 0 ? await language.ask('sections', positions) : [];
    if (document.version !== version || document.isClosed) return;
    const diagnostics = problems.map(({ severity, message, line, column, endColumn, fixes = [] }, index) => {
      const { firstNonWhitespaceCharacterIndex: first, text } = document.lineAt(line);
      const range = {
        start: { line, column: Math.max(first, column) },
        end: { line, column: endColumn ?? text.length },
      };
      return { severity, message, range, fixes, section: sections[index] };
    });
    this.found.set(document, { version, diagnostics });
    this.ofFiles.set(document.uri, diagnostics.map(toDiagnostic));
  }

  private fixesOfFiles(document: vscode.TextDocument, { start, end }: vscode.Range): vscode.CodeAction[] {
    const found = this.found.get(document);
    if (found?.version !== document.version) return [];
    return found.diagnostics
      .filter(({ range }) => range.start.line >= start.line && range.start.line <= end.line)
      .flatMap((diagnostic) => toQuickFixes(document.uri, diagnostic));
  }
}
