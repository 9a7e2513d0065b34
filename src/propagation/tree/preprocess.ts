import { LIMITS, sum, type Control } from '../../base';
import { pixelsOf } from '../../plan/grid-extent';
import { NodeField, TaskKind } from '../assembly/layout';
import type { Threads } from '../kernels/threads';
import { COMPLEX_BYTES, type Node } from './node';

/**
 * Nodes of at least this share of the grid keep their Σ. A wall edit then recomputes one such node and the
 * path above it. Each halving costs a fifth more memory, which a large grid cannot spare.
 */
const keptShare = (pixels: number): number => (pixels <= LIMITS.quickGridPixels ? 1 / 48 : 1 / 6);
/**
 * Subtrees up to this size, for each thread, are finished one after the other. They then reuse the same
 * memory, and touching new memory costs about as much as the arithmetic.
 */
const SUBTREE_PIXELS = 90_000;
export const LEAF_SCRATCH_BYTES = 16 * 1024;
const PIVOT_COLUMNS = 80;

/** Real multiplications and additions in the matrix products of one merge. */
function mergeFlops({ ports, cutPorts }: Node): number {
  const echo = ports > 0 ? 2.5 : 2;
  return 8 * cutPorts * (echo * cutPorts ** 2 + 1.5 * cutPorts * ports + 0.5 * ports ** 2);
}

function scratchBytes({ ports, cutPorts, bases, children }: Node): number {
  if (bases) return 2 * ports * children[0].ports * COMPLEX_BYTES;
  return LEAF_SCRATCH_BYTES + cutPorts * (cutPorts + 2 * ports + PIVOT_COLUMNS) * COMPLEX_BYTES;
}

/** The nodes to compute, in batches that depend only on earlier ones, and how many parents need each Σ. */
function schedule(root: Node, subtreePixels: number): { batches: Node[][]; parents: Map<Node, number> } {
  const batches: Node[][] = [];
  const parents = new Map<Node, number>();
  const visit = (node: Node, subtree?: Node[][]): void => {
    const levels = subtree ?? Array.from({ length: node.height + 1 }, (): Node[] => []);
    levels[node.height].push(node);
    for (const child of node.children) {
      const before = parents.get(child) ?? 0;
      parents.set(child, before + 1);
      if (before === 0 && !child.scattering)
        visit(child, pixelsOf(node) <= subtreePixels ? levels : undefined);
    }
    if (!subtree) batches.push(...levels.filter((level) => level.length > 0));
  };
  visit(root);
  return { batches, parents };
}

/** Computes whatever the tree lacks, from the leaves up. Returns the flops of its merges. */
export function preprocess(root: Node, threads: Threads, control: Control): number {
  if (root.built) return 0;
  const { heap } = threads;
  const { batches, parents } = schedule(root, SUBTREE_PIXELS * threads.count);
  const computed = new Set<Node>();
  const dropScattering = (node: Node): void => {
    heap.free(node.scattering);
    node.scattering = 0;
  };
  const isSmall = (node: Node): boolean => pixelsOf(node) < keptShare(pixelsOf(root)) * pixelsOf(root);
  const totalFlops = sum(batches.flat().map(mergeFlops));
  let doneFlops = 0;
  try {
    for (const batch of batches) {
      control.progress(doneFlops / totalFlops, 'Preprocessing the floor');
      for (const node of batch) {
        node.scattering = heap.allocate(node.ports ** 2 * COMPLEX_BYTES);
        heap.words[node.record / 4 + NodeField.Scattering] = node.scattering;
      }
      batch.sort((a, b) => mergeFlops(b) - mergeFlops(a));
      const scratch = batch.reduce((most, node) => Math.max(most, scratchBytes(node)), 0);
      const tasks = batch.map((node) => [TaskKind.Build, node.record]);
      threads.run(tasks, scratch, control);
      for (const node of batch) {
        node.built = true;
        computed.add(node);
        doneFlops += mergeFlops(node);
        for (const child of node.children) {
          const waiting = (parents.get(child) ?? 0) - 1;
          parents.set(child, waiting);
          if (waiting === 0 && isSmall(child)) dropScattering(child);
        }
      }
    }
  } finally {
    // After a cancel, no Σ may be left that was never filled in.
    for (const node of batches.flat()) if (!computed.has(node) || isSmall(node)) dropScattering(node);
  }
  return totalFlops;
}
