import { isUtf8 } from 'node:buffer';
import { cached, counted, InputError, Tally, type LengthUnit } from '../../../base';
import type { Stroke } from '../../../tracing/drawn-lines';
import { iconv } from '../../text/code-pages';
import { decodeText } from '../../text/encoding';
import type { Label } from '../sheets/reader';
import { readSections, type DxfRecord } from './records';
import { SHAPES } from './shapes';
import { compose, IDENTITY, insertion, project, vectorOf, type Transform } from './transform';

/** An entity where a block reference has put it. Curves are traced only for the layers that are chosen. */
export interface PlacedEntity {
  record: DxfRecord;
  transform: Transform;
  layer: string;
  /** That of the innermost block reference. */
  blockLayer?: string;
  /** Cached by `strokesOf`. */
  strokes?: Stroke[];
}

/** Model space, with its blocks expanded. */
export interface Drawing {
  headerUnits?: LengthUnit;
  entities: PlacedEntity[];
  labels: Label[];
  /** Frozen or switched off. */
  hiddenLayers: Set<string>;
  leftOut: Tally;
}

/** By the value of $INSUNITS; 21 is the US survey foot. */
const HEADER_UNITS: Record<number, LengthUnit> = {
  1: 'in',
  2: 'ft',
  4: 'mm',
  5: 'cm',
  6: 'm',
  7: 'km',
  10: 'yd',
  14: 'dm',
  21: 'ft',
};
/** Records that are part of another, and draw nothing themselves. */
const PARTS = new Set(['SECTION', 'SEQEND', 'ENDBLK', 'ATTDEF', 'ATTRIB', 'VERTEX', 'VIEWPORT']);
const ANNOTATIONS = /^(M?TEXT|.*DIMENSION|M?(ULTI)?LEADER|POINT|WIPEOUT|TOLERANCE|ACAD_TABLE|XLINE|RAY)$/;

interface Block {
  head: DxfRecord;
  records: DxfRecord[];
}

const MOST_OBJECTS = 2_000_000;
const DEEPEST_NESTING = 64;
const EXTERNAL_REFERENCE = 4;

export function readDrawing(bytes: Uint8Array): Drawing {
  const sections = readSections(textOf(bytes));
  const header = sections.get('HEADER')?.[0].pairs;
  const unitsAt = header?.values.findIndex((value) => value.trim().toUpperCase() === '$INSUNITS') ?? -1;
  const layers = (sections.get('TABLES') ?? []).filter(({ type }) => type === 'LAYER');
  const nameOf = layerNamer();
  const namesOf = (some: DxfRecord[]): Set<string> => new Set(some.map((layer) => nameOf(layer.text(2))));
  // Registers the names, so that the layer table's spelling wins.
  namesOf(layers);
  const frozen = namesOf(layers.filter((layer) => layer.number(70) & 1));
  const drawing: Drawing = {
    headerUnits: unitsAt < 0 ? undefined : HEADER_UNITS[Number(header?.values[unitsAt + 1])],
    entities: [],
    labels: [],
    hiddenLayers: new Set([...frozen, ...namesOf(layers.filter((layer) => layer.number(62) < 0))]),
    leftOut: new Tally(),
  };
  const all = sections.get('ENTITIES') ?? [];
  const modelSpace = all.filter((record) => record.number(67) !== 1);
  drawing.leftOut.add('object(s) in paper space', all.length - modelSpace.length);
  // What is on layer 0 takes the layer of its block reference, and a frozen reference hides all of its block.
  expand(modelSpace, new Blocks(sections.get('BLOCKS') ?? []), drawing, (record, blockLayer) => {
    const own = nameOf(record.text(8));
    return blockLayer !== undefined && (own === '0' || frozen.has(blockLayer)) ? blockLayer : own;
  });
  return drawing;
}

/** Layer names ignore letter case, so each keeps the spelling in which it is first met. */
function layerNamer(): (name?: string) => string {
  const spellings = new Map<string, string>();
  return (name) => (name ? cached(spellings, name.toUpperCase(), () => name) : '0');
}

/** The header names the code page, which counts only where the bytes are not Unicode. */
function textOf(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return decodeText(bytes).text;
  const western = Buffer.from(bytes).toString('latin1');
  const number = /\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)(\d+)/i.exec(western.slice(0, 4096))?.[1];
  // Its letters are those of Latin-1, which needs no tables.
  if (number === '1252') return western.replace(/^\xef\xbb\xbf/, '');
  const name = `cp${number}`;
  return iconv().encodingExists(name) ? iconv().decode(Buffer.from(bytes), name) : decodeText(bytes).text;
}

