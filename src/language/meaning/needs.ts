import { CEILING_METRICS, LOAD_METRICS } from '../../plan/defaults';
import type { Requirement } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { servedBands } from '../../plan/radios';
import type { Statement } from '../syntax/forms';
import { fieldOf, keywordSpan, removeOption, valueOf } from '../syntax/statement';
import { namesOf, report, statementsOf, type Analysis } from './analysis';
import { reportUnknown } from './definitions';

type Scope = Pick<Requirement, 'zone' | 'band'>;

/** Reads and checks a statement's `in` and `band`. Undefined where the plan lacks the zone. */
function scopeReader(analysis: Analysis): (statement: Statement) => Scope | undefined {
  const { plan, document } = analysis;
  const declared = new Set(namesOf(statementsOf(document, 'zone')));
  const drawn = new Set(plan.floors.flatMap(({ zones }) => zones.map(({ name }) => name)));
  const served = servedBands(plan);
  return (statement) => {
    const { zone, band } = statement.fields;
    if (zone && !declared.has(zone.value)) reportUnknown(analysis, statement, zone, declared);
    // A zone that is declared but not drawn has its own error.
    if (zone && !drawn.has(zone.value)) return undefined;
    checkBandIsServed(analysis, statement, served);
    return { ...(zone && { zone: zone.value }), ...(band && { band: band.value }) };
  };
}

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
function checkUsersFor(analysis: Analysis, statement: Statement): void {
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

export function addRequirements(analysis: Analysis): void {
  const scopeOf = scopeReader(analysis);
  for (const statement of statementsOf(analysis.document, 'require').filter(({ complete }) => complete)) {
    const { share } = statement.fields;
    const { line } = statement;
    const metric = valueOf(statement, 'metric');
    if (CEILING_METRICS.includes(metric) && share) {
      const span = { start: share.wordStart, end: share.end };
      const cause = metric === 'jammed' ? 'is a share of the area already' : 'holds for every radio';
      const message = `"${metric}" ${cause}. Remove "over".`;
      report(analysis, 'error', statement, span, message, removeOption(line, share));
      continue;
    }
    const scope = scopeOf(statement);
    if (!scope) continue;
    const threshold = valueOf(statement, 'threshold');
    analysis.plan.requirements.push({ metric, threshold, share: share?.value ?? 1, line, ...scope });
    if (LOAD_METRICS.includes(metric)) checkUsersFor(analysis, statement);
  }
}

export function checkBandIsServed(analysis: Analysis, statement: Statement, served: Band[]): void {
  const { band } = statement.fields;
  if (!band || served.length === 0 || served.includes(band.value)) return;
  const message = `No access point serves ${band.value}. Add a radio, or change the band.`;
  report(analysis, 'warning', statement, band, message);
}
