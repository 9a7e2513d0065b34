import assert from 'node:assert/strict';
import { applyEdits, editsFor, parsePlan, type Range } from '../../../src/language';
import type { PlanChange } from '../../../src/plan/change';

export const lines = (...all: string[]) => all.join('\n');

export const errorsOf = (text: string) =>
  parsePlan(text).diagnostics.filter(({ severity }) => severity === 'error');

/** The plan of a text that must have no error. */
export function planOf(text: string) {
  assert.deepEqual(
    errorsOf(text).map(({ message }) => message),
    [],
  );
  return parsePlan(text).plan;
}

/** A value without the line numbers in it, to compare what two texts mean. */
export function withoutLines(value: unknown): unknown {
  if (value instanceof Map) return new Map([...value].map(([key, each]) => [key, withoutLines(each)]));
  if (Array.isArray(value)) return value.map(withoutLines);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, each]) => (key === 'line' ? [] : [[key, withoutLines(each)]])),
  );
}

/** A text in which `|` marks the cursor. */
export function atCursor(marked: string) {
  const above = marked.slice(0, marked.indexOf('|')).split('\n');
  return [marked.replace('|', ''), { line: above.length - 1, column: above.at(-1)!.length }] as const;
}

/** The text with `[[` and `]]` around each range. */
export function marking(text: string, ...ranges: Range[]) {
  const mark = (at: Range['start'], newText: string) => ({ range: { start: at, end: at }, newText });
  return applyEdits(
    text,
    ranges.flatMap(({ start, end }) => [mark(start, '[['), mark(end, ']]')]),
  );
}

export const changed = (text: string, ...changes: PlanChange[]) => applyEdits(text, editsFor(text, changes));

export const points = (...pairs: number[][]) => pairs.map(([x, y]) => ({ x, y }));

/** Leaves out the warning of a coarse step, which keeps many tests quick. */
export const isNotOfStep = ({ message }: { message: string }) => !message.includes('less accurate');
