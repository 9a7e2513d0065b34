import * as vscode from 'vscode';
import { Cancelled } from '../../../base/control';
import { InputError } from '../../../base/input-error';
import type { PlanChange } from '../../../plan/change';
import { toWorkspaceEdit } from '../language/convert';
import type { OpenPlan } from './open-plan';

const MOVED_ON = 'The text has changed meanwhile, so nothing was done. Try again.';

/** Makes the changes as one undoable edit, unless the document is no longer at `version`. */
export async function applyChanges(plan: OpenPlan, version: number, ...changes: PlanChange[]): Promise<void> {
  const { document } = plan;
  const edits = await plan.language.ask('edits', changes).catch((error: unknown) => {
    throw error instanceof Cancelled ? new InputError(MOVED_ON) : error;
  });
  if (document.version !== version) throw new InputError(MOVED_ON);
  if (edits.length === 0 || (await vscode.workspace.applyEdit(toWorkspaceEdit(document.uri, edits)))) return;
  throw new InputError(document.version === version ? 'The plan is read-only. Save a copy of it.' : MOVED_ON);
}

/** For work that outlasts a question to the user. */
export function requireOpen(plan: OpenPlan): OpenPlan {
  if (!plan.document.isClosed) return plan;
  throw new InputError('The plan was closed or renamed meanwhile. Open it, and start again.');
}
