import * as vscode from 'vscode';
import { Cancelled } from '../../../base';
import { manualLink } from '../manual';
import { LANGUAGE_ID, type OpenPlans } from '../plans/open-plan';
import type { Answer, Input, Question } from './client';
import {
  fromPosition,
  toCompletion,
  toFold,
  toQuickFixes,
  toRange,
  toSymbol,
  toTextEdit,
  toWorkspaceEdit,
} from './convert';

export function registerLanguageFeatures(plans: OpenPlans): vscode.Disposable[] {
  const { languages } = vscode;

  /** If the text moves on first, the editor learns that, and asks again. */
  async function ask<Name extends Question>(
    document: vscode.TextDocument,
    question: Name,
    ...input: Input<Name>
  ): Promise<Answer<Name>> {
    const plan = plans.of(document);
    if (!plan) throw new vscode.CancellationError();
    return plan.language.ask(question, ...input).catch((error: unknown) => {
      throw error instanceof Cancelled ? new vscode.CancellationError() : error;
    });
  }

  return [
    languages.registerCodeActionsProvider(
      LANGUAGE_ID,
      {
        async provideCodeActions(document, { start, end }) {
          const fixable = await ask(document, 'fixable', {
            start: fromPosition(start),
            end: fromPosition(end),
          });
          return fixable.flatMap((diagnostic) => toQuickFixes(document.uri, diagnostic));
        },
      },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
    languages.registerCompletionItemProvider(
      LANGUAGE_ID,
      {
        async provideCompletionItems(document, position) {
          const completions = await ask(document, 'completions', fromPosition(position));
          // Which numbers are offered depends on each digit that is typed.
          const hasNumbers = completions.some(({ label }) => /^-?\d/.test(label));
          return new vscode.CompletionList(completions.map(toCompletion), hasNumbers);
        },
      },
      ' ',
    ),
    languages.registerHoverProvider(LANGUAGE_ID, {
      async provideHover(document, position) {
        const hover = await ask(document, 'hover', fromPosition(position));
        if (!hover) return undefined;
        const parts = [new vscode.MarkdownString(hover.markdown), manualLink(hover.section)];
        return new vscode.Hover(parts, toRange(hover.range));
      },
    }),
    languages.registerDefinitionProvider(LANGUAGE_ID, {
      async provideDefinition(document, position) {
        const ranges = await ask(document, 'definition', fromPosition(position));
        return ranges.map((range) => new vscode.Location(document.uri, toRange(range)));
      },
    }),
    languages.registerReferenceProvider(LANGUAGE_ID, {
      async provideReferences(document, position, { includeDeclaration }) {
        return (await ask(document, 'references', fromPosition(position)))
          .filter(({ isDeclaration }) => includeDeclaration || !isDeclaration)
          .map(({ range }) => new vscode.Location(document.uri, toRange(range)));
      },
    }),
    languages.registerRenameProvider(LANGUAGE_ID, {
      async prepareRename(document, position) {
        const { range, name } = await ask(document, 'renameRange', fromPosition(position));
        return { range: toRange(range), placeholder: name };
      },
      async provideRenameEdits(document, position, name) {
        return toWorkspaceEdit(document.uri, await ask(document, 'rename', fromPosition(position), name));
      },
    }),
    languages.registerDocumentFormattingEditProvider(LANGUAGE_ID, {
      provideDocumentFormattingEdits: async (document) => (await ask(document, 'format')).map(toTextEdit),
    }),
    languages.registerDocumentSymbolProvider(LANGUAGE_ID, {
      provideDocumentSymbols: async (document) => (await ask(document, 'outline')).map(toSymbol),
    }),
    languages.registerFoldingRangeProvider(LANGUAGE_ID, {
      provideFoldingRanges: async (document) => (await ask(document, 'folding')).map(toFold),
    }),
  ];
}
