import { MEDIUM_BYTES, RECORD_BYTES } from '../assembly/layout';
import type { Heap } from '../kernels/heap';
import type { Edges } from './edges';
import { grow, type Sprout } from './grow';
import type { Medium } from './medium';
import { describeNode, factorBytes, type Node } from './node';
import { Readouts } from './readouts';

export interface Tree {
  key: number;
  root: Node;
  edges: Edges;
  /** Absent where every port is kept. */
  readouts?: Readouts;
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
