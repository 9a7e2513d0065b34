import type { Plan } from '../../plan/plan';
import { servedBands } from '../../plan/radios';
import { BAND_STANDARDS } from '../../wifi';
import { removeLine } from '../diagnostic';
import type { Keyword, Statement } from '../syntax/forms';
import { valueOf } from '../syntax/statement';
import { lineNumber, report, statementsOf, type Analysis } from './analysis';

/** What each setting changes in the plan. `units` is read before all else, and `channels` after the radios. */
const MEANINGS: Partial<Record<Keyword, (statement: Statement, plan: Plan) => Partial<Plan>>> = {
  site: (statement) => ({ site: valueOf(statement, 'name') }),
  region: (statement) => ({ region: valueOf(statement, 'region') }),
  receiver: (statement) => ({
    receiver: { ...valueOf(statement, 'receiver'), streams: statement.fields.streams?.value ?? 1 },
  }),
  standard: (statement) => ({ standard: valueOf(statement, 'standard') }),
  dfs: (statement) => ({ dfs: valueOf(statement, 'dfs') }),
  noise: (statement) => ({ noiseDbm: valueOf(statement, 'level') }),
  'carrier-sense': (statement) => ({ carrierSenseDbm: valueOf(statement, 'level') }),
  resolution: (statement) => ({ resolution: { line: statement.line, stepM: valueOf(statement, 'step') } }),
  criterion: (statement) => ({ criterion: valueOf(statement, 'criterion') }),
  calibration: (statement, { calibration }) => {
    const { offset, decay } = statement.fields;
    const stated = { offsetDb: offset?.value ?? 0, decayDb: decay?.value ?? 0 };
    return { calibration: { ...calibration, [valueOf(statement, 'band')]: stated } };
  },
};

export function addSettings(analysis: Analysis): void {
  const { plan, document } = analysis;
  plan.units = document.units;
  const stated = new Map<string, Statement>();
  for (const statement of document.statements) {
    if (statement.form.group !== 'setting' || !statement.complete) continue;
    const subject = [statement.form.keyword, statement.fields.band?.value].join(' ').trim();
    const earlier = stated.get(subject);
    if (earlier) {
      const message = `"${subject}" is stated again on ${lineNumber(statement)}, which counts. Remove one of them.`;
      report(analysis, 'warning', earlier, earlier, message, removeLine(earlier.line));
    }
    stated.set(subject, statement);
  }
  for (const statement of stated.values())
    Object.assign(plan, MEANINGS[statement.form.keyword]?.(statement, plan));
}

/** A calibration or an anchored survey without `receiver` holds the loss of the surveyor's device already. */
export function implyReceiver({ plan, document }: Analysis): void {
  const isSurveyed =
    statementsOf(document, 'calibration').length > 0 || plan.surveys.some(({ anchored }) => anchored);
  if (plan.receiver.isImplied && isSurveyed) plan.receiver = { ...plan.receiver, kind: 'ideal', lossDb: 0 };
}

/** Someone who states a 5 GHz standard and writes bare `ap` lines would otherwise get 2.4 GHz without a word. */
export function checkStandardIsUsed(analysis: Analysis): void {
  const { plan, document } = analysis;
  const statement = statementsOf(document, 'standard').findLast(({ complete }) => complete);
  if (!statement || BAND_STANDARDS['2.4GHz'].includes(plan.standard) || servedBands(plan).join() !== '2.4GHz')
    return;
  const message = `${plan.standard} is for 5GHz, but every radio is at 2.4GHz. Add "radio 5GHz" under the access points.`;
  report(analysis, 'warning', statement, statement, message);
}
