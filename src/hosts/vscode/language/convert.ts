// Between the language service's plain data and the editor's classes.
import * as vscode from 'vscode';
import type {
  Completion,
  Diagnostic,
  FoldingRange,
  ManualSection,
  OutlineItem,
  Position,
  Range,
  TextEdit,
} from '../../../language';
import { manualCode } from '../manual';

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  hint: vscode.DiagnosticSeverity.Hint,
};

const COMPLETION_KINDS: Record<Completion['kind'], vscode.CompletionItemKind> = {
  statement: vscode.CompletionItemKind.Keyword,
  option: vscode.CompletionItemKind.Property,
  value: vscode.CompletionItemKind.Value,
  material: vscode.CompletionItemKind.EnumMember,
  model: vscode.CompletionItemKind.Class,
  antenna: vscode.CompletionItemKind.Interface,
  zone: vscode.CompletionItemKind.Struct,
  channel: vscode.CompletionItemKind.Constant,
  snippet: vscode.CompletionItemKind.Snippet,
};

/** Any other shape or device has the icon of a struct. */
const SYMBOL_KINDS: Partial<Record<OutlineItem['kind'], vscode.SymbolKind>> = {
  floor: vscode.SymbolKind.Module,
  material: vscode.SymbolKind.EnumMember,
  antenna: vscode.SymbolKind.Interface,
  model: vscode.SymbolKind.TypeParameter,
  room: vscode.SymbolKind.Field,
  ap: vscode.SymbolKind.Class,
  neighbour: vscode.SymbolKind.Object,
  radio: vscode.SymbolKind.Event,
  spot: vscode.SymbolKind.Key,
  client: vscode.SymbolKind.Variable,
  users: vscode.SymbolKind.Number,
  require: vscode.SymbolKind.Boolean,
};

export function fromPosition({ line, character }: vscode.Position): Position {
  return { line, column: character };
}

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.column, end.line, end.column);
}

export function toTextEdit({ range, newText }: TextEdit): vscode.TextEdit {
  return new vscode.TextEdit(toRange(range), newText);
}

export function toWorkspaceEdit(uri: vscode.Uri, edits: TextEdit[]): vscode.WorkspaceEdit {
  const edit = new vscode.WorkspaceEdit();
  edit.set(uri, edits.map(toTextEdit));
  return edit;
}

export function toDiagnostic(
  found: Omit<Diagnostic, 'fixes'> & { section?: ManualSection },
): vscode.Diagnostic {
  const { range, message, severity, section } = found;
  return Object.assign(new vscode.Diagnostic(toRange(range), message, SEVERITIES[severity]), {
    source: 'WILDE',
    code: section && manualCode(section),
  });
}

export function toQuickFixes(uri: vscode.Uri, diagnostic: Diagnostic): vscode.CodeAction[] {
  return diagnostic.fixes.map(({ title, edits }, index) => ({
    title,
    kind: vscode.CodeActionKind.QuickFix,
    edit: toWorkspaceEdit(uri, edits),
    diagnostics: [toDiagnostic(diagnostic)],
    isPreferred: index === 0,
  }));
}

/** `rank` keeps the order of the language service, which puts the best first. */
export function toCompletion(completion: Completion, rank: number): vscode.CompletionItem {
  const { label, kind, detail, documentation, insertText, filterText, isSnippet, suggestNext, range } =
    completion;
  return {
    label: { label, description: detail },
    kind: COMPLETION_KINDS[kind],
    documentation: documentation && new vscode.MarkdownString(documentation),
    insertText: isSnippet ? new vscode.SnippetString(insertText) : insertText,
    filterText,
    range: toRange(range),
    sortText: String(rank).padStart(5, '0'),
    command: suggestNext ? { title: 'Suggest', command: 'editor.action.triggerSuggest' } : undefined,
  };
}

export function toSymbol(item: OutlineItem): vscode.DocumentSymbol {
  const { name, detail, kind, range, selectionRange, children } = item;
  const icon = SYMBOL_KINDS[kind] ?? vscode.SymbolKind.Struct;
  const symbol = new vscode.DocumentSymbol(name, detail, icon, toRange(range), toRange(selectionRange));
  return Object.assign(symbol, { children: children.map(toSymbol) });
}

export function toFold({ startLine, endLine, kind }: FoldingRange): vscode.FoldingRange {
  const { Comment, Region } = vscode.FoldingRangeKind;
  return new vscode.FoldingRange(startLine, endLine, kind === 'comment' ? Comment : Region);
}
