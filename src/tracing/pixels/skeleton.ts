import { connectedGroups, mean } from '../../base';
import type { Point } from '../../plan/plan';
import { emptyGrid, stepsAround, type Grid } from './grid';

/** A cell on the middle of a wall. `radiusM` reaches its nearest face. */
export interface Sample extends Point {
  cell: number;
  radiusM: number;
}

/** Where walls meet or end. A ring's branch is listed twice. */
export interface Joint {
  at: Sample;
  branches: Branch[];
}

/** The middle of a wall from joint to joint, both included. */
export interface Branch {
  from: Joint;
  to: Joint;
  samples: Sample[];
}

/** Depths are in thirds of a cell, in which a step aslant is about four. */
const DEPTH_PER_CELL = 3;

/** The middle lines of a mask, which it uses up. */
export function skeletonOf(mask: Grid, placeOf: (cell: number) => Point, cellM: number): Set<Branch> {
  const depths = depthsOf(mask).cells;
  const cells = thin(mask);
  const steps = stepsAround(mask);
  const neighbours = (cell: number): number[] =>
    steps.map((step) => cell + step).filter((next) => mask.cells[next]);
  const sampleAt = (cell: number): Sample => {
    const { x, y } = placeOf(cell);
    return { x, y, cell, radiusM: (depths[cell] / DEPTH_PER_CELL - 0.5) * cellM };
  };

  const forks = new Set(cells.filter((cell) => neighbours(cell).length !== 2));
  const joints = new Map<number, Joint>();
  for (const cluster of connectedGroups(forks, neighbours)) {
    const samples = cluster.map(sampleAt);
    const at = { ...samples[0], x: mean(samples.map(({ x }) => x)), y: mean(samples.map(({ y }) => y)) };
    const joint = { at, branches: [] };
    for (const cell of cluster) joints.set(cell, joint);
  }

  const branches = new Set<Branch>();
  const walked = new Set<number>();
  const walkFrom = (start: number, from: Joint): void => {
    for (const first of neighbours(start)) {
      if (joints.has(first) || walked.has(first)) continue;
      const samples = [from.at];
      let [previous, cell] = [start, first];
      let to: Joint | undefined;
      while (!(to = joints.get(cell))) {
        walked.add(cell);
        samples.push(sampleAt(cell));
        const [one, other] = neighbours(cell);
        [previous, cell] = [cell, one === previous ? other : one];
      }
      link(branches, { from, to, samples: [...samples, to.at] });
    }
  };
  for (const [cell, joint] of joints) walkFrom(cell, joint);
  for (const cell of cells) {
    if (joints.has(cell) || walked.has(cell)) continue;
    const onRing = { at: sampleAt(cell), branches: [] };
    joints.set(cell, onRing);
    walkFrom(cell, onRing);
  }
  return branches;
}

function link(branches: Set<Branch>, branch: Branch): void {
  branches.add(branch);
  branch.from.branches.push(branch);
  branch.to.branches.push(branch);
}

function unlink(branches: Set<Branch>, branch: Branch): void {
  branches.delete(branch);
  for (const joint of [branch.from, branch.to])
    joint.branches = joint.branches.filter((other) => other !== branch);
}

/** Where only two branches are left at a joint, they become one. */
export function removeBranches(branches: Set<Branch>, unwanted: Branch[]): void {
  for (const branch of unwanted) unlink(branches, branch);
  for (const joint of unwanted.flatMap(({ from, to }) => [from, to])) {
    const [first, second] = joint.branches;
    if (joint.branches.length !== 2 || first === second) continue;
    const [a, b] = [first, second].map((branch) =>
      branch.from === joint
        ? { end: branch.to, samples: branch.samples }
        : { end: branch.from, samples: branch.samples.toReversed() },
    );
    unlink(branches, first);
    unlink(branches, second);
    link(branches, { from: a.end, to: b.end, samples: [...a.samples.toReversed(), ...b.samples.slice(1)] });
  }
}

/** The sets of branches that hang together. */
export function groupsOf(branches: Set<Branch>): Branch[][] {
  return connectedGroups(branches, ({ from, to }) => [...from.branches, ...to.branches]);
}

/** Of each cell of a mask, how far the nearest empty one is. The mask's rim must be empty. */
function depthsOf({ width, height, cells: mask }: Grid): Grid {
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
