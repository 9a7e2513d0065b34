// The arithmetic of the network. A map holds its cells row by row, each cell's channels together, inside a border of
// one cell of zeros. Pointers are to the border's corner.

const FLOAT: usize = 4;

function finish(to: usize, residual: usize, offset: usize, sum: v128, least: v128): void {
  const value = residual ? f32x4.add(sum, v128.load(residual + offset)) : sum;
  v128.store(to + offset, f32x4.pmax(least, value));
}

/**
 * One row of `output = max(least, bias + weights * input [+ input])`. Weights are ordered by group of eight outputs,
 * then row, column and input. `width` is that of the output, and at least 4.
 */
export function convolveRow(
  input: usize,
  inputs: usize,
  output: usize,
  outputs: usize,
  width: usize,
  row: usize,
  side: usize,
  stride: usize,
  weights: usize,
  biases: usize,
  addInput: bool,
  leastValue: f32,
): void {
  const least = f32x4.splat(leastValue);
  const cell = inputs * FLOAT;
  const inputRow = (width * stride + 2) * cell;
  const next = stride * cell;
  const outputCell = outputs * FLOAT;
  const corner = input + row * stride * inputRow + (side === 1 ? inputRow + cell : 0);
  for (let start: usize = 0; start < width; start += 4) {
    const x = min(start, width - 4);
    let weight = weights;
    for (let group: usize = 0; group < outputCell; group += 32) {
      let low0 = v128.load(biases + group);
      let high0 = v128.load(biases + group, 16);
      let low1 = low0;
      let high1 = high0;
      let low2 = low0;
      let high2 = high0;
      let low3 = low0;
      let high3 = high0;
      for (let line: usize = 0; line < side; line++) {
        let at = corner + line * inputRow + x * next;
        const end = at + side * cell;
        do {
          const low = v128.load(weight);
          const high = v128.load(weight, 16);
          let value = v128.load32_splat(at);
          low0 = f32x4.add(low0, f32x4.mul(value, low));
          high0 = f32x4.add(high0, f32x4.mul(value, high));
          value = v128.load32_splat(at + next);
          low1 = f32x4.add(low1, f32x4.mul(value, low));
          high1 = f32x4.add(high1, f32x4.mul(value, high));
          value = v128.load32_splat(at + 2 * next);
          low2 = f32x4.add(low2, f32x4.mul(value, low));
          high2 = f32x4.add(high2, f32x4.mul(value, high));
          value = v128.load32_splat(at + 3 * next);
          low3 = f32x4.add(low3, f32x4.mul(value, low));
          high3 = f32x4.add(high3, f32x4.mul(value, high));
          weight += 32;
          at += FLOAT;
        } while (at < end);
      }
      const offset = ((row + 1) * (width + 2) + x + 1) * outputCell + group;
      const to = output + offset;
      const residual = addInput ? input + offset : 0;
      finish(to, residual, 0, low0, least);
      finish(to, residual, 16, high0, least);
      finish(to, residual, outputCell, low1, least);
      finish(to, residual, outputCell + 16, high1, least);
      finish(to, residual, 2 * outputCell, low2, least);
      finish(to, residual, 2 * outputCell + 16, high2, least);
      finish(to, residual, 3 * outputCell, low3, least);
      finish(to, residual, 3 * outputCell + 16, high3, least);
    }
  }
}

/** `fine = max(0, fine + coarse)`, where a cell of `coarse` covers four of `fine`. */
export function addDoubled(fine: usize, coarse: usize, width: usize, height: usize, channels: usize): void {
  const cell = channels * FLOAT;
  for (let y: usize = 0; y < height; y++) {
    for (let x: usize = 0; x < width; x++) {
      const to = fine + ((y + 1) * (width + 2) + x + 1) * cell;
      const from = coarse + (((y >> 1) + 1) * ((width >> 1) + 2) + (x >> 1) + 1) * cell;
      for (let offset: usize = 0; offset < cell; offset += 16)
        finish(to, from, offset, v128.load(to + offset), f32x4.splat(0));
    }
  }
}
