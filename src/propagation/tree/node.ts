import { sum } from '../../base';
import {
  LEAF_PIXELS,
  LEAF_SIDE,
  MEDIUM_BYTES,
  NodeField,
  RECORD_BYTES,
  Side,
  Stretch,
} from '../assembly/layout';
import type { Heap } from '../kernels/heap';
import type { EdgeBasis } from './edge-basis';

export const COMPLEX_BYTES = 8;
const SIDES = [Side.West, Side.South, Side.North, Side.East];

/** A rectangle of pixels with a scattering matrix. Equal rectangles are one node, so a tree is really a graph. */
export interface Node {
  key: number;
  columns: number;
  rows: number;
  /** The number of ports on each `Side`. */
  sides: number[];
  ports: number;
  /** A branch has the left or lower child, and the other. A reduction has one. */
  children: Node[];
  /** Of a reduction: one for each `Side`. */
  bases?: EdgeBasis[];
  cutPorts: number;
  /** Steps down to its deepest leaf. */
  height: number;
  /** The most ports that a descent from here holds at once, in the bundles of the nodes below. */
  descentPorts: number;
  /** Parents and trees that hold it. */
  holders: number;
  /** The address of its record, which its factor follows. */
  record: number;
  built: boolean;
  /** The address of Σ, or 0 once that is dropped. */
  scattering: number;
}

function newNode(
  key: number,
  columns: number,
  rows: number,
  sides: number[],
  children: Node[],
  cutPorts = 0,
): Node {
  let height = 0;
  let below = 0;
  let deepest = cutPorts;
  for (const child of children) {
    height = Math.max(height, child.height + 1);
    below += child.ports;
    deepest = Math.max(deepest, child.descentPorts);
  }
  const ports = sides[Side.West] + sides[Side.South] + sides[Side.North] + sides[Side.East];
  const descentPorts = below + deepest;
  return {
    key,
    columns,
    rows,
    sides,
    ports,
    children,
    bases: undefined,
    cutPorts,
    height,
    descentPorts,
    holders: 0,
    record: 0,
    built: false,
    scattering: 0,
  };
}

export function leafNode(key: number, open: boolean[]): Node {
  const sides = open.map((isOpen) => (isOpen ? LEAF_SIDE : 0));
  return newNode(key, LEAF_SIDE, LEAF_SIDE, sides, []);
}

/** The side of A, or of B, that lies at the cut. */
function cutSide(sideBySide: boolean, isB: number): Side {
  if (sideBySide) return isB ? Side.West : Side.East;
  return isB ? Side.South : Side.North;
}

export function branchNode(key: number, a: Node, b: Node, sideBySide: boolean): Node {
  const ofA = cutSide(sideBySide, 0);
  const ofB = cutSide(sideBySide, 1);
  const sides = SIDES.map((side) => (side === ofA ? 0 : a.sides[side]) + (side === ofB ? 0 : b.sides[side]));
  const columns = sideBySide ? a.columns + b.columns : a.columns;
  return newNode(key, columns, sideBySide ? a.rows : a.rows + b.rows, sides, [a, b], a.sides[ofA]);
}

/** The same rectangle as `child`, with the modes of `bases` for its ports. */
export function reductionNode(key: number, child: Node, bases: EdgeBasis[]): Node {
  const sides = bases.map(({ modes }) => modes);
  const node = newNode(key, child.columns, child.rows, sides, [child]);
  node.bases = bases;
  return node;
}

/** A node where it stands in a floor: its lower left pixel. */
export interface Placed {
  node: Node;
  column: number;
  row: number;
}

export function placedChildren({ node, column, row }: Placed): Placed[] {
  return node.children.map((child, isB) => ({
    node: child,
    column: column + isB * (node.columns - child.columns),
    row: row + isB * (node.rows - child.rows),
  }));
}

export function factorBytes({ children, bases, ports, cutPorts }: Node): number {
  if (bases) return sum(bases.map(({ matrix }) => matrix.byteLength));
  if (children.length === 0) return MEDIUM_BYTES + ports * LEAF_PIXELS * COMPLEX_BYTES;
  return (children[0].ports + children[1].ports + cutPorts) * cutPorts * COMPLEX_BYTES;
}

/** Writes the record that the kernels read, and a reduction's bases after it. */
export function describeNode(node: Node, address: number, { words, floats }: Heap): void {
  const record = words.subarray(address / 4, (address + RECORD_BYTES) / 4).fill(0);
  let factor = (record[NodeField.Factor] = address + RECORD_BYTES);
  for (const { matrix } of node.bases ?? []) {
    floats.set(matrix, factor / 4);
    factor += matrix.byteLength;
  }
  record[NodeField.Columns] = node.columns;
  record[NodeField.Rows] = node.rows;
  record[NodeField.Ports] = node.ports;
  for (let side = 0; side < SIDES.length; side++)
    if (node.sides[side]) record[NodeField.OpenSides] |= 1 << side;
  record[NodeField.CutPorts] = node.cutPorts;
  node.children.forEach((child, which) => (record[NodeField.A + which] = child.record));
  if (node.bases) describeReduction(node, record);
  else if (node.children.length > 0) describeBranch(node, record);
}

function describeReduction({ sides, children: [child] }: Node, record: Int32Array): void {
  for (let side = 0; side < SIDES.length; side++) {
    const stretch = NodeField.Stretches + side * Stretch.Words;
    record[stretch + Stretch.Length] = sides[side];
    record[stretch + Stretch.Words + Stretch.InChild] = record[stretch + Stretch.InChild] + child.sides[side];
    record[stretch + Stretch.Words + Stretch.InParent] = record[stretch + Stretch.InParent] + sides[side];
  }
}

function describeBranch({ sides, columns, children }: Node, record: Int32Array): void {
  const filled = [0, sides[0], sides[0] + sides[1], sides[0] + sides[1] + sides[2]];
  let stretch: number = NodeField.Stretches;
  for (let isB = 0; isB <= 1; isB++) {
    const atCut = cutSide(children[0].columns < columns, isB);
    for (let side: Side = Side.West, inChild = 0; side <= Side.East; side++) {
      const length = children[isB].sides[side];
      if (side === atCut) record[NodeField.CutInA + isB] = inChild;
      else {
        record[stretch + Stretch.InChild] = inChild;
        record[stretch + Stretch.InParent] = filled[side];
        record[stretch + Stretch.Length] = length;
        filled[side] += length;
        stretch += Stretch.Words;
      }
      inChild += length;
    }
  }
}
