import { servedBands } from '../../plan/radios';
import { BAND_STANDARDS } from '../../wifi';
import { removeLine } from '../diagnostic';
import type { Statement } from '../syntax/forms';
import { valueOf } from '../syntax/statement';
import { lineNumber, report, statementsOf, type Analysis } from './analysis';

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
  for (const statement of stated.values()) apply(analysis, statement);
}

function apply({ plan }: Analysis, statement: Statement): void {
  const { fields, line } = statement;
  switch (statement.form.keyword) {
    case 'site':
      plan.site = valueOf(statement, 'name');
      break;
    case 'region':
      plan.region = valueOf(statement, 'region');
      break;
    case 'receiver':
      plan.receiver = { ...valueOf(statement, 'receiver'), streams: fields.streams?.value ?? 1 };
      break;
    case 'standard':
      plan.standard = valueOf(statement, 'standard');
      break;
    case 'dfs':
      plan.dfs = valueOf(statement, 'dfs');
      break;
    case 'noise':
      plan.noiseDbm = valueOf(statement, 'level');
      break;
    case 'carrier-sense':
      plan.carrierSenseDbm = valueOf(statement, 'level');
      break;
    case 'resolution':
      plan.resolution = { line, stepM: valueOf(statement, 'step') };
      break;
    case 'criterion':
      plan.criterion = valueOf(statement, 'criterion');
      break;
    case 'calibration':
      plan.calibration[valueOf(statement, 'band')] = {
        offsetDb: fields.offset?.value ?? 0,
        decayDb: fields.decay?.value ?? 0,
      };
      break;
  }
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
