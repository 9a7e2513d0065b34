import type { Plan } from '../../plan/plan';
import type { Findings, QuickFix, Severity } from '../diagnostic';
import type { Document } from '../syntax/document';
import type { Statement } from '../syntax/forms';
import type { Span } from '../text';

/** An `ap`, `neighbour` or `model` line, and the `radio` lines under it. */
export interface Device {
  head: Statement;
  radios: Statement[];
}

/** A text, its plan, and the way back from the one to the other. */
export interface Analysis {
  document: Document;
  plan: Plan;
  findings: Findings;
  /** For each floor of the plan, its statements in order, from its `floor` line if it has one. */
  floorStatements: Statement[][];
  /** Of the plan's models, by name in lower case. */
  models: Map<string, Device>;
  /** By radio name: the statement that holds its channel, or else the one that `Radio.line` names. */
  channelHolders: Map<string, Statement>;
  /** Likewise for its addresses. */
  bssidHolders: Map<string, Statement>;
  /** The names of the radios that only a model states. */
  inheritedRadios: Set<string>;
}

export function report(
  { findings }: Analysis,
  severity: Severity,
  { line }: { line: number },
  span: Span,
  message: string,
  ...fixes: (QuickFix | undefined)[]
): void {
  const offered = fixes.filter((fix) => fix !== undefined);
  findings.add(severity, line, span, message, offered);
}

export function statementAt({ statements }: Document, line: number): Statement | undefined {
  let [low, high] = [0, statements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (statements[middle].line < line) low = middle + 1;
    else high = middle;
  }
  return statements[low]?.line === line ? statements[low] : undefined;
}

export function statementsOf({ statements }: Document, keyword: Statement['form']['keyword']): Statement[] {
  return statements.filter(({ form }) => form.keyword === keyword);
}

export function namesOf(statements: Statement[]): string[] {
  return statements.flatMap(({ fields }) => fields.name?.value ?? []);
}

export function lastOpeningSetting(statements: Statement[]): Statement | undefined {
  const firstOther = statements.findIndex(({ form }) => form.group !== 'setting');
  return firstOther < 0 ? statements.at(-1) : statements[firstOther - 1];
}

export function isAccessPoint({ form }: Statement): boolean {
  return form.keyword === 'ap' || form.keyword === 'neighbour';
}

/** As people count lines. */
export function lineNumber({ line }: { line: number }): string {
  return `line ${line + 1}`;
}
