import type { Control } from '../../base';
import {
  LEAF_SIDE,
  NodeField,
  READOUT_PIXELS,
  READOUT_SIDE,
  ReadoutField,
  RECORD_BYTES,
  TaskKind,
} from '../assembly/layout';
import type { Patches } from '../grid/patches';
import { Hash } from '../hash';
import { Arena, type Heap } from '../kernels/heap';
import type { Task, Threads } from '../kernels/threads';
import { EdgeBases, type EdgeBasis } from './edge-basis';
import type { Block, Edges } from './edges';
import {
  COMPLEX_BYTES,
  describeNode,
  factorBytes,
  placedChildren,
  reductionNode,
  type Node,
  type Placed,
} from './node';

const BASES = new EdgeBases(1.5);
/** Even a mode that dies at once has some power, next to the end of a wall. */
const LEAST_MODE_POWER = 0.01;
/** Smaller patches need a row for each pixel, and gain nothing. */
const LEAST_TILE = 4;
/** Each takes 1.5 kB here, which a floor with more cannot spare. */
const MOST_PATCHES = 100_000;
const NO_PATCH = 255;
const BUILT_AT_ONCE = 64;
const SCRATCH_BYTES = 6 * READOUT_PIXELS * 4 * READOUT_SIDE * COMPLEX_BYTES;

interface Wanted {
  node: Node;
  labels: Uint8Array;
  patches: number;
}

/** A tree's matrices that give the patches' powers; see `assembly/readout.ts`. Equal places share one. */
export class Readouts {
  /** The address of a record for each square of the grid, row after row; 0 where every pixel is computed. */
  table?: Int32Array;
  private readonly records = new Map<number, number>();

  constructor(private readonly heap: Heap) {}

  /** For a preprocessed tree. Reuses the matrices of the previous tree where they still apply. */
  update(root: Node, edges: Edges, patches: Patches, threads: Threads, control: Control): void {
    this.table = undefined;
    const across = Math.ceil(root.columns / READOUT_SIDE);
    const keys = new Float64Array(across * Math.ceil(root.rows / READOUT_SIDE));
    const missing = new Map<number, Wanted>();
    const labels = new Uint8Array(READOUT_PIXELS);
    const words = new Int32Array(labels.buffer);
    const visit = (place: Placed): void => {
      const { node, column, row } = place;
      if (Math.max(node.columns, node.rows) > READOUT_SIDE || node.bases)
        return placedChildren(place).forEach(visit);
      const count = labelPatches(place, patches, root.columns, labels);
      const bases = edges.around(blockOf(place), BASES);
      const key = bases
        .reduce((hash, basis) => hash.addNumber(basis.key), new Hash().addNumber(node.key))
        .addWords(words)
        .digest();
      keys[(row / READOUT_SIDE) * across + column / READOUT_SIDE] = key;
      if (!this.records.has(key) && !missing.has(key))
        missing.set(key, { node: reductionNode(key, node, bases), labels: labels.slice(), patches: count });
    };
    if (patches.tile >= LEAST_TILE && patches.count <= MOST_PATCHES) visit({ node: root, column: 0, row: 0 });

    this.keepOnly(new Set(keys));
    const wanted = [...missing.values()];
    for (let first = 0; first < wanted.length; first += BUILT_AT_ONCE)
      this.build(wanted.slice(first, first + BUILT_AT_ONCE), threads, control);
    this.table = Int32Array.from(keys, (key) => this.records.get(key) ?? 0);
  }

  keepOnly(keys: Set<number>): void {
    for (const [key, record] of this.records) {
      if (keys.has(key)) continue;
      this.heap.free(record);
      this.records.delete(key);
    }
  }

  /** Their sizes show only when they are built, so they are built elsewhere and then moved. */
  private build(wanted: Wanted[], threads: Threads, control: Control): void {
    const { heap } = this;
    Arena.during(heap, (arena) => {
      const tasks = wanted.map((one) => buildTask(one, arena));
      threads.run(tasks, SCRATCH_BYTES, control);
      wanted.forEach(({ node }, index) => {
        const from = tasks[index][1] / 4;
        const bytes =
          headBytes(wanted[index]) + heap.words[from + ReadoutField.Rows] * node.ports * COMPLEX_BYTES;
        const record = heap.allocate(bytes);
        heap.words.copyWithin(record / 4, from, from + bytes / 4);
        pointToParts(node, record, heap);
        this.records.set(node.key, record);
      });
    });
  }
}

function blockOf({ node, column, row }: Placed): Block {
  return {
    x: column / LEAF_SIDE,
    y: row / LEAF_SIDE,
    across: node.columns / LEAF_SIDE,
    up: node.rows / LEAF_SIDE,
  };
}

/** Numbers the patches of a node from 0, in the order of their first pixels. Returns how many there are. */
function labelPatches(
  { node, column, row }: Placed,
  { patchOfPixel }: Patches,
  columns: number,
  labels: Uint8Array,
): number {
  const seen: number[] = [];
  labels.fill(NO_PATCH);
  for (let y = 0, previous = -1, label = NO_PATCH; y < node.rows; y++) {
    for (let x = 0, pixel = (row + y) * columns + column; x < node.columns; x++, pixel++) {
      const patch = patchOfPixel[pixel];
      if (patch !== previous) {
        label = patch < 0 ? NO_PATCH : seen.indexOf(patch);
        if (label < 0) label = seen.push(patch) - 1;
        previous = patch;
      }
      labels[y * READOUT_SIDE + x] = label;
    }
  }
  return seen.length;
}

const tableBytes = (patches: number): number => 32 * Math.ceil(patches / 8);
const headBytes = ({ node, patches }: Wanted): number =>
  RECORD_BYTES + factorBytes(node) + tableBytes(patches);

function pointToParts(node: Node, record: number, { words }: Heap): void {
  words[record / 4 + NodeField.Factor] = record + RECORD_BYTES;
  words[record / 4 + ReadoutField.Result] = record + RECORD_BYTES + factorBytes(node);
}

function buildTask(wanted: Wanted, arena: Arena): Task {
  const { node, labels, patches } = wanted;
  const record = arena.allocate(headBytes(wanted) + READOUT_PIXELS * node.ports * COMPLEX_BYTES);
  const inputs = arena.allocate(READOUT_PIXELS + 4 * node.ports);
  const { heap } = arena;
  describeNode(node, record, heap);
  pointToParts(node, record, heap);
  heap.words[record / 4 + ReadoutField.Patches] = patches;
  heap.words[record / 4 + ReadoutField.TableBytes] = tableBytes(patches);
  heap.words.set(new Int32Array(labels.buffer), inputs / 4);
  let weight = (inputs + READOUT_PIXELS) / 4;
  for (const { modes } of (node.bases as EdgeBasis[]).flatMap(({ stretches }) => stretches))
    for (const { power } of modes) heap.floats[weight++] = Math.min(1, power) + LEAST_MODE_POWER;
  return [TaskKind.BuildReadout, record, inputs, inputs + READOUT_PIXELS];
}
