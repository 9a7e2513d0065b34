import * as vscode from 'vscode';
import { counted } from '../../../base/counted';
import { notify } from '../notify';
import type { OpenPlan } from '../plans/open-plan';

/** A line with an error is left out of the plan, and thus out of whatever a command makes of it. */
export function warnOfErrors({ document }: OpenPlan): void {
  const { length } = vscode.languages
    .getDiagnostics(document.uri)
    .filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error);
  if (length === 0) return;
  void notify(
    'warning',
    `The plan has ${counted(length, 'error')}. What is at fault is left out of the result.`,
    {
      'Show Problems': () => vscode.commands.executeCommand('workbench.actions.view.problems'),
    },
  );
}
