import { portsOf } from './branch';
import { countOf, flowsOf, sourceOf, trailOf } from './bundle';
import { Board, LANES, LEAF_PIXELS, LEAF_SIDE, SourceField, TrailField } from './layout';
import { fieldMatrixOf } from './leaf';
import { addPanel, block, energy, matrixAt, NONE } from './matrix';
import { multiply } from './product';
import { pointer, readBoard, word } from './records';

/** Lists the leaf's pixels as runs of one patch: first pixel, length, patch. Returns the end of the list. */
function listRuns(column: i32, row: i32, runs: usize): usize {
  const gridColumns = readBoard(Board.GridColumns);
  const patches = <usize>readBoard(Board.PatchOfPixel);
  let end = runs;
  let previous = -1;
  for (let pixel = 0; pixel < LEAF_PIXELS; pixel++) {
    const patch = word(patches, (row + pixel / LEAF_SIDE) * gridColumns + column + (pixel % LEAF_SIDE));
    if (patch >= 0 && patch !== previous) {
      v128.store(end, i32x4(pixel, 0, patch, 0));
      end += 16;
    }
    if (patch >= 0) store<i32>(end - 12, load<i32>(end - 12) + 1);
    previous = patch;
  }
  return end;
}

export function addPower(source: usize, patch: i32, power: f32): void {
  const total = pointer(source, SourceField.Powers) + (patch << 2);
  store<f32>(total, load<f32>(total) + power);
}

/** Adds |V|² of each of the leaf's pixels to its patch, for every source of the bundle. */
export function collect(leaf: usize, column: i32, row: i32, bundle: usize, scratch: usize): void {
  const runsEnd = listRuns(column, row, scratch);
  if (runsEnd === scratch) return;
  const ports = portsOf(leaf);
  const field = matrixAt(runsEnd, LEAF_PIXELS);
  for (let index = 0; index < countOf(bundle); index++) {
    const source = sourceOf(bundle, index);
    const trail = trailOf(bundle, index);
    const flows = block(flowsOf(bundle, ports), 0, index * LANES);
    multiply(field, NONE, fieldMatrixOf(leaf), flows, LEAF_PIXELS, LANES, ports);
    if (trail) addPanel(field, matrixAt(pointer(trail, TrailField.Field), LEAF_PIXELS), LEAF_PIXELS);
    for (let run = scratch; run < runsEnd; run += 16) {
      addPower(source, word(run, 2), energy(block(field, word(run, 0), 0), word(run, 1)));
    }
  }
}
