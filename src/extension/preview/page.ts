import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

/** Loads the preview's page, which may use its own bundle and nothing else. Pictures come as messages. */
export function loadPage(
  webview: vscode.Webview,
  extension: vscode.Uri,
  plan: vscode.Uri,
  afresh: boolean,
): void {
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
  // `toString` percent-encodes quotes and markup.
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
  <body data-uri="${plan.toString()}" data-afresh="${afresh}">
    <script nonce="${nonce}" src="${bundled('webview.js')}"></script>
  </body>
</html>`;
}
