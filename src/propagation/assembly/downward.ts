import { A, B, childOf, offsetOf, portsOf } from './branch';
import { append, bundleBytes, countOf, emptyBundle, flowsOf, sourceOf, trailOf } from './bundle';
import { collect } from './collect';
import { LANES, NodeField, TrailField } from './layout';
import { readOut, readoutAt } from './readout';
import { pointer } from './records';
import { expandFlows } from './reduction';
import { split } from './split';

/** From the flows into a reduction to those into its child. */
function expand(node: usize, bundle: usize, toChild: usize): void {
  emptyBundle(toChild);
  for (let index = 0; index < countOf(bundle); index++) {
    const trail = trailOf(bundle, index);
    append(toChild, sourceOf(bundle, index), trail ? pointer(trail, TrailField.A) : 0);
  }
  const childFlows = flowsOf(toChild, portsOf(childOf(node, A)));
  expandFlows(node, childFlows, flowsOf(bundle, portsOf(node)), countOf(bundle) * LANES);
}

/** The downward pass through a whole subtree, whose lower left pixel is (column, row). */
export function descend(
  node: usize,
  column: i32,
  row: i32,
  bundle: usize,
  scratch: usize,
  isRead: bool = false,
): void {
  const a = childOf(node, A);
  const b = childOf(node, B);
  const isReduction = a && !b;
  const readout: usize = isRead || isReduction ? 0 : readoutAt(node, column, row);
  if (readout) readOut(readout, portsOf(node), column, row, bundle, scratch);
  if (countOf(bundle) === 0) return;
  if (!a) {
    collect(node, column, row, bundle, scratch);
    return;
  }
  const toB = scratch + bundleBytes(portsOf(a), countOf(bundle));
  if (isReduction) {
    expand(node, bundle, scratch);
    descend(a, column, row, scratch, toB);
    return;
  }
  const rest = toB + bundleBytes(portsOf(b), countOf(bundle));
  const isReadNow = isRead || readout !== 0;
  split(node, column, row, bundle, scratch, toB, rest);
  descend(a, column, row, scratch, rest, isReadNow);
  descend(
    b,
    column + offsetOf(node, B, NodeField.Columns),
    row + offsetOf(node, B, NodeField.Rows),
    toB,
    rest,
    isReadNow,
  );
}
