// What the language worker can be asked. Answers are small or in bytes, so that the host reads them quickly.
import type { Problem } from '../../../../webview/protocol';
import * as language from '../../../language';
import type { Diagnostic, ManualSection, OutlineItem, Position, Range, TextEdit } from '../../../language';
import { sceneBounds, sceneOf, wallsBelow } from '../../../present/maps/scene';
import type { PlanChange } from '../../../plan/change';
import type { Picture, Point } from '../../../plan/plan';
import { buildingOf, wallsOnPicture, type Building } from './building';
import { fewEdits } from './few-edits';
import { landmarksOf, type Landmarks } from './landmarks';
import { shortOutline } from './short-outline';
import type { Source } from './source';

/** Of a picture on an empty floor, until the user scales it. */
const FIRST_PICTURE_WIDTH_M = 30;

function atPosition<T>(
  feature: (text: string, position: Position) => T,
): (source: Source, position: Position) => T {
  return ({ text }, position) => feature(text, position);
}

export const ANSWERS = {
  completions: atPosition(language.completionsAt),
  hover: atPosition(language.hoverAt),
  definition: atPosition(language.definitionAt),
  references: atPosition(language.referencesAt),
  renameRange: atPosition(language.renameRangeAt),
  rename: ({ text }: Source, position: Position, name: string): TextEdit[] =>
    fewEdits(text, language.renameEdits(text, position, name)),
  format: ({ text }: Source): TextEdit[] => fewEdits(text, language.formatEdits(text)),
  outline: ({ text }: Source): OutlineItem[] => shortOutline(language.outlineOf(text)),
  folding: ({ text }: Source): language.FoldingRange[] => language.foldingRanges(text),

  diagnostics: ({ parsed }: Source): (Diagnostic & { section: ManualSection })[] =>
    parsed.diagnostics.map((found) => ({
      ...found,
      fixes: [],
      section: language.sectionAt(parsed.document, found.range.start),
    })),

  sections: ({ parsed }: Source, positions: Position[]): ManualSection[] =>
    positions.map((position) => language.sectionAt(parsed.document, position)),

  /** The diagnostics that touch these lines and can be fixed. */
  fixable: ({ parsed }: Source, { start, end }: Range): Diagnostic[] =>
    parsed.diagnostics.filter(
      ({ range, fixes }) => fixes.length > 0 && range.end.line >= start.line && range.start.line <= end.line,
    ),

  landmarks: ({ parsed }: Source): Landmarks => landmarksOf(parsed),

  edits: ({ text }: Source, changes: PlanChange[]): TextEdit[] =>
    fewEdits(text, language.editsFor(text, changes)),

  textAfter: ({ text }: Source, changes: PlanChange[]): string =>
    language.applyEdits(text, language.editsFor(text, changes)),

  scene({ parsed }: Source, floor: number): { sceneJson: Uint8Array; problems: Problem[]; picture?: string } {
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
  floorOfLine({ parsed }: Source, line: number, isTyping: boolean): number | undefined {
    const { floors } = parsed.plan;
    const floor = floors.findLastIndex((stated) => stated.line <= line);
    if (floor < 0) return undefined;
    if (floors[floor].line >= 0) return floor;
    // A storey without a `floor` line shares its lines with the settings, and is often typed by mistake.
    if (isTyping) return undefined;
    const statement = language.statementAt(parsed.document, line);
    return statement?.complete && ['shape', 'device'].includes(statement.form.group) ? floor : undefined;
  },

  building: ({ parsed }: Source): Building => buildingOf(parsed.plan),
  wallsOnPicture: ({ parsed }: Source, floor: number): Point[][] => wallsOnPicture(parsed.plan.floors[floor]),

  /** That of the floor's present picture, or else one that spans its walls. */
  placeForPicture({ parsed }: Source, floor: number): Pick<Picture, 'at' | 'widthM'> {
    const scene = sceneOf(parsed.plan, floor);
    if (scene.floor.picture) return { at: scene.floor.picture.at, widthM: scene.floor.picture.widthM };
    const bounds = sceneBounds(scene);
    if (!bounds || bounds.maxX - bounds.minX < 1)
      return { at: { x: 0, y: 0 }, widthM: FIRST_PICTURE_WIDTH_M };
    return { at: { x: bounds.minX, y: bounds.minY }, widthM: bounds.maxX - bounds.minX };
  },
};
