import { LEVEL_METRICS, RECEIVER_LOSSES_DB } from '../../plan/defaults';
import type { Requirement } from '../../plan/plan';
import { RECEIVER_KINDS } from '../../plan/radio-terms';
import { servedBands } from '../../plan/radios';
import { valueOf, wholeOption } from '../syntax/statement';
import { firstColumn, inserting, replacing } from '../text';
import { lastOpeningSetting, report, statementAt, statementsOf, type Analysis } from './analysis';
import { reportUnknown } from './definitions';

export function addRequirements(analysis: Analysis): void {
  const { plan, document } = analysis;
  const declared = new Set(statementsOf(document, 'zone').flatMap(({ fields }) => fields.name?.value ?? []));
  const drawn = new Set(plan.floors.flatMap(({ zones }) => zones.map(({ name }) => name)));
  const served = servedBands(plan);
  for (const statement of statementsOf(document, 'require').filter(({ complete }) => complete)) {
    const { share, zone, band } = statement.fields;
    const { line } = statement;
    const metric = valueOf(statement, 'metric');
    if (metric === 'jammed' && share) {
      const fix = { title: 'Remove "over"', edits: [replacing(line, wholeOption(share), '')] };
      const span = { start: share.wordStart, end: share.end };
      report(
        analysis,
        'error',
        statement,
        span,
        '"jammed" is a share of the area already. Remove "over".',
        fix,
      );
      continue;
    }
    if (zone && !declared.has(zone.value)) reportUnknown(analysis, statement, zone, declared);
    // A zone that is declared but not drawn has its own error.
    if (zone && !drawn.has(zone.value)) continue;
    if (band && served.length > 0 && !served.includes(band.value)) {
      report(
        analysis,
        'warning',
        statement,
        band,
        `No access point serves ${band.value}. Add a radio, or change the band.`,
      );
    }
    const requirement: Requirement = {
      metric,
      threshold: valueOf(statement, 'threshold'),
      share: share?.value ?? 1,
      line,
    };
    if (zone) requirement.zone = zone.value;
    if (band) requirement.band = band.value;
    plan.requirements.push(requirement);
  }
}

export const NO_RECEIVER = `This is judged at an ideal receiver. Phones read about ${RECEIVER_LOSSES_DB.phone} dB less, so it may pass here and fail on site. Add "receiver phone".`;

/** The first requirement on a level, if nothing says whose levels they are. A calibration holds the surveyor's device. */
export function requirementWithoutReceiver({ plan, document }: Analysis): Requirement | undefined {
  const isKnown = document.statements.some(({ form }) => ['receiver', 'calibration'].includes(form.keyword));
  return isKnown ? undefined : plan.requirements.find(({ metric }) => LEVEL_METRICS.includes(metric));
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
