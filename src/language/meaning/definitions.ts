import { builtInMaterials, DEFAULT_REFLECTION_DB } from '../../plan/materials';
import { perBand } from '../../plan/radio-terms';
import { changeTo, removeLine } from '../diagnostic';
import { nameText } from '../names';
import { FORM_BY_WORD, type Statement } from '../syntax/forms';
import { fieldOf, valueOf, type Field, type SymbolKind } from '../syntax/statement';
import { cite, either, nearestWord } from '../wording';
import { lineNumber, namesOf, report, statementsOf, type Analysis } from './analysis';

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
