import { LEAF_SIDE, READOUT_SIDE } from '../assembly/layout';
import { hashOf } from '../hash';
import { EdgeBases, MOST_EDGE_PORTS } from './edge-basis';
import type { Medium } from './medium';
import { branchNode, leafNode, reductionNode, type Node } from './node';

/** Nodes of this many leaves a side are reduced: first from ports to modes, then to the modes of longer stretches. */
const BLOCK_LEAVES = MOST_EDGE_PORTS / LEAF_SIDE;
const LARGE_BLOCK_LEAVES = 2 * BLOCK_LEAVES;
/** Cuts run between whole ones of the largest of these that a node exceeds. */
const UNITS = [LARGE_BLOCK_LEAVES, BLOCK_LEAVES, READOUT_SIDE / LEAF_SIDE, 1];
/** With two spare modes, what each edge loses adds up to 0.1 dB across a floor of cubicles. */
const BASES = new EdgeBases(3);

/** A new node, and the leaf at its lower left corner. */
export interface Sprout {
  node: Node;
  x: number;
  y: number;
}

/** Halves the longer side down to the leaves. Nodes that `known` lacks are added to it, and listed children first. */
export function grow(
  medium: Medium,
  known: Map<number, Node>,
  allPorts: boolean,
): { root: Node; sprouts: Sprout[] } {
  const { leavesAcross, leavesUp, edges } = medium;
  const sprouts: Sprout[] = [];
  const sprout = (node: Node, x: number, y: number): Node => {
    for (const child of node.children) child.holders++;
    known.set(node.key, node);
    sprouts.push({ node, x, y });
    return node;
  };

  /** `reduced` is the size of the next reduction below, or 0. */
  const cover = (x: number, y: number, across: number, up: number, reduced: number): Node => {
    const longer = Math.max(across, up);
    if (longer <= reduced) {
      const isLarge = reduced === LARGE_BLOCK_LEAVES;
      const block = cover(x, y, across, up, isLarge ? BLOCK_LEAVES : 0);
      const bases = edges.around({ x, y, across, up }, BASES, isLarge);
      const key = hashOf(block.key, ...bases.map((basis) => basis.key));
      return known.get(key) ?? sprout(reductionNode(key, block, bases), x, y);
    }
    if (longer === 1) {
      const key = medium.keyOf(x, y);
      return (
        known.get(key) ?? sprout(leafNode(key, [x > 0, y > 0, y < leavesUp - 1, x < leavesAcross - 1]), x, y)
      );
    }
    const unit = UNITS.find((leaves) => leaves < longer) as number;
    const half = unit * Math.round(longer / unit / 2);
    const sideBySide = across >= up;
    const a = cover(x, y, sideBySide ? half : across, sideBySide ? up : half, reduced);
    const b = sideBySide
      ? cover(x + half, y, across - half, up, reduced)
      : cover(x, y + half, across, up - half, reduced);
    const key = hashOf(a.key, b.key, Number(sideBySide));
    return known.get(key) ?? sprout(branchNode(key, a, b, sideBySide), x, y);
  };

  return { root: cover(0, 0, leavesAcross, leavesUp, allPorts ? 0 : LARGE_BLOCK_LEAVES), sprouts };
}
