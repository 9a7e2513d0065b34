// The statements that hold for the whole plan wherever they stand: settings and definitions.
import { builtInMaterials, DEFAULT_REFLECTION_DB } from '../../plan/materials';
import type { Plan } from '../../plan/plan';
import { perBand } from '../../plan/radio-terms';
import { servedBands } from '../../plan/radios';
import { BAND_STANDARDS } from '../../wifi';
import { changeTo, removeLine } from '../diagnostic';
import { nameText } from '../literals';
import { FORM_BY_WORD, type Keyword, type Statement } from '../syntax/forms';
import { fieldOf, valueOf, type Field, type SymbolKind } from '../syntax/statement';
import { cite, either, nearestWord } from '../wording';
import { lineNumber, namesOf, report, statementsOf, type Analysis } from './analysis';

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

/** While its line has a fault, a material still has to be something, or every wall of it would be an error. */
const STAND_IN_LOSS_DB = 3;
const MOST_LISTED = 12;

export function addDefinitions(analysis: Analysis): void {
  const { plan, document } = analysis;
  const builtIn = builtInMaterials();
  for (const [key, statement] of declarations(analysis, 'material')) {
    const { fields, line } = statement;
    if (key === 'none' && statement.complete) {
      const message = 'This gives every "outline none" a wall. Choose another name.';
      report(analysis, 'warning', statement, fieldOf(statement, 'name'), message);
    }
    plan.materials.set(key, {
      name: valueOf(statement, 'name'),
      line,
      lossDb: fields.loss?.value ?? builtIn.get(key)?.lossDb ?? perBand(() => STAND_IN_LOSS_DB),
      reflectionDb: fields.reflection?.value ?? perBand(() => DEFAULT_REFLECTION_DB),
    });
  }
  for (const statement of declarations(analysis, 'antenna').values()) {
    if (!statement.complete) continue;
    plan.antennaFiles.push({
      name: valueOf(statement, 'name'),
      path: valueOf(statement, 'path'),
      line: statement.line,
    });
  }
  const paths = new Set<string>();
  for (const statement of statementsOf(document, 'survey').filter(({ complete }) => complete)) {
    const path = valueOf(statement, 'path');
    const { anchored, neighbours } = statement.fields;
    const options = {
      ...(anchored && { anchored: anchored.value }),
      ...(neighbours && { neighbours: neighbours.value }),
    };
    const message = 'This survey is already named, and counts once.';
    if (paths.has(path))
      report(analysis, 'warning', statement, statement, message, removeLine(statement.line));
    else plan.surveys.push({ path, line: statement.line, ...options });
    paths.add(path);
  }
}

/** By name in lower case. */
export function declarations(
  analysis: Analysis,
  keyword: Exclude<SymbolKind, 'zone'>,
): Map<string, Statement> {
  const declared = new Map<string, Statement>();
  for (const statement of statementsOf(analysis.document, keyword)) {
    const { name } = statement.fields;
    if (!name) continue;
    const earlier = declared.get(name.value.toLowerCase());
    if (!earlier?.complete) declared.set(name.value.toLowerCase(), statement);
    else if (statement.complete) {
      const message = `The ${keyword} ${cite(name.value)} is already declared on ${lineNumber(earlier)}. Rename or remove one.`;
      report(analysis, 'error', statement, name, message, removeLine(statement.line));
    }
  }
  return declared;
}

/** In lower case: built in, or declared even by a faulty line. */
export function antennaNames({ plan, document }: Analysis): Set<string> {
  const declared = namesOf(statementsOf(document, 'antenna')).map((name) => name.toLowerCase());
  return new Set([...plan.antennaPatterns.keys(), ...declared]);
}

/** A key of `plan.materials`, or an error. */
export function resolveMaterial(analysis: Analysis, statement: Statement): string | undefined {
  const field = fieldOf(statement, 'material');
  const key = field.value.toLowerCase();
  if (analysis.plan.materials.has(key)) return key;
  reportUnknown(analysis, statement, field, analysis.plan.materials);
  return undefined;
}

export function reportUnknown(
  analysis: Analysis,
  statement: Statement,
  field: Field<SymbolKind>,
  known: Set<string> | Map<string, unknown>,
): void {
  const { line } = statement;
  const nearest = analysis.findings.full ? undefined : nearestWord(field.value, known.keys());
  const listed =
    known.size > 0 && known.size <= MOST_LISTED
      ? `Use ${either([...known.keys()].map(cite))}, or declare`
      : 'Declare';
  const advice = nearest
    ? `Did you mean ${cite(nearest)}?`
    : `${listed} it on a line such as: ${FORM_BY_WORD.get(field.slot.key)?.example}`;
  const message = `Unknown ${field.slot.key} ${cite(field.value)}. ${advice}`;
  const fix = nearest ? changeTo(line, field, nameText(nearest)) : undefined;
  report(analysis, 'error', statement, field, message, fix);
}
