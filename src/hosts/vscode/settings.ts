import * as vscode from 'vscode';

/** Those of `contributes.configuration` in package.json. A 0 leaves the choice to the engine. */
interface Settings {
  codeLens: boolean;
  'preview.followActivePlan': boolean;
  'search.seed': number;
  'search.seconds': number;
  'solver.threads': number;
  'solver.cacheMegabytes': number;
}

export function setting<Name extends keyof Settings>(name: Name, scope?: vscode.Uri): Settings[Name] {
  return vscode.workspace.getConfiguration('wilde', scope).get(name) as Settings[Name];
}

/** Writes it where it is stated, or else for the user. */
export async function setSetting<Name extends keyof Settings>(
  name: Name,
  value: Settings[Name],
): Promise<void> {
  const settings = vscode.workspace.getConfiguration('wilde');
  await settings.update(name, value, settings.inspect(name)?.workspaceValue === undefined);
}
