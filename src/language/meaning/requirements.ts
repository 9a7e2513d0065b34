import { CEILING_METRICS, LOAD_METRICS } from '../../plan/defaults';
import { valueOf, wholeOption } from '../syntax/statement';
import { replacing } from '../text';
import { report, statementsOf, type Analysis } from './analysis';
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
