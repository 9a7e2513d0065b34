import { connectedGroups, mean } from '../../base';
import type { Point } from '../../plan/plan';
import { stepsAround, type Grid } from './grid';
import { DEPTH_PER_CELL, depthsOf, thin } from './thinning';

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
