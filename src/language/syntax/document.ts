import { LIMITS, splitLines } from '../../base';
import { builtInMaterials } from '../../plan/materials';
import type { Plan } from '../../plan/plan';
import { Findings } from '../diagnostic';
import { lineEndOf, type Span } from '../text';
import { count } from '../wording';
import type { Statement } from './forms';
import { readStatement } from './read-statement';
import { Reader, tokenize } from './reader';
import { MATERIAL_SPELLINGS } from './spellings';

/** A text, read line by line. */
export interface Document {
  lines: string[];
  lineEnd: string;
  units: Plan['units'];
  /** In the order of the text, faulty ones included. */
  statements: Statement[];
  /** False where a limit ended the reading. */
  whole: boolean;
}

/** These bound the parser's own time and memory. Each leaves room for a plan at the limit of walls. */
export const TEXT_LIMITS = {
  statements: 250_000,
  lineLength: 1_000_000,
  typedValues: 500_000,
} as const;

export function readDocument(text: string, findings = new Findings()): Document {
  const document: Document = {
    lines: [''],
    lineEnd: lineEndOf(text),
    units: 'm',
    statements: [],
    whole: false,
  };
  const refusal = refusalOf(text);
  if (refusal) {
    findings.add('error', 0, { start: 0, end: Math.min(1, text.search(/[\r\n]|$/)) }, refusal);
    return document;
  }
  document.lines = splitLines(text);
  document.units = statedUnits(document.lines);
  document.whole = readLines(document, findings);
  useUsualMaterialNames(document.statements);
  return document;
}

function useUsualMaterialNames(statements: Statement[]): void {
  const declarations = statements.filter(({ form }) => form.keyword === 'material');
  const declared = new Set(declarations.map(({ fields }) => fields.name?.value.toLowerCase()));
  for (const { material } of statements.map(({ fields }) => fields)) {
    const typed = material?.value.toLowerCase() ?? '';
    if (material && !declared.has(typed)) material.value = MATERIAL_SPELLINGS.get(typed) ?? material.value;
  }
}

function refusalOf(text: string): string | undefined {
  const { planBytes } = LIMITS;
  // A code unit takes one to three bytes in UTF-8.
  if (
    text.length > planBytes ||
    (3 * text.length > planBytes && new TextEncoder().encode(text).length > planBytes)
  ) {
    return `A plan may have at most ${planBytes / 2 ** 20} MiB of text. Split it, or draw with "repeat".`;
  }
  if (text.slice(0, 100).split('\0').length > 3) {
    return 'This is not plain text. If it is a plan, save it as UTF-8; if it comes from another tool, import it.';
  }
  return undefined;
}

/** `units` holds for the lines above it too. */
function statedUnits(lines: string[]): Plan['units'] {
  let units: Plan['units'] = 'm';
  for (const typed of lines) {
    if (!/^\W*unit/i.test(typed) || typed.length > TEXT_LIMITS.lineLength) continue;
    const { tokens } = tokenize(typed);
    const statement =
      tokens.length > 0 ? readStatement(new Reader(tokens, 0, 'm'), false).statement : undefined;
    if (statement?.complete) units = statement.fields.units?.value ?? units;
  }
  return units;
}

function materialWords(lines: string[]): Set<string> {
  const declared = lines.flatMap((typed) =>
    /^\s*material\s/i.test(typed) ? (tokenize(typed).tokens[1]?.text ?? []) : [],
  );
  return new Set([
    ...builtInMaterials().keys(),
    ...MATERIAL_SPELLINGS.keys(),
    ...declared.map((name) => name.toLowerCase()),
  ]);
}

function readLines({ lines, units, statements }: Document, findings: Findings): boolean {
  let linesRead = 0;
  let values = 0;
  let known: Set<string> | undefined;
  const materials = (): Set<string> => (known ??= materialWords(lines));
  for (let line = 0; line < lines.length; line++) {
    const typed = lines[line];
    const refuse = (message: string): void =>
      findings.add('error', line, { start: 0, end: typed.length }, message);
    if (typed.length > TEXT_LIMITS.lineLength) {
      refuse(`A line may have at most ${count(TEXT_LIMITS.lineLength)} characters. Split it into several.`);
      continue;
    }
    const { tokens } = tokenize(typed);
    if (tokens.length === 0) continue;
    if (++linesRead > TEXT_LIMITS.statements) {
      refuse(
        `A plan may have at most ${count(TEXT_LIMITS.statements)} statements. The rest is not read; split the plan.`,
      );
      return false;
    }
    const { statement, fault } = readStatement(new Reader(tokens, line, units, materials), !findings.full);
    values += (statement?.fields.points ?? statement?.fields.channels)?.value.length ?? 0;
    if (values > TEXT_LIMITS.typedValues) {
      refuse(
        `A plan may list at most ${count(TEXT_LIMITS.typedValues)} points and channels. The rest is not read; split the plan.`,
      );
      return false;
    }
    if (statement) statements.push(statement);
    if (fault) findings.add('error', line, fault.span, fault.message, fault.fixes);
  }
  return true;
}

/** The comments that would be requirements without their `#`, each with the span of that sign. */
export function dormantRequirements({ lines, units }: Document): (Span & { line: number })[] {
  return lines.flatMap((text, line) => {
    const [, indent, sign] = /^(\s*)(#+ *)require\s/.exec(text) ?? [];
    if (sign === undefined) return [];
    const end = indent.length + sign.length;
    const { statement } = readStatement(new Reader(tokenize(text.slice(end)).tokens, line, units), false);
    return statement?.complete ? { line, start: indent.length, end } : [];
  });
}
