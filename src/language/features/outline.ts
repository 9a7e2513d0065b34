import { counted } from '../../base';
import { isKind, type Kind } from '../../plan/contents';
import { devicesOf } from '../meaning/analysis';
import { statementsByFloor } from '../meaning/floors';
import { readDocument, type Document } from '../syntax/document';
import type { Keyword, Statement } from '../syntax/forms';
import { isCommentLine } from '../syntax/reader';
import { rangeOf, type Range } from '../text';

/** Besides the shapes and devices that have a name. */
const ALSO_LISTED = ['floor', 'material', 'antenna', 'model', 'radio', 'users', 'require'] as const;
const LONGEST_DETAIL = 80;

export interface OutlineItem {
  /** Never blank. */
  name: string;
  kind: Kind | (typeof ALSO_LISTED)[number];
  detail: string;
  /** With its children. */
  range: Range;
  selectionRange: Range;
  children: OutlineItem[];
}

export function outlineOf(text: string): OutlineItem[] {
  const document = readDocument(text);
  const lastOf = blocksOf(document);
  const top: OutlineItem[] = [];
  const open: OutlineItem[] = [];
  for (const statement of document.statements) {
    const item = itemOf(document, statement, lastOf.get(statement) ?? statement);
    if (!item) continue;
    while (open.length > 0 && open[open.length - 1].range.end.line < statement.line) open.pop();
    (open.at(-1)?.children ?? top).push(item);
    open.push(item);
  }
  return top;
}

/** From the first statement of each floor, access point and model to its last. Requirements are not part of a floor. */
function blocksOf(document: Document): Map<Statement, Statement> {
  const floors = statementsByFloor(document).filter(([first]) => first.form.group === 'floor');
  const devices = devicesOf(document).map(({ head, radios }) => [head, ...radios]);
  return new Map([...floors, ...devices].map((all) => [all[0], all[all.length - 1]]));
}

function isListed(keyword: Keyword): keyword is OutlineItem['kind'] {
  return isKind(keyword) || ALSO_LISTED.some((each) => each === keyword);
}

function itemOf({ lines }: Document, statement: Statement, last: Statement): OutlineItem | undefined {
  const { form, fields, line, start, end } = statement;
  const title = fields.name ?? fields.metric ?? fields.count ?? fields.band;
  if (!isListed(form.keyword) || !title) return undefined;
  return {
    name:
      typeof title.value === 'number'
        ? counted(title.value, 'user')
        : title.value.replace(/\s+/g, ' ').trim() || form.keyword,
    kind: form.keyword,
    detail: lines[line].slice(title.end, end).trim().slice(0, LONGEST_DETAIL),
    range: { start: { line, column: start }, end: { line: last.line, column: last.end } },
    selectionRange: rangeOf(line, title),
    children: [],
  };
}

export interface FoldingRange {
  startLine: number;
  /** The last line that is hidden. */
  endLine: number;
  kind: 'region' | 'comment';
}

/** Floors, access points with their radios, and runs of comments. */
export function foldingRanges(text: string): FoldingRange[] {
  const document = readDocument(text);
  const blocks = [...blocksOf(document)].map(([first, last]): FoldingRange => ({
    startLine: first.line,
    endLine: last.line,
    kind: 'region',
  }));
  return [...blocks, ...commentRuns(document.lines)]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine);
}

function commentRuns(lines: string[]): FoldingRange[] {
  const runs: FoldingRange[] = [];
  lines.forEach((text, line) => {
    if (!isCommentLine(text)) return;
    const run = runs.at(-1);
    if (run?.endLine === line - 1) run.endLine = line;
    else runs.push({ startLine: line, endLine: line, kind: 'comment' });
  });
  return runs;
}
