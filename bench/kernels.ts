// The rate of the complex matrix product, how near preprocessing comes to it, and the paper's own case.
import { availableParallelism } from 'node:os';
import { UNCONTROLLED } from '../src/base';
import { parsePlan } from '../src/language';
import { Propagator, type CoverOptions } from '../src/propagation';
import { TaskKind } from '../src/propagation/assembly/layout';
import { kernelModule, Threads } from '../src/propagation/kernels/threads';
import { median, planText, rounded, timeMs } from './measure';

const SIZE = 512;
const REPEATS = 7;

function productGflops(threadCount: number): number {
  const threads = new Threads(threadCount);
  const floats = 2 * SIZE * SIZE;
  const matrices = [0, 1, 2].map(() => threads.heap.allocate(4 * floats));
  for (const matrix of matrices) threads.heap.floats.fill(0.01, matrix / 4, matrix / 4 + floats);
  const times = Array.from({ length: 3 * REPEATS }, () =>
    timeMs(() => threads.run([[TaskKind.Multiply, ...matrices, SIZE]], 0, UNCONTROLLED)),
  );
  threads.dispose();
  return (8 * SIZE ** 3) / median(times) / 1e6;
}

/** Each run has a new solver, so nothing is cached. */
function cold(
  name: string,
  options: CoverOptions = {},
): { preprocessMs: number; sourceMs: number; gflops: number } {
  const { plan } = parsePlan(planText(name));
  const runs = Array.from({ length: REPEATS }, () => {
    const propagator = new Propagator();
    const { timing } = propagator.cover(plan, options);
    const { flops, sources } = propagator.work;
    propagator.dispose();
    return { ...timing, sourceMs: timing.propagateMs / sources, flops };
  });
  const preprocessMs = median(runs.map((one) => one.preprocessMs));
  return {
    preprocessMs,
    sourceMs: median(runs.map((one) => one.sourceMs)),
    gflops: runs[0].flops / preprocessMs / 1e6,
  };
}

export async function run(): Promise<void> {
  const cores = availableParallelism();
  const allCores = productGflops(cores);
  const { gflops } = cold('office');
  console.log(`Relaxed SIMD: ${kernelModule().relaxedSimd ? 'yes' : 'not on this host'}`);
  console.table({
    'product, one thread': { 'GFLOP/s': rounded(productGflops(1)) },
    [`product, ${cores} threads`]: { 'GFLOP/s': rounded(allCores) },
    'all preprocessing of the office': {
      'GFLOP/s': rounded(gflops),
      '% of the product': rounded((100 * gflops) / allCores),
    },
  });

  const cells = cold('small');
  const pixels = cold('small', { pixelsOf: { floor: 0, band: '2.4GHz' } });
  console.table({
    'small: preprocessing': { ms: rounded(cells.preprocessMs), 'the paper, ms': 4300 },
    'a source on cells': { ms: rounded(cells.sourceMs), 'the paper, ms': 500 },
    'a source on pixels': { ms: rounded(pixels.sourceMs), 'the paper, ms': 3600 },
  });
}
