import { plainCharacters } from '../../base';
import type { Plan } from '../../plan/plan';
import { changeTo, type QuickFix } from '../diagnostic';
import type { Span } from '../text';
import { cite } from '../wording';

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

/** Why a line cannot be read. Not an `Error`: a stack trace for each bad line would be slow and of no use. */
export class Fault {
  constructor(
    readonly span: Span,
    readonly message: string,
    readonly fixes: QuickFix[] = [],
  ) {}
}

/** Walks along the tokens of one line. */
export class Reader {
  private index = 0;
  /** A right line of the kind being read, for messages. */
  example = '';
  /** Whether the line ended where more was expected. */
  ranOut = false;

  constructor(
    readonly tokens: Token[],
    readonly line: number,
    readonly units: Plan['units'],
    /** The words that name a material, in lower case. */
    readonly materials = (): Set<string> => new Set(),
  ) {}

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** Only after `peek` has shown a token. */
  take(tidy?: string): Token {
    const token = this.tokens[this.index++];
    token.tidy = tidy;
    return token;
  }

  /** Takes several tokens that the formatter writes as one word. */
  takeAs(tidy: string, count: number): void {
    for (let taken = 0; taken < count; taken++) this.take(taken === 0 ? tidy : '');
  }

  /** Passes over the next word if it only fills, as `to` does between two points. */
  skip(filler: RegExp): boolean {
    const fills = filler.test(this.word());
    if (fills) this.take('');
    return fills;
  }

  /** Passes over a sign at the start of the next word, as in `=17` and `>=25`. */
  skipSign(sign: RegExp): void {
    const typed = sign.exec(this.word())?.[0];
    if (!typed) return;
    this.split(typed.length);
    this.take('');
  }

  /** Parts the next token after so many characters. */
  split(length: number): void {
    const token = this.tokens[this.index];
    if (length >= token.text.length) return;
    const at = token.start + length;
    const parts = [
      { ...token, text: token.text.slice(0, length), end: at },
      { ...token, text: token.text.slice(length), start: at },
    ];
    this.tokens.splice(this.index, 1, ...parts);
  }

  /** The next `count` tokens as one text in lower case; empty unless all are words or strings. */
  phrase(count: number): string {
    const tokens = this.tokens.slice(this.index, this.index + count);
    const areWords =
      tokens.length === count && tokens.every(({ kind }) => kind === 'atom' || kind === 'string');
    return areWords ? tokens.map(({ text }) => text.toLowerCase()).join(' ') : '';
  }

  /** Where the last token taken ends. */
  get column(): number {
    return this.index > 0 ? this.tokens[this.index - 1].end : 0;
  }

  /** In lower case; empty where no atom stands. */
  word(ahead = 0): string {
    const token = this.peek(ahead);
    return token?.kind === 'atom' ? token.text.toLowerCase() : '';
  }

  accept(kind: Token['kind']): boolean {
    const found = this.peek()?.kind === kind;
    if (found) this.index++;
    return found;
  }

  /** `better` is the quick fix for `span`. */
  fault(span: Span, message: string, better?: string): Fault {
    return new Fault(span, message, better === undefined ? [] : [changeTo(this.line, span, better)]);
  }

  refuse(span: Span, message: string, better?: string): never {
    throw this.fault(span, message, better);
  }

  /** Refuses the next token, or the last one where the line ends too soon. */
  expected(what: string, nearest?: string): never {
    const found = this.peek();
    this.ranOut = !found;
    if (!found)
      this.refuse(this.tokens[this.index - 1], `Expected ${what} after this, as in: ${this.example}`);
    if (found.kind === 'unclosed') this.refuse(found, 'This quote is never closed. End the name with ".');
    const advice = nearest ? `Did you mean "${nearest}"?` : `For example: ${this.example}`;
    this.refuse(found, `Expected ${what}, not ${cite(found.text)}. ${advice}`, nearest);
  }
}
