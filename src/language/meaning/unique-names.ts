import { changeTo } from '../diagnostic';
import { freeName, nameText } from '../literals';
import type { Statement } from '../syntax/forms';
import { fieldOf } from '../syntax/statement';
import { cite } from '../wording';
import { lineNumber, namesOf, report, type Analysis } from './analysis';

/** The names of one kind of thing, of which no two may be the same. */
export class UniqueNames {
  private readonly claimed = new Map<string, Statement>();
  /** Every name in the text, and those already suggested. */
  private readonly taken: Set<string>;
  private readonly nextIndex = new Map<string, number>();

  constructor(
    private readonly analysis: Analysis,
    statements: Statement[],
  ) {
    this.taken = new Set(namesOf(statements));
  }

  /** False, with an error, where an earlier statement has the name. */
  claim(statement: Statement): boolean {
    const name = fieldOf(statement, 'name');
    const earlier = this.claimed.get(name.value);
    if (!earlier) {
      this.claimed.set(name.value, statement);
      return true;
    }
    const message = `The name ${cite(name.value)} is already used on ${lineNumber(earlier)}. Give this ${statement.form.keyword} its own.`;
    const fix = this.analysis.findings.full
      ? undefined
      : changeTo(statement.line, name, nameText(this.invent(name.value)));
    report(this.analysis, 'error', statement, name, message, fix);
    return false;
  }

  /** `name` if it is free; otherwise `ap1` leads to `ap2`, and `lobby` to `lobby-2`. */
  invent(name: string): string {
    const digits = /\d{1,9}$/.exec(name.slice(-9))?.[0] ?? '';
    const stem = digits ? name.slice(0, -digits.length) : `${name}-`;
    const numbered = (index: number): string => {
      this.nextIndex.set(name, index);
      return stem + String(index).padStart(digits.length, '0');
    };
    const from = this.nextIndex.get(name) ?? Number(digits || 1) + 1;
    const free = this.taken.has(name) ? freeName(this.taken, numbered, from) : name;
    this.taken.add(free);
    return free;
  }
}
