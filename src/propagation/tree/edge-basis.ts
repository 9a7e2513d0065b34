// Walls cut an edge into stretches. Each keeps its travelling modes and a few more.
import { sum } from '../../base';
import { LANES } from '../assembly/layout';
import { hashOf } from '../hash';
import { KAPPA } from '../physics/lattice';

/** One for each bit of a 32-bit mask. */
export const MOST_EDGE_PORTS = 32;
const MOST_KEPT_BASES = 4096;

interface Stretch {
  length: number;
  modes: Mode[];
}

/** The matrix Q that turns an edge's modes into its ports. Its columns are real and orthonormal. */
export interface EdgeBasis {
  key: number;
  modes: number;
  /** Mode after mode. */
  matrix: Float32Array;
  stretches: Stretch[];
}

interface Mode {
  /** Of unit length. */
  shape: Float64Array;
  /** In a field from all round, where a port has 1. */
  power: number;
}

/** Keeps `spareModes` more than the travelling ones on each stretch. */
export class EdgeBases {
  private readonly ofPorts = new Map<number, EdgeBasis>();
  private readonly ofParts = new Map<number, EdgeBasis>();

  constructor(private readonly spareModes: number) {}

  /** Bit i of `breaks` says that a stretch ends at port i. */
  of(ports: number, breaks: number): EdgeBasis {
    const id = ports === 0 ? 0 : (1 << (ports - 1)) | (breaks & ~(-1 << (ports - 1)));
    return remembered(this.ofPorts, id, () => {
      const lengths: number[] = [];
      for (let port = 0, first = 0; port < ports; port++) {
        if (!((id >>> port) & 1)) continue;
        lengths.push(port + 1 - first);
        first = port + 1;
      }
      const counts = this.modeCounts(lengths, lengths);
      const stretches = lengths.map((length, index) => ({
        length,
        modes: strongestModes(length, counts[index]),
      }));
      return basisOf(hashOf(id, this.spareModes), stretches);
    });
  }

  /**
   * For an edge whose ports are the modes of `parts`. Where no wall parts two of them, their stretches become
   * one, and need spare modes only once. Bit i of `breaks` says that a stretch ends with part i.
   */
  joining(parts: EdgeBasis[], breaks: number): EdgeBasis {
    const key = hashOf(breaks, ...parts.map((part) => part.key));
    return remembered(this.ofParts, key, () => {
      const runs: Stretch[][] = [];
      parts.forEach(({ stretches }, part) =>
        stretches.forEach((stretch, index) => {
          if (index > 0 || part === 0 || (breaks >>> (part - 1)) & 1) runs.push([]);
          runs[runs.length - 1].push(stretch);
        }),
      );
      const lengths = runs.map((run) => sum(run.map(({ length }) => length)));
      const ports = runs.map((run) => sum(run.map(({ modes }) => modes.length)));
      const counts = this.modeCounts(lengths, ports);
      const stretches = runs.map((run, index) => ({
        length: ports[index],
        modes: inModesOf(run, ports[index], strongestModes(lengths[index], counts[index])),
      }));
      return basisOf(key, stretches);
    });
  }

  /** The kernels take ports in fours, so what is left over goes to the stretches with the least to spare. */
  private modeCounts(lengths: number[], most: number[]): number[] {
    const wanted = lengths.map((length) => travellingModes(length) + this.spareModes);
    const counts = wanted.map((modes, stretch) => Math.min(most[stretch], Math.ceil(modes)));
    while (sum(counts) % LANES > 0) {
      const spare = counts.map((count, stretch) =>
        count < most[stretch] ? count - wanted[stretch] : Infinity,
      );
      counts[spare.indexOf(Math.min(...spare))]++;
    }
    return counts;
  }
}

function remembered(known: Map<number, EdgeBasis>, id: number, create: () => EdgeBasis): EdgeBasis {
  let basis = known.get(id);
  if (!basis) {
    if (known.size >= MOST_KEPT_BASES) known.clear();
    known.set(id, (basis = create()));
  }
  return basis;
}

/** The modes of a long stretch, as sums of those of its parts. */
function inModesOf(parts: Stretch[], ports: number, wanted: Mode[]): Mode[] {
  const found: Mode[] = [];
  for (const { shape: long, power } of wanted) {
    const shape = new Float64Array(ports);
    let [port, offset] = [0, 0];
    for (const { length, modes } of parts) {
      for (const mode of modes) shape[port++] = dot(mode.shape, long, offset);
      offset += length;
    }
    orthonormalise(shape, found);
    found.push({ shape, power });
  }
  return found;
}

function basisOf(key: number, stretches: Stretch[]): EdgeBasis {
  const ports = sum(stretches.map(({ length }) => length));
  const modes = sum(stretches.map((stretch) => stretch.modes.length));
  const matrix = new Float32Array(ports * modes);
  let at = 0;
  for (const stretch of stretches) {
    for (const { shape } of stretch.modes) {
      matrix.set(shape, at);
      at += ports;
    }
    at += stretch.length;
  }
  return { key, modes, matrix, stretches };
}

// The wave is six pixels long, so of the n modes on a straight line only n/3 travel, and the rest die within a
// few pixels. These are the modes that carry most of a field from all round.

function travellingModes(length: number): number {
  return (length * KAPPA) / Math.PI;
}

const DIRECTIONS = 128;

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
function strongestModes(length: number, count: number): Mode[] {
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
function orthonormalise(shape: Float64Array, others: Mode[]): number {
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
function dot(a: Float64Array, b: Float64Array, offset = 0): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[offset + index];
  return total;
}
