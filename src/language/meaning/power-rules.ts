import { peakGainDbi } from '../../plan/antennas';
import type { AntennaPattern, Plan, Radio } from '../../plan/plan';
import { ourRadios, radiosOf } from '../../plan/radios';
import { exceeds, powerLimit, type PowerLimit } from '../../wifi';
import { Findings, type Diagnostic } from '../diagnostic';
import type { Statement } from '../syntax/forms';
import { keywordSpan, optionEdit } from '../syntax/statement';
import { cite, count } from '../wording';
import { report, statementAt, type Analysis } from './analysis';

/** Whether its gain is in a file, which the text alone does not tell. */
export function awaitsGain({ antennaFiles }: Plan, { antenna }: Radio): boolean {
  return (
    antenna.gainDbi === undefined && antennaFiles.some(({ name }) => name.toLowerCase() === antenna.pattern)
  );
}

export function isOverLimit(plan: Plan, radio: Radio): boolean {
  return exceeds(radio.powerDbm, limitOf(plan, radio));
}

function limitOf(plan: Plan, radio: Radio): PowerLimit | undefined {
  return powerLimit(radio, radio.channel, peakGainDbi(plan, radio.antenna), plan.region);
}

/** A warning, not an error: the plan can be simulated as written, and may describe what is installed. */
export function checkPower(analysis: Analysis, own: Statement, radio: Radio): void {
  const { plan } = analysis;
  const limit = limitOf(plan, radio);
  if (!exceeds(radio.powerDbm, limit)) return;

  const gainDbi = peakGainDbi(plan, radio.antenna);
  const mostDbm = Math.floor((limit.mostDbm + 1e-9) * 10) / 10;
  const withGain = gainDbi ? `With ${count(gainDbi)} dBi of antenna gain, this` : 'This';
  const excess =
    limit.kind === 'eirp'
      ? `${withGain} radiates ${count(radio.powerDbm + gainDbi)} dBm, and the limit`
      : `This puts ${count(radio.powerDbm)} dBm into the antenna, and the limit for that`;
  const where = plan.region ? `in ${plan.region}` : 'without a region';
  const on = radio.channel === undefined ? `at ${radio.band}` : `on channel ${radio.channel}`;
  const message = `${excess} ${on} ${where} is ${count(limit.limitDbm)} dBm. Lower the power to ${mostDbm}${plan.region ? '' : ', or state the "region"'}.`;
  const { power, gain, antenna } = own.fields;
  const fix = {
    title: `Set the power to ${mostDbm} dBm`,
    edits: [optionEdit(own, 'power', String(mostDbm))],
  };
  report(analysis, 'warning', own, power ?? gain ?? antenna ?? keywordSpan(own), message, fix);
}

/** What the antenna files add to the diagnostics of a text. `patterns` are those that could be read, by name. */
export function diagnosticsOfPatterns(
  written: Analysis,
  patterns: Map<string, AntennaPattern>,
): Diagnostic[] {
  const plan = { ...written.plan, antennaPatterns: patterns };
  const analysis = { ...written, plan, findings: new Findings() };
  const ours = new Set(ourRadios(plan));
  for (const { radio } of radiosOf(plan)) {
    const own = statementAt(analysis.document, radio.line);
    const pattern = patterns.get(radio.antenna.pattern);
    if (!own || !pattern) continue;
    if (ours.has(radio) && awaitsGain(plan, radio)) checkPower(analysis, own, radio);
    if (!pattern.bands || pattern.bands.includes(radio.band)) continue;
    const message = `The pattern of ${cite(radio.antenna.pattern)} is for ${pattern.bands.join(' and ') || 'no Wi-Fi band'}, and this radio is at ${radio.band}. Gain and beam differ by band, so name the antenna's file for ${radio.band}.`;
    report(analysis, 'warning', own, own.fields.antenna ?? keywordSpan(own), message);
  }
  return analysis.findings.list();
}
