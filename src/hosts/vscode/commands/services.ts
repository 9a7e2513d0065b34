import type * as vscode from 'vscode';
import type { EngineClient } from '../../../runtime/threads';
import type { OpenPlans } from '../plans/open-plans';
import type { Previews } from '../preview/previews';

export interface Services {
  plans: OpenPlans;
  previews: Previews;
  engine: EngineClient;
  extension: vscode.Uri;
}
