import { isWord, quote } from '../literals';
import { inserting, replacing } from '../text';
import { cite, codePointOf, either, nearestWord } from '../wording';
import { FORM_BY_WORD, slotUsage, type Form, type Statement } from './forms';
import { startsPoint } from './points';
import { Fault, Reader } from './reader';
import { LIKELY_MEANT, OPTION_SPELLINGS, STATEMENT_SPELLINGS } from './spellings';
import type { Field, Key, Slot } from './statement';

export interface Reading {
  /** Absent where even the kind of statement is unknown. */
  statement?: Statement;
  fault?: Fault;
}

const ROOM_MATERIALS = ['drywall', 'brick', 'concrete', 'glass'];
/** As in `power=17` and `channel: 6`. */
const ASSIGNMENT = /^[=:]/;

/** Reads a line that has at least one token. `advise` asks for the nearest word to an unknown keyword. */
export function readStatement(reader: Reader, advise = true): Reading {
  const form = FORM_BY_WORD.get(keywordOf(reader, STATEMENT_SPELLINGS));
  const reading = form ? readAs(form, reader) : readUnknown(reader, advise);
  if (!reading.fault) return reading;
  const fault = unreadableCharacter(reader) ?? finalSemicolon(reader, reading.fault) ?? reading.fault;
  return { ...reading, fault };
}

/** The next word in its usual spelling. Whatever follows an `=` or `:` in it is parted off. */
function keywordOf(reader: Reader, spellings: Map<string, string>): string {
  const joined = /^[a-z_-]+(?=[=:])/.exec(reader.word())?.[0];
  if (joined) reader.split(joined.length);
  return spellings.get(reader.word()) ?? reader.word();
}

function finalSemicolon({ tokens, line }: Reader, { span }: Fault): Fault | undefined {
  const { kind, text, start, end } = tokens[tokens.length - 1];
  if (kind !== 'atom' || !text.endsWith(';') || span.end <= start || tokens.length === 1) return undefined;
  const semicolon = { start: end - 1, end };
  const fix = { title: 'Remove the semicolon', edits: [replacing(line, semicolon, '')] };
  return new Fault(semicolon, 'A statement ends with its line, and needs no semicolon.', [fix]);
}

/** Whatever the parser makes of such a line, this is the cause. */
function unreadableCharacter(reader: Reader): Fault | undefined {
  for (const { kind, text, start } of reader.tokens) {
    const at = kind === 'atom' ? text.search(/[\ufffd\p{Cc}]/u) : -1;
    if (at < 0) continue;
    const span = { start: start + at, end: start + at + 1 };
    const cause =
      text[at] === '\ufffd'
        ? 'This character could not be read: the file holds a byte that does not belong to its encoding.'
        : `This is an invisible control character (${codePointOf(text[at])}).`;
    const fix = { title: 'Remove the character', edits: [replacing(reader.line, span, '')] };
    return new Fault(span, `${cause} Remove it, or type the word again.`, [fix]);
  }
  return undefined;
}

function readAs(form: Form, reader: Reader): Reading {
  const { start, end: keywordEnd } = reader.take(form.keyword);
  if (!form.fixed.some(({ key }) => key === 'path')) reader.skipSign(ASSIGNMENT);
  const { end } = reader.tokens[reader.tokens.length - 1];
  const { line } = reader;
  const statement: Statement = {
    form,
    line,
    start,
    end,
    keywordEnd,
    fields: {},
    complete: false,
    pending: undefined,
  };
  reader.example = form.example;
  try {
    for (const slot of form.fixed)
      readSlot(slot.instead && reader.word() === slot.instead.word ? slot.instead : slot, reader, statement);
    while (reader.peek()) readSlot(nextOption(reader, statement), reader, statement);
    const missing = form.options.find(({ key, required }) => required && !statement.fields[key]);
    if (missing) reader.expected(`"${slotUsage(missing)}"`);
    statement.complete = true;
    return { statement };
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    const cause =
      materialFault(reader, statement) ??
      bareRoomFault(reader, statement) ??
      nameFault(reader, statement, fault);
    return { statement, fault: cause ?? fault };
  }
}

function readSlot(slot: Slot, reader: Reader, statement: Statement): void {
  const wordStart = reader.peek()?.start ?? reader.column;
  statement.pending = { slot, valueAfter: undefined };
  // In `ap at (1, 2)` it is the name that is missing.
  const lacksAt = slot.word === 'at' && startsPoint(reader) && reader.peek(-1)?.text.toLowerCase() !== 'at';
  const first = reader.peek();
  if (slot.word && !lacksAt) {
    if (keywordOf(reader, OPTION_SPELLINGS) !== slot.word)
      reader.expected(
        `"${slotUsage(slot)}"`,
        nearestWord(reader.word(), [slot.word, slot.instead?.word ?? []].flat()),
      );
    reader.take(slot.word);
    if (slot.key !== 'path') reader.skipSign(ASSIGNMENT);
  }
  statement.pending.valueAfter = reader.column;
  const start = (slot.placeholder ? reader.peek()?.start : undefined) ?? wordStart;
  const value = slot.read(reader, statement.fields);
  if (lacksAt && first) first.tidy = `at ${first.tidy ?? first.text}`;
  (statement.fields as Record<Key, Field>)[slot.key] = { slot, value, wordStart, start, end: reader.column };
  statement.pending = undefined;
}