function expand(
  modelSpace: DxfRecord[],
  blocks: Blocks,
  drawing: Drawing,
  layerOf: (record: DxfRecord, blockLayer?: string) => string,
): void {
  const place = (records: DxfRecord[], transform: Transform, blockLayer?: string): void => {
    for (const record of records) {
      if (PARTS.has(record.type) || record.number(60) === 1) continue;
      const layer = layerOf(record, blockLayer);
      if (SHAPES.has(record.type)) drawing.entities.push({ record, transform, layer, blockLayer });
      else if (record.type === 'INSERT') insert(record, transform, layer);
      else note(record, transform, drawing);
    }
  };

  const insert = (record: DxfRecord, transform: Transform, layer: string): void => {
    const block = blocks.of(record);
    if (!block)
      return drawing.leftOut.add(
        'reference(s) to blocks that are not in the file (bind them before exporting)',
      );
    const [columns, rows] = arrayOf(record);
    const base = vectorOf(block.head, 10);
    for (let copy = 0; copy < columns * rows; copy++) {
      const own = insertion(record, base, copy % columns, Math.floor(copy / columns));
      place(block.records, compose(transform, own), layer);
    }
  };

  blocks.checkExpansion(modelSpace);
  place(modelSpace, IDENTITY);
}

function note(record: DxfRecord, transform: Transform, { labels, leftOut }: Drawing): void {
  if (record.type.endsWith('TEXT')) {
    const text = (record.text(1) ?? '')
      .slice(0, 200)
      .replace(/\\[A-OQ-Za-z][^\\;]*;|\\[A-Za-z]|%%\w|[{}]/g, ' ');
    const at = project(transform, { x: record.number(10), y: record.number(20) });
    labels.push({ text: text.replace(/\s+/g, ' ').trim(), at });
  }
  if (ANNOTATIONS.test(record.type)) leftOut.add('text(s) and dimension(s)');
  else
    leftOut.add(`object(s) of type ${record.type.slice(0, 40)} (explode them into lines before exporting)`);
}

/** The block definitions of a drawing. */
class Blocks {
  private readonly byName = new Map<string, Block>();

  constructor(section: DxfRecord[]) {
    let block: Block | undefined;
    for (const record of section) {
      if (record.type !== 'BLOCK') block?.records.push(record);
      else this.byName.set(record.text(2)?.toUpperCase() ?? '', (block = { head: record, records: [] }));
    }
  }

  /** Undefined for a block that is missing, or that lies in another file. */
  of(insert: DxfRecord): Block | undefined {
    const block = this.byName.get(insert.text(2)?.toUpperCase() ?? '');
    return block && block.records.length <= 1 && block.head.number(70) & EXTERNAL_REFERENCE
      ? undefined
      : block;
  }

  /** Refuses, without expanding anything, what would expand for ever or to too much. */
  checkExpansion(modelSpace: DxfRecord[]): void {
    const sizes = new Map<Block, number>();
    const sizeOf = (records: DxfRecord[], depth: number): number =>
      records.reduce((sum, record) => {
        const block = record.type === 'INSERT' && this.of(record);
        if (!block) return sum + 1;
        if (depth === DEEPEST_NESTING) {
          throw new InputError(
            `The drawing is damaged: block "${record.text(2)}" contains itself, or is nested too deeply. Audit it in your CAD program.`,
            { line: record.line() },
          );
        }
        const size = cached(sizes, block, () => 1 + sizeOf(block.records, depth + 1));
        const [columns, rows] = arrayOf(record);
        return sum + size * columns * rows;
      }, 0);
    if (sizeOf(modelSpace, 0) <= MOST_OBJECTS) return;
    throw new InputError(
      `With its blocks expanded, the drawing has more than ${counted(MOST_OBJECTS, 'object(s)')}, which is the limit. Export only the walls, doors and windows.`,
    );
  }
}

/** The columns and rows of copies that a block reference draws. */
function arrayOf(insert: DxfRecord): number[] {
  return [70, 71].map((code) => Math.max(1, Math.ceil(insert.number(code))));
}
