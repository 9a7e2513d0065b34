import { InputError } from '../../../base';
import { iconv } from '../../text/code-pages';

/** A group code other than 0 on one line, and its value on the next. */
const PAIR = String.raw`[ \t]*-?0*[1-9]\d*[ \t]*\r?\n[^\n]*\n`;
const WANTED_SECTIONS = ['HEADER', 'TABLES', 'BLOCKS', 'ENTITIES'];

/** By the digit after \M+. Number 4, Johab, has no decoder. */
const ESCAPED_CODE_PAGES: Record<string, string> = { 1: 'cp932', 2: 'cp950', 3: 'cp949', 5: 'cp936' };

/** After this many searches of a record's text, it is quicker to split it. */
const MOST_SEARCHES = 4;

const finders = new Map<number, RegExp>();

/** The pairs of a record, in order. */
export interface Pairs {
  codes: number[];
  values: string[];
}

/** An entity, a table entry or the header. Most are never looked into, so its pairs stay text until they are asked for. */
export class DxfRecord {
  /** The vertices of an old-style polyline. */
  readonly children: DxfRecord[] = [];
  private parsed?: Pairs;
  private lookUps = 0;

  constructor(
    readonly type: string,
    private readonly body: string,
    /** Finds the line of the file, for a message. */
    readonly line: () => number,
  ) {}

  get pairs(): Pairs {
    if (this.parsed) return this.parsed;
    const lines = this.body.split('\n');
    this.parsed = { codes: [], values: [] };
    for (let at = 1; at < lines.length; at += 2) {
      this.parsed.codes.push(Number(lines[at - 1]));
      this.parsed.values.push(lines[at]);
    }
    return this.parsed;
  }

  /** A record of some of the pairs. */
  part(start: number, end: number): DxfRecord {
    const part = new DxfRecord(this.type, '', this.line);
    part.parsed = { codes: this.pairs.codes.slice(start, end), values: this.pairs.values.slice(start, end) };
    return part;
  }

  has(code: number): boolean {
    return this.pairs.codes.includes(code);
  }

  /** Before 2007, characters outside the code page are written as \U+00E9, or as two bytes in \M+5C7BD. */
  text(code: number): string | undefined {
    const text = this.value(code)?.trim();
    if (!text?.includes('\\')) return text;
    return text
      .replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      .replace(/\\M\+([1235])([\da-f]{4})/gi, (_, page: string, hex: string) =>
        iconv().decode(Buffer.from(hex, 'hex'), ESCAPED_CODE_PAGES[page]),
      );
  }

  number(code: number, fallback = 0): number {
    const value = this.value(code);
    return value === undefined ? fallback : this.numberFrom(value);
  }

  numbers(code: number): number[] {
    return this.pairs.values
      .filter((_, index) => this.pairs.codes[index] === code)
      .map((value) => this.numberFrom(value));
  }

  numberFrom(text: string): number {
    // Some exporters write the decimal comma of their locale.
    const value = Number(text.includes(',') ? text.replace(',', '.') : text);
    if (Number.isFinite(value)) return value;
    throw new InputError(
      `The drawing is damaged: "${text.trim().slice(0, 30)}" in this ${this.type} is not a number. Export it again.`,
      { line: this.line() },
    );
  }

  private value(code: number): string | undefined {
    if (this.parsed || ++this.lookUps > MOST_SEARCHES)
      return this.pairs.values[this.pairs.codes.indexOf(code)];
    const finder =
      finders.get(code) ?? new RegExp(String.raw`^(?:[^\n]*\n[^\n]*\n)*?[ \t]*0*${code}[ \t]*\r?\n([^\n]*)`);
    finders.set(code, finder);
    return finder.exec(this.body)?.[1];
  }
}

/** The records of each section that matters here. The first of a section holds its own pairs. */
export function readSections(text: string): Map<string, DxfRecord[]> {
  const sections = new Map<string, DxfRecord[]>();
  let section: DxfRecord[] | undefined;
  let open = false;
  forEachRecord(text, (record) => {
    const { type } = record;
    if (type === 'SECTION' || type === 'ENDSEC') [open, section] = [type === 'SECTION', undefined];
    if (type === 'SECTION') {
      const name = record.text(2)?.toUpperCase() ?? '';
      if (WANTED_SECTIONS.includes(name)) sections.set(name, (section = []));
    }
    const last = section?.at(-1);
    (type === 'VERTEX' && last?.type === 'POLYLINE' ? last.children : section)?.push(record);
    if (type === 'EOF') open = false;
  });
  if (open || !sections.has('ENTITIES')) {
    throw new InputError(
      'The drawing is cut off: it ends before its last section does. Copy or export it again.',
    );
  }
  return sections;
}

function forEachRecord(raw: string, take: (record: DxfRecord) => void): void {
  const text = `${raw.includes('\n') ? raw : raw.replaceAll('\r', '\n')}\n`;
  const lineAt = (position: number): number => text.slice(0, position).split('\n').length - 1;
  const head = /[ \t]*0+[ \t]*\r?\n([^\n]*)\n/y;
  // In runs, so that the stack of the expression stays small.
  const pairs = new RegExp(`(?:${PAIR}){1,1000}`, 'y');
  const afterPairs = (start: number): number => {
    let end = (pairs.lastIndex = start);
    while (pairs.test(text)) end = pairs.lastIndex;
    return end;
  };
  let position = afterPairs(text.search(/\S/));
  for (let type = ''; type !== 'EOF';) {
    const start = (head.lastIndex = position);
    const match = head.exec(text);
    if (!match) return refuseStray(text.slice(start), lineAt(start));
    type = match[1].trim().toUpperCase();
    position = afterPairs(head.lastIndex);
    take(new DxfRecord(type, text.slice(head.lastIndex, position), () => lineAt(start)));
  }
}

/** The rest of a file that is merely cut off is half a pair at most. */
function refuseStray(rest: string, line: number): void {
  if (!rest.trimEnd().includes('\n')) return;
  const word = rest.slice(0, Math.min(30, rest.indexOf('\n'))).trim();
  throw new InputError(
    `The drawing is damaged: "${word}" stands where a group code should. Export it again.`,
    { line },
  );
}
