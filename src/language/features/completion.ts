import type { PlanUnits } from '../../base';
import { CEILING_METRICS } from '../../plan/defaults';
import { analyse } from '../meaning/analyse';
import type { Analysis } from '../meaning/analysis';
import { FORMS, slotUsage, type Statement } from '../syntax/forms';
import { readStatement } from '../syntax/read-statement';
import { Reader, tokenize, type Token } from '../syntax/reader';
import type { Slot } from '../syntax/statement';
import { rangeOf, type Position, type Range } from '../text';
import { formHelp, summaryIn } from './hover';
import { POINT_SNIPPET, valuesFor } from './value-suggestions';

export interface Suggestion {
  label: string;
  kind: 'statement' | 'option' | 'value' | 'material' | 'antenna' | 'model' | 'zone' | 'channel' | 'snippet';
  /** Plain text, shown beside the label. */
  detail?: string;
  /** Markdown. */
  documentation?: string;
  /** Absent: the label. */
  insertText?: string;
  /** What the typed letters are matched against. Absent: the label. */
  filterText?: string;
  /** Whether `insertText` is in the editor's snippet syntax. */
  isSnippet?: boolean;
  /** Whether it ends where there is more to suggest, so that the list should open again. */
  suggestNext?: boolean;
}

export interface Completion extends Suggestion {
  insertText: string;
  /** The word being typed, which the completion replaces. */
  range: Range;
}

/** What may stand at a position, best first. The editor filters by what has been typed. */
export function completionsAt(text: string, { line, column }: Position): Completion[] {
  const analysis = analyse(text);
  const lineText = analysis.document.lines[line];
  if (lineText === undefined) return [];
  const { tokens, commentStart } = tokenize(lineText);
  if (column > commentStart) return [];

  const typed = tokens.find(({ kind, start, end }) => kind.length > 1 && start < column && column <= end);
  const span = typed ?? { start: column, end: column };
  const before = tokens.filter(({ end }) => end <= span.start);
  const after = tokens.filter(({ start }) => start >= span.end);
  const { units } = analysis.plan;
  const suggestions =
    before.length === 0 ? statements(units, after.length === 0) : within(analysis, line, before, after);
  const gap = !typed && before.at(-1)?.end === column ? ' ' : '';
  // The editor matches loosely, and would take 54 for a 5 that was typed.
  const isOtherNumber = ({ label }: Suggestion): boolean =>
    !!typed && isNumber(typed.text) && isNumber(label) && parseFloat(label) !== parseFloat(typed.text);
  return suggestions
    .filter((each) => !isOtherNumber(each))
    .map((each) => ({
      ...each,
      insertText: gap + (each.insertText ?? each.label),
      range: rangeOf(line, span),
    }));
}

function isNumber(text: string): boolean {
  return /^-?[\d.]+%?$/.test(text);
}

function statements(units: PlanUnits, wholeLine: boolean): Suggestion[] {
  const keywords = FORMS.map((form): Suggestion => ({
    label: form.keyword,
    kind: 'statement',
    detail: form.fixed.map(slotUsage).join(' '),
    documentation: formHelp(form, units),
    ...(wholeLine && { insertText: `${form.keyword} ${form.snippet}`, isSnippet: true }),
  }));
  return wholeLine ? [...keywords, ...SNIPPETS] : keywords;
}

/** Reads the line up to the cursor, and offers what the parser would have wanted next. */
function within(analysis: Analysis, line: number, before: Token[], after: Token[]): Suggestion[] {
  const { units } = analysis.plan;
  const read = (tokens: Token[]): { statement?: Statement; reader: Reader } => {
    const reader = new Reader(tokens, line, units);
    return { ...readStatement(reader, false), reader };
  };
  // A list that ends in a comma is read without it, to learn what it holds so far.
  const inList = before[0].text.toLowerCase() === 'channels' && before.at(-1)?.kind === ',';
  const { statement, reader } = read(inList ? before.slice(0, -1) : before);
  if (!statement || !(statement.complete || reader.ranOut)) return [];
  const { pending, form } = statement;
  if (form.keyword === 'channels' && statement.fields.band)
    return valuesFor(analysis, statement, form.fixed[1]);
  if (!pending) return openOptions(statement, after).map((slot) => optionOf(slot, units));

  const { slot, valueAfter } = pending;
  if (valueAfter === undefined) return [slot, slot.instead ?? []].flat().map((each) => optionOf(each, units));
  const last = before[before.length - 1];
  if (last.end === valueAfter || (slot.key === 'points' && last.kind === ')')) {
    // Options to the right of the cursor count too: a width decides which channels are legal.
    const without =
      slot.word && !form.fixed.includes(slot) && read([...before.slice(0, -1), ...after]).statement;
    return valuesFor(analysis, without || statement, slot);
  }
  const needsBy = slot.key === 'repeat' && before.at(-2)?.end === valueAfter;
  return needsBy ? [{ label: 'by', kind: 'option', insertText: `by ${POINT_SNIPPET}`, isSnippet: true }] : [];
}

