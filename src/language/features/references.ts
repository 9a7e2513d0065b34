import { InputError } from '../../base';
import { builtInPatterns } from '../../plan/antennas';
import { builtInMaterials } from '../../plan/materials';
import { nameText } from '../literals';
import { statementAt } from '../meaning/analysis';
import { readDocument, type Document } from '../syntax/document';
import { allFields, type Field, type SymbolKind } from '../syntax/statement';
import { rangeOf, type Position, type Range, type TextEdit } from '../text';
import { cite } from '../wording';

export interface Reference {
  range: Range;
  isDeclaration: boolean;
}

/** The name of a material, an antenna, a model or a zone. */
interface Named {
  kind: SymbolKind;
  name: string;
}

/** Every mention of the material, antenna, model or zone at a position. */
export function referencesAt(text: string, position: Position): Reference[] {
  const document = readDocument(text);
  const named = namedAt(document, position);
  return named ? referencesTo(document, named) : [];
}

/** Empty for what is built in. A zone may have several parts. */
export function definitionAt(text: string, position: Position): Range[] {
  return referencesAt(text, position).flatMap(({ range, isDeclaration }) => (isDeclaration ? range : []));
}

/** The name at a position, without quotes. Throws `InputError` where there is nothing to rename. */
export function renameRangeAt(text: string, position: Position): { range: Range; name: string } {
  const { range, name } = renamable(readDocument(text), position);
  return { range, name };
}

/** Throws `InputError` where the new name is empty or taken. Adds quotes where it needs them. */
export function renameEdits(text: string, position: Position, newName: string): TextEdit[] {
  const document = readDocument(text);
  const named = renamable(document, position);
  const renamed = { kind: named.kind, name: newName.trim().replace(/^"(.*)"$/, '$1') };
  if (renamed.name === '') throw new InputError('A name cannot be empty.');
  if (!same(named, renamed) && (isBuiltIn(renamed) || isDeclared(document, renamed))) {
    throw new InputError(
      `The name ${cite(renamed.name)} is taken by another ${named.kind}. Choose a different one.`,
    );
  }
  return referencesTo(document, named).map(({ range }) => ({ range, newText: nameText(renamed.name) }));
}

function renamable(document: Document, position: Position): Named & { range: Range } {
  const named = namedAt(document, position);
  if (!named)
    throw new InputError('Put the cursor on the name of a material, an antenna, a model or a zone.');
  if (!isDeclared(document, named)) {
    const reason = isBuiltIn(named) ? 'is built in' : 'is not declared';
    throw new InputError(
      `The ${named.kind} ${cite(named.name)} ${reason}. Only what the plan declares can be renamed.`,
    );
  }
  return named;
}

function isDeclared(document: Document, named: Named): boolean {
  return referencesTo(document, named).some(({ isDeclaration }) => isDeclaration);
}

function isBuiltIn({ kind, name }: Named): boolean {
  if (kind === 'material') return builtInMaterials().has(name.toLowerCase());
  return kind === 'antenna' && builtInPatterns().has(name.toLowerCase());
}

function namedBy({ slot, value }: Field): Named | undefined {
  const kind = slot.declares ?? slot.refersTo;
  return kind && { kind, name: String(value) };
}

function same(a: Named, b: Named | undefined): boolean {
  return (
    a.kind === b?.kind &&
    (a.kind === 'zone' ? a.name === b.name : a.name.toLowerCase() === b.name.toLowerCase())
  );
}

function namedAt(document: Document, { line, column }: Position): (Named & { range: Range }) | undefined {
  const statement = statementAt(document, line);
  const field =
    statement &&
    allFields(statement).find((each) => column >= each.start && column <= each.end && namedBy(each));
  const named = field && namedBy(field);
  return named && { ...named, range: rangeOf(line, field) };
}

function referencesTo({ statements }: Document, named: Named): Reference[] {
  return statements.flatMap((statement) =>
    allFields(statement)
      .filter((field) => same(named, namedBy(field)))
      .map((field) => ({
        range: rangeOf(statement.line, field),
        isDeclaration: field.slot.declares !== undefined,
      })),
  );
}
