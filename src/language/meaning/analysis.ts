import type { Plan, Radio } from '../../plan/plan';
import type { Findings, QuickFix, Severity } from '../diagnostic';
import type { Document } from '../syntax/document';
import type { Statement } from '../syntax/forms';
import type { Span } from '../text';

/** An `ap`, `neighbour` or `model` line, and the `radio` lines under it. */
export interface Device {
  head: Statement;
  radios: Statement[];
}

/** The lines that speak of one radio. It has at least one of the two. */
export interface RadioLines {
  /** Its `radio` line, or the head of a device that has none. */
  own?: Statement;
  /** Likewise in the model. */
  inherited?: Statement;
}

export interface StatedRadio {
  radio: Radio;
  /** The statement that holds its channel, or else the one that `Radio.line` names. */
  channelHolder: Statement;
  /** Likewise for its addresses. */
  bssidHolder: Statement;
  /** Whether only the model states it. */
  isInherited: boolean;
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
  /** By its first line. Faulty ones included. */
  devices: Map<Statement, Device>;
  /** By radio name. */
  radios: Map<string, StatedRadio>;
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

/** As people count lines. */
export function lineNumber({ line }: { line: number }): string {
  return `line ${line + 1}`;
}

export function isAccessPoint({ form }: Statement): boolean {
  return form.keyword === 'ap' || form.keyword === 'neighbour';
}

export function isModel({ form }: Statement): boolean {
  return form.keyword === 'model';
}

/** Faulty ones included. A `radio` belongs to the nearest above it, unless a `floor` stands between. */
export function devicesOf({ statements }: Document): Device[] {
  const devices: Device[] = [];
  let open: Device | undefined;
  for (const statement of statements) {
    if (isAccessPoint(statement) || isModel(statement))
      devices.push((open = { head: statement, radios: [] }));
    else if (statement.form.keyword === 'radio') open?.radios.push(statement);
    else if (statement.form.group === 'floor') open = undefined;
  }
  return devices;
}

/** Whether it names any band. */
export function hasRadios(model?: Device): model is Device {
  return model !== undefined && (model.radios.length > 0 || model.head.fields.band !== undefined);
}

/** The model's radios, each with the device's next line for its band, and then the device's further lines. */
export function radioLinesOf({ head, radios }: Device, model?: Device): RadioLines[] {
  const unpaired = radios.filter(({ complete }) => complete);
  if (!hasRadios(model)) return (radios.length > 0 ? unpaired : [head]).map((own) => ({ own }));
  const paired = radioLinesOf(model).map(({ own: inherited }): RadioLines => {
    const index = unpaired.findIndex(({ fields }) => fields.band?.value === inherited?.fields.band?.value);
    return { inherited, own: index < 0 ? undefined : unpaired.splice(index, 1)[0] };
  });
  return [...paired, ...unpaired.map((own) => ({ own }))];
}
