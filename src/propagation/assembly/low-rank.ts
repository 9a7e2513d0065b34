import { LANES, ROW_BYTES } from './layout';
import { block, element, Matrix } from './matrix';

/** The share of a patch's power that may be left out, on average over the modes that light it. */
const TOLERANCE: f32 = 0.002;
/** A mode that is fainter than this in a patch is taken not to reach it. */
const DARK: f32 = 1e-24;

/**
 * Gram-Schmidt with pivoting: `matrix` ≈ U·`kept`, with as few rows in `kept` as leave each column little of its
 * own power, so that what comes faintly through a wall counts as much as the rest. `matrix` is used up.
 */
export function keepStrongestRows(
  kept: Matrix,
  matrix: Matrix,
  rows: i32,
  columns: i32,
  weights: usize,
  scratch: usize,
): i32 {
  const powers = scratch;
  const scales = powers + (columns << 2);
  const unit = scales + (columns << 2);
  for (let column = 0; column < columns; column += LANES)
    v128.store(powers + (column << 2), columnPowers(<usize>block(matrix, 0, column), rows));
  let allowed: f32 = 0;
  for (let at: usize = 0; at < <usize>(columns << 2); at += 4) {
    const power = load<f32>(powers + at);
    store<f32>(scales + at, power > DARK ? load<f32>(weights + at) / power : 0);
    allowed += TOLERANCE * load<f32>(scales + at) * power;
  }

  for (let rank = 0; rank < rows; rank++) {
    let pivot = 0;
    let most: f32 = 0;
    let left: f32 = 0;
    for (let column = 0; column < columns; column++) {
      const share = load<f32>(scales + (column << 2)) * load<f32>(powers + (column << 2));
      left += share;
      if (share <= most) continue;
      most = share;
      pivot = column;
    }
    if (left <= allowed) return rank;
    const scale = <f32>1 / sqrt<f32>(load<f32>(powers + (pivot << 2)));
    for (let row = 0; row < rows; row++) {
      store<f32>(unit + (row << 3), scale * load<f32>(element(matrix, row, pivot)));
      store<f32>(unit + (row << 3), scale * load<f32>(element(matrix, row, pivot), 16), 4);
    }
    for (let column = 0; column < columns; column += LANES) {
      const rest = takeOut(<usize>block(kept, rank, column), <usize>block(matrix, 0, column), unit, rows);
      v128.store(powers + (column << 2), rest);
    }
  }
  return rows;
}

function squared(real: v128, imaginary: v128): v128 {
  return f32x4.add(f32x4.mul(real, real), f32x4.mul(imaginary, imaginary));
}

function columnPowers(panel: usize, rows: i32): v128 {
  let powers = f32x4.splat(0);
  for (let at = panel; at < panel + rows * ROW_BYTES; at += ROW_BYTES)
    powers = f32x4.add(powers, squared(v128.load(at), v128.load(at, 16)));
  return powers;
}

/** shares = unitᴴ·panel, and panel -= unit·shares. Returns the powers of the columns that remain. */
function takeOut(shares: usize, panel: usize, unit: usize, rows: i32): v128 {
  const end = panel + rows * ROW_BYTES;
  let real = f32x4.splat(0);
  let imaginary = real;
  for (let at = panel, entry = unit; at < end; at += ROW_BYTES, entry += 8) {
    const ur = v128.load32_splat(entry);
    const ui = v128.load32_splat(entry, 4);
    real = f32x4.add(real, f32x4.add(f32x4.mul(ur, v128.load(at)), f32x4.mul(ui, v128.load(at, 16))));
    imaginary = f32x4.add(
      imaginary,
      f32x4.sub(f32x4.mul(ur, v128.load(at, 16)), f32x4.mul(ui, v128.load(at))),
    );
  }
  v128.store(shares, real);
  v128.store(shares, imaginary, 16);

  let powers = f32x4.splat(0);
  for (let at = panel, entry = unit; at < end; at += ROW_BYTES, entry += 8) {
    const ur = v128.load32_splat(entry);
    const ui = v128.load32_splat(entry, 4);
    const restReal = f32x4.sub(v128.load(at), f32x4.sub(f32x4.mul(ur, real), f32x4.mul(ui, imaginary)));
    const restImaginary = f32x4.sub(
      v128.load(at, 16),
      f32x4.add(f32x4.mul(ur, imaginary), f32x4.mul(ui, real)),
    );
    v128.store(at, restReal);
    v128.store(at, restImaginary, 16);
    powers = f32x4.add(powers, squared(restReal, restImaginary));
  }
  return powers;
}
