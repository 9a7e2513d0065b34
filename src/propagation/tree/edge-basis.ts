// The wave is six pixels long, so of the n modes on a straight edge only n/3 travel, and the rest die within a
// few pixels. Each stretch of an edge between walls keeps the modes that carry most of a field from all round.
import { sum } from '../../base/statistics';
import { LANES } from '../assembly/layout';
import { hashOf } from '../hash';
import { KAPPA } from '../physics/lattice';

export const LONGEST_EDGE = 32;
const DIRECTIONS = 32;
const MOST_KEPT_BASES = 4096;

/** The matrix Q that turns an edge's modes into its ports. Its columns are real and orthonormal. */
export interface EdgeBasis {
  key: number;
  modes: number;
  /** Mode after mode. */
  matrix: Float32Array;
  /** The power of each mode in a field from all round, where a port has 1. */
  powers: Float32Array;
}

interface Mode {
  shape: Float64Array;
  power: number;
}

/** Keeps `spareModes` more than the travelling ones on each stretch. */
export class EdgeBases {
  private readonly known = new Map<number, EdgeBasis>();

  constructor(private readonly spareModes: number) {}

  /** Bit i of `breaks` says that a stretch ends at port i. */
  of(ports: number, breaks: number): EdgeBasis {
    const id = ports === 0 ? 0 : (1 << (ports - 1)) | (breaks & ~(-1 << (ports - 1)));
    let basis = this.known.get(id);
    if (!basis) {
      if (this.known.size >= MOST_KEPT_BASES) this.known.clear();
      this.known.set(id, (basis = this.create(hashOf(id, this.spareModes), ports, breaks)));
    }
    return basis;
  }

  private create(key: number, ports: number, breaks: number): EdgeBasis {
    const lengths: number[] = [];
    for (let port = 0, first = 0; port < ports; port++) {
      if (port < ports - 1 && !((breaks >>> port) & 1)) continue;
      lengths.push(port + 1 - first);
      first = port + 1;
    }
    const counts = this.modeCounts(lengths);
    const modes = sum(counts);
    const [matrix, powers] = [new Float32Array(ports * modes), new Float32Array(modes)];
    let [port, mode] = [0, 0];
    lengths.forEach((length, stretch) => {
      for (const { shape, power } of strongestModes(length, counts[stretch])) {
        matrix.set(shape, ports * mode + port);
        powers[mode++] = power;
      }
      port += length;
    });
    return { key, modes, matrix, powers };
  }

  /** The kernels take ports in fours, so what is left over goes to the stretches with the least to spare. */
  private modeCounts(lengths: number[]): number[] {
    const wanted = lengths.map((length) => (length * KAPPA) / Math.PI + this.spareModes);
    const counts = lengths.map((length, stretch) => Math.min(length, Math.ceil(wanted[stretch])));
    while (sum(counts) % LANES > 0) {
      const spare = counts.map((count, stretch) => (count < lengths[stretch] ? count - wanted[stretch] : Infinity));
      counts[spare.indexOf(Math.min(...spare))]++;
    }
    return counts;
  }
}

/** J₀(κ·d): how alike a field from all round is at two ports, d apart. */
const CORRELATIONS = new Float64Array(LONGEST_EDGE).map((_, apart) => {
  let total = 0;
  for (let index = 0; index < DIRECTIONS; index++)
    total += Math.cos(apart * KAPPA * Math.cos((Math.PI * (index + 0.5)) / DIRECTIONS));
  // The trace of white noise keeps the faintest modes apart from rounding errors.
  return total / DIRECTIONS + (apart === 0 ? 1e-9 : 0);
});

const modesByLength: Mode[][] = [];

/**
 * They span the leading eigenvectors of the correlations. The eigenvalues fall so steeply that one product
 * with cosines of rising frequency finds them.
 */
function strongestModes(length: number, count: number): Mode[] {
  const modes = (modesByLength[length] ??= []);
  while (modes.length < count) {
    const shape = new Float64Array(length);
    for (let other = 0; other < length; other++) {
      const cosine = Math.cos((Math.PI * modes.length * (other + 0.5)) / length);
      for (let port = 0; port < length; port++) shape[port] += cosine * CORRELATIONS[Math.abs(port - other)];
    }
    const power = orthonormalise(shape, modes) / Math.sqrt(length / 2);
    // A second round removes what rounding left of the stronger modes.
    orthonormalise(shape, modes);
    modes.push({ shape, power });
  }
  return modes.slice(0, count);
}

/** Returns the norm of what was left. */
function orthonormalise(shape: Float64Array, others: Mode[]): number {
  for (const other of others) {
    const share = dot(shape, other.shape);
    for (let port = 0; port < shape.length; port++) shape[port] -= share * other.shape[port];
  }
  const norm = Math.sqrt(dot(shape, shape));
  for (let port = 0; port < shape.length; port++) shape[port] /= norm;
  return norm;
}

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}
