import * as vscode from 'vscode';
import type { Explanation, RadioLoad } from '../../../evaluation';
import { escapeMarkdown } from '../../../language/wording';
import type { Plan } from '../../../plan/plan';
import { formatMbps, formatShare } from '../../../present/format';
import { choiceFacts, radioFacts } from '../../../present/wording/simulation';
import { logFailure } from '../notify';
import { LANGUAGE_ID, type OpenPlans } from '../plans/open-plan';

/** A hover is small. Its link leads to all the rest. */
const MOST_JAMMERS = 3;
const MOST_CHANNELS = 3;

/** Adds the solver's figures to the hover of a line that declares a radio. */
export function registerRadioHover(plans: OpenPlans): vscode.Disposable {
  return vscode.languages.registerHoverProvider(LANGUAGE_ID, {
    async provideHover(document, position) {
      const plan = plans.of(document);
      const simulation = plan?.figures.simulation;
      // A hover never starts the solver: the rest of it would have to wait.
      if (!plan || !simulation || simulation.coarse) return undefined;
      const radio = simulation.bands
        .flatMap(({ radios }) => radios)
        .find(({ line }) => line === position.line);
      if (!radio) return undefined;
      const explanation = await plan.engine.run('explain', { radio: radio.name }).catch(logFailure);
      if (!explanation) return undefined;
      const figures = [
        radioFacts(radio, simulation),
        simulation.users ? loadText(radio) : '',
        jammersText(explanation),
        choicesText(explanation, simulation.units),
      ].join('\n\n');
      return new vscode.Hover([new vscode.MarkdownString(figures), linksOf(document, explanation)]);
    },
  });
}

function loadText({ carriedMbps, ownAirtime, waitsFor }: RadioLoad): string {
  const named = waitsFor.slice(0, MOST_JAMMERS).map((name) => `**${escapeMarkdown(name)}**`);
  const more = waitsFor.length > named.length ? ` and ${waitsFor.length - named.length} more` : '';
  const turns = named.length > 0 ? `, and takes turns with ${named.join(', ')}${more}` : '';
  return `Sends ${formatMbps(carriedMbps)} in ${formatShare(ownAirtime)} of the time${turns}`;
}

function jammersText({ jammers }: Explanation): string {
  const causes = jammers
    .slice(0, MOST_JAMMERS)
    .map(
      ({ name, channel, share }) => `**${escapeMarkdown(name)}** on ch ${channel} (${formatShare(share)})`,
    );
  return causes.length > 0 ? `Jammed by ${causes.join(', ')}` : '';
}

function choicesText({ choices }: Explanation, units: Plan['units']): string {
  return choices
    .filter(({ current }) => !current)
    .toSorted((a, b) => a.cost - b.cost)
    .slice(0, MOST_CHANNELS)
    .map((choice) => `- On ch ${choice.channel}: ${choiceFacts(choice, units)}`)
    .join('\n');
}

/** Apart from the user's text, which is thus never trusted. */
function linksOf({ uri, version }: vscode.TextDocument, { radio, best }: Explanation): vscode.MarkdownString {
  const link = (title: string, command: string, ...args: unknown[]): string => {
    const query = encodeURIComponent(JSON.stringify([uri.toString(), ...args]));
    return `[${title}](command:${command}?${query.replaceAll('(', '%28').replaceAll(')', '%29')})`;
  };
  const links = [link('All channels…', 'wilde.explainInterference', radio)];
  if (best !== undefined)
    links.unshift(link(`Take channel ${best}`, 'wilde.setChannel', version, radio, best));
  const markdown = new vscode.MarkdownString(links.join(' · '));
  markdown.isTrusted = { enabledCommands: ['wilde.setChannel', 'wilde.explainInterference'] };
  return markdown;
}
