import { Board, LANES, SLOT_BYTES } from './layout';
import { block, Matrix, NONE, transposeTile } from './matrix';
import { readBoard, wakeThreads } from './records';
import { multiplyTile } from './tile';

/** A chunk's columns stay in the second-level cache while its rows pass by. */
const CHUNK_ROWS = 64;
const CHUNK_COLUMNS = 64;
/** Fewer multiplications than this are done before another thread could wake. */
const LEAST_SHARED: i64 = 100_000;

/** `to = base ± aᵀ·b`, kept in its thread's slot so that idle threads can take chunks of it. */
@unmanaged
class Product {
  to: Matrix;
  base: Matrix;
  a: Matrix;
  b: Matrix;
  /** Receives the transpose. If it is `to` itself, the result is symmetric and half is computed. */
  mirror: Matrix;
  rows: i32;
  columns: i32;
  depth: i32;
  negate: bool;
  chunksUntaken: i32;
  chunksUnfinished: i32;
}

// Globals belong to an instance, so each thread has its own.
let ownSlot: usize = 0;

function slotOf(thread: i32): usize {
  return <usize>((thread + 1) * SLOT_BYTES);
}

export function useSlotOf(thread: i32): void {
  ownSlot = slotOf(thread);
}

function computeChunk(product: Product, chunk: i32): void {
  const chunksDown = (product.rows + CHUNK_ROWS - 1) / CHUNK_ROWS;
  const firstRow = (chunk % chunksDown) * CHUNK_ROWS;
  const firstColumn = (chunk / chunksDown) * CHUNK_COLUMNS;
  const endRow = min(firstRow + CHUNK_ROWS, product.rows);
  const endColumn = min(firstColumn + CHUNK_COLUMNS, product.columns);
  const symmetric = product.mirror === product.to;
  for (let row = firstRow; row < endRow; row += LANES) {
    const a = <usize>block(product.a, 0, row);
    for (let column = symmetric ? max(row, firstColumn) : firstColumn; column < endColumn; column += LANES) {
      const to = <usize>block(product.to, row, column);
      const base = product.base ? <usize>block(product.base, row, column) : 0;
      multiplyTile(to, base, a, <usize>block(product.b, 0, column), product.depth, product.negate);
      if (product.mirror && !(symmetric && row === column))
        transposeTile(<usize>block(product.mirror, column, row), to);
    }
  }
}

function takeChunk(slot: usize): bool {
  const untaken = slot + offsetof<Product>('chunksUntaken');
  let count = atomic.load<i32>(untaken);
  while (count > 0) {
    const seen = atomic.cmpxchg<i32>(untaken, count, count - 1);
    if (seen === count) {
      computeChunk(changetype<Product>(slot), count - 1);
      atomic.sub<i32>(slot + offsetof<Product>('chunksUnfinished'), 1);
      return true;
    }
    count = seen;
  }
  return false;
}

/** Does one chunk of another thread's product, if any is on offer. */
export function helpWithProduct(): bool {
  for (let thread = readBoard(Board.Threads) - 1; thread >= 0; thread--) {
    if (takeChunk(slotOf(thread))) return true;
  }
  return false;
}

function run(
  to: Matrix,
  base: Matrix,
  a: Matrix,
  b: Matrix,
  rows: i32,
  columns: i32,
  depth: i32,
  mirror: Matrix,
  negate: bool,
): void {
  const product = changetype<Product>(ownSlot);
  product.to = to;
  product.base = base;
  product.a = a;
  product.b = b;
  product.mirror = mirror;
  product.rows = rows;
  product.columns = columns;
  product.depth = depth;
  product.negate = negate;
  const chunks = ((rows + CHUNK_ROWS - 1) / CHUNK_ROWS) * ((columns + CHUNK_COLUMNS - 1) / CHUNK_COLUMNS);
  if (chunks < 2 || <i64>(rows * columns) * depth < LEAST_SHARED) {
    for (let chunk = 0; chunk < chunks; chunk++) computeChunk(product, chunk);
    return;
  }
  const unfinished = ownSlot + offsetof<Product>('chunksUnfinished');
  atomic.store<i32>(unfinished, chunks);
  atomic.store<i32>(ownSlot + offsetof<Product>('chunksUntaken'), chunks);
  if (readBoard(Board.NextTask) >= readBoard(Board.TaskCount)) wakeThreads();
  while (atomic.load<i32>(unfinished) > 0 && !readBoard(Board.Failed)) takeChunk(ownSlot);
}

/** `to = base + aᵀ·b`, where `a` is depth x rows and `b` is depth x columns. `base` may be `NONE`, or `to`. */
export function multiply(
  to: Matrix,
  base: Matrix,
  a: Matrix,
  b: Matrix,
  rows: i32,
  columns: i32,
  depth: i32,
): void {
  if (depth > 0 || base !== to) run(to, base, a, b, rows, columns, depth, NONE, false);
}

/** As `multiply`, and writes the transpose of the result to `mirror`. */
export function multiplyMirrored(
  to: Matrix,
  base: Matrix,
  a: Matrix,
  b: Matrix,
  rows: i32,
  columns: i32,
  depth: i32,
  mirror: Matrix,
): void {
  run(to, base, a, b, rows, columns, depth, mirror, false);
}

/** `to -= aᵀ·b` */
export function subtractProduct(to: Matrix, a: Matrix, b: Matrix, rows: i32, columns: i32, depth: i32): void {
  run(to, to, a, b, rows, columns, depth, NONE, true);
}
