import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

/** What the page finds in the `data-` attributes of its body. */
type PageData = { uri: vscode.Uri; afresh: boolean } | { page: 'review' };

/** Loads a page, which may use its own bundle and nothing else. Pictures come as messages. */
export function loadPage(panel: vscode.WebviewPanel, extension: vscode.Uri, data: PageData): void {
  const { webview } = panel;
  const icon = (theme: string): vscode.Uri =>
    vscode.Uri.joinPath(extension, 'media', `file-icon-${theme}.svg`);
  panel.iconPath = { light: icon('light'), dark: icon('dark') };
  const dist = vscode.Uri.joinPath(extension, 'dist');
  const bundled = (name: string): vscode.Uri => webview.asWebviewUri(vscode.Uri.joinPath(dist, name));
  const nonce = randomBytes(16).toString('hex');
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource} 'nonce-${nonce}'`,
    `font-src ${webview.cspSource}`,
    'img-src data: blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  webview.options = { enableScripts: true, localResourceRoots: [dist] };
  // An address's `toString` percent-encodes quotes and markup.
  const attributes = Object.entries(data).map(([name, value]) => `data-${name}="${value.toString()}"`);
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta property="csp-nonce" content="${nonce}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="${bundled('webview.css')}">
    <title>WILDE</title>
  </head>
  <body ${attributes.join(' ')}>
    <script nonce="${nonce}" src="${bundled('webview.js')}"></script>
  </body>
</html>`;
}
