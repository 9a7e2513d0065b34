import { InputError, METRES_PER } from '../../base';
import type { PlanChange } from '../../plan/change';
import type { Plan, Point } from '../../plan/plan';
import { freeName, lengthText, pointText } from '../literals';
import { namesOf, statementAt, type Analysis, type Device } from '../meaning/analysis';
import { UniqueNames } from '../meaning/unique-names';
import type { Statement } from '../syntax/forms';
import type { TypedPoint } from '../syntax/points';
import type { Amount } from '../syntax/quantities';
import { tokenize } from '../syntax/reader';
import { optionEdit, wholeOption, type Key } from '../syntax/statement';
import { firstColumn, inserting, replacing, type Span, type TextEdit } from '../text';

/** Half a millimetre: a pointer is no finer, and a corner snapped to another keeps its digits. */
export const TOLERANCE_M = 5.1e-4;

export type Change<Kind extends PlanChange['kind']> = Extract<PlanChange, { kind: Kind }>;

export type OptionTexts = Partial<Record<Key, string | false>>;

function checkFinite(lengthM: number): void {
  if (!Number.isFinite(lengthM)) throw new InputError('That place is not on the plan. Try again.');
}

/** Gathers the edits of one text. */
export class EditWriter {
  readonly edits: TextEdit[] = [];
  readonly plan: Plan;
  private readonly lines: string[];
  private readonly names: Set<string>;
  private copyNames?: UniqueNames;
  /** The lines before which a paragraph has been started. */
  private readonly paragraphs = new Set<number>();

  constructor(readonly analysis: Analysis) {
    this.plan = analysis.plan;
    this.lines = analysis.document.lines;
    this.names = new Set(namesOf(analysis.document.statements));
  }

  /** The readable statement on a line, which must say one of `keys`. */
  statement(line: number, ...keys: Key[]): Statement {
    const statement = statementAt(this.analysis.document, line);
    if (statement?.complete && (keys.length === 0 || keys.some((key) => statement.fields[key])))
      return statement;
    throw new InputError(`Line ${line + 1} no longer holds what was to be changed. Try again.`, { line });
  }

  deviceOf(head: Statement): Device {
    return this.analysis.devices.get(head) ?? { head, radios: [] };
  }

  floorStatements(floor: number): Statement[] {
    const statements = this.analysis.floorStatements[floor];
    if (!statements) throw new InputError(`The plan no longer has a floor number ${floor + 1}. Try again.`);
    return statements;
  }

  newName(name: (index: number) => string, from: number): string {
    const free = freeName(this.names, name, from);
    this.names.add(free);
    return free;
  }

  /** For a copy: `ap07` leads to `ap08`, and `hall` to `hall-2`. */
  nameAfter(name: string): string {
    this.copyNames ??= new UniqueNames(this.analysis, this.analysis.document.statements);
    return this.copyNames.invent(name);
  }

  pointText(point: Point): string {
    checkFinite(point.x + point.y);
    return pointText(point, this.plan.units, TOLERANCE_M);
  }

  lengthText(lengthM: number): string {
    return lengthText(lengthM, this.plan.units, TOLERANCE_M);
  }

  replace(line: number, span: Span, newText: string): void {
    if (this.lines[line].slice(span.start, span.end) !== newText)
      this.edits.push(replacing(line, span, newText));
  }

  setOption(statement: Statement, key: Key, valueText: string): void {
    const field = statement.fields[key];
    if (field) this.replace(statement.line, field, valueText);
    else this.edits.push(optionEdit(statement, key, valueText));
  }

  /** An empty text stands for a flag, and `false` takes the option away. */
  setOptions(statement: Statement, options: OptionTexts): void {
    for (const [key, text] of Object.entries(options) as [Key, string | false | undefined][]) {
      const field = statement.fields[key];
      if (text === false && field) this.replace(statement.line, wholeOption(field), '');
      else if (text || (text === '' && !field)) this.setOption(statement, key, text);
    }
  }

  /** Changes only the digits, and only if the value changes; a unit stays. */
  setLength(line: number, typed: Amount, valueM: number, toleranceM = TOLERANCE_M): void {
    checkFinite(valueM);
    if (Math.abs(typed.value - valueM) < 1e-6) return;
    const unit = (typed.unit ?? this.plan.units) as keyof typeof METRES_PER;
    this.replace(line, typed, lengthText(valueM, unit, toleranceM));
  }

  setPoint(line: number, typed: TypedPoint, to: Point, toleranceM?: number): void {
    this.setLength(line, typed.x, to.x, toleranceM);
    this.setLength(line, typed.y, to.y, toleranceM);
  }

  /** `line` may be the number of lines. */
  insertBefore(line: number, newLines: string[], newParagraph = false): void {
    const { lineEnd, whole } = this.analysis.document;
    if (!whole) throw new InputError('The plan is past a limit. Fix that first; then it can be edited.');
    const setOff =
      newParagraph && !this.paragraphs.has(line) && line > 0 && this.lines[line - 1].trim() !== '';
    if (setOff) this.paragraphs.add(line);
    const added = (setOff ? lineEnd : '') + newLines.join(lineEnd);
    if (line < this.lines.length)
      this.edits.push(inserting(line, firstColumn(this.lines[line]), added + lineEnd));
    else this.edits.push(inserting(line - 1, this.lines[line - 1].length, lineEnd + added));
  }

  /** An access point takes its `radio` lines with it. */
  removeWithRadios(lines: number[]): void {
    for (const statement of lines.map((line) => this.statement(line)))
      for (const each of [statement, ...this.deviceOf(statement).radios]) this.remove(each);
  }

  /** A comment on the line stays: it is the user's, and nothing says that it was only about this. */
  remove({ line, start }: Statement): void {
    const text = this.lines[line];
    const comment = tokenize(text).commentStart;
    if (comment < text.length) this.edits.push(replacing(line, { start, end: comment }, ''));
    else this.removeLine(line);
  }

  removeLine(line: number): void {
    const text = this.lines[line];
    const start = { line, column: firstColumn(text) };
    const end = line + 1 < this.lines.length ? { line: line + 1, column: 0 } : { line, column: text.length };
    this.edits.push({ range: { start, end }, newText: '' });
  }

  indentOf({ line, start }: Statement): string {
    return this.lines[line].slice(firstColumn(this.lines[line]), start);
  }
}
