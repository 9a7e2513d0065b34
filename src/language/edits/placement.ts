import { isDeviceKind, isKind, KINDS } from '../../plan/contents';
import { lastOpeningSetting, statementsOf } from '../meaning/analysis';
import type { Keyword, Statement } from '../syntax/forms';
import { isCommentLine } from '../syntax/reader';
import type { EditWriter } from './edit-writer';

/** Where a statement usually stands on its floor. The floor's own line and its picture come before all else. */
function rankOf(keyword: Keyword): number {
  if (keyword === 'radio') return KINDS.ap.rank;
  return isKind(keyword) ? KINDS[keyword].rank : keyword === 'picture' ? 0 : -1;
}

/** After the last of its like on that floor, or else where the usual order has it. */
export function addToFloor(writer: EditWriter, floor: number, keyword: Keyword, lines: string[]): void {
  const statements = writer.floorStatements(floor);
  const rank = rankOf(keyword);
  const anchor =
    statements.findLast(({ form }) => rankOf(form.keyword) === rank) ??
    statements.findLast(({ form }) => rankOf(form.keyword) < rank);
  if (!anchor) return addAtStart(writer, statements[0], lines);
  const sibling =
    statements.findLast(({ form, line }) => line <= anchor.line && form.keyword !== 'radio') ?? anchor;
  const indent = writer.indentOf(sibling.form.group === 'floor' ? (statements[1] ?? sibling) : sibling);
  const startsDevices =
    isDeviceKind(keyword) &&
    (anchor.form.group === 'shape' || (anchor.form.keyword === 'spot' && keyword !== 'spot'));
  const indented = lines.map((line) => indent + line);
  writer.insertBefore(anchor.line + 1, indented, startsDevices);
}

/** After the last of its like, or else at the end of what stands above the first floor. */
export function addToHead(writer: EditWriter, keyword: Keyword, text: string): void {
  const anchor =
    writer.analysis.document.statements.findLast(({ form }) => form.keyword === keyword) ??
    lastOfHead(writer);
  if (anchor) writer.insertBefore(anchor.line + 1, [text]);
  else addAtStart(writer, writer.floorStatements(0).at(0), [text]);
}

/** Replaces the line that states it, or adds one. */
export function setSetting(writer: EditWriter, keyword: Keyword, valueText: string): void {
  const stated = statementsOf(writer.analysis.document, keyword).at(-1);
  if (stated) writer.replace(stated.line, stated, `${keyword} ${valueText}`);
  else addSetting(writer, `${keyword} ${valueText}`);
}

/** After the settings that open the plan. */
export function addSetting(writer: EditWriter, text: string): void {
  const { statements } = writer.analysis.document;
  const anchor = lastOpeningSetting(statements);
  if (anchor) writer.insertBefore(anchor.line + 1, [text]);
  else addAtStart(writer, statements.at(0), [text]);
}

/** At the end of what stands above the first floor, between empty lines. */
export function addParagraphToHead(writer: EditWriter, newLines: string[]): void {
  const anchor = lastOfHead(writer);
  if (!anchor) return addAtStart(writer, writer.floorStatements(0).at(0), [...newLines, '']);
  const isFollowed = writer.analysis.document.lines.at(anchor.line + 1)?.trim();
  writer.insertBefore(anchor.line + 1, ['', ...newLines, ...(isFollowed ? [''] : [])]);
}

/** As a paragraph after all that the floor holds. */
export function addAfterFloor(writer: EditWriter, floor: number, newLines: string[]): void {
  const { lines } = writer.analysis.document;
  const last = writer.floorStatements(floor).at(-1)?.line ?? lastWrittenLine(writer);
  writer.insertBefore(last + 1, ['', ...newLines, ...(lines.at(last + 1)?.trim() ? [''] : [])]);
}

export function addToEnd(writer: EditWriter, newLines: string[]): void {
  const follows = writer.analysis.document.statements.at(-1)?.form.group === 'requirement';
  writer.insertBefore(lastWrittenLine(writer) + 1, follows ? newLines : ['', ...newLines]);
}

function lastOfHead(writer: EditWriter): Statement | undefined {
  const endLine = writer.floorStatements(0).at(0)?.line ?? Infinity;
  return writer.analysis.document.statements.findLast(
    ({ line, form }) => line < endLine && form.group !== 'requirement',
  );
}

/** Above `first` and the comment that belongs to it; at the end of the text without one. */
export function addAtStart(writer: EditWriter, first: Statement | undefined, newLines: string[]): void {
  if (first) writer.insertBefore(commentStartOf(writer, first.line), newLines);
  else writer.insertBefore(lastWrittenLine(writer) + 1, newLines, true);
}

/** Where the comment right above a line starts. One that opens the file is about all of it, and does not count. */
export function commentStartOf({ analysis }: EditWriter, line: number): number {
  let first = line;
  while (first > 0 && isCommentLine(analysis.document.lines[first - 1])) first--;
  return first > 0 ? first : line;
}

function lastWrittenLine({ analysis }: EditWriter): number {
  return analysis.document.lines.findLastIndex((line) => line.trim() !== '');
}
