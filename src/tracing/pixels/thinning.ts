import { emptyGrid, stepsAround, type Grid } from './grid';

/** Depths are in thirds of a cell, in which a step aslant is about four. */
export const DEPTH_PER_CELL = 3;

/** Of each cell of a mask, how far the nearest empty one is. The mask's rim must be empty. */
export function depthsOf({ width, height, cells: mask }: Grid): Grid {
  const depths = emptyGrid(width, height);
  const { cells } = depths;
  const through = (at: number, row: number, side: number): number =>
    Math.min(
      cells[at + side] + 3,
      cells[at + row] + 3,
      cells[at + row - 1] + 4,
      cells[at + row + 1] + 4,
      255,
    );
  for (let at = 0; at < mask.length; at++) if (mask[at]) cells[at] = through(at, -width, -1);
  for (let at = mask.length - 1; at >= 0; at--)
    if (mask[at]) cells[at] = Math.min(cells[at], through(at, width, 1));
  return depths;
}

/** Fills the holes of at most `mostCells`, each of which would become a ring. */
export function fillHoles({ width, cells }: Grid, mostCells: number): void {
  const open = new Uint8Array(cells.length);
  for (let first = width; first < cells.length - width; first++) {
    if (cells[first] || !cells[first - 1] || !cells[first - width]) continue;
    const hole = new Set([first]);
    let closed = true;
    for (const at of hole) {
      closed = hole.size <= mostCells && open[at] === 0;
      if (!closed) break;
      for (const next of [at - width, at - 1, at + 1, at + width]) if (!cells[next]) hole.add(next);
    }
    for (const at of hole) (closed ? cells : open)[at] = 1;
  }
}

/** By the eight neighbours as bits: whether a cell is no end of a line, and can go without cutting one or opening a hole. */
const REMOVABLE = Uint8Array.from({ length: 256 }, (_, around) => {
  const set = (at: number): number => (around >> (at % 8)) & 1;
  const neighbours = [0, 1, 2, 3, 4, 5, 6, 7].filter(set).length;
  const parts = [0, 2, 4, 6].filter((at) => !set(at) && (set(at + 1) || set(at + 2))).length;
  return Number(parts === 1 && neighbours > 1);
});

/** Peels a mask from its four sides by turns, down to lines one cell wide. Gives their cells. */
export function thin(mask: Grid): number[] {
  const { cells } = mask;
  const steps = stepsAround(mask);
  const removable = (at: number): boolean => {
    let around = 0;
    for (let bit = 0; bit < 8; bit++) around |= cells[at + steps[bit]] << bit;
    return REMOVABLE[around] === 1;
  };
  let left: number[] = [];
  for (let at = 0; at < cells.length; at++) if (cells[at]) left.push(at);
  for (let before = Infinity; left.length < before;) {
    before = left.length;
    for (const side of [0, 4, 2, 6]) {
      const exposed = left.filter((at) => cells[at] && !cells[at + steps[side]] && removable(at));
      for (const at of exposed) if (removable(at)) cells[at] = 0;
    }
    left = left.filter((at) => cells[at]);
  }
  return left;
}
