import { plainCharacters } from '../../base';
import { words } from '../literals';
import { devicesOf, statementAt, type Device } from '../meaning/analysis';
import { RADIO_INDENT } from '../print/devices';
import { readDocument, TEXT_LIMITS, type Document } from '../syntax/document';
import { readStatement } from '../syntax/read-statement';
import { Reader, tokenize, type Token } from '../syntax/reader';
import { RADIO_OPTIONS } from '../syntax/slots';
import { allFields, type Field } from '../syntax/statement';
import { firstColumn, inserting, replacing, type TextEdit } from '../text';

/**
 * Gives each word its usual spelling, evens out spacing, indentation and quotes, and leaves at most one empty line
 * in a row. Numbers, names, the text of comments, the order of options and lines with a fault stay as typed.
 */
export function formatEdits(text: string): TextEdit[] {
  const document = readDocument(text);
  if (!document.whole) return [];
  const { lines, lineEnd } = document;
  const last = lines.findLastIndex((line) => !isBlank(line));
  const edits: TextEdit[] = [];
  const devicesByLine = new Map(
    devicesOf(document).flatMap((device) =>
      [device.head, ...device.radios].map(({ line }) => [line, device]),
    ),
  );
  const dropLines = (from: number, line: number, column: number): void => {
    const start = { line: from, column: from === 0 ? firstColumn(lines[0]) : 0 };
    if (line > from || column > start.column)
      edits.push({ range: { start, end: { line, column } }, newText: '' });
  };

  let previous = -1;
  for (let line = 0; line <= last; line++) {
    if (isBlank(lines[line])) continue;
    if (line > previous + 1) {
      // Of a run of empty lines the last line end stays, unless the run opens the text.
      if (previous < 0) dropLines(0, line, 0);
      else dropLines(previous + 1, line - 1, lines[line - 1].length);
    }
    const start = line === 0 ? firstColumn(lines[0]) : 0;
    const tidy = tidyLine(document, line, lines[line].slice(start), devicesByLine.get(line));
    if (tidy !== lines[line].slice(start))
      edits.push(replacing(line, { start, end: lines[line].length }, tidy));
    previous = line;
  }
  if (last === lines.length - 1) edits.push(inserting(last, lines[last].length, lineEnd));
  else dropLines(last + 1, lines.length - 1, lines[lines.length - 1].length);
  return edits;
}

function isBlank(line: string): boolean {
  return line.trim() === '' || (!/[!-~]/.test(line) && plainCharacters(line).trim() === '');
}

function tidyLine(document: Document, line: number, typed: string, device?: Device): string {
  if (typed.length > TEXT_LIMITS.lineLength) return typed;
  const { tokens, commentStart } = tokenize(typed);
  const comment = typed.slice(commentStart).trimEnd().replace(/^\/+/, '#');
  if (tokens.length === 0) return typed.slice(0, commentStart) + comment;
  const { statement } = readStatement(new Reader(tokens, line, document.units), false);
  if (!statement?.complete) return typed;

  const { material, band, channel, model } = statement.fields;
  const usualMaterial = statementAt(document, line)?.fields.material?.value;
  if (material && usualMaterial !== material.value) tokensOf(tokens, material)[0].tidy = usualMaterial;

  // `channel auto` says nothing, unless it turns down the channel of the access point's line or model.
  const above = device?.head.fields;
  if (channel?.value === 'auto' && typeof above?.channel?.value !== 'number' && !above?.model)
    for (const token of tokensOf(tokens, channel)) token.tidy = '';

  // `band` on an access point is short for a `radio` line, which takes the radio's options.
  const radioFields =
    band && device?.radios.length === 0 && !model
      ? allFields(statement).filter(({ slot }) => RADIO_OPTIONS.some(({ key }) => key === slot.key))
      : undefined;
  const radioTokens = radioFields?.flatMap((field) => tokensOf(tokens, field)) ?? [];
  const moved = new Set(band && radioFields ? [...tokensOf(tokens, band), ...radioTokens] : []);
  const radioLine =
    band && radioFields
      ? document.lineEnd + RADIO_INDENT + words('radio', band.value, textOf(radioTokens))
      : '';

  const indent = statement.form.keyword === 'radio' ? RADIO_INDENT : '';
  const code = indent + textOf(tokens.filter((token) => !moved.has(token)));
  // Comments that were lined up in a column stay there.
  const column = commentStart > statement.end + 1 ? commentStart : 0;
  return (comment ? `${code} `.padEnd(column) + comment : code) + radioLine;
}

function tokensOf(tokens: Token[], { wordStart, end }: Field): Token[] {
  return tokens.filter((token) => token.start >= wordStart && token.end <= end);
}

function textOf(tokens: Token[]): string {
  return tokens
    .filter(({ tidy }) => tidy !== '')
    .map((token, index, kept) => spaceBetween(kept[index - 1], token) + tidyToken(token))
    .join('');
}

function spaceBetween(previous: Token | undefined, { kind, tidy }: Token): string {
  return !previous || previous.kind === '(' || kind === ')' || kind === ',' || tidy === ',' ? '' : ' ';
}

function tidyToken({ kind, text, tidy }: Token): string {
  return tidy ?? (kind === 'string' ? `"${text}"` : text);
}
