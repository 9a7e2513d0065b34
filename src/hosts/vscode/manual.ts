import * as vscode from 'vscode';
import type { ManualSection } from '../../language';

const COMMAND = 'wilde.openManual';

/** `path` is such as `language.md#users`. A link leaves the plan in sight, and so opens the manual beside it. */
export async function openManual(extension: vscode.Uri, path?: unknown): Promise<void> {
  const [, page = 'README.md', fragment] = /^([\w-]+\.md)(?:#([\w-]+))?$/.exec(String(path)) ?? [];
  const uri = vscode.Uri.joinPath(extension, 'docs', page).with({ fragment });
  const command = vscode.window.activeTextEditor ? 'markdown.showPreviewToSide' : 'markdown.showPreview';
  await vscode.commands.executeCommand(command, uri);
}

/** For a diagnostic. */
export function manualCode(section: ManualSection): vscode.Diagnostic['code'] {
  const target = vscode.Uri.from({
    scheme: 'command',
    path: COMMAND,
    query: JSON.stringify([sectionPath(section)]),
  });
  return { value: section[1], target };
}

/** For a hover. It stands apart from the user's text, which is thus never trusted. */
export function manualLink(section: ManualSection): vscode.MarkdownString {
  const query = encodeURIComponent(JSON.stringify([sectionPath(section)]));
  const link = new vscode.MarkdownString(`[Manual: ${section[1]}](command:${COMMAND}?${query})`);
  link.isTrusted = { enabledCommands: [COMMAND] };
  return link;
}

/** With the anchor that Markdown gives the heading. */
function sectionPath([page, heading]: ManualSection): string {
  return `${page}.md#${heading.toLowerCase().replaceAll(' ', '-')}`;
}
