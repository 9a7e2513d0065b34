import * as vscode from 'vscode';

export function visibleEditorOf(document: vscode.TextDocument): vscode.TextEditor | undefined {
  return vscode.window.visibleTextEditors.find((editor) => editor.document === document);
}

function isTabOf({ uri }: vscode.TextDocument): (tab: vscode.Tab) => boolean {
  return ({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === uri.toString();
}

export function hasTab(document: vscode.TextDocument): boolean {
  return vscode.window.tabGroups.all.some(({ tabs }) => tabs.some(isTabOf(document)));
}

/** But for the white space that saving may tidy. */
export function saysTheSame(...documents: [vscode.TextDocument, vscode.TextDocument]): boolean {
  const [a, b] = documents.map((document) => document.getText().replace(/\s/g, ''));
  return a === b;
}

/** Brings the text into view where its tab is, or else in a column other than `beside`. */
export async function showText(
  document: vscode.TextDocument,
  beside: vscode.ViewColumn | undefined,
  focus: boolean,
): Promise<vscode.TextEditor> {
  const holdsText = isTabOf(document);
  const viewColumn =
    visibleEditorOf(document)?.viewColumn ??
    vscode.window.tabGroups.all.find((group) => group.viewColumn !== beside && group.tabs.some(holdsText))
      ?.viewColumn ??
    (beside === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One);
  return vscode.window.showTextDocument(document, { viewColumn, preserveFocus: !focus });
}

/** Puts the cursor on a line, and scrolls only if it is out of view. */
export function revealLine(editor: vscode.TextEditor, line: number): void {
  if (line < 0 || line >= editor.document.lineCount) return;
  const start = new vscode.Position(line, editor.document.lineAt(line).firstNonWhitespaceCharacterIndex);
  editor.selection = new vscode.Selection(start, start);
  editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}
