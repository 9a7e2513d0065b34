/** L of a positive definite A = L·Lᵀ. Packed by rows, it is several times quicker than that of `ml-matrix`. */
export class Cholesky {
  private readonly lower: Float64Array;

  constructor(
    private readonly size: number,
    entryAt: (row: number, column: number) => number,
  ) {
    const lower = (this.lower = new Float64Array(startOf(size)));
    for (let row = 0; row < size; row++) {
      const own = startOf(row);
      for (let column = 0; column <= row; column++) {
        const other = startOf(column);
        let rest = entryAt(row, column);
        for (let at = 0; at < column; at++) rest -= lower[own + at] * lower[other + at];
        lower[own + column] = column < row ? rest / lower[other + column] : Math.sqrt(rest);
      }
    }
  }

  /** The x of A·x = b. */
  solve(b: number[]): number[] {
    const { lower, size } = this;
    const x = [...b];
    for (let row = 0; row < size; row++) {
      for (let at = 0; at < row; at++) x[row] -= lower[startOf(row) + at] * x[at];
      x[row] /= lower[startOf(row) + row];
    }
    for (let row = size - 1; row >= 0; row--) {
      x[row] /= lower[startOf(row) + row];
      for (let at = 0; at < row; at++) x[at] -= lower[startOf(row) + at] * x[row];
    }
    return x;
  }
}

function startOf(row: number): number {
  return (row * (row + 1)) >> 1;
}
