import type { Plan, Receiver, Requirement } from '../../plan/plan';
import type { Band, Bond, Criterion, PerBand, Region, Standard, WidthMhz } from '../../plan/radio-terms';
import type { QuickFix } from '../diagnostic';
import { inserting, replacing, type Span, type TextEdit } from '../text';
import type { TypedPoint } from './points';
import type { ChannelRun, TypedAddress } from './radio-values';
import type { Reader } from './reader';

/** Everything that a statement can say. Lengths are in metres and powers in dBm. */
export interface Values {
  name: string;
  path: string;
  material: string;
  antenna: string;
  zone: string;
  model: string;
  price: number;
  units: Plan['units'];
  region: Region;
  standard: Standard;
  criterion: Criterion;
  dfs: Plan['dfs'];
  receiver: Omit<Receiver, 'streams'>;
  streams: number;
  band: Band;
  channels: ChannelRun[];
  level: number;
  step: number;
  loss: PerBand<number>;
  reflection: PerBand<number>;
  offset: number;
  decay: number;
  height: number;
  breadth: number;
  at: TypedPoint;
  unplaced: true;
  points: TypedPoint[];
  repeat: { times: number; by: TypedPoint };
  weight: number;
  excluded: true;
  noAp: true;
  power: number;
  width: WidthMhz;
  channel: number | 'auto';
  bond: Bond;
  locked: true;
  off: true;
  anchored: true;
  neighbours: true;
  gain: number;
  direction: number;
  tilt: number;
  bssid: TypedAddress[];
  count: number;
  demand: number;
  metric: Requirement['metric'];
  threshold: number;
  share: number;
}

export type Key = keyof Values;

/** What a name can stand for in other statements. */
export type SymbolKind = 'material' | 'antenna' | 'zone' | 'model';

/** One part of a statement, fixed or optional. */
export interface Slot<K extends Key = Key> {
  key: K;
  /** The keyword that introduces it. */
  word?: string;
  /** How the usage line shows its value; empty for a flag. */
  placeholder: string;
  /** Markdown. */
  summary: string;
  /** An option that must be there. */
  required?: boolean;
  /** A flag that may stand in the place of this fixed part. */
  instead?: Slot;
  choices?: readonly string[];
  declares?: SymbolKind;
  refersTo?: SymbolKind;
  read(reader: Reader, soFar: Fields): Values[K];
}

/** The span is that of the value. */
export interface Field<K extends Key = Key> extends Span {
  slot: Slot;
  value: Values[K];
  /** Where its keyword starts; `start` where it has none. */
  wordStart: number;
}

export type Fields = { [K in Key]?: Field<K> };

export interface StatementForm<Keyword extends string = string> {
  keyword: Keyword;
  /** Settings and definitions hold for the whole plan wherever they stand; the rest belongs to a floor. */
  group: 'setting' | 'definition' | 'floor' | 'shape' | 'device' | 'requirement';
  /** Markdown. */
  summary: string;
  example: string;
  /** What follows the keyword, in the editor's snippet syntax. */
  snippet: string;
  fixed: Slot[];
  options: Slot[];
}

type FormRow = Pick<StatementForm, 'summary' | 'example' | 'snippet' | 'fixed'> & { options?: Slot[] };

/** `example` and `snippet` are what follows the keyword. An option's keyword is its key, unless it states another. */
export function form<Keyword extends string>(
  group: StatementForm['group'],
  keyword: Keyword,
  row: FormRow,
): StatementForm<Keyword> {
  const options = row.options?.map((option) => ({ word: option.key, ...option })) ?? [];
  return { ...row, group, keyword, example: `${keyword} ${row.example}`, options };
}

/** The span runs from the keyword to the last token. */
export interface Statement<Keyword extends string = string> extends Span {
  form: StatementForm<Keyword>;
  line: number;
  keywordEnd: number;
  fields: Fields;
  /** False where the line has a fault; `fields` then holds what came before it. */
  complete: boolean;
  /** What was being read when the fault was met, and where its value began, once its keyword was read. */
  pending?: { slot: Slot; valueAfter?: number };
}

/** A fixed part or a required option, which a complete statement always has. */
export function fieldOf<K extends Key>({ fields, form }: Statement, key: K): Field<K> {
  const field = fields[key];
  if (!field) throw new Error(`"${form.keyword}" has no ${key}.`);
  return field;
}

export function valueOf<K extends Key>(statement: Statement, key: K): Values[K] {
  return fieldOf(statement, key).value;
}

export function allFields({ fields }: Statement): Field[] {
  return Object.values(fields);
}

export function fieldAt(statement: Statement, column: number): Field | undefined {
  return allFields(statement).findLast(({ wordStart, end }) => column >= wordStart && column <= end);
}

/** An option with its keyword and the space before it: what to remove to be rid of it. */
export function wholeOption({ wordStart, end }: Field): Span {
  return { start: wordStart - 1, end };
}

/** Replaces an option's value, or adds the option before any comment. The text of a flag is empty. */
export function optionEdit({ line, end, form, fields }: Statement, key: Key, valueText: string): TextEdit {
  const field = fields[key];
  if (field) return replacing(line, field, valueText);
  const word = form.options.find((option) => option.key === key)?.word;
  return inserting(line, end, ` ${word} ${valueText}`.trimEnd());
}

export function removeOption(line: number, field: Field, title = `Remove "${field.slot.word}"`): QuickFix {
  return { title, edits: [replacing(line, wholeOption(field), '')] };
}

export function keywordSpan({ start, keywordEnd }: Statement): Span {
  return { start, end: keywordEnd };
}
