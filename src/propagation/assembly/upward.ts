import { A, B, childOf, cutColumns, cutIn, cutToCut, echoT, portsOf, stretch } from './branch';
import { LANES, LEAF_PIXELS, NodeField, Stretch, STRETCHES_PER_CHILD, TrailField } from './layout';
import { radiateInLeaf } from './leaf';
import { block, copy, Matrix, matrixAt, NONE } from './matrix';
import { multiply } from './product';
import { pointer, word } from './records';
import { reduceFlows } from './reduction';
import { addProductWithPanel } from './tile';

/** What a source sends out of a child, from `port` on; `NONE` if no part of it lies there. */
export function sourceFlows(trail: usize, child: i32, port: i32): Matrix {
  const below = trail ? pointer(trail, TrailField.A + child) : 0;
  return below ? block(matrixAt(pointer(below, TrailField.Flows), 0), port, 0) : NONE;
}

/**
 * Settles the echoes across a cut. On entry `intoB` and `fromB` hold what A and B send to the cut before any
 * echo. On return `intoA` = W·(fromB + Bii·intoB), and `intoB` has gained Aii·intoA.
 */
export function crossCut(node: usize, intoA: Matrix, intoB: Matrix, fromB: Matrix, columns: i32): void {
  const cut = word(node, NodeField.CutPorts);
  multiply(fromB, fromB, cutToCut(node, B), intoB, cut, columns, cut);
  multiply(intoA, NONE, echoT(node), fromB, cut, columns, cut);
  multiply(intoB, intoB, cutToCut(node, A), intoA, cut, columns, cut);
}

/** The upward pass of one source: s = [sAo + Aoi·intoA; sBo + Boi·intoB] in each node that holds it. */
export function ascend(node: usize, trail: usize, scratch: usize): void {
  const flows = matrixAt(pointer(trail, TrailField.Flows), portsOf(node));
  if (!childOf(node, A)) {
    radiateInLeaf(node, matrixAt(pointer(trail, TrailField.Field), LEAF_PIXELS), flows, scratch);
    return;
  }
  for (let child = A; child <= B; child++) {
    const below = pointer(trail, TrailField.A + child);
    if (below) ascend(childOf(node, child), below, scratch);
  }
  if (portsOf(node) === 0) return;
  if (!childOf(node, B)) {
    reduceFlows(node, flows, sourceFlows(trail, A, 0), LANES);
    return;
  }

  const cut = word(node, NodeField.CutPorts);
  const intoA = matrixAt(scratch, cut);
  const intoB = block(intoA, 0, LANES);
  const fromB = block(intoB, 0, LANES);
  copy(intoB, sourceFlows(trail, A, cutIn(node, A)), cut, LANES);
  copy(fromB, sourceFlows(trail, B, cutIn(node, B)), cut, LANES);
  crossCut(node, intoA, intoB, fromB, LANES);
  for (let index = 0; index < 2 * STRETCHES_PER_CHILD; index++) {
    const child = index / STRETCHES_PER_CHILD;
    const first = stretch(node, index, Stretch.InChild);
    const length = stretch(node, index, Stretch.Length);
    const outward = block(flows, stretch(node, index, Stretch.InParent), 0);
    copy(outward, sourceFlows(trail, child, first), length, LANES);
    addProductWithPanel(
      outward,
      block(cutColumns(node, child), first, 0),
      child === A ? intoA : intoB,
      length,
      cut,
    );
  }
}
