// A reduction shows its one child to the nodes above through fewer ports. With a real basis Q for each side,
//
//     Σ' = Qᵀ·Σ·Q          flows out = Qᵀ·(the child's)          the child's flows in = Q·(flows in)
//
// Σ' is still symmetric and passive. Its factor holds the four bases.
import { A, childOf, portsOf, scatteringOf, stretch } from './branch';
import { LANES, NodeField, Side, Stretch } from './layout';
import { block, bytesOf, Matrix, matrixAt, transpose } from './matrix';
import { pointer } from './records';
import { multiplyByReal } from './tile';

/** Turns flows on the child's ports into flows on the node's, or the other way. */
function convert(node: usize, to: Matrix, from: Matrix, columns: i32, outward: bool): void {
  let basis = pointer(node, NodeField.Factor);
  let port = 0;
  for (let side = Side.West; side <= Side.East; side++) {
    const mode = stretch(node, side, Stretch.InParent);
    const modes = stretch(node, side, Stretch.Length);
    const ports = stretch(node, side + 1, Stretch.InChild) - port;
    for (let column = 0; column < columns; column += LANES) {
      const target = <usize>block(to, outward ? mode : port, column);
      const origin = <usize>block(from, outward ? port : mode, column);
      if (outward) multiplyByReal(target, basis, ports * 4, 4, origin, modes, ports);
      else multiplyByReal(target, basis, 4, ports * 4, origin, ports, modes);
    }
    basis += ports * modes * 4;
    port += ports;
  }
}

export function reduceFlows(node: usize, to: Matrix, from: Matrix, columns: i32): void {
  convert(node, to, from, columns, true);
}

export function expandFlows(node: usize, to: Matrix, from: Matrix, columns: i32): void {
  convert(node, to, from, columns, false);
}

export function buildReduction(node: usize, scratch: usize): void {
  const child = childOf(node, A);
  const modes = portsOf(node);
  const ports = portsOf(child);
  const half = matrixAt(scratch, modes);
  const halfT = matrixAt(scratch + bytesOf(modes, ports), ports);
  reduceFlows(node, half, scatteringOf(child), ports);
  transpose(halfT, half, modes, ports);
  reduceFlows(node, scatteringOf(node), halfT, modes);
}
