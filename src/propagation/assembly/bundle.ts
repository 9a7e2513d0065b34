import { BUNDLE_HEADER_BYTES, LANES } from './layout';
import { bytesOf, Matrix, matrixAt } from './matrix';
import { pointer, word } from './records';

export function countOf(bundle: usize): i32 {
  return word(bundle, 0);
}

export function sourceOf(bundle: usize, index: i32): usize {
  return pointer(bundle, 2 + 2 * index);
}

export function trailOf(bundle: usize, index: i32): usize {
  return pointer(bundle, 3 + 2 * index);
}

/** Ports x (4 · count): a panel for each source. */
export function flowsOf(bundle: usize, ports: i32): Matrix {
  return matrixAt(bundle + BUNDLE_HEADER_BYTES, ports);
}

export function bundleBytes(ports: i32, count: i32): usize {
  return <usize>BUNDLE_HEADER_BYTES + bytesOf(ports, count * LANES);
}

export function emptyBundle(bundle: usize): void {
  store<i32>(bundle, 0);
}

export function append(bundle: usize, source: usize, trail: usize): void {
  const count = countOf(bundle);
  store<usize>(bundle + count * 8, source, 8);
  store<usize>(bundle + count * 8, trail, 12);
  store<i32>(bundle, count + 1);
}

const CACHE_LINE = 64;
const FEW_SOURCES = 4;
/** More would not stay in the second-level cache. */
const MOST_FETCHED_BYTES: usize = 600_000;

/**
 * With few sources, a product waits for its matrix, line by line. WebAssembly has no prefetch, but loads that
 * depend on nothing overlap just as well. Their sum goes to `scratch`, or they would be optimised away.
 */
export function fetchAhead(bundle: usize, start: usize, bytes: usize, scratch: usize): void {
  if (countOf(bundle) > FEW_SOURCES || bytes > MOST_FETCHED_BYTES) return;
  let sum = 0;
  for (let at = start; at < start + bytes; at += CACHE_LINE) sum += load<i32>(at);
  store<i32>(scratch, sum);
}
