/** A title, and how to get the text of a row. Words stand to the left, and figures to the right. */
export type Column<Row> = [title: string, textOf: (row: Row) => string, align?: 'left'];

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/gu;

/** In the columns of a terminal. */
function widthOf(text: string): number {
  if (/^[ -\xff]*$/.test(text)) return text.length;
  return [...text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')].length;
}

/** A column with nothing in it is left out, and so is a table without rows. */
export function table<Row>(rows: Row[], columns: Column<Row>[]): string[] {
  const padded = columns.flatMap(([title, textOf, align]) => {
    const cells = rows.map(textOf);
    if (cells.every((cell) => cell === '')) return [];
    const width = Math.max(...[title, ...cells].map(widthOf));
    const pad = (cell: string): string => {
      const space = ' '.repeat(width - widthOf(cell));
      return align ? cell + space : space + cell;
    };
    return [[title, ...cells].map(pad)];
  });
  return (padded[0] ?? []).map((_, row) => `  ${padded.map((cells) => cells[row]).join('  ')}`.trimEnd());
}

/** Joins blocks of lines with an empty line between them. */
export function paragraphs(...blocks: string[][]): string[] {
  return blocks
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}
