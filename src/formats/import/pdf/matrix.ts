import type { Point } from '../../../plan/plan';

/** As PDF writes it: x becomes a x + c y + e, and y becomes b x + d y + f. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export function mapped(matrix: Matrix, x: number, y: number): Point {
  return { x: matrix[0] * x + matrix[2] * y + matrix[4], y: matrix[1] * x + matrix[3] * y + matrix[5] };
}

/** First `inner`, then `outer`. */
export function product(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const [p, q, r, s] = outer;
  const { x, y } = mapped(outer, e, f);
  return [p * a + r * b, q * a + s * b, p * c + r * d, q * c + s * d, x, y];
}

export function determinant([a, b, c, d]: Matrix): number {
  return a * d - b * c;
}

export function inverse(matrix: Matrix): Matrix {
  const [a, b, c, d, e, f] = matrix;
  return [d, -b, -c, a, c * f - d * e, b * e - a * f].map((value) => value / determinant(matrix)) as Matrix;
}
