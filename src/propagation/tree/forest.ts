import { LEAF_SIDE, MEDIUM_BYTES, READOUT_SIDE, RECORD_BYTES } from '../assembly/layout';
import { hashOf } from '../hash';
import type { Heap } from '../kernels/heap';
import { EdgeBases, MOST_EDGE_PORTS } from './edge-basis';
import type { Edges } from './edges';
import type { Medium } from './medium';
import { branchNode, describeNode, factorBytes, leafNode, reductionNode, type Node } from './node';
import { Readouts } from './readouts';

export interface Tree {
  key: number;
  root: Node;
  edges: Edges;
  /** Absent where every port is kept. */
  readouts?: Readouts;
}

/** Nodes of this many leaves a side are reduced: first from ports to modes, then to the modes of longer stretches. */
const BLOCK_LEAVES = MOST_EDGE_PORTS / LEAF_SIDE;
const LARGE_BLOCK_LEAVES = 2 * BLOCK_LEAVES;
/** Cuts run between whole ones of the largest of these that a node exceeds. */
const UNITS = [LARGE_BLOCK_LEAVES, BLOCK_LEAVES, READOUT_SIDE / LEAF_SIDE, 1];
/** With two spare modes, what each edge loses adds up to 0.1 dB across a floor of cubicles. */
const BASES = new EdgeBases(3);

/** A new node, and the leaf at its lower left corner. */
interface Sprout {
  node: Node;
  x: number;
  y: number;
}

/** The trees that are kept between runs, and the nodes that they share. */
export class Forest {
  private readonly nodes = new Map<number, Node>();
  /** By slot, least recently used first. */
  private readonly trees = new Map<string, Tree>();

  constructor(
    private readonly heap: Heap,
    private readonly mostBytes: number,
    private readonly allPorts = false,
  ) {}

  /** Whether a slot holds this very tree, another version of it, or nothing of use. */
  stateOf(slot: string, key: number): 'ready' | 'outdated' | 'absent' {
    const tree = this.trees.get(slot);
    if (!tree?.root.built) return 'absent';
    return tree.key === key ? 'ready' : 'outdated';
  }

  /**
   * A tree, which may still need preprocessing. It replaces the version that its slot held, and takes over
   * every node that the two have in common.
   */
  plant(slot: string, key: number, mediumOf: () => Medium): Tree {
    const before = this.trees.get(slot);
    this.trees.delete(slot);
    if (before?.key === key) {
      this.trees.set(slot, before);
      return before;
    }
    const medium = mediumOf();
    const { root, sprouts } = grow(medium, this.nodes, this.allPorts);
    const readouts = this.allPorts ? undefined : (before?.readouts ?? new Readouts(this.heap));
    if (readouts) readouts.table = undefined;
    const tree = { key, root, edges: medium.edges, readouts };
    root.holders++;
    if (before) this.release(before.root);
    this.makeRoom(sprouts.reduce((bytes, { node }) => bytes + factorBytes(node), 0));
    try {
      for (const sprout of sprouts) this.place(sprout, medium);
    } catch (error) {
      this.fell(tree);
      throw error;
    }
    this.trees.set(slot, tree);
    return tree;
  }

  /** Empties the slots whose names start with `prefix`. */
  clear(prefix: string): void {
    for (const [slot, tree] of this.trees) {
      if (!slot.startsWith(prefix)) continue;
      this.trees.delete(slot);
      this.fell(tree);
    }
  }

  private makeRoom(bytes: number): void {
    for (const [slot, tree] of this.trees) {
      if (this.heap.usedBytes + bytes <= this.mostBytes) break;
      this.trees.delete(slot);
      this.fell(tree);
    }
  }

  private place({ node, x, y }: Sprout, medium: Medium): void {
    node.record = this.heap.allocate(RECORD_BYTES + factorBytes(node));
    describeNode(node, node.record, this.heap);
    const factor = node.record + RECORD_BYTES;
    if (node.children.length === 0)
      medium.write(x, y, this.heap.doubles.subarray(factor / 8, (factor + MEDIUM_BYTES) / 8));
  }

  private fell({ root, readouts }: Tree): void {
    this.release(root);
    readouts?.keepOnly(new Set());
  }

  private release(node: Node): void {
    if (--node.holders > 0) return;
    this.nodes.delete(node.key);
    this.heap.free(node.record);
    this.heap.free(node.scattering);
    for (const child of node.children) this.release(child);
  }
}

/** Halves the longer side down to the leaves. Nodes that `known` lacks are added to it, and listed children first. */
function grow(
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
