import { availableParallelism, totalmem } from 'node:os';
import { Threads } from './kernels/threads';
import { ResultCache } from './result-cache';
import { Forest } from './tree/forest';

const DEFAULT_CACHE_BYTES = 2.25 * 1024 ** 3;
/** The rest of the cache holds results. */
const TREES_SHARE = 2 / 3;

export interface SolverOptions {
  /** Default: one for each core. */
  threads?: number;
  /** The most that is kept between calls. The tree and the results in use are always held, whatever their size. */
  cacheBytes?: number;
  /** Solves with every port of every node: the full solution, to check the usual one against. */
  allPorts?: boolean;
}

/** Running totals. */
export interface WorkDone {
  preprocessMs: number;
  /** In the matrix products of preprocessing. */
  flops: number;
  sources: number;
}

/** What a solver keeps between runs. The threads and the forest may be those of other plans too. */
export interface SolverResources {
  threads: Threads;
  forest: Forest;
  /** The prefix of its slots' names in the forest. */
  owner: string;
  results: ResultCache;
  work: WorkDone;
}

/** Lets several plans share threads and memory, which last from the first `open` to the last `close`. */
export class SolverPool {
  private shared?: Pick<SolverResources, 'threads' | 'forest'>;
  private users = 0;
  private opened = 0;

  constructor(private readonly options: SolverOptions = {}) {}

  open(): SolverResources {
    const { allPorts, cacheBytes = Math.min(DEFAULT_CACHE_BYTES, totalmem() / 4) } = this.options;
    if (!this.shared) {
      const threads = new Threads(this.options.threads ?? availableParallelism());
      this.shared = { threads, forest: new Forest(threads.heap, TREES_SHARE * cacheBytes, allPorts) };
    }
    this.users++;
    return {
      ...this.shared,
      owner: `${this.opened++}\n`,
      results: new ResultCache((1 - TREES_SHARE) * cacheBytes),
      work: { preprocessMs: 0, flops: 0, sources: 0 },
    };
  }

  close({ threads, forest, owner }: SolverResources): void {
    if (--this.users > 0) return forest.clear(owner);
    threads.dispose();
    this.shared = undefined;
  }
}
