// The downward pass ends at nodes of four leaves. With F the fields of a patch's pixels for each mode of the
// node's edges, and F ≈ U·G for orthonormal U, the patch's power is |G·f|². G has far fewer rows than the
// patch has pixels. What is left out here goes no further, so these edges can do with fewer modes than the tree's.
import { A, B, childOf, offsetOf, portsOf } from './branch';
import { append, bundleBytes, countOf, emptyBundle, fetchAhead, flowsOf, sourceOf, trailOf } from './bundle';
import { addPower } from './collect';
import { keepStrongestRows } from './low-rank';
import {
  Board,
  LANES,
  LEAF_PIXELS,
  LEAF_SIDE,
  NodeField,
  READOUT_PIXELS,
  READOUT_SIDE,
  ReadoutField,
} from './layout';
import { fieldMatrixOf } from './leaf';
import { block, bytesOf, copy, energy, Matrix, matrixAt, NONE, setIdentity, transpose } from './matrix';
import { multiply } from './product';
import { pointer, readBoard, word } from './records';
import { expandFlows, reduceFlows } from './reduction';
import { handDown } from './split';

/** The readout of the node whose lower left pixel this is; 0 if it has none. */
export function readoutAt(node: usize, column: i32, row: i32): usize {
  const readouts = <usize>readBoard(Board.Readouts);
  if (!readouts || max(word(node, NodeField.Columns), word(node, NodeField.Rows)) > READOUT_SIDE) return 0;
  const across = (readBoard(Board.GridColumns) + READOUT_SIDE - 1) / READOUT_SIDE;
  return pointer(readouts, (row / READOUT_SIDE) * across + column / READOUT_SIDE);
}

/** The table has a word for each patch: its rows of G, then the row and column of one of its pixels. */
function tableOf(readout: usize): usize {
  return pointer(readout, ReadoutField.Result);
}

function matrixOf(readout: usize): Matrix {
  return matrixAt(tableOf(readout) + word(readout, ReadoutField.TableBytes), portsOf(readout));
}

/** Adds the patches' powers for the sources outside the node, and leaves the others in the bundle. */
export function readOut(
  readout: usize,
  ports: i32,
  column: i32,
  row: i32,
  bundle: usize,
  scratch: usize,
): void {
  const count = countOf(bundle);
  const flows = flowsOf(bundle, ports);
  const modes = portsOf(readout);
  const rows = word(readout, ReadoutField.Rows);
  const inModes = matrixAt(scratch, modes);
  const result = matrixAt(scratch + bytesOf(modes, LANES), rows);
  const gridColumns = readBoard(Board.GridColumns);
  const patches = <usize>readBoard(Board.PatchOfPixel) + ((row * gridColumns + column) << 2);
  fetchAhead(bundle, readout, <usize>matrixOf(readout) + bytesOf(modes, rows) - readout, scratch);
  emptyBundle(bundle);
  for (let index = 0; index < count; index++) {
    const source = sourceOf(bundle, index);
    const panel = block(flows, 0, index * LANES);
    if (trailOf(bundle, index)) {
      copy(block(flows, 0, countOf(bundle) * LANES), panel, ports, LANES);
      append(bundle, source, trailOf(bundle, index));
      continue;
    }
    reduceFlows(readout, inModes, panel, LANES);
    multiply(result, NONE, matrixOf(readout), inModes, rows, LANES, modes);
    for (let patch = 0, first = 0; patch < word(readout, ReadoutField.Patches); patch++) {
      const entry = word(tableOf(readout), patch);
      const pixel = ((entry >> 8) & 255) * gridColumns + (entry & 255);
      addPower(source, word(patches, pixel), energy(block(result, first, 0), entry >> 16));
      first += entry >> 16;
    }
  }
}

/** Writes the field of each pixel into the rows of `fields`, which has `READOUT_SIDE` pixels to a line. */
function findFields(node: usize, bundle: usize, fields: Matrix, scratch: usize): void {
  const count = countOf(bundle);
  if (!childOf(node, A)) {
    const own = matrixAt(scratch, LEAF_PIXELS);
    const ports = portsOf(node);
    multiply(own, NONE, fieldMatrixOf(node), flowsOf(bundle, ports), LEAF_PIXELS, count * LANES, ports);
    for (let line = 0; line < LEAF_SIDE; line++)
      copy(block(fields, line * READOUT_SIDE, 0), block(own, line * LEAF_SIDE, 0), LEAF_SIDE, count * LANES);
    return;
  }
  const toB = scratch + bundleBytes(portsOf(childOf(node, A)), count);
  const rest = toB + bundleBytes(portsOf(childOf(node, B)), count);
  handDown(node, bundle, blankBundle(scratch, count), blankBundle(toB, count), rest);
  const offset = offsetOf(node, B, NodeField.Rows) * READOUT_SIDE + offsetOf(node, B, NodeField.Columns);
  findFields(childOf(node, A), scratch, fields, rest);
  findFields(childOf(node, B), toB, block(fields, offset, 0), rest);
}

function blankBundle(bundle: usize, count: i32): usize {
  emptyBundle(bundle);
  for (let index = 0; index < count; index++) append(bundle, 0, 0);
  return bundle;
}

/** `labels` has a byte for each pixel: its patch, counted within the node. `weights` has a float for each mode. */
export function buildReadout(readout: usize, labels: usize, weights: usize, scratch: usize): void {
  const node = childOf(readout, A);
  const modes = portsOf(readout);
  const size = bytesOf(READOUT_PIXELS, modes);
  const fields = matrixAt(scratch, READOUT_PIXELS);
  const ofPatch = matrixAt(scratch + size, READOUT_PIXELS);
  const kept = matrixAt(scratch + 2 * size, READOUT_PIXELS);
  const bundle = blankBundle(scratch + 3 * size, modes / LANES);
  const rest = bundle + bundleBytes(portsOf(node), modes / LANES);
  setIdentity(ofPatch, modes);
  expandFlows(readout, flowsOf(bundle, portsOf(node)), ofPatch, modes);
  findFields(node, bundle, fields, rest);

  let rows = 0;
  for (let patch = 0; patch < word(readout, ReadoutField.Patches); patch++) {
    let pixels = 0;
    let last = 0;
    for (let pixel = 0; pixel < READOUT_PIXELS; pixel++) {
      if (<i32>load<u8>(labels + pixel) !== patch) continue;
      copy(block(ofPatch, pixels++, 0), block(fields, pixel, 0), 1, modes);
      last = pixel;
    }
    const rank = keepStrongestRows(block(kept, rows, 0), ofPatch, pixels, modes, weights, rest);
    store<i32>(
      tableOf(readout) + (patch << 2),
      (rank << 16) | ((last / READOUT_SIDE) << 8) | (last % READOUT_SIDE),
    );
    rows += rank;
  }
  const padded = (rows + LANES - 1) & -LANES;
  copy(block(kept, rows, 0), NONE, padded - rows, modes);
  transpose(matrixOf(readout), kept, padded, modes);
  store<i32>(readout + (ReadoutField.Rows << 2), padded);
}
