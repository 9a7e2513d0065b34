// The wave is six pixels long, so of the n modes on a straight line only n/3 travel, and the rest die within a
// few pixels. These are the modes that carry most of a field from all round.
import { KAPPA } from '../physics/lattice';

const DIRECTIONS = 128;

export interface Mode {
  /** Of unit length. */
  shape: Float64Array;
  /** In a field from all round, where a port has 1. */
  power: number;
}

export function travellingModes(length: number): number {
  return (length * KAPPA) / Math.PI;
}

const correlations: number[] = [];
const modesByLength: Mode[][] = [];

/** J₀(κ·d): how alike a field from all round is at two ports, d apart. */
function correlation(apart: number): number {
  let total = 0;
  for (let index = 0; index < DIRECTIONS; index++)
    total += Math.cos(apart * KAPPA * Math.cos((Math.PI * (index + 0.5)) / DIRECTIONS));
  // A trace of white noise keeps the faintest modes apart from rounding errors.
  return total / DIRECTIONS + (apart === 0 ? 1e-9 : 0);
}

/**
 * They span the leading eigenvectors of the correlations. The eigenvalues fall so steeply that one product
 * with cosines of rising frequency finds them.
 */
export function strongestModes(length: number, count: number): Mode[] {
  while (correlations.length < length) correlations.push(correlation(correlations.length));
  const modes = (modesByLength[length] ??= []);
  while (modes.length < count) {
    const shape = correlatedCosine(length, modes.length);
    const power = orthonormalise(shape, modes) / Math.sqrt(length / 2);
    // A second round removes what rounding left of the stronger modes.
    orthonormalise(shape, modes);
    modes.push({ shape, power });
  }
  return modes.slice(0, count);
}

function correlatedCosine(length: number, halfWaves: number): Float64Array {
  const shape = new Float64Array(length);
  for (let other = 0; other < length; other++) {
    const cosine = Math.cos((Math.PI * halfWaves * (other + 0.5)) / length);
    for (let port = 0; port < length; port++) shape[port] += cosine * correlations[Math.abs(port - other)];
  }
  return shape;
}

/** Returns the norm of what was left. */
export function orthonormalise(shape: Float64Array, others: Mode[]): number {
  for (let index = 0; index < others.length; index++) {
    const other = others[index].shape;
    const share = dot(shape, other);
    for (let port = 0; port < shape.length; port++) shape[port] -= share * other[port];
  }
  const norm = Math.sqrt(dot(shape, shape));
  for (let port = 0; port < shape.length; port++) shape[port] /= norm;
  return norm;
}

/** With `b` from `offset` on. */
export function dot(a: Float64Array, b: Float64Array, offset = 0): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[offset + index];
  return total;
}
