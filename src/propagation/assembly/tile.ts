import { LANES, ROW_BYTES } from './layout';
import { block, Matrix } from './matrix';

/** Smaller values become 0, so that no product is denormal: those are slow, and WebAssembly cannot flush them. */
const NEGLIGIBLE: f32 = 1e-18;

/** sum + (ar·br - ai·bi) */
function addReal(sum: v128, ar: v128, ai: v128, br: v128, bi: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f32x4.relaxed_nmadd(ai, bi, f32x4.relaxed_madd(ar, br, sum));
  return f32x4.sub(f32x4.add(sum, f32x4.mul(ar, br)), f32x4.mul(ai, bi));
}

/** sum + (ar·bi + ai·br) */
function addImaginary(sum: v128, ar: v128, ai: v128, br: v128, bi: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f32x4.relaxed_madd(ai, br, f32x4.relaxed_madd(ar, bi, sum));
  return f32x4.add(f32x4.add(sum, f32x4.mul(ar, bi)), f32x4.mul(ai, br));
}

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return ASC_FEATURE_RELAXED_SIMD ? f32x4.relaxed_madd(a, b, sum) : f32x4.add(sum, f32x4.mul(a, b));
}

function storeRow(to: usize, real: v128, imaginary: v128): void {
  v128.store(to, real);
  v128.store(to, imaginary, 16);
}

function finish(to: usize, base: usize, offset: usize, sum: v128, sign: v128): void {
  let value = v128.xor(sum, sign);
  if (base) value = f32x4.add(value, v128.load(base + offset));
  v128.store(to + offset, v128.and(value, f32x4.gt(f32x4.abs(value), f32x4.splat(NEGLIGIBLE))));
}

/** One 4 x 4 tile of `to = base ± aᵀ·b`, from a panel of each. Nearly all of the solver's time is spent here. */
export function multiplyTile(to: usize, base: usize, a: usize, b: usize, depth: i32, negate: bool): void {
  let real0 = f32x4.splat(0);
  let real1 = real0;
  let real2 = real0;
  let real3 = real0;
  let imaginary0 = real0;
  let imaginary1 = real0;
  let imaginary2 = real0;
  let imaginary3 = real0;
  for (const end = a + depth * ROW_BYTES; a < end; a += ROW_BYTES, b += ROW_BYTES) {
    const br = v128.load(b);
    const bi = v128.load(b, 16);
    let ar = v128.load32_splat(a);
    let ai = v128.load32_splat(a, 16);
    real0 = addReal(real0, ar, ai, br, bi);
    imaginary0 = addImaginary(imaginary0, ar, ai, br, bi);
    // These exits are never taken. Without them V8 does all ten loads first and runs out of registers.
    if (b === 1) break;
    ar = v128.load32_splat(a, 4);
    ai = v128.load32_splat(a, 20);
    real1 = addReal(real1, ar, ai, br, bi);
    imaginary1 = addImaginary(imaginary1, ar, ai, br, bi);
    if (b === 2) break;
    ar = v128.load32_splat(a, 8);
    ai = v128.load32_splat(a, 24);
    real2 = addReal(real2, ar, ai, br, bi);
    imaginary2 = addImaginary(imaginary2, ar, ai, br, bi);
    if (b === 3) break;
    ar = v128.load32_splat(a, 12);
    ai = v128.load32_splat(a, 28);
    real3 = addReal(real3, ar, ai, br, bi);
    imaginary3 = addImaginary(imaginary3, ar, ai, br, bi);
  }
  const sign = i32x4.splat((<i32>negate) << 31);
  finish(to, base, 0, real0, sign);
  finish(to, base, 16, imaginary0, sign);
  finish(to, base, 32, real1, sign);
  finish(to, base, 48, imaginary1, sign);
  finish(to, base, 64, real2, sign);
  finish(to, base, 80, imaginary2, sign);
  finish(to, base, 96, real3, sign);
  finish(to, base, 112, imaginary3, sign);
}

/** `to = a·b` for one panel `b` and a real `a`, whose rows and columns lie so many bytes apart. */
export function multiplyByReal(
  to: usize,
  a: usize,
  rowBytes: usize,
  columnBytes: usize,
  b: usize,
  rows: i32,
  depth: i32,
): void {
  const end = b + depth * ROW_BYTES;
  for (let row = 0; row < rows; row += LANES, a += rowBytes * LANES, to += LANES * ROW_BYTES) {
    let real0 = f32x4.splat(0);
    let real1 = real0;
    let real2 = real0;
    let real3 = real0;
    let imaginary0 = real0;
    let imaginary1 = real0;
    let imaginary2 = real0;
    let imaginary3 = real0;
    for (let entry = a, at = b; at < end; entry += columnBytes, at += ROW_BYTES) {
      const br = v128.load(at);
      const bi = v128.load(at, 16);
      let factor = v128.load32_splat(entry);
      real0 = addProduct(real0, factor, br);
      imaginary0 = addProduct(imaginary0, factor, bi);
      factor = v128.load32_splat(entry + rowBytes);
      real1 = addProduct(real1, factor, br);
      imaginary1 = addProduct(imaginary1, factor, bi);
      if (at === 1) break;
      factor = v128.load32_splat(entry + 2 * rowBytes);
      real2 = addProduct(real2, factor, br);
      imaginary2 = addProduct(imaginary2, factor, bi);
      factor = v128.load32_splat(entry + 3 * rowBytes);
      real3 = addProduct(real3, factor, br);
      imaginary3 = addProduct(imaginary3, factor, bi);
    }
    storeRow(to, real0, imaginary0);
    storeRow(to + 32, real1, imaginary1);
    storeRow(to + 64, real2, imaginary2);
    storeRow(to + 96, real3, imaginary3);
  }
}

/** `to += a·b` for one panel `b`, with `a` not transposed. */
export function addProductWithPanel(to: Matrix, a: Matrix, b: Matrix, rows: i32, depth: i32): void {
  for (let k = 0; k < depth; k += LANES) {
    const factors = <usize>block(b, k, 0);
    let entries = <usize>block(a, 0, k);
    for (let at = <usize>to, end = at + rows * ROW_BYTES; at < end; at += ROW_BYTES, entries += ROW_BYTES) {
      let real = v128.load(at);
      let imaginary = v128.load(at, 16);
      for (let lane: usize = 0; lane < <usize>LANES; lane++) {
        const ar = v128.load32_splat(entries + lane * 4);
        const ai = v128.load32_splat(entries + lane * 4, 16);
        const br = v128.load(factors + lane * ROW_BYTES);
        const bi = v128.load(factors + lane * ROW_BYTES, 16);
        real = addReal(real, ar, ai, br, bi);
        imaginary = addImaginary(imaginary, ar, ai, br, bi);
      }
      v128.store(at, real);
      v128.store(at, imaginary, 16);
    }
  }
}
