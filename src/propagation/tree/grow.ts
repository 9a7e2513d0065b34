import { LEAF_SIDE, READOUT_SIDE } from '../assembly/layout';
import { hashOf } from '../hash';
import { EdgeBases, LONGEST_EDGE } from './edge-basis';
import type { Medium } from './medium';
import { branchNode, leafNode, reductionNode, type Node } from './node';

/** Above blocks of this many leaves a side, nodes have modes for ports. */
const BLOCK_LEAVES = LONGEST_EDGE / LEAF_SIDE;
const READOUT_LEAVES = READOUT_SIDE / LEAF_SIDE;
/** With one spare mode fewer, the errors add up to a decibel across a floor. */
const BASES = new EdgeBases(2);

/** A new node, and the leaf at its lower left corner. */
export interface Sprout {
  node: Node;
  x: number;
  y: number;
}

/** Halves the longer side down to the leaves. Nodes that `known` lacks are added to it, and listed children first. */
export function grow(medium: Medium, known: Map<number, Node>, allPorts: boolean): { root: Node; sprouts: Sprout[] } {
  const { leavesAcross, leavesUp, edges } = medium;
  const sprouts: Sprout[] = [];
  const sprout = (node: Node, x: number, y: number): Node => {
    for (const child of node.children) child.holders++;
    known.set(node.key, node);
    sprouts.push({ node, x, y });
    return node;
  };

  const cover = (x: number, y: number, across: number, up: number, keepsPorts: boolean): Node => {
    const longer = Math.max(across, up);
    if (longer <= BLOCK_LEAVES && !keepsPorts) {
      const block = cover(x, y, across, up, true);
      const bases = edges.around({ x, y, across, up }, BASES);
      const key = hashOf(block.key, ...bases.map((basis) => basis.key));
      return known.get(key) ?? sprout(reductionNode(key, block, bases), x, y);
    }
    if (longer === 1) {
      const key = medium.keyOf(x, y);
      return known.get(key) ?? sprout(leafNode(key, [x > 0, y > 0, y < leavesUp - 1, x < leavesAcross - 1]), x, y);
    }
    // Cuts run between whole blocks, and within a block between whole readouts.
    const unit = longer > BLOCK_LEAVES ? BLOCK_LEAVES : longer > READOUT_LEAVES ? READOUT_LEAVES : 1;
    const half = unit * Math.round(longer / unit / 2);
    const sideBySide = across >= up;
    const a = cover(x, y, sideBySide ? half : across, sideBySide ? up : half, keepsPorts);
    const b = sideBySide
      ? cover(x + half, y, across - half, up, keepsPorts)
      : cover(x, y + half, across, up - half, keepsPorts);
    const key = hashOf(a.key, b.key, Number(sideBySide));
    return known.get(key) ?? sprout(branchNode(key, a, b, sideBySide), x, y);
  };

  return { root: cover(0, 0, leavesAcross, leavesUp, allPorts), sprouts };
}
