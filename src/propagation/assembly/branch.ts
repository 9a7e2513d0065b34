// A branch joins children A and B along a cut; i are the ports on the cut and o the outer ones.
// Its factor holds each child's columns of Σ at the cut, then Wᵀ, where W = (I - Bii·Aii)⁻¹.
import { invert } from './inverse';
import { NodeField, Stretch, STRETCHES_PER_CHILD } from './layout';
import { block, bytesOf, copy, Matrix, matrixAt, NONE, setIdentity } from './matrix';
import { multiply, multiplyMirrored, subtractProduct } from './product';
import { pointer, word } from './records';

export const A = 0;
export const B = 1;

export function childOf(node: usize, child: i32): usize {
  return pointer(node, NodeField.A + child);
}

export function portsOf(node: usize): i32 {
  return word(node, NodeField.Ports);
}

export function cutIn(node: usize, child: i32): i32 {
  return word(node, NodeField.CutInA + child);
}

/** How far a child starts from its parent's corner, along `NodeField.Columns` or `NodeField.Rows`. */
export function offsetOf(node: usize, child: i32, axis: NodeField): i32 {
  return child === A ? 0 : word(node, axis) - word(childOf(node, B), axis);
}

/** `index` runs over A's stretches, then B's. */
export function stretch(node: usize, index: i32, field: Stretch): i32 {
  return word(node, NodeField.Stretches + index * Stretch.Words + field);
}

export function cutColumns(node: usize, child: i32): Matrix {
  const before = child === A ? 0 : portsOf(childOf(node, A));
  const address = pointer(node, NodeField.Factor) + bytesOf(before, word(node, NodeField.CutPorts));
  return matrixAt(address, portsOf(childOf(node, child)));
}

/** Aii or Bii */
export function cutToCut(node: usize, child: i32): Matrix {
  return block(cutColumns(node, child), cutIn(node, child), 0);
}

export function echoT(node: usize): Matrix {
  const cut = word(node, NodeField.CutPorts);
  const before = portsOf(childOf(node, A)) + portsOf(childOf(node, B));
  return matrixAt(pointer(node, NodeField.Factor) + bytesOf(before, cut), cut);
}

export function scatteringOf(node: usize): Matrix {
  return matrixAt(pointer(node, NodeField.Scattering), portsOf(node));
}

/** Aio or Bio, for one stretch. */
function outerToCut(node: usize, index: i32): Matrix {
  const child = index / STRETCHES_PER_CHILD;
  return block(scatteringOf(childOf(node, child)), cutIn(node, child), stretch(node, index, Stretch.InChild));
}

export function buildBranch(node: usize, scratch: usize): void {
  const cut = word(node, NodeField.CutPorts);
  for (let child = A; child <= B; child++) {
    const below = childOf(node, child);
    copy(cutColumns(node, child), block(scatteringOf(below), 0, cutIn(node, child)), portsOf(below), cut);
  }
  setIdentity(echoT(node), cut);
  subtractProduct(echoT(node), cutToCut(node, A), cutToCut(node, B), cut, cut, cut);
  invert(echoT(node), cut, scratch);
  if (portsOf(node) > 0) mergeScattering(node, scratch);
}

/**
 *     X = W·[Bii·Aio, Bio]     Y = Aii·X + [Aio, 0]     Σ = diag(Aoo, Boo) + [Aoi·X; Boi·Y]
 *
 * Σ is symmetric, so only its upper half is computed, which needs no more of Y than B's columns.
 */
function mergeScattering(node: usize, scratch: usize): void {
  const cut = word(node, NodeField.CutPorts);
  const echoOfB = matrixAt(scratch, cut);
  const x = block(echoOfB, 0, cut);
  const y = block(x, 0, portsOf(node));
  multiplyMirrored(echoOfB, NONE, echoT(node), cutToCut(node, B), cut, cut, cut, echoOfB);

  for (let across = 0; across < 2 * STRETCHES_PER_CHILD; across++) {
    const columns = stretch(node, across, Stretch.Length);
    const column = stretch(node, across, Stretch.InParent);
    const child = across / STRETCHES_PER_CHILD;
    multiply(x, NONE, child === A ? echoOfB : echoT(node), outerToCut(node, across), cut, columns, cut);
    if (child === B) multiply(y, NONE, cutToCut(node, A), x, cut, columns, cut);

    for (let down = 0; down <= across; down++) {
      const row = stretch(node, down, Stretch.InParent);
      const rowChild = down / STRETCHES_PER_CHILD;
      const own = block(
        scatteringOf(childOf(node, child)),
        stretch(node, down, Stretch.InChild),
        stretch(node, across, Stretch.InChild),
      );
      multiplyMirrored(
        block(scatteringOf(node), row, column),
        rowChild === child ? own : NONE,
        outerToCut(node, down),
        rowChild === A ? x : y,
        stretch(node, down, Stretch.Length),
        columns,
        cut,
        block(scatteringOf(node), column, row),
      );
    }
  }
}
