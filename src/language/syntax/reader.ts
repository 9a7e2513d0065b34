import type { Plan } from '../../plan/plan';
import { changeTo, type QuickFix } from '../diagnostic';
import type { Span } from '../text';
import { cite } from '../wording';
import type { Token } from './tokens';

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
    const problem = `Expected ${what}, not ${cite(found.text)}.`;
    this.refuse(
      found,
      `${problem} ${nearest ? `Did you mean "${nearest}"?` : `For example: ${this.example}`}`,
      nearest,
    );
  }
}
