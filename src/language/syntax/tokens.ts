import { plainCharacters } from '../../base';
import type { Span } from '../text';

/** Whether an atom is a keyword, a name or a number depends on where it stands. */
export interface Token extends Span {
  kind: 'atom' | 'string' | 'unclosed' | '(' | ')' | ',';
  /** An atom in plain characters; what stands between the quotes of a string, as typed. */
  text: string;
  /** The spelling that the formatter gives it, once the parser knows what it is; empty to drop it. */
  tidy?: string;
}

export interface Tokens {
  tokens: Token[];
  /** The column where a comment starts, or the length of the line. */
  commentStart: number;
}

const ATOM = /[^\s(),"#]+/y;
const NOT_ASCII = /[^\t -~]/;

export function tokenize(typed: string): Tokens {
  const plain = NOT_ASCII.test(typed) ? plainCharacters(typed) : typed;
  const tokens: Token[] = [];
  let start = 0;
  while (start < plain.length && !startsComment(plain, start, tokens.length === 0)) {
    const token = tokenAt(typed, plain, start);
    if (token) tokens.push(token);
    start = token ? token.end : start + 1;
  }
  return { tokens, commentStart: start };
}

/** Within a line, `//` needs a space after it, since a network path starts that way too. */
function startsComment(plain: string, start: number, isFirst: boolean): boolean {
  if (plain[start] !== '/') return plain[start] === '#';
  return plain[start + 1] === '/' && (isFirst || /\s/.test(plain[start + 2] ?? ''));
}

export function isCommentLine(typed: string): boolean {
  return /^\s*(#|\/\/)/.test(typed);
}

function tokenAt(typed: string, plain: string, start: number): Token | undefined {
  const first = plain[start];
  if (first === ' ') return undefined;
  if (first === '(' || first === ')' || first === ',') return token(first, first, start, start + 1);
  if (first === '"') {
    // Between straight quotes, curly ones are part of the name.
    const straight = typed[start] === '"' ? closingQuote(typed, start) : undefined;
    const close = straight ?? closingQuote(plain, start);
    if (close === undefined) return token('unclosed', typed.slice(start + 1), start, typed.length);
    return token('string', typed.slice(start + 1, close), start, close + 1);
  }
  ATOM.lastIndex = start;
  return ATOM.test(plain)
    ? token('atom', plain.slice(start, ATOM.lastIndex), start, ATOM.lastIndex)
    : undefined;
}

function token(kind: Token['kind'], text: string, start: number, end: number): Token {
  return { kind, text, start, end, tidy: undefined };
}

function closingQuote(text: string, open: number): number | undefined {
  for (let column = open + 1; column < text.length; column++) {
    if (text[column] === '"') return column;
    if (text[column] === '\\') column++;
  }
  return undefined;
}
