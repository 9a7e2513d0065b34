import { applyEdits, splitLines, type TextEdit } from '../../../language';

const MOST_EDITS = 500;

/** The same change in at most a few hundred edits, because the host would stall over tens of thousands. */
export function fewEdits(text: string, edits: TextEdit[]): TextEdit[] {
  if (edits.length <= MOST_EDITS) return edits;
  const lines = splitLines(text);
  const end = { line: lines.length - 1, column: lines[lines.length - 1].length };
  return [{ range: { start: { line: 0, column: 0 }, end }, newText: applyEdits(text, edits) }];
}