function openOptions({ form, fields }: Statement, after: Token[]): Slot[] {
  const later = new Set(after.map(({ kind, text }) => kind === 'atom' && text.toLowerCase()));
  return form.options
    .filter(({ key, word = '' }) => !fields[key] && !later.has(word))
    .filter(({ key }) => key !== 'share' || !fields.metric || !CEILING_METRICS.includes(fields.metric.value))
    .filter(({ key }) => key !== 'band' || !['ap', 'neighbour', 'model'].includes(form.keyword))
    .filter(({ key }) => key !== 'bssid' || form.keyword !== 'model');
}

function optionOf(slot: Slot, units: PlanUnits): Suggestion {
  const { key, word = '', placeholder, choices, refersTo } = slot;
  const documentation = summaryIn(slot, units);
  const option: Suggestion = { label: word, kind: 'option', detail: placeholder, documentation };
  if (key === 'at') return { ...option, insertText: `at ${POINT_SNIPPET}`, isSnippet: true };
  if (key === 'repeat')
    return { ...option, insertText: 'repeat ${1:2} by (${2:5}, ${3:0})', isSnippet: true };
  const suggestNext = Boolean(choices ?? refersTo) || ['channel', 'width', 'demand'].includes(key);
  return placeholder ? { ...option, insertText: `${word} `, suggestNext } : option;
}

function snippet(label: string, detail: string, ...lines: string[]): Suggestion {
  return { label, kind: 'snippet', detail, insertText: lines.join('\n'), isSnippet: true };
}

/** Several statements that usually come together. Single statements have theirs in the table of forms. */
const SNIPPETS = [
  snippet(
    'plan',
    'A building with one access point',
    'site "${1:My building}"',
    'region ${2:EU}',
    'receiver phone',
    '',
    'outline ${3:brick} (0, 0) (${4:20}, 0) (${4:20}, ${5:12}) (0, ${5:12})',
    '',
    'ap ${6:hall} at (${7:10}, ${8:6}) channel 1',
  ),
  snippet(
    'ap dual-band',
    'An access point at 2.4 and 5 GHz',
    'ap ${1:name} at (${2:0}, ${3:0})',
    '  radio 2.4GHz power ${4:11}',
    '  radio 5GHz width ${5|40,20,80|}',
  ),
  snippet(
    'ap tri-band',
    'An access point at 2.4, 5 and 6 GHz',
    'ap ${1:name} at (${2:0}, ${3:0})',
    '  radio 2.4GHz power ${4:11}',
    '  radio 5GHz width ${5|40,20,80|}',
    '  radio 6GHz width ${6|80,40,160|}',
  ),
  snippet(
    'rooms in a row',
    'Offices with a door each',
    'room "${1:Office}" drywall (0, 0) (${2:4}, ${3:5}) repeat ${4:6} by (${2:4}, 0)',
    'door wood (1, ${3:5}) (1.9, ${3:5}) repeat ${4:6} by (${2:4}, 0)',
  ),
  snippet(
    'require voice',
    'The usual requirements for calls and roaming',
    'require signal -67 over ${1:95}%',
    'require second-signal -75 over ${2:85}%',
    'require sinr 25 over ${3:90}%',
  ),
  snippet(
    'require capacity',
    'A head count, and what each must get',
    'users ${1:100} demand ${2:2}',
    'require throughput ${2:2} over ${3:95}%',
    'require airtime ${4:70}%',
  ),
];
