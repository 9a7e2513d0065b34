// Walls cut an edge into stretches. Each keeps its travelling modes and a few more.
import { sum } from '../../base';
import { LANES } from '../assembly/layout';
import { hashOf } from '../hash';
import { dot, orthonormalise, strongestModes, travellingModes, type Mode } from './modes';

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
