import { A, B, childOf, cutColumns, cutIn, offsetOf, portsOf, stretch } from './branch';
import { append, countOf, emptyBundle, fetchAhead, flowsOf, sourceOf, trailOf } from './bundle';
import { LANES, NodeField, SourceField, Stretch, STRETCHES_PER_CHILD, TrailField } from './layout';
import { addPanel, block, bytesOf, copy, energy, Matrix, matrixAt, NONE } from './matrix';
import { multiply } from './product';
import { float, pointer, word } from './records';
import { crossCut, sourceFlows } from './upward';

/** Hands a child its outer flows, and finds what it sends to the cut before any echo: Aio·f + sAi. */
function sendToCut(node: usize, child: i32, bundle: usize, childFlows: Matrix, sent: Matrix): void {
  const columns = countOf(bundle) * LANES;
  const flows = flowsOf(bundle, portsOf(node));
  for (let index = child * STRETCHES_PER_CHILD; index < (child + 1) * STRETCHES_PER_CHILD; index++) {
    const from = block(flows, stretch(node, index, Stretch.InParent), 0);
    copy(
      block(childFlows, stretch(node, index, Stretch.InChild), 0),
      from,
      stretch(node, index, Stretch.Length),
      columns,
    );
  }
  const cut = word(node, NodeField.CutPorts);
  const before = cutIn(node, child);
  const resume = before + cut;
  const after = portsOf(childOf(node, child)) - resume;
  const toCut = cutColumns(node, child);
  if (before > 0) multiply(sent, NONE, toCut, childFlows, cut, columns, before);
  multiply(
    sent,
    before > 0 ? sent : NONE,
    block(toCut, resume, 0),
    block(childFlows, resume, 0),
    cut,
    columns,
    after,
  );
  for (let index = 0; index < countOf(bundle); index++) {
    const own = sourceFlows(trailOf(bundle, index), child, before);
    if (own) addPanel(block(sent, 0, index * LANES), own, cut);
  }
}

function gap(from: f32, first: i32, length: i32): f32 {
  return max<f32>(0, max<f32>(<f32>first - from, from - <f32>(first + length)));
}

/** Fills a child's bundle with the sources that lie in it, or whose flows into it are worth following. */
function keepAudible(node: usize, child: i32, column: i32, row: i32, bundle: usize, kept: usize): void {
  const below = childOf(node, child);
  const ports = portsOf(below);
  const flows = flowsOf(kept, ports);
  emptyBundle(kept);
  for (let index = 0; index < countOf(bundle); index++) {
    const source = sourceOf(bundle, index);
    const trail = trailOf(bundle, index) ? pointer(trailOf(bundle, index), TrailField.A + child) : 0;
    const panel = block(flows, 0, index * LANES);
    const dx = gap(
      float(source, SourceField.X),
      column + offsetOf(node, child, NodeField.Columns),
      word(below, NodeField.Columns),
    );
    const dy = gap(
      float(source, SourceField.Y),
      row + offsetOf(node, child, NodeField.Rows),
      word(below, NodeField.Rows),
    );
    if (!trail && energy(panel, ports) < float(source, SourceField.Faintest) * sqrt<f32>(dx * dx + dy * dy))
      continue;
    if (countOf(kept) < index) copy(block(flows, 0, countOf(kept) * LANES), panel, ports, LANES);
    append(kept, source, trail);
  }
}

/** From the flows into a branch to the flows into its children. The children's lists of sources stay as they are. */
export function handDown(node: usize, bundle: usize, toA: usize, toB: usize, scratch: usize): void {
  const cut = word(node, NodeField.CutPorts);
  const factorBytes = bytesOf(portsOf(childOf(node, A)) + portsOf(childOf(node, B)) + cut, cut);
  fetchAhead(bundle, pointer(node, NodeField.Factor), factorBytes, scratch);
  const flowsA = flowsOf(toA, portsOf(childOf(node, A)));
  const flowsB = flowsOf(toB, portsOf(childOf(node, B)));
  const intoB = block(flowsB, cutIn(node, B), 0);
  const fromB = matrixAt(scratch, cut);
  sendToCut(node, A, bundle, flowsA, intoB);
  sendToCut(node, B, bundle, flowsB, fromB);
  crossCut(node, block(flowsA, cutIn(node, A), 0), intoB, fromB, countOf(bundle) * LANES);
}

/** One step of the downward pass. */
export function split(
  node: usize,
  column: i32,
  row: i32,
  bundle: usize,
  toA: usize,
  toB: usize,
  scratch: usize,
): void {
  handDown(node, bundle, toA, toB, scratch);
  keepAudible(node, A, column, row, bundle, toA);
  keepAudible(node, B, column, row, bundle, toB);
}