function nextOption(reader: Reader, { form, fields }: Statement): Slot {
  const word = keywordOf(reader, OPTION_SPELLINGS);
  const option = form.options.find((candidate) => candidate.word === word);
  if (form.keyword === 'require' && /^(in|for|on|at)$/.test(word) && /^[\d.]+%$/.test(reader.word(1)))
    reader.refuse(reader.take(), 'The share of the area follows "over".', 'over');
  if (option && !fields[option.key]) return option;
  if (reader.peek()?.kind === 'unclosed') reader.expected('an option');
  const token = reader.take();
  if (option) reader.refuse(token, `"${word}" is given twice on this line. Remove one.`);
  if (form.keyword === 'ap' && word === (fields.at ? 'unplaced' : 'at'))
    reader.refuse(token, 'An access point either has a place or is "unplaced". Remove one.');

  if (word.startsWith('//'))
    reader.refuse(token, 'A comment starts with #.', token.text.replace(/^\/+/, '#'));

  const open = form.options.flatMap((each) => (each.word && !fields[each.key] ? [each.word] : []));
  if (open.length === 0) {
    const rest = { start: token.start, end: reader.tokens[reader.tokens.length - 1].end };
    reader.refuse(
      rest,
      `This "${form.keyword}" is complete before ${cite(token.text)}. Remove the rest, or start a comment with #.`,
    );
  }
  const nearest = nearestWord(word, open);
  const advice = nearest ? `Did you mean "${nearest}"?` : `It takes ${either(open)}.`;
  reader.refuse(token, `${cite(token.text)} is not an option of "${form.keyword}". ${advice}`, nearest);
}

/** A name that is missing, or has spaces and no quotes, shows up as a fault further on. This names the cause. */
function nameFault(reader: Reader, { form, fields }: Statement, fault: Fault): Fault | undefined {
  const { tokens, line, units } = reader;
  const { name } = fields;
  if (!name || tokens[1].kind !== 'atom' || fault.fixes.length > 0) return undefined;
  const readsWith = (rest: number): boolean => {
    const renamed = [tokens[0], { ...tokens[1], kind: 'string' as const }, ...tokens.slice(rest)];
    return !readAs(form, new Reader(renamed, line, units)).fault;
  };
  const refusal = (end: number, message: string, better: string): Fault =>
    reader.fault({ start: name.start, end }, message, better);
  if (readsWith(1)) {
    const message = `"${form.keyword}" needs a name first, as in: ${form.example}`;
    return refusal(name.end, message, `${form.keyword}${line + 1} ${name.value}`);
  }
  const options = [...form.options, ...form.fixed.flatMap(({ instead }) => instead ?? [])];
  const isOption = (text: string): boolean => options.some(({ word }) => word === text.toLowerCase());
  for (let last = 2; last < 10 && tokens[last]?.kind === 'atom' && !isOption(tokens[last].text); last++) {
    const words = tokens.slice(1, last + 1).map(({ text }) => text);
    if (readsWith(last + 1)) {
      return refusal(tokens[last].end, 'A name with spaces needs quotes.', quote(words.join(' ')));
    }
  }
  return undefined;
}

/** As in `wall (0, 0) (5, 0) brick`. */
function materialFault({ tokens, line }: Reader, { pending, form }: Statement): Fault | undefined {
  const open = tokens.find(({ kind }) => kind === '(');
  const close = tokens.findIndex(({ kind }, at) => kind === ')' && tokens[at + 1]?.kind !== '(');
  const material = tokens[close + 1];
  if (pending?.slot.key !== 'material' || !open || close < 0 || material?.kind !== 'atom') return undefined;
  const isOption = form.options.some(({ word }) => word === material.text);
  if (!isWord(material.text) || isOption || close + 2 < tokens.length) return undefined;
  const edits = [
    inserting(line, open.start, `${material.text} `),
    replacing(line, { start: tokens[close].end, end: material.end }, ''),
  ];
  return new Fault(material, `The material comes before the points, as in: ${form.example}`, [
    { title: 'Move the material', edits },
  ]);
}

/** With one word before its points, a room lacks its material, unless that word is one. */
function bareRoomFault({ tokens, line, materials }: Reader, { form, fields }: Statement): Fault | undefined {
  const { name } = fields;
  if (form.keyword !== 'room' || !name || tokens[2]?.kind !== '(') return undefined;
  if (materials().has(name.value.toLowerCase())) return undefined;
  const fixes = ROOM_MATERIALS.map((material) => ({
    title: `Make it of ${material}`,
    edits: [inserting(line, name.end, ` ${material}`)],
  }));
  return new Fault(name, `A room needs a material after its name, as in: ${form.example}`, fixes);
}

/** A misspelt `floor` or `ap` still counts as one, so that the lines after it do not land in the one before. */
function readUnknown(reader: Reader, advise: boolean): Reading {
  const [first] = reader.tokens;
  const word = reader.word();
  const fault = (message: string, better?: string): Fault => reader.fault(first, message, better);
  if (/^(;|--)/.test(word))
    return { fault: fault('A comment starts with #.', first.text.replace(/^[;-]+/, '#')) };
  const problem = `Unknown statement ${cite(first.text)}.`;
  const likely = word === 'user' && /^\d/.test(reader.word(1)) ? 'users' : LIKELY_MEANT.get(word);
  const nearest = advise ? nearestWord(likely ?? word, FORM_BY_WORD.keys()) : undefined;
  const meant = FORM_BY_WORD.get(nearest ?? '');
  if (!meant)
    return {
      fault: fault(`${problem} A line starts with a word such as wall, room or ap, or with # for a comment.`),
    };
  const { statement } = readAs(meant, reader);
  return {
    statement: statement?.complete ? { ...statement, complete: false } : undefined,
    fault: fault(`${problem} Did you mean "${nearest}"?`, nearest),
  };
}
