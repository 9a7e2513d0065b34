import { sum } from '../../base/statistics';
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

const UNPLACED = { holders: 0, record: 0, built: false, scattering: 0 };

export function leafNode(key: number, open: boolean[]): Node {
  const sides = open.map((isOpen) => (isOpen ? LEAF_SIDE : 0));
  return {
    key,
    columns: LEAF_SIDE,
    rows: LEAF_SIDE,
    sides,
    ports: sum(sides),
    children: [],
    bases: undefined,
    cutPorts: 0,
    height: 0,
    descentPorts: 0,
    ...UNPLACED,
  };
}

/** The sides of A and of B that meet at the cut. */
function cutSides(sideBySide: boolean): [Side, Side] {
  return sideBySide ? [Side.East, Side.West] : [Side.North, Side.South];
}

export function branchNode(key: number, a: Node, b: Node, sideBySide: boolean): Node {
  const [ofA, ofB] = cutSides(sideBySide);
  const sides = SIDES.map((side) => (side === ofA ? 0 : a.sides[side]) + (side === ofB ? 0 : b.sides[side]));
  return {
    key,
    columns: sideBySide ? a.columns + b.columns : a.columns,
    rows: sideBySide ? a.rows : a.rows + b.rows,
    sides,
    ports: sum(sides),
    children: [a, b],
    bases: undefined,
    cutPorts: a.sides[ofA],
    height: 1 + Math.max(a.height, b.height),
    descentPorts: a.ports + b.ports + Math.max(a.sides[ofA], a.descentPorts, b.descentPorts),
    ...UNPLACED,
  };
}

/** The same rectangle as `child`, with the modes of `bases` for its ports. */
export function reductionNode(key: number, child: Node, bases: EdgeBasis[]): Node {
  const sides = bases.map(({ modes }) => modes);
  return {
    key,
    columns: child.columns,
    rows: child.rows,
    sides,
    ports: sum(sides),
    children: [child],
    bases,
    cutPorts: 0,
    height: 1 + child.height,
    descentPorts: child.ports + child.descentPorts,
    ...UNPLACED,
  };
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
  record[NodeField.OpenSides] = sum(SIDES.map((side) => (node.sides[side] ? 1 << side : 0)));
  record[NodeField.CutPorts] = node.cutPorts;
  node.children.forEach((child, which) => (record[NodeField.A + which] = child.record));
  if (node.bases) describeReduction(node, record);
  else if (node.children.length > 0) describeBranch(node, record);
}

function describeReduction({ sides, children: [child] }: Node, record: Int32Array): void {
  for (let side = 0, stretch: number = NodeField.Stretches; side < SIDES.length; side++, stretch += Stretch.Words) {
    record[stretch + Stretch.Length] = sides[side];
    record[stretch + Stretch.Words + Stretch.InChild] = record[stretch + Stretch.InChild] + child.sides[side];
    record[stretch + Stretch.Words + Stretch.InParent] = record[stretch + Stretch.InParent] + sides[side];
  }
}

function describeBranch(node: Node, record: Int32Array): void {
  const atCut = cutSides(node.children[0].columns < node.columns);
  const filled = SIDES.map((side) => sum(node.sides.slice(0, side)));
  let stretch: number = NodeField.Stretches;
  node.children.forEach((child, which) => {
    let inChild = 0;
    for (const side of SIDES) {
      if (side === atCut[which]) record[NodeField.CutInA + which] = inChild;
      else {
        record[stretch + Stretch.InChild] = inChild;
        record[stretch + Stretch.InParent] = filled[side];
        record[stretch + Stretch.Length] = child.sides[side];
        filled[side] += child.sides[side];
        stretch += Stretch.Words;
      }
      inChild += child.sides[side];
    }
  });
}
