import { groupBy, type Control } from '../../base';
import {
  Board,
  BUNDLE_HEADER_BYTES,
  BUNDLE_SOURCES,
  LANES,
  LEAF_PIXELS,
  LEAF_SIDE,
  ROW_BYTES,
  SourceField,
  TaskKind,
  TrailField,
} from '../assembly/layout';
import type { Patches } from '../grid/patches';
import { Arena } from '../kernels/heap';
import type { Task, Threads } from '../kernels/threads';
import type { Excitation } from '../sources/aperture';
import type { GridSource } from '../sources/source';
import { placedChildren, type Node, type Placed } from './node';
import { LEAF_SCRATCH_BYTES } from './preprocess';

const MOST_OUTPUT_BYTES = 48 * 1024 * 1024;
/** Enough subtrees that no thread is left waiting for the last. */
const SUBTREES_PER_THREAD = 8;
const MOST_SUBTREES = 128;

type Reached = Placed & { bundle: number };

/**
 * Sends sources up and down a preprocessed tree, many at a time. `receive` gets each one's sum of |V|² over
 * the pixels of every patch and over its lanes; the array is only valid during the call.
 */
export function propagate(
  { root, readouts }: { root: Node; readouts?: Int32Array },
  patches: Patches,
  sources: GridSource[],
  threads: Threads,
  control: Control,
  receive: (index: number, powers: Float32Array) => void,
): void {
  const { heap } = threads;
  const mostAtOnce = Math.max(
    1,
    Math.min(BUNDLE_SOURCES, Math.floor(MOST_OUTPUT_BYTES / (4 * patches.count))),
  );
  const atOnce = Math.ceil(sources.length / Math.ceil(sources.length / mostAtOnce));
  Arena.during(heap, (floorArena) => {
    heap.words[Board.PatchOfPixel] = floorArena.copy(patches.patchOfPixel);
    heap.words[Board.GridColumns] = root.columns;
    heap.words[Board.Readouts] = readouts ? floorArena.copy(readouts) : 0;
    for (let first = 0; first < sources.length; first += atOnce) {
      control.progress(first / sources.length, 'Propagating');
      Arena.during(heap, (arena) => {
        const batch = sources.slice(first, first + atOnce);
        const outputs = batch.map(() => arena.allocateZeroed(4 * patches.count));
        const head = { node: root, column: 0, row: 0 };
        const trails = batch.map(({ excitations }) => layTrail(head, byLeaf(excitations, root), arena));
        const ascents = trails.map((trail) => [TaskKind.Ascend, root.record, trail]);
        threads.run(ascents, LEAF_SCRATCH_BYTES + 3 * Math.max(root.columns, root.rows) * ROW_BYTES, control);
        const entries = batch.flatMap((source, index) => [
          describeSource(source, outputs[index], arena),
          trails[index],
        ]);
        const bundle = arena.allocate(BUNDLE_HEADER_BYTES);
        heap.words.set([batch.length, 0, ...entries], bundle / 4);
        sendDown({ ...head, bundle }, arena, threads, control);
        outputs.forEach((output, index) =>
          receive(first + index, heap.floats.subarray(output / 4, output / 4 + patches.count)),
        );
      });
    }
  });
}

function describeSource({ centre, faintest }: GridSource, output: number, arena: Arena): number {
  const record = arena.allocate(SourceField.Words * 4);
  const { words, floats } = arena.heap;
  words[record / 4 + SourceField.Powers] = output;
  floats[record / 4 + SourceField.X] = centre.x + 0.5;
  floats[record / 4 + SourceField.Y] = centre.y + 0.5;
  floats[record / 4 + SourceField.Faintest] = faintest;
  return record;
}

function byLeaf(excitations: Excitation[], { columns }: Node): Excitation[][] {
  return [
    ...groupBy(excitations, ({ x, y }) => (y - (y % LEAF_SIDE)) * columns + x - (x % LEAF_SIDE)).values(),
  ];
}

/** Records for the nodes that hold part of a source; 0 if this one holds none. */
function layTrail(place: Placed, leaves: Excitation[][], arena: Arena): number {
  const { node, column, row } = place;
  const inside = leaves.filter((leaf) => {
    const { x, y } = leaf[0];
    return x >= column && x < column + node.columns && y >= row && y < row + node.rows;
  });
  if (inside.length === 0) return 0;
  const [a = 0, b = 0] = placedChildren(place).map((child) => layTrail(child, inside, arena));
  const field = node.children.length > 0 ? 0 : arena.allocateZeroed(LEAF_PIXELS * ROW_BYTES);
  const trail = arena.allocate(ROW_BYTES + node.ports * ROW_BYTES);
  const { words, floats } = arena.heap;
  words[trail / 4 + TrailField.Flows] = trail + ROW_BYTES;
  words[trail / 4 + TrailField.A] = a;
  words[trail / 4 + TrailField.B] = b;
  words[trail / 4 + TrailField.Field] = field;
  for (const { x, y, lane, weight } of field ? inside[0] : []) {
    const real = (field + ((y - row) * LEAF_SIDE + x - column) * ROW_BYTES) / 4 + lane;
    floats[real] += weight.re;
    floats[real + LANES] += weight.im;
  }
  return trail;
}

function bundleBytes(node: Node, count: number): number {
  return BUNDLE_HEADER_BYTES + node.ports * count * ROW_BYTES;
}

/** The bundles that lie on the stack during a descent. */
function descentBytes({ height, descentPorts }: Node, count: number): number {
  return LEAF_SCRATCH_BYTES + 2 * height * BUNDLE_HEADER_BYTES + descentPorts * count * ROW_BYTES;
}

function taskAt(kind: TaskKind, { node, column, row, bundle }: Reached): Task {
  return [kind, node.record, column, row, bundle];
}

/** Splits the top of the tree level by level, where the threads share each product, then hands out subtrees. */
function sendDown(head: Reached, arena: Arena, threads: Threads, control: Control): void {
  const countOf = ({ bundle }: Reached): number => arena.heap.words[bundle / 4];
  const scratchFor = (places: Reached[]): number =>
    Math.max(...places.map((place) => descentBytes(place.node, countOf(place))));
  const enough = Math.min(MOST_SUBTREES, SUBTREES_PER_THREAD * threads.count);
  let front = [head];
  while (front.length < enough && front.every(({ node }) => node.children.length === 2)) {
    const next: Reached[] = [];
    const splits = front.map((place): Task => {
      const children = placedChildren(place).map((child) => ({
        ...child,
        bundle: arena.allocate(bundleBytes(child.node, countOf(place))),
      }));
      next.push(...children);
      return [...taskAt(TaskKind.Split, place), ...children.map(({ bundle }) => bundle)];
    });
    threads.run(splits, scratchFor(front), control);
    front = next.filter((place) => countOf(place) > 0);
  }
  front.sort((a, b) => countOf(b) - countOf(a));
  const descents = front.map((place) => taskAt(TaskKind.Descend, place));
  threads.run(descents, scratchFor(front), control);
}
