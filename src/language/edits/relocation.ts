import { splitLines } from '../../base/characters';
import { InputError } from '../../base/input-error';
import type { Point } from '../../plan/plan';
import type { Statement } from '../syntax/forms';
import { valueOf } from '../syntax/statement';
import { isCommentLine } from '../syntax/tokens';
import { applyEdits, firstColumn, type Position, type TextEdit } from '../text';
import { cite } from '../wording';
import type { Change } from './additions';
import type { Draft } from './draft';
import { addToFloor } from './placement';

export function placeAccessPoint(draft: Draft, { name, floor, at }: Change<'placeAccessPoint'>): void {
  const waiting = draft.plan.unplaced.find((each) => each.name === name);
  if (!waiting) throw new InputError(`The plan no longer has ${cite(name)} without a place. Try again.`);
  const head = draft.statement(waiting.line);
  const editCount = draft.edits.length;
  setPlace(draft, head, at);
  if (floor !== waiting.floor) addToFloor(draft, floor, 'ap', cutOut(draft, head, editCount));
}

export function setPlace(draft: Draft, head: Statement, at: Point): void {
  const { unplaced } = head.fields;
  if (unplaced) draft.replace(head.line, unplaced, `at ${draft.pointText(at)}`);
  else draft.setPoint(head.line, valueOf(head, 'at'), at);
}

/**
 * Removes an access point with its radios and the comments above each. Returns those lines without the access point's
 * indentation, and with the draft's edits after the first `editCount` made in them.
 */
export function cutOut(draft: Draft, head: Statement, editCount: number): string[] {
  const { lines } = draft.analysis.document;
  const own = [head, ...draft.deviceOf(head).radios].flatMap(({ line }) => withComments(lines, line));
  const [first, last] = [own[0], own[own.length - 1]];
  const block = lines.slice(first, last + 1).map((text, index) => (own.includes(first + index) ? text : ''));
  const within = ({ line, column }: Position): Position => ({ line: line - first, column });
  const edits = draft.edits.splice(editCount).map(({ range, newText }): TextEdit => {
    return { range: { start: within(range.start), end: within(range.end) }, newText };
  });
  for (const line of own) draft.removeLine(line);
  const indent = draft.indentOf(head);
  return splitLines(applyEdits(`${block.join('\n')}\n`, edits))
    .filter((text) => text !== '')
    .map((text) => text.slice(firstColumn(text)))
    .map((text) => (text.startsWith(indent) ? text.slice(indent.length) : text));
}

function withComments(lines: string[], line: number): number[] {
  let first = line;
  while (first > 0 && isCommentLine(lines[first - 1])) first--;
  // A comment that opens the file is about all of it.
  return first === 0 ? [line] : Array.from({ length: line - first + 1 }, (_, index) => first + index);
}
