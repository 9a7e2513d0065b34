import type * as vscode from 'vscode';
import type { EngineClient } from '../../engine/threads';
import type { OpenPlans } from '../plans/open-plans';
import type { Previews } from '../preview/previews';

export interface Services {
  plans: OpenPlans;
  previews: Previews;
  engine: EngineClient;
  extension: vscode.Uri;
}
