import { InputError } from '../../base/input-error';
import { lastOpeningSetting } from '../meaning/analysis';
import type { Keyword, Statement } from '../syntax/forms';
import { isCommentLine } from '../syntax/tokens';
import type { Draft } from './draft';

/** The order in which a floor is usually written. Access points and their radios are one block. */
const FLOOR_ORDER: Keyword[][] = [
  ['floor'],
  ['picture'],
  ['outline'],
  ['wall', 'room'],
  ['door', 'window'],
  ['zone', 'area'],
  ['spot'],
  ['ap', 'neighbour', 'radio'],
  ['client'],
];

function rankOf(keyword: Keyword): number {
  return FLOOR_ORDER.findIndex((keywords) => keywords.includes(keyword));
}

/** After the last of its like on that floor, or else where the usual order has it. */
export function addToFloor(draft: Draft, floor: number, keyword: Keyword, lines: string[]): void {
  const statements = draft.floorStatements(floor);
  const rank = rankOf(keyword);
  const anchor =
    statements.findLast(({ form }) => rankOf(form.keyword) === rank) ??
    statements.findLast(({ form }) => rankOf(form.keyword) < rank);
  if (!anchor) {
    addAtStart(draft, statements[0], lines);
    return;
  }
  const sibling =
    statements.findLast(({ form, line }) => line <= anchor.line && form.keyword !== 'radio') ?? anchor;
  const indent = draft.indentOf(sibling.form.group === 'floor' ? (statements[1] ?? sibling) : sibling);
  const startsDevices =
    rank >= rankOf('spot') &&
    (anchor.form.group === 'shape' || (anchor.form.keyword === 'spot' && keyword !== 'spot'));
  insert(
    draft,
    anchor.line + 1,
    lines.map((line) => indent + line),
    startsDevices,
  );
}

/** After the last of its like, or else at the end of what stands above the first floor. */
export function addToHead(draft: Draft, keyword: Keyword, text: string): void {
  const anchor =
    draft.analysis.document.statements.findLast(({ form }) => form.keyword === keyword) ?? lastOfHead(draft);
  if (anchor) insert(draft, anchor.line + 1, [text]);
  else addAtStart(draft, draft.floorStatements(0).at(0), [text]);
}

/** After the settings that open the plan. */
export function addSetting(draft: Draft, text: string): void {
  const { statements } = draft.analysis.document;
  const anchor = lastOpeningSetting(statements);
  if (anchor) insert(draft, anchor.line + 1, [text]);
  else addAtStart(draft, statements.at(0), [text]);
}

/** At the end of what stands above the first floor, between empty lines. */
export function addParagraphToHead(draft: Draft, newLines: string[]): void {
  const anchor = lastOfHead(draft);
  if (!anchor) return addAtStart(draft, draft.floorStatements(0).at(0), [...newLines, '']);
  const isFollowed = draft.analysis.document.lines.at(anchor.line + 1)?.trim();
  insert(draft, anchor.line + 1, ['', ...newLines, ...(isFollowed ? [''] : [])]);
}

/** As a paragraph after all that the floor holds. */
export function addAfterFloor(draft: Draft, floor: number, newLines: string[]): void {
  const { lines } = draft.analysis.document;
  const last = draft.floorStatements(floor).at(-1)?.line ?? lines.findLastIndex((line) => line.trim() !== '');
  insert(draft, last + 1, ['', ...newLines, ...(lines.at(last + 1)?.trim() ? [''] : [])]);
}

export function addToEnd(draft: Draft, newLines: string[]): void {
  const { lines, statements } = draft.analysis.document;
  const follows = statements.at(-1)?.form.group === 'requirement';
  insert(
    draft,
    lines.findLastIndex((line) => line.trim() !== '') + 1,
    follows ? newLines : ['', ...newLines],
  );
}

function lastOfHead(draft: Draft): Statement | undefined {
  const endLine = draft.floorStatements(0).at(0)?.line ?? Infinity;
  return draft.analysis.document.statements.findLast(
    ({ line, form }) => line < endLine && form.group !== 'requirement',
  );
}

/** Above `first` and the comment that belongs to it; at the end of the text without one. */
export function addAtStart(draft: Draft, first: Statement | undefined, newLines: string[]): void {
  const { lines } = draft.analysis.document;
  if (!first) {
    insert(draft, lines.findLastIndex((line) => line.trim() !== '') + 1, newLines, true);
    return;
  }
  let line = first.line;
  while (line > 0 && isCommentLine(lines[line - 1])) line--;
  // A comment that opens the file is about all of it.
  insert(draft, line > 0 ? line : first.line, newLines);
}

function insert(draft: Draft, line: number, newLines: string[], newParagraph = false): void {
  if (!draft.analysis.document.whole)
    throw new InputError('The plan is past a limit. Fix that first; then it can be edited.');
  draft.insertBefore(line, newLines, newParagraph);
}
