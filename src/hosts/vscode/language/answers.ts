// What the language worker can be asked. Answers are small or in bytes, so that the host reads them quickly.
import * as language from '../../../language';
import {
  analyse,
  applyEdits,
  splitLines,
  type AnalysedText,
  type Diagnostic,
  type ManualSection,
  type OutlineItem,
  type ParsedPlan,
  type Position,
  type Range,
  type TextEdit,
} from '../../../language';
import type { PlanChange } from '../../../plan/change';
import { ALL_KINDS, isShapeKind } from '../../../plan/contents';
import type { Picture, Point } from '../../../plan/plan';
import { sceneBounds, sceneOf, wallsBelow } from '../../../present/maps/scene';
import type { ShownProblem } from '../../../present/preview-protocol';
import { buildingOf, wallsOnPicture, type Building } from './building';
import { landmarksOf, type Landmarks } from './landmarks';

/** One version of a text, parsed at most once. */
export class TextVersion {
  private cached?: ParsedPlan & Pick<AnalysedText, 'document'>;

  constructor(readonly text: string) {}

  get parsed(): ParsedPlan & Pick<AnalysedText, 'document'> {
    if (this.cached) return this.cached;
    const { plan, findings, document } = analyse(this.text);
    return (this.cached = { plan, diagnostics: findings.list(), document });
  }
}

/** Of a picture on an empty floor, until the user scales it. */
const FIRST_PICTURE_WIDTH_M = 30;

function atPosition<T>(
  feature: (text: string, position: Position) => T,
): (version: TextVersion, position: Position) => T {
  return ({ text }, position) => feature(text, position);
}

export const ANSWERS = {
  completions: atPosition(language.completionsAt),
  hover: atPosition(language.hoverAt),
  definition: atPosition(language.definitionAt),
  references: atPosition(language.referencesAt),
  renameRange: atPosition(language.renameRangeAt),
  rename: ({ text }: TextVersion, position: Position, name: string): TextEdit[] =>
    fewEdits(text, language.renameEdits(text, position, name)),
  format: ({ text }: TextVersion): TextEdit[] => fewEdits(text, language.formatEdits(text)),
  outline: ({ text }: TextVersion): OutlineItem[] => shortOutline(language.outlineOf(text)),
  folding: ({ text }: TextVersion): language.FoldingRange[] => language.foldingRanges(text),

  diagnostics: ({ parsed }: TextVersion): (Diagnostic & { section: ManualSection })[] =>
    parsed.diagnostics.map((found) => ({
      ...found,
      fixes: [],
      section: language.sectionAt(parsed.document, found.range.start),
    })),

  sections: ({ parsed }: TextVersion, positions: Position[]): ManualSection[] =>
    positions.map((position) => language.sectionAt(parsed.document, position)),

  /** The diagnostics that touch these lines and can be fixed. */
  fixable: ({ parsed }: TextVersion, { start, end }: Range): Diagnostic[] =>
    parsed.diagnostics.filter(
      ({ range, fixes }) => fixes.length > 0 && range.end.line >= start.line && range.start.line <= end.line,
    ),

  landmarks: ({ parsed }: TextVersion): Landmarks => landmarksOf(parsed),

  edits: ({ text }: TextVersion, changes: PlanChange[]): TextEdit[] =>
    fewEdits(text, language.editsFor(text, changes)),

  textAfter: ({ text }: TextVersion, changes: PlanChange[]): string =>
    applyEdits(text, language.editsFor(text, changes)),

  scene(
    { parsed }: TextVersion,
    floor: number,
  ): { sceneJson: Uint8Array; problems: ShownProblem[]; picture?: string } {
    const scene = { ...sceneOf(parsed.plan, floor), below: wallsBelow(parsed.plan, floor) };
    const problems = parsed.diagnostics.flatMap(({ severity, message, range }) =>
      severity === 'hint' ? [] : { severity, message, line: range.start.line },
    );
    return {
      sceneJson: new TextEncoder().encode(JSON.stringify(scene)),
      problems,
      picture: scene.floor.picture?.path,
    };
  },

  /** Undefined above the first floor, where the settings stand. */
  floorOfLine({ parsed }: TextVersion, line: number, isTyping: boolean): number | undefined {
    const { floors } = parsed.plan;
    const floor = floors.findLastIndex((stated) => stated.line <= line);
    if (floor < 0) return undefined;
    if (floors[floor].line >= 0) return floor;
    // A storey without a `floor` line shares its lines with the settings, and is often typed by mistake.
    if (isTyping) return undefined;
    const statement = language.statementAt(parsed.document, line);
    return statement?.complete && ['shape', 'device'].includes(statement.form.group) ? floor : undefined;
  },

  building: ({ parsed }: TextVersion): Building => buildingOf(parsed.plan),
  wallsOnPicture: ({ parsed }: TextVersion, floor: number): Point[][] =>
    wallsOnPicture(parsed.plan.floors[floor]),

  /** That of the floor's present picture, or else one that spans its walls. */
  placeForPicture({ parsed }: TextVersion, floor: number): Pick<Picture, 'at' | 'widthM'> {
    const scene = sceneOf(parsed.plan, floor);
    if (scene.floor.picture) return { at: scene.floor.picture.at, widthM: scene.floor.picture.widthM };
    const bounds = sceneBounds(scene);
    if (!bounds || bounds.maxX - bounds.minX < 1)
      return { at: { x: 0, y: 0 }, widthM: FIRST_PICTURE_WIDTH_M };
    return { at: { x: bounds.minX, y: bounds.minY }, widthM: bounds.maxX - bounds.minX };
  },
};

const MOST_EDITS = 500;

/** The same change in at most a few hundred edits, because the host would stall over tens of thousands. */
function fewEdits(text: string, edits: TextEdit[]): TextEdit[] {
  if (edits.length <= MOST_EDITS) return edits;
  const lines = splitLines(text);
  const end = { line: lines.length - 1, column: lines[lines.length - 1].length };
  return [{ range: { start: { line: 0, column: 0 }, end }, newText: applyEdits(text, edits) }];
}

const MOST_OUTLINE_ITEMS = 2000;
/** What a long outline does without, first to last. */
const DISPENSABLE: OutlineItem['kind'][] = [
  'room',
  ...ALL_KINDS.filter(isShapeKind).reverse(),
  'material',
  'users',
  'require',
  'client',
  'radio',
];

/** Leaves out whole kinds until the outline is short enough to read, and to pass to the editor without a stall. */
function shortOutline(outline: OutlineItem[]): OutlineItem[] {
  return DISPENSABLE.reduce(
    (items, kind) => (sizeOf(items) > MOST_OUTLINE_ITEMS ? without(items, kind) : items),
    outline,
  );
}

function sizeOf(items: OutlineItem[]): number {
  return items.reduce((size, { children }) => size + 1 + sizeOf(children), 0);
}

function without(items: OutlineItem[], kind: OutlineItem['kind']): OutlineItem[] {
  return items
    .filter((item) => item.kind !== kind)
    .map((item) => ({ ...item, children: without(item.children, kind) }));
}
