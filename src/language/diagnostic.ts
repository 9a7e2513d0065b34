import { rangeOf, replacing, type Range, type Span, type TextEdit } from './text';

export interface Diagnostic {
  /** An error means that something is left out of the plan; after a warning or a hint, it is as written. */
  severity: 'error' | 'warning' | 'hint';
  range: Range;
  /** Plain text on one line: the cause, and how to fix it. */
  message: string;
  /** Best first. */
  fixes: QuickFix[];
}

export interface QuickFix {
  title: string;
  edits: TextEdit[];
}

export type Severity = Diagnostic['severity'];

/** For each severity. More help nobody, and would slow the editor down. */
const MOST_DIAGNOSTICS = 500;

/** Collects the diagnostics of one text. */
export class Findings {
  private readonly kept: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0, hint: 0 };
  private readonly seen = new Set<string>();
  private firstUnlistedError?: Range;

  /** Past this, advice that is costly to work out would be thrown away. */
  get full(): boolean {
    return this.counts.error >= MOST_DIAGNOSTICS;
  }

  /** The same fault counts once, as when a model's is met again in each access point. */
  add(severity: Severity, line: number, span: Span, message: string, fixes: QuickFix[] = []): void {
    const key = `${line} ${span.start} ${message}`;
    if (this.seen.has(key)) return;
    if (this.counts[severity] < MOST_DIAGNOSTICS) this.seen.add(key);
    const range = rangeOf(line, span);
    if (++this.counts[severity] <= MOST_DIAGNOSTICS) this.kept.push({ severity, range, message, fixes });
    else if (severity === 'error') this.firstUnlistedError ??= range;
  }

  /** In the order of the text. */
  list(): Diagnostic[] {
    const all = [...this.kept];
    if (this.firstUnlistedError) {
      const message = `Errors not listed: ${this.counts.error - MOST_DIAGNOSTICS}. Fix the others to see them.`;
      all.push({ severity: 'error', range: this.firstUnlistedError, message, fixes: [] });
    }
    return all.sort(
      ({ range: { start: a } }, { range: { start: b } }) => a.line - b.line || a.column - b.column,
    );
  }
}

export function changeTo(line: number, span: Span, newText: string): QuickFix {
  return { title: `Change to ${newText}`, edits: [replacing(line, span, newText)] };
}

export function removeLine(line: number): QuickFix {
  const range = { start: { line, column: 0 }, end: { line: line + 1, column: 0 } };
  return { title: 'Remove this line', edits: [{ range, newText: '' }] };
}
