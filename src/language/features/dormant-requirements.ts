import type { Document } from '../syntax/document';
import { readStatement } from '../syntax/read-statement';
import { Reader } from '../syntax/reader';
import { tokenize } from '../syntax/tokens';
import type { Span } from '../text';

/** The comments that would be requirements without their `#`, each with the span of that sign. */
export function dormantRequirements({ lines, units }: Document): (Span & { line: number })[] {
  return lines.flatMap((text, line) => {
    const [, indent, sign] = /^(\s*)(#+ *)require\s/.exec(text) ?? [];
    if (sign === undefined) return [];
    const end = indent.length + sign.length;
    const { statement } = readStatement(new Reader(tokenize(text.slice(end)).tokens, line, units), false);
    return statement?.complete ? { line, start: indent.length, end } : [];
  });
}
