import type { Statement } from '../syntax/forms';
import { fieldOf, keywordSpan, valueOf } from '../syntax/statement';
import { report, statementsOf, type Analysis } from './analysis';
import { scopeReader } from './scope';

export function addUsers(analysis: Analysis): void {
  const { plan, document } = analysis;
  const scopeOf = scopeReader(analysis);
  const [first, last] = [plan.floors[0].line, plan.floors[plan.floors.length - 1].line];
  for (const statement of statementsOf(document, 'users').filter(({ complete }) => complete)) {
    const { line, fields } = statement;
    const scope = scopeOf(statement);
    if (!scope) continue;
    const demand = fields.demand && { demandMbps: fields.demand.value };
    plan.users.push({ line, count: valueOf(statement, 'count'), ...demand, ...scope });
    if (fields.zone || line < first || line > last) continue;
    const message =
      'These users are spread over all floors, not just this one. Name a zone with "in", or move the line to the end.';
    report(analysis, 'warning', statement, keywordSpan(statement), message);
  }
}

/** Of a requirement on throughput, airtime or users. */
export function checkUsersFor(analysis: Analysis, statement: Statement): void {
  const { plan } = analysis;
  const metric = fieldOf(statement, 'metric');
  const devices = [...plan.users, ...plan.clients];
  if (devices.length === 0) {
    const message = 'The plan has no users, so this cannot pass. Add a line such as "users 50 demand 2".';
    return report(analysis, 'warning', statement, metric, message);
  }
  const band = statement.fields.band?.value;
  const greedy = devices.find(
    (each) => each.demandMbps === undefined && (each.band ?? band) === (band ?? each.band),
  );
  if (metric.value !== 'airtime' || !greedy) return;
  const message = `Line ${greedy.line + 1} states no demand, and a device without one keeps its channel busy all the time. Add a "demand" there.`;
  report(analysis, 'warning', statement, metric, message);
}
