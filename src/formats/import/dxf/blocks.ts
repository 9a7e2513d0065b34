import { cached, counted, InputError } from '../../../base';
import type { DxfRecord } from './records';

export interface Block {
  head: DxfRecord;
  records: DxfRecord[];
}

const MOST_OBJECTS = 2_000_000;
const DEEPEST_NESTING = 64;
const EXTERNAL_REFERENCE = 4;

/** The block definitions of a drawing. */
export class Blocks {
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
export function arrayOf(insert: DxfRecord): number[] {
  return [70, 71].map((code) => Math.max(1, Math.ceil(insert.number(code))));
}
