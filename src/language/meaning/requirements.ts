import { CEILING_METRICS, LEVEL_METRICS, LOAD_METRICS, RECEIVER_LOSSES_DB } from '../../plan/defaults';
import type { Requirement } from '../../plan/plan';
import { RECEIVER_KINDS } from '../../plan/radio-terms';
import { valueOf, wholeOption } from '../syntax/statement';
import { firstColumn, inserting, replacing } from '../text';
import { lastOpeningSetting, report, statementAt, statementsOf, type Analysis } from './analysis';
import { scopeReader } from './scope';
import { checkUsersFor } from './users';

export function addRequirements(analysis: Analysis): void {
  const scopeOf = scopeReader(analysis);
  for (const statement of statementsOf(analysis.document, 'require').filter(({ complete }) => complete)) {
    const { share } = statement.fields;
    const { line } = statement;
    const metric = valueOf(statement, 'metric');
    if (CEILING_METRICS.includes(metric) && share) {
      const fix = { title: 'Remove "over"', edits: [replacing(line, wholeOption(share), '')] };
      const span = { start: share.wordStart, end: share.end };
      const cause = metric === 'jammed' ? 'is a share of the area already' : 'holds for every radio';
      report(analysis, 'error', statement, span, `"${metric}" ${cause}. Remove "over".`, fix);
      continue;
    }
    const scope = scopeOf(statement);
    if (!scope) continue;
    const threshold = valueOf(statement, 'threshold');
    analysis.plan.requirements.push({ metric, threshold, share: share?.value ?? 1, line, ...scope });
    if (LOAD_METRICS.includes(metric)) checkUsersFor(analysis, statement);
  }
}

export const NO_RECEIVER = `This is judged at an ideal receiver. Phones read about ${RECEIVER_LOSSES_DB.phone} dB less, so it may pass here and fail on site. Add "receiver phone".`;

/** The first requirement on a level, if nothing says whose levels they are. A calibration or an anchor holds the surveyor's device. */
export function requirementWithoutReceiver({ plan, document }: Analysis): Requirement | undefined {
  const isKnown = document.statements.some(({ form }) => ['receiver', 'calibration'].includes(form.keyword));
  const isAnchored = plan.surveys.some(({ anchored }) => anchored);
  return isKnown || isAnchored
    ? undefined
    : plan.requirements.find(({ metric }) => LEVEL_METRICS.includes(metric));
}

export function checkReceiverIsStated(analysis: Analysis): void {
  const { document } = analysis;
  const statement = statementAt(document, requirementWithoutReceiver(analysis)?.line ?? -1);
  if (!statement) return;
  const anchor = lastOpeningSetting(document.statements);
  const line = anchor ? anchor.line + 1 : document.statements[0].line;
  const fixes = RECEIVER_KINDS.map((kind) => ({
    title: `Add: receiver ${kind}`,
    edits: [inserting(line, firstColumn(document.lines[line]), `receiver ${kind}${document.lineEnd}`)],
  }));
  report(analysis, 'hint', statement, statement, NO_RECEIVER, ...fixes);
}
