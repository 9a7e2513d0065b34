import * as vscode from 'vscode';
import { EngineClient } from '../../runtime/threads';
import { registerCommands } from './commands/register';
import { Lenses } from './figures/lenses';
import { registerRadioHover } from './figures/radio-hover';
import { StatusBar } from './figures/status-bar';
import { LanguageClient } from './language/client';
import { Diagnostics } from './language/diagnostics';
import { registerLanguageFeatures } from './language/providers';
import { MovedPlans } from './plans/moved-plans';
import { OpenPlans } from './plans/open-plan';
import { Previews } from './preview/previews';
import { setting } from './settings';

const MEGABYTE = 2 ** 20;

export function activate(context: vscode.ExtensionContext): void {
  const extension = context.extensionUri;
  const language = new LanguageClient(context.asAbsolutePath('dist/language-worker.js'));
  const engine = new EngineClient({
    workerPath: context.asAbsolutePath('dist/engine-worker.js'),
    threads: setting('solver.threads') || undefined,
    cacheBytes: setting('solver.cacheMegabytes') * MEGABYTE || undefined,
  });
  const plans = new OpenPlans(language, engine);
  const previews = new Previews(plans, extension);
  context.subscriptions.push(
    previews,
    new MovedPlans(plans),
    new Diagnostics(plans),
    new Lenses(plans),
    new StatusBar(plans, previews),
    registerRadioHover(plans),
    ...registerLanguageFeatures(plans),
    ...registerCommands({ plans, previews, engine, extension }),
    plans,
    engine,
    language,
  );
}
